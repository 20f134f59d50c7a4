/**
 * From cases to one finding for each cause, the worst first. It depends on nothing but the cases, in
 * whatever order or parts they come, so `merge` gives what one run would have.
 */
import { isSameSymptom } from '../oracle/difference.ts';
import { prerequisites } from '../properties/features.ts';
import { PROPERTIES } from '../properties/properties.ts';
import { HARMS, type Signature } from '../search/finding.ts';
import { sameCause } from '../search/same-cause.ts';
import type { Case, Finding } from './files/report.ts';

/** What a user has already read, or accepted, is kept before a case that is merely shorter. */
const SENIORITY: Case['from'][] = ['baseline', 'earlier run', 'probe', 'search'];

type Ranked = Pick<Case, 'id' | 'property' | 'source' | 'from'> & Signature;

export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const rankOf = ({ property }: Ranked): number =>
  PROPERTIES.findIndex(({ name }) => name === property);

const inReportOrder = (a: Ranked, b: Ranked): number =>
  a.features.length - b.features.length || rankOf(a) - rankOf(b) || compareText(a.id, b.id);

/** One case for each id. A shard stops here: what implies what depends on the other shards. */
export function uniqueCases<Each extends Ranked>(cases: Each[]): Each[] {
  // A seed that is run again finds its own earlier cases again, and must give the same report.
  // So does a baseline, whose cases are saved too, and whose ids may be an older release's.
  const isFoundAgain = ({ from, id, source }: Each): boolean =>
    from === 'earlier run' &&
    cases.some(
      (each) =>
        each.source.trim() === source.trim() &&
        (each.from === 'baseline' || (each.from !== from && each.id === id)),
    );
  const ranked = cases
    .filter((each) => !isFoundAgain(each))
    .sort(
      (a, b) =>
        SENIORITY.indexOf(a.from) - SENIORITY.indexOf(b.from) ||
        rankOf(a) - rankOf(b) ||
        a.source.length - b.source.length ||
        compareText(a.source, b.source),
    );
  return ranked
    .filter((each, index) => ranked.findIndex(({ id }) => id === each.id) === index)
    .sort(inReportOrder);
}

/** Also leaves out a case that shows nothing more than another, unless the baseline or the ladder names it. */
export function distinctCases<Each extends Ranked>(cases: Each[]): Each[] {
  const kept: Each[] = [];
  for (const each of uniqueCases(cases)) {
    const repeats = (other: Each): boolean =>
      other.change === each.change &&
      isSameSymptom(other.symptom, each.symptom) &&
      sameCause(other, each);
    if (/baseline|probe/.test(each.from) || !kept.some(repeats)) kept.push(each);
  }
  return kept;
}

const isBreach = ({ symptom, reacts }: Case): boolean =>
  symptom.aspect === 'law' && !Object.values(reacts).includes('actual');

/** Within one harm, a law that every React keeps comes first: nobody breaks one on purpose. */
const worstFirst = (a: Case, b: Case): number =>
  HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm) ||
  Number(isBreach(b)) - Number(isBreach(a)) ||
  inReportOrder(a, b);

const needsOf = ({ features }: Case): number => new Set(features.flatMap(prerequisites)).size;

/**
 * Each case is filed with the simplest that explains it. Only a group's first case is asked, since
 * a later one may owe something to a second cause, and would join the two.
 */
export function groupByCause(cases: Case[]): Finding[] {
  const groups: [Case, ...Case[]][] = [];
  for (const each of cases.toSorted((a, b) => needsOf(a) - needsOf(b) || worstFirst(a, b))) {
    const explains = ([first]: [Case, ...Case[]]): boolean =>
      first.status === each.status &&
      first.change === each.change &&
      (sameCause(first, each) || sameCause(each, first));
    const group = groups.find(explains);
    if (group) group.push(each);
    else groups.push([each]);
  }
  return groups.map(asFinding).sort(worstFirst);
}

/** The worst case stands for its group. */
function asFinding(group: Case[]): Finding {
  const sorted = group.toSorted(worstFirst);
  const cause = { key: (sorted[0] as Case).id };
  const [head, ...examples] = sorted.map((each) => ({ ...each, cause }));
  return { ...(head as Case), examples };
}
