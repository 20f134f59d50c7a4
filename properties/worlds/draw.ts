/** Draws a world. In a history each step settles, and most edit a tree. In a timeline many are cut short. */
import type { Feature } from '../features.ts';
import { Dice } from './dice.ts';
import { App, choices, type Has, newView, type Row } from './draw-app.ts';
import { Editor } from './editor.ts';
import type { Action, Check, Component, Step, View, World } from './world.ts';

const ALWAYS_ON: Feature[] = [
  ...(['components', 'function-components', 'unmount', 'concurrent-roots', 'hooks'] as const),
  ...(['hook-values', 'hook-updaters', 'set-state', 'updaters', 'real-transitions'] as const),
];

const ORIGINS: Row<Step['from']>[] = [
  [2, 'click'],
  [1, 'mousemove'],
  [1, 'flushSync', 'flush-sync'],
  [1, 'batch', 'batches'],
];

/** Faults need several edits to meet in one render, and more edits cost hardly more time. */
const MAX_EDITS = 8;
const HISTORY_STEPS = 60;

/** Past a slice of the scheduler, the throttling of fallbacks, and the expiry of a transition. */
const PAUSES = [20, 350, 6000];

export function drawWorld(isTimeline: boolean, available: readonly Feature[], seed: number): World {
  const dice = new Dice(seed);
  const isOn = (feature: Feature): boolean =>
    ALWAYS_ON.includes(feature) || !dice.oneIn(isTimeline ? 12 : 4);
  const on = new Set(available.filter(isOn));
  // The deepest trees of a history need no promises.
  if (!isTimeline && !dice.oneIn(4))
    for (const each of ['thrown-promises', 'use', 'lazy'] as const) on.delete(each);
  if (!on.has('suspense')) for (const each of ['thrown-promises', 'lazy'] as const) on.delete(each);
  return new Author(dice, (feature) => on.has(feature), isTimeline).world();
}

class Author {
  private readonly dice: Dice;
  private readonly has: Has;
  private readonly isTimeline: boolean;
  private readonly app: App;
  private readonly editor: Editor;
  private readonly origins: Step['from'][];
  /** Out of four. */
  private readonly transitionShare: number;
  private readonly editShare: number;
  private readonly second?: View[];
  private tree: View[];

  constructor(dice: Dice, has: Has, isTimeline: boolean) {
    [this.dice, this.has, this.isTimeline] = [dice, has, isTimeline];
    const app = new App(dice, has);
    const isDeep = isTimeline ? !dice.oneIn(16) : dice.oneIn(8);
    const small = (): Component =>
      dice.oneIn(2) ? app.draw(0, true) : app.draw(dice.oneIn(3) ? 1 : 0, false);
    const deep = (): Component => app.draw(2 + dice.below(5), false);
    const hasComponents = has('components') || has('function-components');
    const cast = !hasComponents ? [] : isDeep ? [deep()] : dice.times(3 + dice.below(3), small);
    const viewOf = ({ name }: Component): View => newView('component', 'z', { name, of: 'zz' });
    if (hasComponents && has('roots') && dice.oneIn(8)) this.second = [viewOf(app.draw(2, false))];
    this.app = app;
    this.editor = new Editor(dice, has, app, cast);
    this.tree = isDeep ? cast.map(viewOf) : this.editor.edit([], MAX_EDITS);
    this.editShare = !isDeep ? 3 - Number(isTimeline) : Number(dice.oneIn(8));
    this.transitionShare = has('transitions')
      ? dice.pick(isTimeline ? [0, 1, 1, 2, 2, 2, 3] : [0, 0, 1])
      : 0;
    this.origins = [
      undefined,
      ...choices(ORIGINS, has).flatMap(([, from]) => (dice.oneIn(2) ? from : [])),
    ];
  }

  world(): World {
    const { dice, has, isTimeline, second } = this;
    const roots = [
      this.render('container', this.tree),
      ...(second ? [this.render('nav', second)] : []),
    ];
    const isCut = isTimeline && dice.oneIn(4);
    const opening = {
      actions: roots,
      ...(isCut && { tasks: dice.below(4), isTransition: dice.below(4) < this.transitionShare }),
    };
    const middle = dice.times(isTimeline ? 3 + dice.below(16) : HISTORY_STEPS, () => this.step());
    const leave = (root: string): Action =>
      has('unmount') ? { kind: 'unmount', root } : this.render(root, []);
    const ending = [
      ...(isTimeline ? [[]] : []),
      ['container', ...(second ? ['nav'] : [])].map(leave),
    ];
    const { components } = this.app;
    // An edit may put any reader of a store into an Activity.
    if (this.editShare > 0 && has('activity'))
      for (const { hooks } of components) for (const hook of hooks) hook.label = undefined;
    const effects = components.filter(({ hooks }) => hooks.some(({ kind }) => kind === 'effect'));
    const checks: Record<Check, boolean> = {
      paints: isTimeline,
      stays: isTimeline && has('real-transitions'),
      effects: effects.some(({ isClass }) => !isClass),
      mounted: effects.some(({ isClass }) => isClass),
      refs: has('refs') && this.editShare > 0,
      throughout: true,
    };
    return {
      components,
      steps: [opening, ...middle, ...ending.map((actions) => ({ actions }))],
      checks: (Object.keys(checks) as Check[]).filter((check) => checks[check]),
      hasRoots: isTimeline && has('concurrent-roots'),
    };
  }

  private render(root: string, tree: View[]): Action {
    const { has } = this;
    const maySuspend = has('thrown-promises') || has('lazy') || (has('use') && has('suspense'));
    return {
      kind: 'render',
      root,
      tree: maySuspend ? [newView('suspense', root, { children: tree })] : tree,
    };
  }

  private step(): Step {
    const { dice, has, isTimeline } = this;
    const tasks =
      isTimeline && !dice.oneIn(3) ? dice.pick([0, 0, 0, 0, 1, 1, 2, 3, 5, 30]) : undefined;
    if (isTimeline && dice.oneIn(7)) {
      const passing: Action = dice.oneIn(4)
        ? { kind: 'work', ms: dice.pick(PAUSES) }
        : { kind: 'respond', isNewest: dice.oneIn(2) };
      return { actions: [passing], tasks };
    }
    const actions = dice.times(dice.oneIn(isTimeline ? 2 : 5) ? 2 + dice.below(2) : 1, () =>
      this.action(),
    );
    if (isTimeline && dice.oneIn(10)) actions.push({ kind: 'work', ms: dice.pick(PAUSES) });
    const step: Step = {
      actions,
      tasks,
      from: isTimeline || actions.length > 1 ? dice.pick(this.origins) : undefined,
    };
    if (dice.below(4) >= this.transitionShare) return step;
    const via = dice.oneIn(3) ? undefined : dice.pick(this.targets(['transition']));
    const mayAwait = has('async-actions') && dice.oneIn(5);
    const awaits = mayAwait ? dice.pick(['after', 'after', 'before'] as const) : undefined;
    return { ...step, isTransition: true, via, awaits };
  }

  private action(): Action {
    const { dice } = this;
    const target =
      dice.below(4) >= this.editShare &&
      dice.pick(this.targets(['state', 'action', 'optimistic', 'store']));
    if (!target) {
      this.tree = this.editor.edit(this.tree, dice.oneIn(8) ? 0 : 1 + dice.below(MAX_EDITS));
      return this.render('container', this.tree);
    }
    const hows = ['assign', 'reset', this.has('force-update') ? 'force' : 'assign'] as const;
    return { kind: 'update', target, how: dice.oneIn(5) ? dice.pick(hows) : undefined };
  }

  private targets(kinds: string[]): string[] {
    return this.app.components.flatMap(({ hooks }) =>
      hooks
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ kind, name, source }) => (kind === 'store' ? (source as string) : name)),
    );
  }
}
