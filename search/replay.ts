/** Runs a finished case, generated or written by hand. */
import { compareEachStep } from '../oracle/compare.ts';
import { type Difference, isCrash, isRunaway, isSameSymptom } from '../oracle/difference.ts';
import { judgeFor } from '../oracle/judges/index.ts';
import { differenceWith, type Judge, type Shown, type Verdict } from '../oracle/judges/judge.ts';
import { type Program, TIME_LIMIT } from '../oracle/runner.ts';
import { type RunOptions, runOn, type Sides } from '../oracle/side.ts';
import { failureOf, type Trace } from '../oracle/trace.ts';
import { includesFeatures } from '../properties/features.ts';
import { findProperty } from '../properties/properties.ts';
import { earlierPrograms } from './case-source.ts';
import { canRunAgain, evidenceOf, explain } from './explain.ts';
import { type Evidence, type Finding, isFault, type Signature } from './finding.ts';
import { invalidStepIn, type Refusal, refusalByCandidate, refusalByExpected } from './refusal.ts';

/** A case, with what its header says. */
export interface Case extends Partial<Pick<Signature, 'symptom' | 'features' | 'shows'>> {
  code: string;
  source: string;
  /** Without one, the whole trace is compared. */
  property?: string;
  earlier?: number;
}

interface Same extends Pick<Evidence, 'judge'> {
  status: 'same';
  steps: number;
  /** Both sides throw, at the same point. */
  throws: boolean;
}

export type NoDifference = Same | Refusal;

export type Outcome = NoDifference | { status: 'differs'; evidence: Evidence; steps?: Evidence[] };

type Judged = Shown & { judge: Judge; program: Program };

/** A case written by hand may be far larger than a generated one. */
const TIME_LIMIT_OF_ANY_CASE = 5000;
const TRIES_IF_UNSTEADY = 40;

/** For a check: a stored case, taken to a finding like any that the search has found. */
export async function replay(
  sides: Sides,
  stored: Case,
): Promise<NoDifference | { status: 'differs'; finding: Finding }> {
  const { property = 'mixed', source, features = [], shows = 'always', earlier = 0 } = stored;
  const shown = await run(sides, stored, 'copy');
  if ('status' in shown) return shown;
  const facts = { property, source, features, shows, earlier };
  return { status: 'differs', finding: await explain(shown.judge, shown.program, shown, facts) };
}

/** For a reader: in new windows, and without the experiments. With `allSteps`, each step that differs. */
export async function showCase(sides: Sides, stored: Case, allSteps = false): Promise<Outcome> {
  const shown = await run(sides, stored, 'window');
  if ('status' in shown) return shown;
  const { judge, program } = shown;
  const evidence = await evidenceOf(judge, canRunAgain(stored, shown) ? program : undefined, shown);
  const steps = (allSteps ? await eachStep(judge, program, shown) : []).map((difference) =>
    evidenceOf(judge, undefined, { ...shown, difference }),
  );
  return { status: 'differs', evidence, steps: allSteps ? await Promise.all(steps) : undefined };
}

/** For a watch, after a save. To be fast, it finds the place in the source only if `isForReading`. */
export async function retryCase(
  sides: Sides,
  stored: Case,
  isForReading: boolean,
): Promise<Outcome> {
  const shown = await run(sides, stored, 'copy', { timeLimit: TIME_LIMIT.normal });
  if ('status' in shown) return shown;
  const program = isForReading && canRunAgain(stored, shown) ? shown.program : undefined;
  return { status: 'differs', evidence: await evidenceOf(shown.judge, program, shown) };
}

export function programOf({ code, features = [], earlier = 0 }: Case): Program {
  const program = { code, earlier: earlierPrograms(code, earlier) };
  const mayThrow = (): boolean => includesFeatures(features, ['errors']);
  return features.length > 0 ? { ...program, features: () => features, mayThrow } : program;
}

const limitsFor = ({ symptom }: Case): RunOptions =>
  isRunaway(symptom) ? {} : { timeLimit: TIME_LIMIT_OF_ANY_CASE, retriesIfStopped: true };

async function run(
  sides: Sides,
  stored: Case,
  fresh: RunOptions['fresh'],
  limits = limitsFor(stored),
): Promise<NoDifference | Judged> {
  const [program, options] = [programOf(stored), { fresh, ...limits }];
  const outline = await outlineOf(sides, program);
  const invalid = outline && invalidStepIn(outline);
  if (invalid) return invalid;
  const { traceParts } = findProperty(stored.property) ?? {};
  const judge = judgeFor(outline?.hasExpectations ? 'model' : 'oracle', sides, traceParts);
  const expected = await judge.expectedTrace(program, options);
  const refusal = await refusalByExpected(expected, judge, program);
  if (refusal) return refusal;

  const verdict = await untilItShows(judge, program, stored, expected, options);
  const all = await differencesOf(judge, program, verdict);
  const wasStopped = [expected, verdict.actual].some((each) => failureOf(each)?.stopped);
  const audit = isAboutLaws(stored) && !wasStopped ? judge.second : undefined;
  if (audit) {
    const lawful = await audit.expectedTrace(program, options);
    const audited = await untilItShows(audit, program, stored, lawful, options);
    all.unshift(...(await steadyAmong(audit, program, audited)));
  }
  const shown = mostImportant(all, stored);
  if (shown) return refusalByCandidate(verdict.actual, judge) ?? shown;
  const steps = Math.min(expected.steps, verdict.actual.steps);
  return { status: 'same', judge: judge.name, steps, throws: !!failureOf(expected) };
}

/** Runs the case's body but not its steps, to learn what they say. Any side that gets through it will do. */
async function outlineOf(sides: Sides, { code }: Program): Promise<Trace | undefined> {
  for (const { runner } of [sides.candidate, sides.previous ?? sides.oracle]) {
    const trace = await runOn(runner, { code }, { skipsSteps: true, retriesIfStopped: true });
    if (!failureOf(trace) || invalidStepIn(trace)) return trace;
  }
  return undefined;
}

async function untilItShows(
  judge: Judge,
  program: Program,
  { symptom, shows }: Case,
  expected: Trace,
  options: RunOptions,
): Promise<Verdict> {
  for (let tries = shows === 'sometimes' ? TRIES_IF_UNSTEADY : 1; ; ) {
    const verdict = await judge.judgeAgainst(expected, program, options);
    if (--tries === 0 || differenceWith(symptom, verdict) || failureOf(verdict.actual)?.stopped)
      return verdict;
  }
}

/** A comparison ends at its first difference. If that is a fix, a later step may still have regressed. */
async function differencesOf(judge: Judge, program: Program, verdict: Verdict): Promise<Judged[]> {
  const differences = [...verdict.differences];
  if (differences.length > 0 && !differences.some(isFault))
    for (const each of await eachStep(judge, program, verdict))
      if (each.change === 'regressed') differences.push(each);
  return steadyAmong(judge, program, { ...verdict, differences });
}

/** Leaves out what differs by luck, as it does when both sides run away and get unequally far. */
async function steadyAmong(judge: Judge, program: Program, verdict: Verdict): Promise<Judged[]> {
  const [before, now] = [failureOf(verdict.expected), failureOf(verdict.actual)];
  const end = before?.cause === 'runaway' && now?.cause === 'runaway' ? before.step : Infinity;
  const steady: Judged[] = [];
  for (const difference of verdict.differences) {
    const shown = { ...verdict, difference, judge, program };
    if (difference.step < end && !(await judge.isLuck(shown, program))) steady.push(shown);
  }
  return steady;
}

/** A case is audited too, unless its header names another kind of difference or a part of the trace. */
const isAboutLaws = ({ symptom, property }: Case): boolean =>
  symptom ? symptom.aspect === 'law' : !property || !!findProperty(property)?.judge;

/** A fault comes before a fix, then what the case was saved for, then a broken law or a crash. */
function mostImportant(all: Judged[], { symptom }: Case): Judged | undefined {
  const breaksLaw = ({ difference }: Shown): boolean =>
    difference.aspect === 'law' || isCrash(difference);
  // A deliberate difference from the oracle must not fail a case that was saved for a law.
  const relevant = all.filter(
    (each) => symptom?.aspect !== 'law' || each.difference.change || breaksLaw(each),
  );
  const faults = relevant.filter(({ difference }) => isFault(difference));
  const shown = faults.length > 0 ? faults : relevant;
  const asSaved = shown.find(({ difference }) => isSameSymptom(difference, symptom));
  return asSaved ?? shown.find(breaksLaw) ?? shown[0];
}

async function eachStep(judge: Judge, program: Program, verdict: Verdict): Promise<Difference[]> {
  if (judge.name === 'model') return verdict.differences;
  const differences = compareEachStep(verdict.expected, verdict.actual, judge.traceParts);
  return (await judge.completed({ ...verdict, differences }, program)).differences;
}
