/** Draws a world's components. One that has values of its own is in a tree at most once. */
import type { Feature } from '../features.ts';
import type { Dice, Weighted } from './dice.ts';
import { CONTEXTS, REFS } from './helpers.ts';
import {
  type Component,
  type Hook,
  type HookKind,
  isKeyedByValue,
  NAMES,
  STORES,
  takesInput,
  type View,
  type ViewKind,
} from './world.ts';

export type Has = (feature: Feature) => boolean;
export type Row<Value> = [weight: number, value: Value, ...needs: Feature[]];

export const choices = <Value>(rows: Row<Value>[], has: Has): Weighted<Value>[] =>
  rows.filter(([, , ...needs]) => needs.every(has)).map(([weight, value]) => [weight, value]);

export const newView = (kind: ViewKind, id: string, fields: Partial<View>): View => ({
  kind,
  id,
  name: '',
  of: '',
  children: [],
  otherwise: [],
  ...fields,
});

type HookRow = Row<[kind: HookKind, variant?: string]>;

/** These have no value of their own, so a component with only these may be in many places. */
const SHARED_HOOKS: HookRow[] = [
  [12, ['context'], 'context-hooks'],
  [3, ['context', 'use'], 'create-context', 'use'],
  [2, ['effect'], 'effects'],
  [1, ['effect', 'always'], 'effects'],
  [2, ['effect', 'layout'], 'layout-effects'],
  [1, ['effect', 'insertion'], 'insertion-effects'],
  [2, ['effect', 'event'], 'effects', 'effect-events'],
];

const HOOKS: HookRow[] = [
  ...SHARED_HOOKS,
  [5, ['state'], 'hooks', 'hook-updaters', 'hook-values'],
  [1, ['state', 'reducer'], 'reducers', 'hook-updaters', 'hook-values'],
  [8, ['store'], 'stores'],
  ...['inline', 'switching', 'selecting'].map(
    (variant): HookRow => [1, ['store', variant], 'stores'],
  ),
  [1, ['action'], 'action-state'],
  [2, ['action', 'async'], 'action-state'],
  [3, ['transition'], 'transitions'],
  [3, ['optimistic'], 'optimistic', 'transitions'],
  [5, ['deferred'], 'deferred-values'],
  [1, ['deferred', 'initial'], 'initial-deferred'],
  [3, ['memo'], 'memo-hooks'],
  [3, ['derived'], 'render-updates'],
  [2, ['copy'], 'effect-updates'],
  [2, ['copy', 'layout'], 'effect-updates', 'layout-effects'],
  [12, ['data'], 'suspense', 'use'],
  [12, ['data', 'thrown'], 'thrown-promises'],
  [12, ['data', 'thenable'], 'thrown-promises'],
  [6, ['responder'], 'thrown-promises'],
];

const CLASS_HOOKS: HookRow[] = [
  [4, ['state'], 'set-state', 'updaters'],
  [2, ['context'], 'context-type'],
  [2, ['effect']],
  [1, ['data', 'thrown'], 'thrown-promises'],
];

const LEAVES: Row<ViewKind>[] = [
  [6, 'value'],
  [1, 'tag'],
  [1, 'text'],
  [1, 'consumer', 'consumers'],
];

const SHARED_GROUPS: Row<ViewKind>[] = [
  [1, 'tag'],
  [4, 'if', 'empty-renders'],
  [1, 'fragment', 'fragments'],
  [1, 'array', 'arrays'],
];

const GROUPS: Row<ViewKind>[] = [
  ...SHARED_GROUPS,
  [2, 'key', 'keys', 'fragments'],
  [2, 'rotate', 'keys', 'arrays'],
  [4, 'provider', 'create-context'],
  [7, 'suspense', 'suspense'],
  [6, 'activity', 'activity'],
  [2, 'boundary', 'derived-errors', 'fragment-results'],
  [1, 'portal', 'portals'],
];

/** What a part of a component can use. */
interface Site {
  scope: string[];
  /** The contexts that are provided above. */
  provided: string[];
  isTop: boolean;
  isShared: boolean;
  mayHaveSlot: boolean;
  /** By store: the name under which readers that mount together with this part show it. */
  labels: Record<string, string>;
  /** Here a reader of a store may be behind the others. */
  isInActivity?: boolean;
}

/** Out of eight worlds, how many have a construct, if not one. A few at a time meet far more often than all would. */
// biome-ignore format: a table
const ODDS: Record<string, number> = {
  state: 8, data: 5, context: 4, store: 4, activity: 4, if: 3, effect: 2, deferred: 2, transition: 2,
};

/** These come and go with another construct. */
const GOES_WITH = { provider: 'context', suspense: 'data', responder: 'data' };

/** Out of six, the odds of a group: by how many components it would hold, and by how many groups it is in. */
// biome-ignore format: a table
const GROUP_ODDS = [[1, 1, 1], [3, 1], [5, 3, 1]];

export class App {
  readonly components: Component[] = [];
  readonly shared = new Set<Component>();
  readonly contexts: string[];
  /** Those that no component has taken. */
  readonly containers = ['aside', 'footer'];
  readonly refs = [...REFS];
  private readonly dice: Dice;
  private readonly has: Has;
  private readonly hookRows: HookRow[];
  private readonly groupRows: Row<ViewKind>[];
  private readonly names = [...NAMES];
  /** One component in so many is a class. */
  private readonly classRarity: number;
  /** Out of four. */
  private readonly pureShare: number;
  /** Most renders take time, so that a slice can end between any two components. */
  private readonly isSlow: boolean;
  private readonly takesRefs: boolean;
  private serial = 0;

  constructor(dice: Dice, has: Has) {
    [this.dice, this.has] = [dice, has];
    this.contexts = CONTEXTS.slice(0, dice.pick([1, 1, 2, 3]));
    this.classRarity = has('hooks') ? dice.pick([3, 8, 1000, 1000]) : 2;
    this.pureShare = dice.pick([1, 2, 3, 3]);
    this.isSlow = has('transitions') && dice.below(8) < 3;
    this.takesRefs = has('refs') && dice.oneIn(6);
    const kinds = new Set([...HOOKS.map(([, [kind]]) => kind), ...GROUPS.map(([, kind]) => kind)]);
    const on: string[] = [...kinds].filter((kind) => dice.below(8) < (ODDS[kind] ?? 1));
    const isOn = (kind: string): boolean => on.includes(Reflect.get(GOES_WITH, kind) ?? kind);
    // An app has one way to load. Only a thenable can be answered in the midst of a render.
    const way = dice.pick(
      has('use') ? [undefined, undefined, 'thrown', 'thenable'] : ['thrown', 'thrown', 'thenable'],
    );
    const fits = ([kind, variant]: HookRow[1]): boolean =>
      kind === 'data' ? variant === way : kind !== 'responder' || way === 'thenable';
    const rows = HOOKS.filter(([, row]) => isOn(row[0]) && fits(row));
    // Some faults need two of a kind, such as two readers of one store.
    const [, [favourite]] = dice.weighted(rows.map((row) => [row[0], row]));
    this.hookRows = rows.map(([weight, row, ...needs]) => [
      row[0] === favourite ? 3 * weight : weight,
      row,
      ...needs,
    ]);
    this.groupRows = GROUPS.filter(([, kind]) => kind === 'tag' || isOn(kind));
  }

  /** One for a root's tree, with `size` others below it. */
  draw(size: number, isShared: boolean): Component {
    const mayHaveSlot = size < 2 && this.has('pass-children');
    // An edit may put a small one under any provider.
    const provided = size < 2 ? this.contexts : [];
    const site = { scope: [], provided, isTop: true, isShared, mayHaveSlot, labels: {} };
    const component = this.component(site, size);
    if (isShared) this.shared.add(component);
    return component;
  }

  /** A wrapper has no hooks, and is there to be passed over. */
  private component(outer: Site, size: number, isWrapper = false): Component {
    const { dice, has } = this;
    const isClass =
      has('components') && (!has('function-components') || dice.oneIn(this.classRarity));
    const guards: Feature[] = isClass ? ['pure-components', 'should-update'] : ['memo'];
    const isPure = guards.every(has) && (isWrapper || dice.below(4) < this.pureShare);
    // It is passed over only when its parent updates for something that it does not take.
    const scope = outer.scope.filter(() => !isPure || dice.oneIn(2));
    const site = { ...outer, scope };
    // One that has no others below it is there for its hooks.
    const least = Number(!site.isShared && (site.isTop || size === 0));
    const count = least + dice.below(site.isShared || (site.isTop && size === 0) ? 2 : 3);
    const wanted = isWrapper ? 0 : site.isTop || size === 0 ? count : dice.below(2);
    const hooks = this.hooks(site, isClass, wanted);
    const forwardsRef = !isClass && has('forward-ref') && dice.oneIn(8);
    const isLazy = !site.isShared && has('lazy') && dice.oneIn(24);
    const views = site.isTop && size === 0 ? this.small(site) : this.body(site, hooks, size);
    const [body, name] = [this.result(views), `C${++this.serial}`];
    const component = { name, hooks, body, isClass, isPure, forwardsRef, isLazy };
    this.components.push(component);
    return component;
  }

  private hooks(site: Site, isClass: boolean, count: number): Hook[] {
    const hooks: Hook[] = [];
    for (let index = 0; index < count && this.names.length > 0; index++) {
      const open = this.usableHooks(site, isClass, site.isTop && index === 0);
      if (open.length === 0) break;
      const [kind, variant] = this.dice.weighted(open);
      if (!isClass || hooks.every((hook) => hook.kind !== kind))
        hooks.push(this.hook(site, kind, variant));
    }
    const mayWork = hooks.length > 0 && !isClass && !site.isShared && this.names.length > 0;
    if (this.isSlow && mayWork && !this.dice.oneIn(3))
      hooks.push(this.hook(site, 'work', this.dice.oneIn(6) ? 'short' : undefined));
    return hooks;
  }

  private usableHooks(site: Site, isClass: boolean, isFirst: boolean): Weighted<HookRow[1]>[] {
    const { isShared, provided, scope } = site;
    const rows = isShared ? SHARED_HOOKS : this.hookRows;
    const ofClass = isShared ? CLASS_HOOKS.slice(1, 3) : CLASS_HOOKS;
    const hasInput = (kind: HookKind): boolean =>
      isShared || scope.length > 0 || /^(state|store|action)$/.test(kind);
    const usable = choices(isClass ? ofClass : rows, this.has).filter(([, [kind]]) =>
      kind === 'context' ? provided.length > 0 : hasInput(kind),
    );
    // A store cannot change in a transition, so most apps start with a state.
    const states = usable.filter(([, [kind]]) => kind === 'state');
    return isFirst && states.length > 0 && !this.dice.oneIn(4) ? states : usable;
  }

  private hook(site: Site, kind: HookKind, variant?: string): Hook {
    const { dice } = this;
    const hook: Hook = { kind, variant, name: this.names.shift() as string, of: this.input(site) };
    if (kind === 'context') hook.source = dice.pick(dice.oneIn(8) ? this.contexts : site.provided);
    if (kind === 'store') hook.source = dice.pick([...STORES, STORES[0] as string]);
    if (kind === 'store' && !takesInput(hook) && !site.isInActivity)
      hook.label = site.labels[hook.source as string] ??= hook.name;
    if (kind === 'data' && dice.oneIn(2)) hook.source = hook.name;
    if (kind === 'data' && variant !== 'thenable' && dice.oneIn(4))
      hook.arrives = dice.oneIn(12) ? 'never' : 'at once';
    // What a thrown promise brings does not pass through the library, but what `use` returns does.
    const hasValue = kind === 'data' ? !variant : !['effect', 'work', 'responder'].includes(kind);
    if (hasValue) site.scope.push(hook.name);
    return hook;
  }

  private input({ scope }: Site): string {
    if (scope.length === 0) return 'text';
    return this.dice.pick([scope[0], scope.at(-1), this.dice.pick(scope)]) as string;
  }

  /** Its values come first, so that an outdated one shows before whatever follows from it. */
  private body(site: Site, hooks: Hook[], size: number): View[] {
    const values = hooks.flatMap(({ name }) => (site.scope.includes(name) ? name : []));
    const shown = values.map((of) => this.view('value', { of, ref: this.takeRef(site) }));
    const provides = choices(this.groupRows, this.has).some(([, kind]) => kind === 'provider');
    if (site.isTop && provides && !this.dice.oneIn(3))
      return [...shown, this.group(site, size, -1, 'provider')];
    return size > 0 || this.dice.oneIn(8) ? [...shown, ...this.parts(site, size, 0)] : shown;
  }

  private takeRef({ isShared }: Site): string | undefined {
    const isTaken = this.takesRefs && !isShared && this.dice.oneIn(2);
    return isTaken ? this.refs.pop() : undefined;
  }

  /** For a list that is edited: components that are often empty, or switch between two results. */
  private small(site: Site): View[] {
    const { dice } = this;
    const branch = (): View[] => {
      if (this.has('empty-renders') && dice.oneIn(3)) return [];
      const part = (): View => this.part({ ...site, labels: {} }, 0, 2);
      const views = this.apart(dice.times(dice.oneIn(4) ? 2 : 1, part));
      return site.mayHaveSlot && dice.oneIn(3) ? [...views.slice(1), this.view('slot', {})] : views;
    };
    if (dice.oneIn(site.isShared ? 2 : 5)) return branch();
    const [of, children, otherwise] = [
      this.input(site),
      this.result(branch()),
      this.result(branch()),
    ];
    return [this.view('if', { of, children, otherwise })];
  }

  /** Siblings that have `size` components among them. */
  private parts(site: Site, size: number, nesting: number): View[] {
    const { dice } = this;
    const sizes = dice.times(dice.pick([1, 2, 2, 3, 3]), () => 0);
    for (let count = 0; count < size; count++) {
      const index = dice.below(sizes.length);
      sizes[index] = (sizes[index] as number) + 1;
    }
    const kept = sizes.filter(
      (each, index) => each > 0 || (size === 0 && index === 0) || dice.oneIn(6),
    );
    return this.apart(kept.map((each) => this.part(site, each, nesting)));
  }

  private apart(views: View[]): View[] {
    const keyed = views.filter(isKeyedByValue).slice(1);
    return views.map((view) =>
      keyed.includes(view) ? this.view('tag', { name: 'p', children: [view] }) : view,
    );
  }

  private part(site: Site, size: number, nesting: number): View {
    const { dice, has } = this;
    const odds = GROUP_ODDS[Math.min(size, 2)]?.[nesting];
    if (dice.below(6) < (odds ?? 0)) return this.group(site, size, nesting);
    if (size > 0) {
      const isWrapper = size === 1 && dice.below(8) < this.pureShare;
      const inner = { ...site, isTop: false, mayHaveSlot: false };
      const { name } = this.component(inner, isWrapper ? size : size - 1, isWrapper);
      return this.view('component', { name, of: 'zz' });
    }
    const kind = dice.weighted(choices(LEAVES, has));
    const name =
      { tag: dice.pick(['u', 'b']), consumer: dice.pick(this.contexts) }[kind as string] ?? '';
    return this.view(kind, { name, of: this.input(site) });
  }

  private group(outer: Site, size: number, nesting: number, wanted?: ViewKind): View {
    const { dice, has } = this;
    let kind =
      wanted ?? dice.weighted(choices(outer.isShared ? SHARED_GROUPS : this.groupRows, has));
    if (kind === 'portal' && this.containers.length < 2) kind = 'tag';
    const name =
      kind === 'portal'
        ? this.containers.pop()
        : { tag: 'p', provider: dice.pick(this.contexts) }[kind as string];
    const mountsApart = ['if', 'key', 'suspense', 'activity', 'boundary'].includes(kind);
    const isInActivity = outer.isInActivity || kind === 'activity';
    const provided = kind === 'provider' ? [...outer.provided, name as string] : outer.provided;
    const of = this.input(outer);
    // What is switched on and off seldom shows the switch.
    const isHidden = (kind === 'activity' || kind === 'if') && dice.oneIn(2);
    const scope = outer.scope.filter((each) => each !== of || !isHidden);
    const labels = mountsApart ? {} : outer.labels;
    const site = { ...outer, scope, provided, isInActivity, labels };
    const inner = (count: number): View[] =>
      this.parts(site, count, kind === 'rotate' ? 3 : nesting + 1);
    const view = this.view(kind, { name: name ?? '', of, children: inner(size) });
    if ((kind === 'if' || kind === 'suspense') && dice.oneIn(6))
      view.otherwise = inner(outer.isShared ? 0 : dice.below(2));
    if (kind === 'if')
      [view.children, view.otherwise] = [this.result(view.children), this.result(view.otherwise)];
    if (kind === 'rotate') for (const child of view.children) child.isKeyed = true;
    if (kind === 'boundary') view.rejects = has('use') && has('suspense') && dice.oneIn(2);
    return view;
  }

  /** Puts in an element what the library could not take as a component's result. */
  private result(views: View[]): View[] {
    const { has } = this;
    const isBare = ['text', 'array', 'rotate', 'slot'].includes(views[0]?.kind ?? '');
    const isFine =
      [has('empty-renders'), !isBare || has('fragment-results')][views.length] ?? has('fragments');
    return isFine ? views : [this.view('tag', { name: 'p', children: views })];
  }

  private view(kind: ViewKind, fields: Partial<View>): View {
    return newView(kind, `${++this.serial}`, { isFlipped: this.dice.oneIn(3), ...fields });
  }
}
