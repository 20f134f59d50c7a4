import type { Bundle } from '../impl/loader/bundle.ts';
import type { Change, Difference } from './difference.ts';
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
  /** In the implementation's own source: where it threw, changed the DOM or made the call. */
  stack: string[];
  change?: Change;
}

export interface Parties {
  /** The candidate's, for its source map. */
  bundle: Bundle;
  /** The name of the other side, if that is no React. Nothing then says that it is right. */
  peer?: string;
}

export function presentEvidence(
  difference: Difference,
  { expected, actual }: Sides<Trace>,
  { bundle, peer }: Parties,
): Evidence {
  const { kind, title, step, change } = difference;
  const sentence = (peer && difference.neutral?.(peer)) || difference.sentence;
  const failure = failureOf(actual);
  const place =
    step > 0 ? `In step ${step}` : failure?.stopped ? 'In some step' : 'Before the first step';
  return {
    kind,
    title,
    difference: `${place}, ${sentence.replace(/\.$/, '')}.`,
    trace: { expected: traceLines(expected, difference), actual: traceLines(actual, difference) },
    dom: { expected: domLines(expected, difference), actual: domLines(actual, difference) },
    stack: failure?.step === step ? mapStack(failure.stack, bundle) : [],
    ...(change && { change }),
  };
}
