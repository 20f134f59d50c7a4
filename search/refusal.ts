/** Why a case gets no verdict: a side lacks what it needs, or the case itself has a mistake. */
import type { Judge } from '../oracle/judges/judge.ts';
import { INVALID_STEP } from '../oracle/page/step-options.ts';
import { isThrownByLibrary, type Program } from '../oracle/runner.ts';
import { failureOf, lacksAnExport, type Trace } from '../oracle/trace.ts';

export interface Refusal {
  status: 'unsupported' | 'invalid';
  cause:
    | 'missing exports'
    | 'invalid step'
    | 'no steps'
    | 'never finishes'
    | 'throws'
    | 'unknown name';
  side?: 'candidate' | 'oracle' | 'previous';
  step?: number;
  /** The names of the exports, or the message of the error. */
  detail?: string;
}

export function invalidStepIn(trace: Trace): Refusal | undefined {
  const [, detail] = failureOf(trace)?.message.split(`${INVALID_STEP}: `) ?? [];
  return detail ? { status: 'invalid', cause: 'invalid step', detail } : undefined;
}

export async function refusalByExpected(
  expected: Trace,
  judge: Judge,
  program: Program,
): Promise<Refusal | undefined> {
  const { previous, oracle } = judge.sides;
  const side = previous ? 'previous' : 'oracle';
  const refusal = missingExports(expected, side) ?? mistakeOfCase(expected, side);
  if (!refusal || !previous) return refusal;
  // If a correct library can run it, the fault is the previous build's, and may have been fixed.
  const opinion =
    judge.name === 'model'
      ? await judge.rightTrace(program)
      : await judge.opinionOf(oracle, program);
  return opinion && !mistakeOfCase(opinion, 'oracle') ? undefined : refusal;
}

/** Beside a previous build that ran the case, whatever the candidate lacks is a regression. */
export function refusalByCandidate(actual: Trace, judge: Judge): Refusal | undefined {
  if (judge.sides.previous) return undefined;
  return (
    missingExports(actual, 'candidate') ?? (judge.expectedSide ? undefined : unknownName(actual))
  );
}

function missingExports(trace: Trace, side: Refusal['side']): Refusal | undefined {
  const detail = [...new Set(trace.missing)].join(', ');
  return lacksAnExport(trace)
    ? { status: 'unsupported', cause: 'missing exports', side, detail }
    : undefined;
}

/** With no other side to run it on, only an undefined name in the case's own code is surely its mistake. */
function unknownName(trace: Trace): Refusal | undefined {
  const { message = '', stack, step } = failureOf(trace) ?? {};
  if (!message.startsWith('ReferenceError') || isThrownByLibrary(stack)) return undefined;
  return { status: 'invalid', cause: 'unknown name', step, detail: message };
}

/** A mistake in the case would make both sides throw alike, and that must not count as a pass. */
function mistakeOfCase(expected: Trace, side: Refusal['side']): Refusal | undefined {
  const { cause, step, message = '' } = failureOf(expected) ?? {};
  const facts = { status: 'invalid' as const, side, step, detail: message };
  if (cause === 'runaway') return { ...facts, cause: 'never finishes' };
  if (step === 0 || /^(Reference|Type|Syntax)Error/.test(message))
    return { ...facts, cause: 'throws' };
  return expected.steps === 0 ? { ...facts, cause: 'no steps' } : undefined;
}
