import type { Bundle } from '../impl/loader/bundle.ts';
import type { Difference } from './difference.ts';
import { mapStack } from './stack.ts';
import { failureOf, type Trace } from './trace.ts';
import { domLines, traceLines } from './trace-lines.ts';

export interface Sides<Value> {
  expected: Value;
  actual: Value;
}

/** A difference, made ready for people to read. */
export interface Evidence {
  kind: string;
  title: string;
  /** One sentence on what differs, and where. */
  difference: string;
  trace: Sides<string[]>;
  /** The DOM after the step that differs; empty if it was not compared. */
  dom: Sides<string[]>;
  /** Where the implementation threw, in its own source. */
  stack: string[];
}

export function presentEvidence(
  difference: Difference,
  { expected, actual }: Sides<Trace>,
  candidate: Bundle,
): Evidence {
  const { kind, title, sentence, step } = difference;
  const failure = failureOf(actual);
  const place =
    step > 0 ? `In step ${step}` : failure?.stopped ? 'In some step' : 'Before the first step';
  return {
    kind,
    title,
    difference: `${place}, ${sentence.replace(/\.$/, '')}.`,
    trace: { expected: traceLines(expected, difference), actual: traceLines(actual, difference) },
    dom: { expected: domLines(expected, difference), actual: domLines(actual, difference) },
    stack: failure?.step === step ? mapStack(failure.stack, candidate) : [],
  };
}
