/** A first verdict on a new build, from the cases that are known. Nothing is searched or explained. */
import { isRunaway } from '../../oracle/difference.ts';
import type { Feature } from '../../properties/features.ts';
import { isFault } from '../../search/finding.ts';
import type { Outcome } from '../../search/replay.ts';
import type { Pairing } from '../check/pairings.ts';
import { compileSource } from '../files/case-code.ts';
import type { CaseRecord } from '../files/last-check.ts';
import type { Case, LadderEntry, Report } from '../files/report.ts';
import { worded } from '../report/found.ts';
import { groupByCause } from '../report/group.ts';
import { casesOf, newFindings, withVerdict } from '../report/verdict.ts';
import { peerOf, sidesFor } from '../sides.ts';

type Stage = Pick<Pairing, 'pool' | 'sides'>;

/** By source, so that a save pays only for the cases that are new. */
const compiled = new Map<string, string>();

export interface Update {
  report: Report;
  /** The case to work on. */
  next?: Case;
  /** That case used to finish and now does not, so the rest were left untried. */
  hangs?: boolean;
}

export const nextCaseOf = (report: Report): Case | undefined =>
  casesOf(report.findings).find((each) => isAmong(report.cameBack, each)) ??
  casesOf(report.findings).find(({ id }) => id === report.verdict.nextCase);

/** What a watch has met at any time: cases, whether each is fixed, and abilities as they were while broken. */
interface Earlier {
  seen: Case[];
  record: CaseRecord;
  broken: LadderEntry[];
}

export async function recheck(
  stage: Stage,
  last: Report,
  { seen, record, broken }: Earlier,
): Promise<Update> {
  const open = casesOf(newFindings(last));
  const closed = seen.filter((each) => !isAmong(open, each));
  // A loop that holds up every case is then shown on a small one.
  const bySize = [...open, ...closed].sort((a, b) => a.source.length - b.source.length);
  const outcomes = await tryUntilHang(stage, bySize);
  for (const [each, outcome] of outcomes)
    if (isNewHang(each, outcome)) {
      const report = { ...last, fixed: [], cameBack: [] };
      return { report, next: asNow(stage, each, outcome), hangs: true };
    }
  const fixed = open.filter((each) => passes(outcomes.get(each)));
  const reopened = closed.filter((each) => fails(outcomes.get(each)));
  const cases = [...casesOf(last.findings).filter((each) => !isAmong(fixed, each)), ...reopened];
  const { ladder: climbed, built } = await climb(stage, last, fixed);
  const fallen = broken.filter(({ finding }) => reopened.some(({ id }) => id === finding));
  const ladder = climbed.map(
    (ability) => fallen.find(({ name }) => name === ability.name) ?? ability,
  );
  const findings = groupByCause(cases, last.changedLines);
  const stillOpen = cases.filter(({ status }) => status === 'new');
  const since = record.update(
    stillOpen,
    fixed.map(({ file }) => file),
  );
  const report = withVerdict({
    ...last,
    changedLines: undefined,
    ladder,
    findings,
    ...since,
    fixed: [...since.fixed, ...built],
  });
  const next = nextCaseOf(report);
  return { report, next: next && asNow(stage, next, await retry(stage, next, true)) };
}

type Named = Report['fixed'][number];

/** By its file, since another program may get the same id. */
export const isAmong = (cases: Named[], { id, file }: Named): boolean =>
  cases.some((each) => (each.file ?? each.id) === (file ?? id));

const fails = (outcome?: Outcome): boolean =>
  outcome?.status === 'differs' && isFault(outcome.evidence.difference);

const passes = (outcome?: Outcome): boolean =>
  !!outcome && !('cause' in outcome) && !fails(outcome);

const isNewHang = ({ symptom }: Case, outcome: Outcome): boolean =>
  'evidence' in outcome && isRunaway(outcome.evidence.difference) && !isRunaway(symptom);

async function retry({ pool, sides }: Stage, each: Case, isForReading = false): Promise<Outcome> {
  const { source, file, symptom, property, features, shows, earlier } = each;
  const code = compiled.get(source) ?? (await compileSource(source, file)).code;
  compiled.set(source, code);
  const stored = { code, source, symptom, property, features, shows, earlier };
  return pool.perform('retryCase', sidesFor(sides, source), [stored, isForReading]);
}

/** One endless loop may hold up every case, for seconds each. */
async function tryUntilHang(stage: Stage, cases: Case[]): Promise<Map<Case, Outcome>> {
  const outcomes = new Map<Case, Outcome>();
  const waiting = [...cases];
  const work = async (): Promise<void> => {
    for (let each = waiting.shift(); each; each = waiting.shift()) {
      const outcome = await retry(stage, each);
      outcomes.set(each, outcome);
      if (isNewHang(each, outcome)) waiting.length = 0;
    }
  };
  await Promise.all(Array.from({ length: stage.pool.count }, work));
  return outcomes;
}

function asNow({ sides }: Stage, each: Case, outcome: Outcome): Case {
  if (outcome.status !== 'differs') return each;
  const now = worded(outcome.evidence, peerOf(sides));
  const isAsBefore = now.kind === each.kind;
  return isAsBefore
    ? { ...each, ...now, title: each.title }
    : { ...each, ...now, law: undefined, rule: undefined, reacts: {} };
}

/** Probes only the abilities that may work now: a broken one takes long to rule out. */
async function climb(
  { pool, sides }: Stage,
  last: Report,
  fixed: Case[],
): Promise<Pick<Report, 'ladder'> & { built: Report['fixed'] }> {
  const hopeful = last.ladder.filter(
    (ability) => ability.lacks || fixed.some(({ id }) => id === ability.finding),
  );
  const survey = await pool.perform('survey', sides, [hopeful.map(({ name }) => name as Feature)]);
  const working = hopeful.filter(({ name }) => survey[name as Feature]?.status === 'works');
  return {
    ladder: last.ladder.map((ability) =>
      working.includes(ability) ? { ...ability, status: 'works', lacks: undefined } : ability,
    ),
    built: working.flatMap(({ name, about, lacks }) => (lacks ? { id: name, title: about } : [])),
  };
}
