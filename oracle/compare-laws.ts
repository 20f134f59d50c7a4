/** The laws that a candidate breaks. A law never accuses alone: the oracle must have kept it. */
import type { Difference } from './difference.ts';
import { LAWS } from './laws/laws.ts';
import type { BreachEvent, Trace } from './trace.ts';

export const breachesOf = ({ events }: Trace): BreachEvent[] =>
  events.filter((event) => event.kind === 'breach');

export function compareLaws(expected: Trace, actual: Trace): Difference[] {
  const excuses = breachesOf(expected);
  const oracleKeepsIt = ({ law, step, isSettled }: BreachEvent): boolean =>
    !excuses.some((other) => other.law === law) &&
    (isSettled ? expected.judged.includes(step) : step <= expected.steps);
  return breachesOf(actual)
    .filter(oracleKeepsIt)
    .filter(({ breach }, index, all) => all.findIndex((each) => each.breach === breach) === index)
    .map(({ breach, law, sentence, step }) => ({
      kind: breach,
      title: `Broken law: ${LAWS[law]}`,
      sentence,
      step,
    }));
}
