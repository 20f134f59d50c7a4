/** Runs a finished case, generated or written by hand. */
import { compareEachStep } from '../../oracle/compare.ts';
import { type Difference, isCrash, RUNAWAY } from '../../oracle/difference.ts';
import type { Evidence } from '../../oracle/evidence.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import { FACETS, failureOf, type Trace } from '../../oracle/trace.ts';
import { locate } from '../explain/locate.ts';
import { isFault, type Signature } from '../finding.ts';
import { findProperty } from '../properties.ts';
import { earlierPrograms } from './case-source.ts';
import {
  AUDIT,
  type Contestants,
  differenceOfKind,
  type Hearing,
  Judge,
  lacksAnExport,
  type RunOptions,
  TIME_LIMIT,
  type Verdict,
} from './judge.ts';

export interface CompiledCase extends Partial<Pick<Signature, 'kind' | 'features' | 'shows'>> {
  code: string;
  /** Without one, the whole trace is compared. */
  property?: string;
  earlier?: number;
}

export interface Rerunning {
  fresh: 'copy' | 'window';
  /** Also find the place in the candidate's source. */
  locates?: boolean;
  allSteps?: boolean;
}

type Pass =
  | { status: 'same'; steps: number /** Both sides throw, at the same point. */; throws: boolean }
  | { status: 'unsupported' | 'invalid'; reason: string };

export type Outcome =
  Pass | { status: 'differs'; evidence: Evidence /** With `allSteps`. */; steps?: Evidence[] };

/** The difference that a case is reported for, and how it came to light. */
export interface Charge {
  difference: Difference;
  verdict: Verdict;
  judge: Judge;
}

/** A case written by hand may be far larger than a generated one. */
const TIME_LIMIT_OF_ANY_CASE = 5000;
const TRIES_IF_UNSTEADY = 40;

export async function rerun(
  program: CompiledCase,
  contestants: Contestants,
  { fresh, locates, allSteps }: Rerunning,
): Promise<Outcome> {
  const charge = await tryCase(program, contestants, fresh);
  if ('status' in charge) return charge;
  const evidence = charge.judge.present(charge.difference, charge.verdict);
  if (locates && !program.earlier) evidence.stack = await locate(charge, program.code);
  if (!allSteps) return { status: 'differs', evidence };
  const { judge, verdict } = charge;
  const steps = (await eachStep(judge, verdict, program)).map((each) =>
    judge.present(each, verdict),
  );
  return { status: 'differs', evidence, steps };
}

export async function tryCase(
  program: CompiledCase,
  contestants: Contestants,
  fresh: Rerunning['fresh'],
): Promise<Charge | Pass> {
  const { code, kind, property } = program;
  const judge = new Judge(contestants, findProperty(property)?.facets ?? [...FACETS]);
  const options = {
    fresh,
    timeLimit: kind === RUNAWAY ? TIME_LIMIT.normal : TIME_LIMIT_OF_ANY_CASE,
  };
  const expected = await judge.run('oracle', code, options);
  const refusal = await refusalOf(hearingOf(program, expected), judge);
  if (refusal) return refusal;

  const compared = await hear(judge, program, expected, options);
  const charges = chargesIn(compared, judge);
  if (charges.length > 0 && !charges.some(({ difference }) => isFault(difference))) {
    // A comparison ends at the first difference that may cause others, be it a fix.
    const differences = await eachStep(judge, compared, program);
    const regressions = differences.filter(({ change }) => change === 'regressed');
    charges.push(...chargesIn({ ...compared, differences: regressions }, judge));
  }
  if (callsForAudit(program, compared)) {
    const auditor = new Judge(contestants, AUDIT);
    const kept = await auditor.run('oracle', code, options);
    charges.unshift(...chargesIn(await hear(auditor, program, kept, options), auditor));
  }
  const charge = weightiest(await withoutLuck(charges, program), kind, !!contestants.arbiter);
  if (!charge) return { status: 'same', steps: expected.steps, throws: !!failureOf(expected) };
  // An export that the previous build had is a regression like any other.
  return (!contestants.arbiter && lacking(compared.actual, 'implementation')) || charge;
}

const hearingOf = ({ code, features }: CompiledCase, expected: Trace): Hearing => ({
  code,
  expected,
  needs: features?.length ? () => features : undefined,
});

/** Two builds that both run away get unequally far, and there is nothing to learn from that. */
function chargesIn(verdict: Verdict, judge: Judge): Charge[] {
  const [before, now] = [failureOf(verdict.expected), failureOf(verdict.actual)];
  const end = before?.cause === 'runaway' && now?.cause === 'runaway' ? before.step : Infinity;
  return verdict.differences
    .filter(({ step }) => step < end)
    .map((difference) => ({ difference, verdict, judge }));
}

async function withoutLuck(charges: Charge[], { code, earlier }: CompiledCase): Promise<Charge[]> {
  const steady: Charge[] = [];
  for (const charge of charges) {
    const { judge, difference, verdict } = charge;
    const hearing = { code, expected: verdict.expected };
    if (earlier || !(await judge.isLuck(difference, hearing))) steady.push(charge);
  }
  return steady;
}

function weightiest(
  all: Charge[],
  kind: string | undefined,
  isThreeWay: boolean,
): Charge | undefined {
  const breaksLaw = ({ difference }: Charge): boolean =>
    isLawKind(difference.kind) || isCrash(difference.kind);
  // A case that was saved for a law is about the laws: a deliberate difference must not fail it.
  const relevant = isLawKind(kind) && !isThreeWay ? all.filter(breaksLaw) : all;
  const faults = relevant.filter(({ difference }) => isFault(difference));
  const charges = faults.length > 0 ? faults : relevant;
  return (
    charges.find(({ difference }) => difference.kind === kind) ??
    charges.find(breaksLaw) ??
    charges[0]
  );
}

async function hear(
  judge: Judge,
  program: CompiledCase,
  expected: Trace,
  options: RunOptions,
): Promise<Verdict> {
  const { code, kind, shows, earlier = 0 } = program;
  const trial = hearingOf(program, expected);
  let verdict: Verdict;
  let tries = shows === 'sometimes' ? TRIES_IF_UNSTEADY : 1;
  do {
    verdict = await judge.hearAfter(earlierPrograms(code, earlier), trial, options);
  } while (--tries > 0 && !differenceOfKind(verdict, kind) && !failureOf(verdict.actual)?.stopped);
  return verdict;
}

async function eachStep(
  judge: Judge,
  verdict: Verdict,
  program: CompiledCase,
): Promise<Difference[]> {
  const facets = judge.facets.filter((facet) => facet !== 'laws');
  const differences = compareEachStep(verdict.expected, verdict.actual, facets);
  const hearing = hearingOf(program, verdict.expected);
  return (await judge.arbitrate({ ...verdict, differences }, hearing)).differences;
}

/** A case that names what it is about, and does not name a law, stays with that. */
function callsForAudit({ kind, property }: CompiledCase, { expected, actual }: Verdict): boolean {
  const isAboutLaws = kind ? isLawKind(kind) : !property || !!findProperty(property)?.isDense;
  return isAboutLaws && ![expected, actual].some((trace) => failureOf(trace)?.stopped);
}

async function refusalOf(trial: Hearing, judge: Judge): Promise<Pass | undefined> {
  const side = judge.contestants.arbiter ? 'previous build' : 'oracle';
  const refusal = lacking(trial.expected, side) ?? faultOfCase(trial.expected, side);
  const opinion = refusal && (await judge.consult(trial));
  // The fault is then the previous build's, and may have been fixed.
  return opinion && !faultOfCase(opinion, 'oracle') ? undefined : refusal;
}

function lacking(trace: Trace, side: string): Pass | undefined {
  if (!lacksAnExport(trace)) return undefined;
  return {
    status: 'unsupported',
    reason: `the ${side} does not export ${[...new Set(trace.missing)].join(', ')}`,
  };
}

/** A slip in the case would make both sides throw alike, and that must not count as a pass. */
function faultOfCase(expected: Trace, side: string): Pass | undefined {
  const failure = failureOf(expected);
  const invalid = (reason: string): Pass => ({ status: 'invalid', reason });
  if (failure?.cause === 'runaway')
    return invalid(
      `it never finishes on the ${side}: ${failure.message}. Put a bound on its loops`,
    );
  if (failure && (failure.step === 0 || /^(Reference|Type|Syntax)Error/.test(failure.message))) {
    const place = failure.step === 0 ? 'before its first step' : `in step ${failure.step}`;
    return invalid(`on the ${side} it throws ${place}: ${failure.message}. Correct the case`);
  }
  return expected.steps === 0
    ? invalid('it has no steps. Call step(() => ...) at least once')
    : undefined;
}
