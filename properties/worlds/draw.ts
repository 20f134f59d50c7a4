/** Draws a world. Each step of a history settles. In a timeline, many leave work unfinished. */
import type { Feature } from '../features.ts';
import type { DrawOptions } from '../program.ts';
import type { Random, Weighted } from '../random.ts';
import { AppDrawer, newView } from './draw-app.ts';
import { FeatureSet, type Row } from './feature-set.ts';
import { Model, type PredictedStep, type Prediction } from './model.ts';
import { TreeEditor } from './tree-editor.ts';
import type { Action, Check, Component, View, World, WorldStep } from './world.ts';
import { isElement, viewsIn } from './world.ts';

const ORIGINS: Row<WorldStep['from']>[] = [
  [2, 'click'],
  [1, 'mousemove'],
  [1, 'flushSync', 'flush-sync'],
  [1, 'batch', 'batches'],
];

const LIST_FEATURES: Feature[] = [
  'keys',
  'holes',
  'boolean-holes',
  'pass-children',
  'reused-elements',
];
const TRANSITION_FEATURES: Feature[] = [
  'transitions',
  'async-actions',
  'optimistic',
  'action-state',
];

/** Faults need several edits to meet in one render, and more edits cost hardly more time. */
const MAX_EDITS = 8;

/** In milliseconds: longer than a time slice, than the throttling of fallbacks, and than a transition's expiry. */
const PAUSES = [20, 350, 6000];

export function drawWorld(
  isTimeline: boolean,
  options: DrawOptions,
  random: Random,
): [World, Prediction] {
  const features = new FeatureSet(random, options, isTimeline);
  return new WorldDrawer(random, features, isTimeline).draw();
}

/** The model takes each step as soon as it is drawn, so that the next one updates what is mounted. */
class WorldDrawer {
  private readonly random: Random;
  private readonly features: FeatureSet;
  private readonly has: FeatureSet['has'];
  private readonly isTimeline: boolean;
  /** One large component whose states change, not a list of small ones that is edited. */
  private readonly isOneApp: boolean;
  private readonly editor: TreeEditor;
  private readonly world: World;
  private readonly model: Model;
  private readonly predicted: PredictedStep[] = [];
  private readonly trees = new Map<string, View[]>();
  private readonly origins: WorldStep['from'][];
  /** How many steps in four are transitions, and how many actions in four edit the root's tree. */
  private readonly transitionShare: number;
  private readonly editShare: number;
  private readonly maySuspend: boolean;
  private readonly hasRootBoundary: boolean;
  private readonly isSlow: boolean;
  /** Of the steps that interrupt unfinished work, one in so many also lets time pass. */
  private readonly pauseRarity: number;

  constructor(random: Random, features: FeatureSet, isTimeline: boolean) {
    const { has, wants } = features;
    [this.random, this.features, this.has, this.isTimeline] = [random, features, has, isTimeline];
    const app = new AppDrawer(random, features);
    const hasComponents = has('components') || has('function-components');
    this.isOneApp =
      hasComponents &&
      !(wants(...LIST_FEATURES) && random.oneIn(2)) &&
      (isTimeline ? !random.oneIn(16) : random.below(5) < (has('suspense') ? 3 : 1));
    const { isServed } = features;
    const small = (): Component =>
      random.oneIn(2) ? app.draw(0, true) : app.draw(random.oneIn(3) ? 1 : 0, false);
    const topComponents = this.isOneApp
      ? [app.draw(2 + random.below(4), false)]
      : random.times(hasComponents ? 3 + random.below(3) : 0, small);
    const viewOf = ({ name }: Component): View => newView('component', 'z', { name, of: 'zz' });
    // Every component takes its portals' containers before the first edit takes any.
    const hasNav = hasComponents && features.uses('roots', 12);
    const nav = hasNav && viewOf(app.draw(2, false));
    this.editor = new TreeEditor(random, features, app, topComponents);
    this.trees.set(
      'container',
      this.isOneApp ? topComponents.map(viewOf) : this.editor.edit([], MAX_EDITS),
    );
    if (nav) this.trees.set('nav', [nav]);
    this.editShare = this.isOneApp ? Number(random.oneIn(10)) : 3 - Number(isTimeline);
    const isForTransitions = app.components.some(({ hooks }) =>
      hooks.some(({ kind }) => /^(transition|optimistic|action)$/.test(kind)),
    );
    const shares =
      isForTransitions || wants(...TRANSITION_FEATURES)
        ? [2, 3]
        : isTimeline
          ? [0, 1, 1, 2, 2, 2, 3]
          : [0, 0, 1];
    this.transitionShare = has('transitions') ? random.pick(shares) : 0;
    this.pauseRarity = random.pick([2, 4, 12]);
    this.origins = [
      undefined,
      ...features
        .choices(ORIGINS)
        .flatMap(([weight, from]) => (random.below(weight + 1) > 0 ? from : [])),
    ];
    const { components } = app;
    this.isSlow = app.isSlow;
    this.maySuspend = components.some(maySuspend);
    const shell = isServed && this.isOneApp && topComponents.find((each) => !maySuspend(each));
    if (shell) shell.body = app.withBoundaries(shell.body);
    this.hasRootBoundary = this.maySuspend && !shell;
    // A store's readers need not agree if an edit may put one into an Activity, if one may still be
    // the server's, or if the library never pauses a render, since it may then subscribe them one by one.
    if ((this.editShare > 0 && has('activity')) || isServed || !has('real-transitions'))
      for (const hook of components.flatMap(({ hooks }) => hooks)) hook.label = undefined;
    const hasRoots = isTimeline && has('concurrent-roots');
    this.world = { components, steps: [], checks: this.checksOn(components), hasRoots, isServed };
    this.model = new Model(this.world);
  }

  draw(): [World, Prediction] {
    const { random, has, isTimeline } = this;
    const roots = [...this.trees.keys()];
    if (this.world.isServed) this.hydrate();
    else this.mount(roots);
    // Hydration happens only once, so such worlds are short.
    const spread = this.world.isServed ? 3 : 12;
    const length = isTimeline ? 4 + random.below(spread) : this.isOneApp ? 18 : 40;
    while (this.world.steps.length <= length) {
      for (const step of this.stepsBetweenSlices()) this.add(step);
      if (!isTimeline || !random.oneIn(this.isSlow ? 8 : 24)) this.add(this.step());
      else this.leaveAndReturn();
    }
    if (this.world.steps.at(-1)?.tasks !== undefined) this.add({ actions: [] });
    this.trees.clear();
    this.add({
      actions: roots.map((root) =>
        has('unmount') ? { kind: 'unmount', root } : this.render(root),
      ),
    });
    return [this.world, { steps: this.predicted, mayRemount: this.model.mayRemount }];
  }

  private mount(roots: string[]): void {
    const { random, isSlow } = this;
    const actions = roots.map((root) => this.render(root));
    if (!this.isTimeline || !random.percent(isSlow ? 60 : 25)) this.add({ actions });
    else {
      const isTransition = random.below(4) < (isSlow ? 3 : this.transitionShare);
      this.add({ actions, tasks: random.pick([0, 1, 1, 2, 3]), isTransition });
    }
  }

  /** `flushSync` hydrates all that is outside any boundary, so that the next steps can update it. */
  private hydrate(): void {
    const { random } = this;
    const isTransition = this.has('transitions') && random.oneIn(8);
    const from = isTransition || random.oneIn(6) ? undefined : 'flushSync';
    const tasks = random.oneIn(8) ? undefined : random.pick([0, 0, 1, 2, 30, 30]);
    this.add({ actions: [this.render('container')], from, isTransition, tasks });
    if (tasks === undefined || !random.oneIn(3)) return;
    const type = random.pick(['click', 'mouseover']);
    this.add({ actions: [{ kind: 'event', type, at: random.below(8) }], tasks: random.below(3) });
  }

  /** As a user does who visits another page. Otherwise most components would mount only once. */
  private leaveAndReturn(): void {
    this.add({ actions: [{ kind: 'render', root: 'container', tree: [] }] });
    this.mount(['container']);
  }

  private add(step: WorldStep): void {
    this.world.steps.push(step);
    this.predicted.push(this.model.take(step));
  }

  private checksOn(components: Component[]): Check[] {
    const effects = components.filter(({ hooks }) =>
      hooks.some(({ kind }) => kind === 'effect' || kind === 'store'),
    );
    const views = viewsIn(components.flatMap(({ body }) => body));
    const mayFail = views.some(({ kind }) => kind === 'boundary');
    // After an error, React renders all that is pending at once, transitions too, to see if the error goes away.
    const promises = (feature: Feature): boolean =>
      this.isTimeline && this.has(feature) && !mayFail;
    const checks: Record<Check, boolean> = {
      paints: this.isTimeline,
      fallbacks: promises('real-transitions'),
      urgent: this.isTimeline && this.has('urgent-updates'),
      layout: this.isTimeline && this.has('layout-updates'),
      pending: promises('pending-flags'),
      awaited: promises('awaited-actions'),
      optimistic: promises('optimistic-values'),
      deferred: promises('deferred-renders'),
      yields: promises('time-slicing') && this.isSlow,
      effects: effects.some(({ isClass }) => !isClass),
      mounted: effects.some(({ isClass }) => isClass),
      refs: this.has('refs') && (this.editShare > 0 || views.some(({ ref }) => ref)),
      nodes: this.features.isServed,
      'every step': true,
    };
    return (Object.keys(checks) as Check[]).filter((check) => checks[check]);
  }

  private render(root: string): Action {
    const tree = this.trees.get(root) ?? [];
    // A history is about how lists are matched, also those without keys, of which React warns.
    const children = this.isTimeline ? withKeysInArrays(tree) : tree;
    return {
      kind: 'render',
      root,
      tree: this.hasRootBoundary ? [newView('suspense', root, { children })] : children,
    };
  }

  /**
   * Almost any update throws a paused render away, so by chance few renders would be committed
   * after the world around them has changed. These steps let an unfinished render go on one task at
   * a time, and change only what is outside React: a store, a request or the clock.
   */
  private stepsBetweenSlices(): WorldStep[] {
    const { random } = this;
    const last = this.world.steps.at(-1) as WorldStep;
    const isSliced = last.isTransition || last.actions[0]?.kind === 'respond';
    if (!this.isSlow || last.tasks === undefined || !random.percent(isSliced ? 65 : 15)) return [];
    const changes: Weighted<Action>[] = [
      [1, { kind: 'work', ms: random.pick(PAUSES) }],
      [this.maySuspend ? 2 : 0, { kind: 'respond', isNewest: random.oneIn(2) }],
      ...this.model
        .targets(/^store$/)
        .map((target): Weighted<Action> => [4, { kind: 'update', target }]),
    ];
    const slices = random.times(
      1 + random.below(3),
      (): WorldStep => ({ actions: [random.weighted(changes)], tasks: 1 }),
    );
    return random.oneIn(3) ? slices : [...slices, { actions: [] }];
  }

  private step(): WorldStep {
    const { random, isTimeline } = this;
    const isTransition = random.below(4) < this.transitionShare;
    const targets = this.model.targets(isTransition ? /^(state|store|action)$/ : /^(state|store)$/);
    const isUnfinished = isTimeline && random.below(3) < (targets.length > 0 ? 2 : 1);
    const tasks = isUnfinished ? random.pick([0, 0, 0, 0, 1, 1, 2, 3, 5, 30]) : undefined;
    const isBusy = this.world.steps.at(-1)?.tasks !== undefined;
    const pause: Action[] =
      isBusy && random.oneIn(this.pauseRarity) ? [{ kind: 'work', ms: random.pick(PAUSES) }] : [];
    if (isBusy && this.maySuspend && random.oneIn(4))
      return { actions: [{ kind: 'respond', isNewest: random.oneIn(2) }, ...pause], tasks };
    const count = random.oneIn(isTimeline ? 3 : 5) ? 2 + random.below(2) : 1;
    const actions = [...random.times(count, () => this.action(targets)), ...pause];
    const from = isTimeline || count > 1 ? random.pick(this.origins) : undefined;
    if (!isTransition) return { actions, tasks, from };
    const via = random.oneIn(3) ? undefined : random.pick(this.model.targets(/^transition$/));
    // An application sets an optimistic value beside the real update, mostly in an async action.
    const optimistic = random.oneIn(3)
      ? undefined
      : random.pick(this.model.targets(/^optimistic$/));
    if (optimistic) actions.unshift({ kind: 'update', target: optimistic });
    const awaits = this.features.uses('async-actions', optimistic ? 2 : 5)
      ? random.pick(['after', 'after', 'before'] as const)
      : undefined;
    // Only in a user's event is a transition promised to be pending at once.
    const origin = via && !random.oneIn(3) ? 'click' : from;
    return { actions, tasks, from: origin, isTransition, via, awaits };
  }

  private action(targets: string[]): Action {
    const { random } = this;
    if (targets.length > 0 && random.below(4) >= this.editShare) {
      const hows = ['assign', 'reset', this.has('force-update') ? 'force' : 'assign'] as const;
      return {
        kind: 'update',
        target: random.pick(random.oneIn(4) ? targets.slice(0, 1) : targets),
        how: random.oneIn(this.features.wants('force-update') ? 2 : 5)
          ? random.pick(hows)
          : undefined,
      };
    }
    const edits = this.isOneApp
      ? random.below(1 + this.editShare)
      : random.oneIn(8)
        ? 0
        : 1 + random.below(MAX_EDITS);
    this.trees.set('container', this.editor.edit(this.trees.get('container') ?? [], edits));
    return this.render('container');
  }
}

const withKeysInArrays = (views: View[], isInArray = false): View[] =>
  views.map((view) => ({
    ...view,
    isKeyed: view.isKeyed || (isInArray && isElement(view.kind)),
    children: withKeysInArrays(view.children, view.kind === 'array'),
  }));

const maySuspend = ({ isLazy, hooks, body }: Component): boolean =>
  !!isLazy ||
  hooks.some(({ kind }) => kind === 'data') ||
  viewsIn(body).some(({ rejects }) => rejects);
