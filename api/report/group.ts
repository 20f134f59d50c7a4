/**
 * From cases to one finding for each cause, the worst first. It depends on nothing but the cases, in
 * whatever order or parts they come, so `merge` gives what one run would have.
 */
import { isSameSymptom } from '../../oracle/difference.ts';
import { prerequisites } from '../../properties/features.ts';
import { PROPERTIES } from '../../properties/properties.ts';
import { distinctTitle } from '../../reports/difference-words.ts';
import { HARMS, type Signature } from '../../search/finding.ts';
import { sameCause } from '../../search/same-cause.ts';
import type { Case, Finding } from '../files/report.ts';
import { type Lines, runOtherLines, runSameLines } from './same-change.ts';

/** What a user has already read, or accepted, is kept before a case that is merely shorter. */
const SENIORITY: Case['from'][] = ['baseline', 'earlier run', 'probe', 'search'];

type Ranked = Pick<Case, 'id' | 'property' | 'source' | 'from'> & Signature;

export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const rankOf = ({ property }: Ranked): number =>
  PROPERTIES.findIndex(({ name }) => name === property);

const inReportOrder = (a: Ranked, b: Ranked): number =>
  a.features.length - b.features.length || rankOf(a) - rankOf(b) || compareText(a.id, b.id);

/** One case for each id and change. A shard stops here: what implies what depends on the other shards. */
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
    .filter(
      (each, index) =>
        ranked.findIndex((one) => one.id === each.id && !runOtherLines(one, each)) === index,
    )
    .sort(inReportOrder);
}

/** Also leaves out a case that shows nothing more than another, unless the baseline or the ladder names it. */
export function distinctCases<Each extends Ranked>(cases: Each[]): Each[] {
  const kept: Each[] = [];
  for (const each of uniqueCases(cases)) {
    const repeats = (other: Each): boolean =>
      other.change === each.change &&
      !runOtherLines(other, each) &&
      isSameSymptom(other.symptom, each.symptom) &&
      sameCause(other, each);
    if (/baseline|probe/.test(each.from) || !kept.some(repeats)) kept.push(each);
  }
  // Two changes may show in the same way.
  return kept.map((each, index) => {
    const twins = kept.slice(0, index).filter(({ id }) => id === each.id).length;
    return twins > 0 ? { ...each, id: `${each.id}-${twins + 1}` } : each;
  });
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
export function groupByCause(cases: Case[], lines?: Lines): Finding[] {
  const groups: [Case, ...Case[]][] = [];
  for (const each of cases.toSorted((a, b) => needsOf(a) - needsOf(b) || worstFirst(a, b))) {
    const explains = ([first]: [Case, ...Case[]]): boolean =>
      first.change === each.change &&
      !runOtherLines(first, each) &&
      (sameCause(first, each) || sameCause(each, first));
    const alike = groups.filter(([first]) => first.status === each.status);
    const group =
      alike.find((all) => all.some((one) => runSameLines(one, each, lines))) ??
      alike.find(explains);
    if (group) group.push(each);
    else groups.push([each]);
  }
  return withDistinctTitles(groups.map(asFinding).sort(worstFirst));
}

/** Of the cases of one change, a regression says more than a mere change, and then the smallest. */
const worstOfChangeFirst = (a: Case, b: Case): number =>
  HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm) ||
  Number(b.change === 'regressed') - Number(a.change === 'regressed') ||
  a.source.length - b.source.length ||
  inReportOrder(a, b);

/** The worst case stands for its group. */
function asFinding(group: Case[]): Finding {
  const sorted = group.toSorted(group[0]?.change ? worstOfChangeFirst : worstFirst);
  const cause = { key: (sorted[0] as Case).id };
  const [head, ...examples] = sorted.map((each) => ({ ...each, cause }));
  return { ...(head as Case), examples };
}

/** Two changes may well have the same symptom. The titles in a baseline stay as they are. */
function withDistinctTitles(findings: Finding[]): Finding[] {
  const taken: string[] = [];
  const retitled = <Each extends Case>(each: Each): Each => {
    const title = each.change
      ? distinctTitle(each.title, taken, each.changedLines?.[0])
      : each.title;
    taken.push(title);
    return { ...each, title };
  };
  return findings.map(retitled).map((each) => ({ ...each, examples: each.examples.map(retitled) }));
}
