/** Draws a world. In a history each step settles, and most edit a tree. In a timeline many are cut short. */
import type { Feature } from '../features.ts';
import { Dice } from './dice.ts';
import { App, choices, type Has, newView, type Row } from './draw-app.ts';
import { Editor } from './editor.ts';
import { Model, type Plan, type PlannedStep } from './model.ts';
import {
  type Action,
  type Check,
  type Component,
  type Step,
  type View,
  viewsIn,
  type World,
} from './world.ts';

const ALWAYS_ON =
  /^((function-)?components|unmount|concurrent-roots|hooks|hook-(values|updaters)|set-state|updaters|real-transitions)$/;

const ORIGINS: Row<Step['from']>[] = [
  [2, 'click'],
  [1, 'mousemove'],
  [1, 'flushSync', 'flush-sync'],
  [1, 'batch', 'batches'],
];

/** Faults need several edits to meet in one render, and more edits cost hardly more time. */
const MAX_EDITS = 8;

/** Past a slice of the scheduler, the throttling of fallbacks, and the expiry of a transition. */
const PAUSES = [20, 350, 6000];

export function drawWorld(
  isTimeline: boolean,
  available: readonly Feature[],
  seed: number,
): [World, Plan] {
  const dice = new Dice(seed);
  const on = new Set(
    available.filter((each) => ALWAYS_ON.test(each) || !dice.oneIn(isTimeline ? 16 : 8)),
  );
  if (!on.has('suspense'))
    for (const each of ['thrown-promises', 'use', 'lazy'] as const) on.delete(each);
  return new Author(dice, (feature) => on.has(feature), isTimeline).write();
}

/** The model follows each step as it is written, so that the next can aim at what is mounted. */
class Author {
  private readonly dice: Dice;
  private readonly has: Has;
  private readonly isTimeline: boolean;
  /** One large component whose states change, not a list of small ones that is edited. */
  private readonly isDeep: boolean;
  private readonly editor: Editor;
  private readonly world: World;
  private readonly model: Model;
  private readonly planned: PlannedStep[] = [];
  private readonly trees = new Map<string, View[]>();
  private readonly origins: Step['from'][];
  /** Out of four. */
  private readonly transitionShare: number;
  private readonly editShare: number;
  private readonly maySuspend: boolean;
  /** One in so many steps that meet work also lets time pass. */
  private readonly pauseRarity: number;

  constructor(dice: Dice, has: Has, isTimeline: boolean) {
    [this.dice, this.has, this.isTimeline] = [dice, has, isTimeline];
    const app = new App(dice, has);
    const hasComponents = has('components') || has('function-components');
    this.isDeep =
      hasComponents && (isTimeline ? !dice.oneIn(16) : dice.below(5) < (has('suspense') ? 3 : 1));
    const small = (): Component =>
      dice.oneIn(2) ? app.draw(0, true) : app.draw(dice.oneIn(3) ? 1 : 0, false);
    const cast = this.isDeep
      ? [app.draw(2 + dice.below(4), false)]
      : dice.times(hasComponents ? 3 + dice.below(3) : 0, small);
    const viewOf = ({ name }: Component): View => newView('component', 'z', { name, of: 'zz' });
    // Every component takes its portals' containers before the first edit takes any.
    const hasNav = hasComponents && has('roots') && dice.oneIn(12);
    const nav = hasNav && viewOf(app.draw(2, false));
    this.editor = new Editor(dice, has, app, cast);
    this.trees.set('container', this.isDeep ? cast.map(viewOf) : this.editor.edit([], MAX_EDITS));
    if (nav) this.trees.set('nav', [nav]);
    this.editShare = this.isDeep ? Number(dice.oneIn(10)) : 3 - Number(isTimeline);
    const shares = isTimeline ? [0, 1, 1, 2, 2, 2, 3] : [0, 0, 1];
    this.transitionShare = has('transitions') ? dice.pick(shares) : 0;
    this.pauseRarity = dice.pick([2, 4, 12]);
    this.origins = [
      undefined,
      ...choices(ORIGINS, has).flatMap(([, from]) => (dice.oneIn(2) ? from : [])),
    ];
    const { components } = app;
    this.maySuspend = components.some(maySuspend);
    // An edit may put any reader of a store into an Activity. And a library that never pauses cannot
    // tear, but may let its readers subscribe one by one.
    if ((this.editShare > 0 && has('activity')) || !has('real-transitions'))
      for (const hook of components.flatMap(({ hooks }) => hooks)) hook.label = undefined;
    const hasRoots = isTimeline && has('concurrent-roots');
    this.world = { components, steps: [], checks: this.checksOn(components), hasRoots };
    this.model = new Model(this.world);
  }

  write(): [World, Plan] {
    const { dice, has, isTimeline } = this;
    const roots = [...this.trees.keys()];
    const isCut = isTimeline && dice.oneIn(4);
    const cut = isCut && {
      tasks: dice.below(4),
      isTransition: dice.below(4) < this.transitionShare,
    };
    this.add({ actions: roots.map((root) => this.render(root)), ...cut });
    const length = isTimeline ? 4 + dice.below(12) : this.isDeep ? 18 : 40;
    for (let count = 0; count < length; count++) this.add(this.step());
    if (this.world.steps.at(-1)?.tasks !== undefined) this.add({ actions: [] });
    this.trees.clear();
    this.add({
      actions: roots.map((root) =>
        has('unmount') ? { kind: 'unmount', root } : this.render(root),
      ),
    });
    return [this.world, { steps: this.planned, unsteady: this.model.unsteady }];
  }

  private add(step: Step): void {
    this.world.steps.push(step);
    this.planned.push(this.model.take(step));
  }

  private checksOn(components: Component[]): Check[] {
    const effects = components.filter(({ hooks }) =>
      hooks.some(({ kind }) => kind === 'effect' || kind === 'store'),
    );
    const views = viewsIn(components.flatMap(({ body }) => body));
    const mayFail = views.some(({ kind }) => kind === 'boundary');
    const checks: Record<Check, boolean> = {
      paints: this.isTimeline,
      // After an error, React renders all that is pending at once, transitions too, in case that mends it.
      stays: this.isTimeline && this.has('real-transitions') && !mayFail,
      effects: effects.some(({ isClass }) => !isClass),
      mounted: effects.some(({ isClass }) => isClass),
      refs: this.has('refs') && (this.editShare > 0 || views.some(({ ref }) => ref)),
      throughout: true,
    };
    return (Object.keys(checks) as Check[]).filter((check) => checks[check]);
  }

  private render(root: string): Action {
    const children = this.trees.get(root) ?? [];
    return {
      kind: 'render',
      root,
      tree: this.maySuspend ? [newView('suspense', root, { children })] : children,
    };
  }

  private step(): Step {
    const { dice, has, isTimeline } = this;
    const isTransition = dice.below(4) < this.transitionShare;
    const targets = this.model.targets(
      isTransition ? /^(state|store|action|optimistic)$/ : /^(state|store)$/,
    );
    const isCut = isTimeline && dice.below(3) < (targets.length > 0 ? 2 : 1);
    const tasks = isCut ? dice.pick([0, 0, 0, 0, 1, 1, 2, 3, 5, 30]) : undefined;
    const isBusy = this.world.steps.at(-1)?.tasks !== undefined;
    const pause: Action[] =
      isBusy && dice.oneIn(this.pauseRarity) ? [{ kind: 'work', ms: dice.pick(PAUSES) }] : [];
    if (isBusy && this.maySuspend && dice.oneIn(4))
      return { actions: [{ kind: 'respond', isNewest: dice.oneIn(2) }, ...pause], tasks };
    const count = dice.oneIn(isTimeline ? 3 : 5) ? 2 + dice.below(2) : 1;
    const actions = [...dice.times(count, () => this.action(targets)), ...pause];
    const from = isTimeline || count > 1 ? dice.pick(this.origins) : undefined;
    if (!isTransition) return { actions, tasks, from };
    const via = dice.oneIn(3) ? undefined : dice.pick(this.model.targets(/^transition$/));
    const awaits =
      has('async-actions') && dice.oneIn(5)
        ? dice.pick(['after', 'after', 'before'] as const)
        : undefined;
    return { actions, tasks, from, isTransition, via, awaits };
  }

  private action(targets: string[]): Action {
    const { dice } = this;
    if (targets.length > 0 && dice.below(4) >= this.editShare) {
      const hows = ['assign', 'reset', this.has('force-update') ? 'force' : 'assign'] as const;
      return {
        kind: 'update',
        target: dice.pick(dice.oneIn(4) ? targets.slice(0, 1) : targets),
        how: dice.oneIn(5) ? dice.pick(hows) : undefined,
      };
    }
    const edits = this.isDeep
      ? dice.below(1 + this.editShare)
      : dice.oneIn(8)
        ? 0
        : 1 + dice.below(MAX_EDITS);
    this.trees.set('container', this.editor.edit(this.trees.get('container') ?? [], edits));
    return this.render('container');
  }
}

const maySuspend = ({ isLazy, hooks, body }: Component): boolean =>
  !!isLazy ||
  hooks.some(({ kind }) => kind === 'data') ||
  viewsIn(body).some(({ rejects }) => rejects);
