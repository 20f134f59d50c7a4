/** A world is a few components and some histories: a handful of children, edited dozens of times. */
import type fc from 'fast-check';
import { type Feature, lineage } from '../features.ts';
import type { Property } from '../properties.ts';
import { drawCast, type Player } from './cast.ts';
import { type Dice, rolling } from './dice.ts';
import { Editor } from './editor.ts';
import { type Item, itemsIn } from './items.ts';
import { choices, type Has } from './rows.ts';
import { UPDATES, type Update } from './updates.ts';

export interface World {
  has: Has;
  cast: Player[];
  histories: History[];
}

export type History = Step[];

export interface Step {
  isBatched: boolean;
  actions: Action[];
}

/** A render of the root with these children, an update of the component with this id, or the end. */
export type Action =
  { items: readonly Item[] } | { update: Update; id: string; value: number } | 'unmount';

/** Faults need several edits to meet in one render, and more edits cost hardly more time. */
const SIZE = { histories: 6, steps: 40, edits: 8 };

const FOUNDATIONS: Feature[] = ['components', 'function-components', 'unmount'];

/** Faults of mature libraries need several of these at once, so each is on more often than not. */
const ON_IN_FOUR = { own: 3, other: 2 };

export function worlds(property: Property, available: readonly Feature[]): fc.Arbitrary<World> {
  return rolling((dice) => {
    const drawn = available.filter(
      (feature) =>
        FOUNDATIONS.includes(feature) ||
        (property.leansOn.includes(feature) && dice.below(4) < ON_IN_FOUR.own) ||
        (property.mixesWith.includes(feature) && dice.below(4) < ON_IN_FOUR.other),
    );
    const features = new Set(
      drawn.filter((feature) => lineage(feature).every((name) => drawn.includes(name as Feature))),
    );
    const has: Has = (feature) => features.has(feature);
    const cast = drawCast(dice, has);
    return { has, cast, histories: dice.times(SIZE.histories, () => drawHistory(dice, has, cast)) };
  });
}

function drawHistory(dice: Dice, has: Has, cast: Player[]): History {
  // Few components to a history, so that they meet, and other ones in each, so that many pairs do.
  const players = cast.length > 0 ? dice.times(3 + dice.below(3), () => dice.pick(cast)) : [];
  const editor = new Editor(dice, has, players);
  const updates = choices(UPDATES, has);
  let sets = 0;
  let items: readonly Item[] = [];
  const render = (edits: number): Action => {
    for (let count = 0; count < edits; count++) items = editor.edit(items);
    return { items };
  };
  const act = (): Action => {
    const targets = dice.oneIn(3)
      ? itemsIn(items).filter(({ shape }) => shape.player?.hasState)
      : [];
    if (targets.length === 0) return render(dice.oneIn(8) ? 0 : 1 + dice.below(SIZE.edits));
    const { id, shape } = dice.pick(targets);
    const update = dice.weighted(
      updates.filter(([, each]) => each.isForClass === shape.player?.isClass),
    );
    // Views switch on its parity. It is never the old value, so the update is never a wasted one.
    return { update, id, value: 2 * ++sets + dice.below(2) };
  };
  const step = (): Step => {
    const actions = dice.times(dice.oneIn(5) ? 2 + dice.below(2) : 1, act);
    return { actions, isBatched: actions.length > 1 && has('batches') && dice.oneIn(2) };
  };
  const alone = (action: Action): Step => ({ actions: [action], isBatched: false });
  const steps = [alone(render(SIZE.edits)), ...dice.times(SIZE.steps - 2, step)];
  return [...steps, alone(has('unmount') ? 'unmount' : { items: [] })];
}
