/** The laws that a candidate breaks. A law never accuses alone: the oracle must have kept it. */
import { compareDom } from './compare-dom.ts';
import { type Difference, isSameSymptom } from './difference.ts';
import { breachLocator, domOf } from './locators.ts';
import type { BreachEvent, Trace } from './trace.ts';

export const breachesOf = ({ events }: Trace): BreachEvent[] =>
  events.filter((event) => event.kind === 'breach');

export const describeBreach = (breach: BreachEvent): Difference => ({
  aspect: 'law',
  subject: breach.law,
  how: breach.how,
  actual: breach.sentence,
  expected: breach.expected,
  step: breach.step,
  locator: breachLocator(breach, 'in any step'),
});

export function compareLaws(expected: Trace, actual: Trace): Difference[] {
  const excuses = breachesOf(expected);
  const oracleKeepsIt = ({ law, step, isSettled }: BreachEvent): boolean =>
    !excuses.some((other) => other.law === law) &&
    (isSettled ? expected.judged.includes(step) : step <= expected.steps);
  return breachesOf(actual)
    .filter((breach) => oracleKeepsIt(breach) && !isRefuted(breach, expected, actual))
    .map(describeBreach)
    .filter((each, index, all) => all.findIndex((one) => isSameSymptom(one, each)) === index);
}

/** A screen that equals the oracle's lawful one is no evidence of a fault, whatever the audit says. */
function isRefuted({ law, step }: BreachEvent, ...traces: Trace[]): boolean {
  if (law !== 'screen' && law !== 'portals' && law !== 'fallbacks') return false;
  const [expected, actual] = traces.map((trace) => domOf(trace, step));
  return !!expected && !!actual && !compareDom(expected.roots, actual.roots, 'dom');
}
