/** Makes a program, and any that must run before it, as small as its difference allows. */
import fc from 'fast-check';
import { isRunaway } from '../oracle/difference.ts';
import type { Shown } from '../oracle/judges/judge.ts';
import { TIME_LIMIT } from '../oracle/runner.ts';
import type { RunOptions } from '../oracle/side.ts';
import type { Language } from '../properties/arbitrary.ts';
import type { DrawnProgram } from '../properties/program.ts';
import { asOneProgram, type Reproducer, type WithEarlier } from './reproducer.ts';

/** A smaller program may record a little more than the first one did, but not much more. */
const EVENTS_TO_SPARE = 100;

const TRIES_IF_UNSTEADY = 4;

/** As fast-check's runner does, it goes on from the first shrunk value that fails. But it can stop early. */
export async function shrinkWhile(
  language: Language,
  start: DrawnProgram,
  fails: (smaller: DrawnProgram) => Promise<boolean>,
  mayTry: (next: fc.Value<DrawnProgram>) => boolean,
): Promise<void> {
  let best: fc.Value<DrawnProgram> | undefined = new fc.Value(start, undefined);
  while (best) {
    const candidates = language.shrink(best.value, best.context);
    best = undefined;
    for (const next of candidates) {
      if (!mayTry(next)) return;
      if (await fails(next.value)) best = next;
      if (best) break;
    }
  }
}

/** `fresh` is what each try renews. */
export async function shrink(
  reproducer: Reproducer,
  language: Language,
  { difference, expected, ...start }: WithEarlier & Shown,
  fresh: RunOptions['fresh'],
): Promise<WithEarlier> {
  const timeLimit = isRunaway(difference) ? TIME_LIMIT.shrinkingHang : TIME_LIMIT.hurried;
  const tries = reproducer.shows === 'sometimes' ? TRIES_IF_UNSTEADY : 1;
  const hasBudget = (): boolean => !reproducer.isOutOfBudget();
  let best: WithEarlier = { program: start.program, earlier: start.earlier };

  async function keepIfFailing(change: Partial<WithEarlier>): Promise<boolean> {
    const smaller = { ...best, ...change };
    const program = asOneProgram(smaller);
    if (await reproducer.isPlainlyGone(program, { fresh, timeLimit })) return false;
    const shown = await reproducer.show(program, { fresh, timeLimit }, tries);
    // Shrinking may delete a `bounded` guard, and the oracle then overflows its stack without a sign.
    if (!shown || shown.expected.events.length > expected.events.length + EVENTS_TO_SPARE)
      return false;
    best = smaller;
    return true;
  }

  await keepIfFailing({ program: best.program.upToStep(difference.step) });
  for (const dropped of start.earlier)
    if (best.earlier.length > 1)
      await keepIfFailing({ earlier: best.earlier.filter((each) => each !== dropped) });
  await shrinkWhile(language, best.program, (program) => keepIfFailing({ program }), hasBudget);
  for (const [index, each] of best.earlier.entries()) {
    const fails = (smaller: DrawnProgram): Promise<boolean> =>
      keepIfFailing({ earlier: best.earlier.with(index, smaller) });
    await shrinkWhile(language, each, fails, hasBudget);
  }
  return best;
}
