/** The comparison of two traces, step by step. */
import { compareFields, compareSequences } from './compare-calls.ts';
import { compareDom } from './compare-dom.ts';
import { clip, type Difference, isSameSymptom, type Located, RUNAWAY } from './difference.ts';
import { FAILURE, INSTANCES, isSameCall } from './locators.ts';
import { isThrownByLibrary } from './runner.ts';
import {
  ASPECTS,
  type Aspect,
  type CallEvent,
  type DomEvent,
  type FailureEvent,
  failureOf,
  type NodeSnapshot,
  type Trace,
  type TracePart,
} from './trace.ts';

interface StepEvents {
  calls: CallEvent[];
  dom?: DomEvent;
  /** The names of the instances that the step created. */
  created?: string;
  failure?: FailureEvent;
}

export interface Comparison {
  /**
   * In order, up to and including the first that may cause others. Those before it are harmless
   * ones, such as a missing argument: frequent, but they must not hide what follows. Nor may
   * anything hide a crash or a hang, so that comes last whatever precedes it.
   */
  differences: Difference[];
  /** If nothing differs only because nothing could be compared: why not. */
  unjudged?: string;
}

/** The program asks nothing of any library. */
export const NOTHING_TO_COMPARE = 'there is nothing to compare';

export function compareTraces(expected: Trace, actual: Trace, traceParts: TracePart[]): Comparison {
  const { differences, hasCompared } = new StepComparison(traceParts).run(expected, actual);
  if (hasCompared || differences.length > 0) return { differences };
  const asksAnything = new StepComparison(traceParts).run(expected, expected).hasCompared;
  return { differences, unjudged: asksAnything ? 'the nodes already differ' : NOTHING_TO_COMPARE };
}

export function compare(expected: Trace, actual: Trace, traceParts: TracePart[]): Difference[] {
  return compareTraces(expected, actual, traceParts).differences;
}

/** Hooks, logs and the page, each by itself, so that a difference in one hides none in another. */
export function compareEachPart(expected: Trace, actual: Trace): Difference[] {
  const parts = (['hook', 'log', 'dom'] as const).flatMap((part) => {
    const only = (trace: Trace): Trace => ({
      ...trace,
      events: trace.events.filter(({ kind }) => kind === part || kind === 'failure'),
    });
    return compare(only(expected), only(actual), [...ASPECTS]);
  });
  const all = [...compare(expected, actual, [...ASPECTS]), ...parts];
  return all.filter((each, index) => all.findIndex((one) => isSameSymptom(one, each)) === index);
}

/** One difference for each step that has any. All but the first may be mere consequences. */
export function compareEachStep(
  expected: Trace,
  actual: Trace,
  traceParts: TracePart[],
): Difference[] {
  const [wanted, found] = [splitIntoSteps(expected), splitIntoSteps(actual)];
  return wanted.slice(0, found.length).flatMap((step, index) => {
    const comparison = new StepComparison(traceParts, index);
    comparison.compareStep(step, found[index] as StepEvents);
    return comparison.differences.slice(-1);
  });
}

class StepComparison {
  readonly differences: Difference[] = [];
  hasCompared = false;
  private readonly traceParts: TracePart[];
  /** Those asked for, and those that must agree before these can be compared. */
  private readonly aspects: Aspect[];
  private step: number;

  constructor(traceParts: TracePart[], step = 0) {
    this.step = step;
    this.traceParts = traceParts;
    this.aspects = ASPECTS.slice(0, ASPECTS.findLastIndex((each) => traceParts.includes(each)) + 1);
  }

  run(expected: Trace, actual: Trace): this {
    const [wanted, found] = [splitIntoSteps(expected), splitIntoSteps(actual)];
    for (; this.step < Math.max(wanted.length, found.length); this.step++) {
      if (!this.compareStep(wanted[this.step] ?? { calls: [] }, found[this.step] ?? { calls: [] }))
        break;
    }
    const failure = failureOf(actual);
    if (failure && isInexcusable(failure, failureOf(expected))) {
      this.step = failure.step;
      this.report(describeFailure(failure));
    }
    return this;
  }

  private report(description: Located): void {
    if (!this.differences.some((each) => isSameSymptom(each, description)))
      this.differences.push({ ...description, step: this.step });
  }

  /** Returns whether the steps after this one are still comparable. */
  compareStep(expected: StepEvents, actual: StepEvents): boolean {
    if (actual.failure && actual.failure.cause !== expected.failure?.cause) {
      this.report(describeFailure(actual.failure));
      return false;
    }
    if (expected.failure && !actual.failure) {
      const error = firstLineOf(expected.failure);
      this.report({ aspect: 'failure', how: 'does not throw', expected: error, locator: FAILURE });
      return false;
    }
    this.hasCompared ||= expected.calls.length > 0 || !!expected.failure;
    return (
      this.compareCalls(expected.calls, actual.calls) &&
      !expected.failure &&
      this.compareSettled(expected, actual)
    );
  }

  private compareCalls(expected: CallEvent[], actual: CallEvent[]): boolean {
    for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
      const [wanted, found] = [expected[index], actual[index]];
      if (!wanted || !found || !isSameCall(wanted, found)) {
        this.report(compareSequences(expected, actual, index));
        return false;
      }
      const difference = compareFields(wanted, found, actual);
      if (difference) this.report(difference);
      if (difference && !difference.harmless) return false;
    }
    return true;
  }

  private compareSettled(expected: StepEvents, actual: StepEvents): boolean {
    if (!expected.dom || !actual.dom) return true;
    const { roots } = expected.dom;
    for (const aspect of this.aspects) {
      const difference = compareDom(roots, actual.dom.roots, aspect);
      // A wrong DOM says nothing about identity or moves: it is for the `dom` property to report.
      if (this.traceParts.includes(aspect)) {
        this.hasCompared ||= roots.some((nodes) => bearsOn(nodes, aspect));
        if (difference) this.report(difference);
      }
      if (difference && !difference.harmless) return false;
    }
    if (expected.created === actual.created) return true;
    this.report({
      aspect: 'identity',
      how: 'instances',
      expected: expected.created,
      actual: actual.created,
      locator: INSTANCES,
    });
    return false;
  }
}

/** Identity and moves are about the nodes that survive a step. */
function bearsOn(nodes: NodeSnapshot[], aspect: Aspect): boolean {
  if (aspect === 'dom' || aspect === 'live') return nodes.length > 0;
  return nodes.some((node) => typeof node !== 'string' && !!node.was);
}

function splitIntoSteps({ events, steps: count }: Trace): StepEvents[] {
  const steps = Array.from({ length: count + 1 }, (): StepEvents => ({ calls: [] }));
  for (const event of events) {
    const step = steps[event.step] as StepEvents;
    if (event.kind === 'dom') step.dom = event;
    else if (event.kind === 'failure') step.failure = event;
    else if (event.kind === 'instances') step.created = event.names;
    else if ('label' in event) step.calls.push(event);
  }
  return steps;
}

/**
 * The law that a valid program neither throws nor hangs. After another difference, a throw from
 * the program's own code may be no more than that difference's consequence.
 */
function isInexcusable({ stopped, cause, stack }: FailureEvent, ofOracle?: FailureEvent): boolean {
  if (stopped) return !ofOracle?.stopped;
  return !ofOracle && (cause === 'runaway' || isThrownByLibrary(stack));
}

const firstLineOf = ({ message }: FailureEvent): string =>
  clip(message.split(/\n|; visit /)[0] ?? '');

export function describeFailure(failure: FailureEvent): Located {
  if (failure.cause === 'runaway') return { ...RUNAWAY, actual: failure.message, locator: FAILURE };
  const actual = firstLineOf(failure);
  // Receivers, numbers and quoted values tell programs apart, not faults.
  const pattern = actual
    .replace(/\S+\.(?=\w+ is not a function)/, '')
    .replace(/"[^"]*"|'[^']{0,2}'|(?<![#\d])\d+/g, '…');
  const [subject, name] = [clip(pattern, 80), failure.eventMember];
  return { aspect: 'failure', how: 'throws', subject, name, actual, locator: FAILURE };
}
