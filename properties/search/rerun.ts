/** Runs a finished case, generated or written by hand. */
import { type Difference, RUNAWAY } from '../../oracle/difference.ts';
import { type Evidence, presentEvidence } from '../../oracle/evidence.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import { FACETS, failureOf, type Trace } from '../../oracle/trace.ts';
import type { Signature } from '../finding.ts';
import { findProperty } from '../properties.ts';
import { earlierPrograms } from './case-source.ts';
import {
  AUDIT,
  type Contestants,
  differenceOfKind,
  Judge,
  type RunOptions,
  TIME_LIMIT,
  type Verdict,
} from './judge.ts';

export interface CompiledCase extends Partial<Pick<Signature, 'kind' | 'shows'>> {
  code: string;
  /** Without one, the whole trace is compared. */
  property?: string;
  earlier?: number;
}

export type Outcome =
  | { status: 'same'; steps: number /** Both sides throw, at the same point. */; throws: boolean }
  | { status: 'differs'; evidence: Evidence }
  | { status: 'unsupported' | 'invalid'; reason: string };

/** A case written by hand may be far larger than a generated one. */
const TIME_LIMIT_OF_ANY_CASE = 5000;
const TRIES_IF_UNSTEADY = 40;

export async function rerun(
  program: CompiledCase,
  contestants: Contestants,
  fresh: 'copy' | 'window',
): Promise<Outcome> {
  const { code, kind, property } = program;
  const judge = new Judge(contestants, findProperty(property)?.facets ?? [...FACETS]);
  const options = {
    fresh,
    timeLimit: kind === RUNAWAY ? TIME_LIMIT.normal : TIME_LIMIT_OF_ANY_CASE,
  };
  const expected = await judge.run('oracle', code, options);
  const refusal = lacking(expected, 'oracle') ?? faultOfCase(expected);
  if (refusal) return refusal;

  const compared = await hear(judge, program, expected, options);
  const verdicts = [compared];
  if (callsForAudit(program, compared)) {
    const auditor = new Judge(contestants, AUDIT);
    const kept = await auditor.run('oracle', code, options);
    verdicts.unshift(await hear(auditor, program, kept, options));
  }
  // A case that was saved for a law is about the laws: a deliberate difference must not fail it.
  const charges = verdicts.flatMap((verdict) =>
    verdict.differences
      .filter((difference) => !isLawKind(kind) || breaksLaw(difference))
      .map((difference) => ({ verdict, difference })),
  );
  const charge =
    charges.find(({ difference }) => difference.kind === kind) ??
    charges.find(({ difference }) => breaksLaw(difference)) ??
    charges[0];
  if (!charge) return { status: 'same', steps: expected.steps, throws: !!failureOf(expected) };
  return (
    lacking(compared.actual, 'implementation') ?? {
      status: 'differs',
      evidence: presentEvidence(charge.difference, charge.verdict, contestants.bundle),
    }
  );
}

async function hear(
  judge: Judge,
  { code, kind, shows, earlier = 0 }: CompiledCase,
  expected: Trace,
  options: RunOptions,
): Promise<Verdict> {
  let verdict: Verdict;
  let tries = shows === 'sometimes' ? TRIES_IF_UNSTEADY : 1;
  do {
    verdict = await judge.hearAfter(earlierPrograms(code, earlier), { code, expected }, options);
  } while (--tries > 0 && !differenceOfKind(verdict, kind) && !failureOf(verdict.actual)?.stopped);
  return verdict;
}

/** A case that names what it is about, and does not name a law, stays with that. */
function callsForAudit({ kind, property }: CompiledCase, { actual }: Verdict): boolean {
  const isAboutLaws = kind ? isLawKind(kind) : !property || !!findProperty(property)?.isDense;
  return isAboutLaws && !failureOf(actual)?.stopped;
}

const breaksLaw = ({ kind }: Difference): boolean =>
  isLawKind(kind) || kind === RUNAWAY || kind.startsWith('throws ');

/** A case may test for an export. Only one that read a missing name and then threw cannot be run. */
function lacking(trace: Trace, side: string): Outcome | undefined {
  if (trace.missing.length === 0 || failureOf(trace)?.cause !== 'throw') return undefined;
  return {
    status: 'unsupported',
    reason: `the ${side} does not export ${[...new Set(trace.missing)].join(', ')}`,
  };
}

/** A slip in the case would make both sides throw alike, and that must not count as a pass. */
function faultOfCase(expected: Trace): Outcome | undefined {
  const failure = failureOf(expected);
  const invalid = (reason: string): Outcome => ({ status: 'invalid', reason });
  if (failure?.cause === 'runaway')
    return invalid(`it never finishes on the oracle: ${failure.message}. Put a bound on its loops`);
  if (failure && (failure.step === 0 || /^(Reference|Type|Syntax)Error/.test(failure.message))) {
    const place = failure.step === 0 ? 'before its first step' : `in step ${failure.step}`;
    return invalid(`on the oracle it throws ${place}: ${failure.message}. Correct the case`);
  }
  return expected.steps === 0
    ? invalid('it has no steps. Call step(() => ...) at least once')
    : undefined;
}
