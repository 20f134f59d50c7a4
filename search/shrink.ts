/** Makes a program, and any that must run before it, as small as its difference allows. */
import { isRunaway } from '../oracle/difference.ts';
import { TIME_LIMIT } from '../oracle/runner.ts';
import { type Drafts, programOf } from './draft.ts';
import type { Goal, Shown } from './goal.ts';
import type { RunOptions } from './pair.ts';

/** A smaller program may record a little more than the first one did, but not much more. */
const EVENTS_TO_SPARE = 100;

const TRIES_IF_UNSTEADY = 4;

/** `fresh` is what each try renews. */
export async function shrink(
  goal: Goal,
  start: Drafts,
  { difference, expected }: Shown,
  fresh: RunOptions['fresh'],
): Promise<Drafts> {
  const timeLimit = isRunaway(goal.symptom) ? TIME_LIMIT.shrinkingHang : TIME_LIMIT.hurried;
  const tries = goal.shows === 'sometimes' ? TRIES_IF_UNSTEADY : 1;
  let best = start;

  async function keepIfFailing(change: Partial<Drafts>): Promise<boolean> {
    const { draft, earlier } = { ...best, ...change };
    const program = programOf(draft, earlier);
    if (await goal.isPlainlyGone(program, { fresh, timeLimit })) return false;
    const shown = await goal.show(program, { fresh, timeLimit }, tries);
    // With a bound deleted, the oracle may recurse until its stack is full and then hide that.
    if (!shown || shown.expected.events.length > expected.events.length + EVENTS_TO_SPARE)
      return false;
    best = { draft, earlier };
    return true;
  }

  await keepIfFailing({ draft: best.draft.upToStep(difference.step) });
  for (const dropped of start.earlier)
    if (best.earlier.length > 1)
      await keepIfFailing({ earlier: best.earlier.filter((each) => each !== dropped) });
  const draft = await best.draft.shrink(
    (each) => keepIfFailing({ draft: each }),
    goal.isOutOfBudget,
  );
  for (const [index, each] of best.earlier.entries())
    await each.shrink(
      (smaller) => keepIfFailing({ draft, earlier: best.earlier.with(index, smaller) }),
      goal.isOutOfBudget,
    );
  return { ...best, draft };
}
