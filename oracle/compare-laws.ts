/** The laws that a candidate breaks. A law never accuses alone: the oracle must have kept it. */
import { titleOfBreach } from './breach-titles.ts';
import { compareDom } from './compare-dom.ts';
import type { Difference } from './difference.ts';
import { breachSpot, domOf } from './spots.ts';
import type { BreachEvent, Trace } from './trace.ts';

export const breachesOf = ({ events }: Trace): BreachEvent[] =>
  events.filter((event) => event.kind === 'breach');

export function compareLaws(expected: Trace, actual: Trace): Difference[] {
  const excuses = breachesOf(expected);
  const oracleKeepsIt = ({ law, step, isSettled }: BreachEvent): boolean =>
    !excuses.some((other) => other.law === law) &&
    (isSettled ? expected.judged.includes(step) : step <= expected.steps);
  return breachesOf(actual)
    .filter((breach) => oracleKeepsIt(breach) && !isRefuted(breach, expected, actual))
    .filter(({ breach }, index, all) => all.findIndex((each) => each.breach === breach) === index)
    .map(({ breach, law, sentence, step }) => ({
      kind: breach,
      title: titleOfBreach(breach, law),
      sentence,
      step,
      spot: breachSpot(breach),
    }));
}

/** A screen that equals the oracle's lawful one is no evidence of a fault, whatever the witnesses say. */
function isRefuted({ law, step }: BreachEvent, ...traces: Trace[]): boolean {
  if (law !== 'screen' && law !== 'portals' && law !== 'fallbacks') return false;
  const [expected, actual] = traces.map((trace) => domOf(trace, step));
  return !!expected && !!actual && !compareDom(expected.roots, actual.roots, 'dom');
}
