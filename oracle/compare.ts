/** The comparison of two traces, step by step. */
import { compareFields, compareSequences, isSameCall } from './compare-calls.ts';
import { compareDom } from './compare-dom.ts';
import { clip, type Description, type Difference, RUNAWAY } from './difference.ts';
import {
  ASPECTS,
  type CallEvent,
  type DomEvent,
  type Facet,
  type FailureEvent,
  failureOf,
  type Trace,
} from './trace.ts';

interface Step {
  calls: CallEvent[];
  dom?: DomEvent;
  /** The names of the instances that the step created. */
  created?: string;
  failure?: FailureEvent;
}

/**
 * The differences in order, up to and including the first that may cause others. Those before it
 * are harmless ones, such as a missing argument: frequent, but they must not hide what follows.
 * Nor may anything hide a hang, which costs the search too much to go unexplained.
 */
export function compare(expected: Trace, actual: Trace, facets: Facet[]): Difference[] {
  const [wanted, found] = [splitIntoSteps(expected), splitIntoSteps(actual)];
  const differences: Difference[] = [];
  for (let step = 0; step < Math.max(wanted.length, found.length); step++) {
    const report = (description: Description): void => {
      if (!differences.some(({ kind }) => kind === description.kind))
        differences.push({ ...description, step });
    };
    if (!compareStep(wanted[step] ?? { calls: [] }, found[step] ?? { calls: [] }, facets, report))
      break;
  }
  const failure = failureOf(actual);
  if (failure?.stopped && !failureOf(expected)?.stopped && differences.at(-1)?.kind !== RUNAWAY)
    differences.push({ ...describeFailure(failure), step: failure.step });
  return differences;
}

function splitIntoSteps({ events, steps: count }: Trace): Step[] {
  const steps = Array.from({ length: count + 1 }, (): Step => ({ calls: [] }));
  for (const event of events) {
    const step = steps[event.step] as Step;
    if (event.kind === 'dom') step.dom = event;
    else if (event.kind === 'failure') step.failure = event;
    else if (event.kind === 'instances') step.created = event.names;
    else step.calls.push(event);
  }
  return steps;
}

type Report = (description: Description) => void;

/** Returns whether the steps after this one are still comparable. */
function compareStep(expected: Step, actual: Step, facets: Facet[], report: Report): boolean {
  if (actual.failure && actual.failure.cause !== expected.failure?.cause) {
    report(describeFailure(actual.failure));
    return false;
  }
  if (expected.failure && !actual.failure) {
    const sentence = `it should throw (${clip(expected.failure.message.split(';')[0] ?? '')}) but does not`;
    report({
      kind: 'does not throw',
      title: 'Nothing is thrown where the oracle throws',
      sentence,
    });
    return false;
  }
  return (
    compareCalls(expected.calls, actual.calls, report) &&
    !expected.failure &&
    compareSettled(expected, actual, facets, report)
  );
}

function describeFailure({ cause, message }: FailureEvent): Description {
  if (cause === 'runaway')
    return {
      kind: RUNAWAY,
      title: 'A step never finishes',
      sentence: `it never finishes: ${message}`,
    };
  const firstLine = clip(message.split(/\n|; visit /)[0] ?? '');
  // Receivers, numbers and quoted values tell programs apart, not faults.
  const pattern = clip(
    firstLine
      .replace(/\S+\.(?=\w+ is not a function)/, '')
      .replace(/"[^"]*"|'[^']{0,2}'|(?<![#\d])\d+/g, '…'),
    80,
  );
  return {
    kind: `throws ${pattern}`,
    title: `It throws ${pattern}`,
    sentence: `it should not throw, but throws ${firstLine}`,
  };
}

function compareCalls(expected: CallEvent[], actual: CallEvent[], report: Report): boolean {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, found] = [expected[index], actual[index]];
    if (!wanted || !found || !isSameCall(wanted, found)) {
      report(compareSequences(expected.slice(index), actual.slice(index)));
      return false;
    }
    const difference = compareFields(wanted, found);
    if (difference) report(difference);
    if (difference && !difference.harmless) return false;
  }
  return true;
}

function compareSettled(expected: Step, actual: Step, facets: Facet[], report: Report): boolean {
  if (!expected.dom || !actual.dom) return true;
  const lastAspect = ASPECTS.findLastIndex((aspect) => facets.includes(aspect));
  for (const aspect of ASPECTS.slice(0, lastAspect + 1)) {
    const difference = compareDom(expected.dom.roots, actual.dom.roots, aspect);
    if (!difference) continue;
    // A wrong DOM says nothing about identity or moves: it is for the `dom` property to report.
    if (facets.includes(aspect)) report(difference);
    if (!difference.harmless) return false;
  }
  if (expected.created === actual.created) return true;
  const sentence = `the new instances should be ${expected.created ?? 'none'} but are ${actual.created ?? 'none'}`;
  report({ kind: 'instances', title: 'Other instances survive the update', sentence });
  return false;
}
