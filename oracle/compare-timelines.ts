/** The faults in a run of a case that says itself what must hold, and how two builds differ on one. */
import { compareTraces, describeFailure } from './compare.ts';
import { breachesOf, describeBreach } from './compare-laws.ts';
import { type Difference, isSameSymptom } from './difference.ts';
import { breachLocator, paintsIn, paintsLocator } from './locators.ts';
import { failureOf, type Trace } from './trace.ts';

/** Each law that it breaks, in order, and last its throw or its hang. */
export function faultsOf(trace: Trace): Difference[] {
  const failure = failureOf(trace);
  const breaches = breachesOf(trace).map((breach) => ({
    ...describeBreach(breach),
    locator: breachLocator(breach, 'in its step'),
  }));
  return failure ? [...breaches, { ...describeFailure(failure), step: failure.step }] : breaches;
}

/** The first fault of each build that the other lacks. Failing those, a difference in timing. */
export function compareTimelines(previous: Trace, current: Trace): Difference[] {
  const [added, removed] = [firstOwnFault(current, previous), firstOwnFault(previous, current)];
  const faults = [added ?? [], removed ?? []].flat();
  if (faults.length > 0) return faults;
  const [call] = compareTraces(previous, current, ['logs']).differences;
  const paints = comparePaints(previous, current);
  return [paints ?? call ?? []].flat();
}

function firstOwnFault(trace: Trace, other: Trace): Difference | undefined {
  const theirs = faultsOf(other);
  const end = failureOf(other)?.step ?? other.steps;
  const isShared = (fault: Difference): boolean =>
    theirs.some((each) => each.step === fault.step && isOfOneKind(each, fault));
  // In the step in which the other build fails, it has had no chance to break a law.
  const isComparable = ({ step, aspect }: Difference): boolean =>
    step < end || (step === end && (aspect === 'failure' || !failureOf(other)));
  return faultsOf(trace).find((fault) => isComparable(fault) && !isShared(fault));
}

/** Two screens that are both wrong are compared as paints, whichever way each is wrong. */
const isOfOneKind = (a: Difference, b: Difference): boolean =>
  a.aspect === 'law' ? a.subject === b.subject : isSameSymptom({ ...a, subject: b.subject }, b);

function comparePaints(previous: Trace, current: Trace): Difference | undefined {
  const [before, now] = [previous, current].map((each) => failureOf(each)?.step ?? Infinity);
  const end = Math.min(previous.steps + 1, before as number, now as number);
  const stepsThatDiffer = Array.from({ length: end }, (_, step) => step).filter(
    (step) => `${paintsIn(previous, step)}` !== `${paintsIn(current, step)}`,
  );
  const [first] = stepsThatDiffer;
  if (first === undefined) return undefined;
  const settled = previous.judged.find(
    (step) => step < end && screenAfter(previous, step) !== screenAfter(current, step),
  );
  if (settled === undefined) return describePaints(previous, current, first);
  return {
    aspect: 'paints',
    how: 'at rest',
    step: settled,
    expected: screenAfter(previous, settled),
    actual: screenAfter(current, settled),
    locator: { read: screenAfter },
  };
}

const screenAfter = ({ events }: Trace, step: number): string =>
  events
    .flatMap((each) => (each.kind === 'paint' && each.step <= step ? each.screen : []))
    .at(-1) ?? '';

function describePaints(previous: Trace, current: Trace, step: number): Difference {
  const [before, now] = [paintsIn(previous, step), paintsIn(current, step)];
  const index = [...now, undefined].findIndex((screen, place) => screen !== before[place]);
  const how =
    now.length === before.length ? 'other' : now.length > before.length ? 'extra' : 'missing';
  const [expected, actual] = [before[index], now[index]];
  return { aspect: 'paints', how, step, expected, actual, locator: paintsLocator };
}
