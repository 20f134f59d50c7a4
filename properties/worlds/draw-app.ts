/** Draws a world's components. One that has a state is rendered in at most one place. */
import type { Feature } from '../features.ts';
import type { Random, Weighted } from '../random.ts';
import type { FeatureSet, Row } from './feature-set.ts';
import { CONTEXTS, REFS } from './helpers.ts';
import type { Component, Hook, HookKind, View, ViewKind } from './world.ts';
import { isKeyedByValue, isOfForm, NAMES, STORES, takesInput } from './world.ts';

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

/** These hooks hold no state, so a component with only these may be rendered in many places. */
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
  [4, ['transition'], 'transitions'],
  [2, ['transition', 'form'], 'transitions', 'form-status'],
  [5, ['optimistic'], 'optimistic', 'transitions'],
  [5, ['deferred'], 'deferred-values'],
  [1, ['deferred', 'initial'], 'initial-deferred'],
  [3, ['memo'], 'memo-hooks'],
  [3, ['derived'], 'render-updates'],
  [2, ['copy'], 'effect-updates'],
  [3, ['copy', 'layout'], 'effect-updates', 'layout-effects'],
  [12, ['data'], 'suspense', 'use'],
  [12, ['data', 'thrown'], 'thrown-promises'],
  [12, ['data', 'thenable'], 'thrown-promises'],
];

const CLASS_HOOKS: HookRow[] = [
  [4, ['state'], 'set-state', 'updaters'],
  [2, ['context'], 'context-type'],
  [2, ['effect']],
  [1, ['data', 'thrown'], 'thrown-promises'],
];

// biome-ignore format: a table
const CLASS_FEATURES: Feature[] = [
  'components', 'set-state', 'updaters', 'force-update', 'context-type', 'pure-components', 'should-update',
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

/** What is known of the place for which a hook or a view is being drawn. */
interface Place {
  /** The hooks whose values can be read here. */
  scope: string[];
  /** The contexts that are provided above. */
  provided: string[];
  isTop: boolean;
  isShared: boolean;
  mayHaveSlot: boolean;
  /** For each store, the name that all its readers show. */
  labels: Record<string, string>;
  /** A hidden reader is unsubscribed from its store, so it need not agree with the others. */
  isInActivity?: boolean;
}

/** How many worlds in eight use each kind (by default one). With few kinds, each pair meets more often. */
// biome-ignore format: a table
const ODDS: Record<string, number> = {
  state: 8, data: 5, context: 4, store: 4, activity: 4, if: 3, effect: 2, deferred: 3, transition: 3,
  optimistic: 2, copy: 2,
};

/** A world uses each of these kinds only together with the other. */
const GOES_WITH = { provider: 'context', consumer: 'context', suspense: 'data' };

/** The odds, out of six, of wrapping views in a group. Row: components inside. Column: groups around. */
// biome-ignore format: a table
const GROUP_ODDS = [[1, 1, 1], [3, 1], [5, 3, 1]];

export class AppDrawer {
  readonly components: Component[] = [];
  readonly shared = new Set<Component>();
  readonly contexts: string[];
  /** The containers and refs that no component uses yet. */
  readonly containers = ['aside', 'footer'];
  readonly refs = [...REFS];
  private readonly random: Random;
  private readonly features: FeatureSet;
  private readonly has: FeatureSet['has'];
  private readonly hookRows: HookRow[];
  private readonly groupRows: Row<ViewKind>[];
  private readonly names = [...NAMES];
  /** One component in so many is a class. */
  private readonly classRarity: number;
  /** How many components in four skip an update whose props are unchanged. */
  private readonly pureShare: number;
  /** Whether most components are slow, so that React can yield between any two of them. */
  readonly isSlow: boolean;
  private readonly takesRefs: boolean;
  private hasForm = false;
  private serial = 0;

  constructor(random: Random, features: FeatureSet) {
    const { has, wants } = features;
    [this.random, this.features, this.has] = [random, features, has];
    this.contexts = CONTEXTS.slice(0, random.pick([1, 1, 2, 3]));
    this.classRarity =
      has('hooks') && !wants(...CLASS_FEATURES) ? random.pick([3, 8, 1000, 1000]) : 2;
    this.pureShare = wants('memo', 'pure-components', 'should-update')
      ? 3
      : random.pick([1, 2, 3, 3]);
    this.takesRefs = features.uses('refs', 6);
    const kinds = new Set([...HOOKS.map(([, [kind]]) => kind), ...GROUPS.map(([, kind]) => kind)]);
    const on: string[] = [...kinds].filter((kind) => random.below(8) < (ODDS[kind] ?? 1));
    const leaderOf = (kind: string): string => Reflect.get(GOES_WITH, kind) ?? kind;
    for (const [, value, ...needs] of [...HOOKS, ...GROUPS, ...LEAVES])
      if (wants(...needs)) on.push(leaderOf(typeof value === 'string' ? value : value[0]));
    if (features.isServed && !random.oneIn(4)) on.push('data');
    const isOn = (kind: string): boolean => on.includes(leaderOf(kind));
    // Pauses matter most where something outside React can change during one.
    this.isSlow = has('transitions') && random.below(8) < (isOn('store') || isOn('data') ? 5 : 3);
    // An app loads all its data in one way.
    const way = random.pick(
      wants('use')
        ? [undefined]
        : has('use') && !wants('thrown-promises')
          ? [undefined, undefined, 'thrown', 'thenable']
          : ['thrown', 'thrown', 'thenable'],
    );
    const fits = ([kind, variant]: HookRow[1]): boolean => kind !== 'data' || variant === way;
    const rows = HOOKS.filter(([, row]) => isOn(row[0]) && fits(row));
    // Some faults need two of a kind, such as two readers of one store.
    const [, [frequentKind]] = random.weighted(rows.map((row) => [row[0], row]));
    this.hookRows = rows.map(([weight, row, ...needs]) => [
      row[0] === frequentKind ? 3 * weight : weight,
      row,
      ...needs,
    ]);
    this.groupRows = GROUPS.filter(([, kind]) => kind === 'tag' || isOn(kind));
  }

  /** A component to put in a root's tree, with `size` more components below it. */
  draw(size: number, isShared: boolean): Component {
    const mayHaveSlot = size < 2 && this.has('pass-children');
    // Small components are moved about by tree edits, and so may end up under any provider.
    const provided = size < 2 ? this.contexts : [];
    const place = { scope: [], provided, isTop: true, isShared, mayHaveSlot, labels: {} };
    const component = this.component(place, size);
    if (isShared) this.shared.add(component);
    return component;
  }

  /** Puts each part of a page into a Suspense of its own, so that the rest can hydrate without it. */
  withBoundaries(views: View[]): View[] {
    return views.map((view) => {
      if (/^(value|text|consumer|suspense)$/.test(view.kind) && view.otherwise.length === 0)
        return view;
      if (view.kind === 'provider' || view.kind === 'tag')
        return { ...view, children: this.withBoundaries(view.children) };
      return this.view('suspense', { children: [view] });
    });
  }

  /** A wrapper is a memoized component without hooks: updates below it must get past its bailout. */
  private component(outer: Place, size: number, isWrapper = false): Component {
    const { random, has } = this;
    const isClass =
      has('components') && (!has('function-components') || random.oneIn(this.classRarity));
    const guards: Feature[] = isClass ? ['pure-components', 'should-update'] : ['memo'];
    const isPure = guards.every(has) && (isWrapper || random.below(4) < this.pureShare);
    // A memoized component takes only some of the values as props, or it would never bail out.
    const scope = outer.scope.filter(() => !isPure || random.oneIn(2));
    const place = { ...outer, scope };
    // The top component and the leaves get at least one hook.
    const least = Number(!place.isShared && (place.isTop || size === 0));
    const count = least + random.below(place.isShared || (place.isTop && size === 0) ? 2 : 3);
    const wanted = isWrapper ? 0 : place.isTop || size === 0 ? count : random.below(2);
    const hooks = this.hooks(place, isClass, wanted);
    const forwardsRef = !isClass && this.features.uses('forward-ref', 8);
    const isLazy = !place.isShared && this.features.uses('lazy', 24);
    const views = place.isTop && size === 0 ? this.small(place) : this.body(place, hooks, size);
    const [body, name] = [this.result(views), `C${++this.serial}`];
    const component = {
      name,
      hooks,
      body,
      isClass,
      isPure,
      forwardsRef,
      isLazy,
      logsRenders: true,
    };
    this.components.push(component);
    return component;
  }

  private hooks(place: Place, isClass: boolean, count: number): Hook[] {
    const hooks: Hook[] = [];
    for (let index = 0; index < count && this.names.length > 0; index++) {
      const open = this.usableHooks(place, isClass, place.isTop && index === 0);
      if (open.length === 0) break;
      const [kind, variant] = this.random.weighted(open);
      if (!isClass || hooks.every((hook) => hook.kind !== kind))
        hooks.push(this.hook(place, kind, variant));
    }
    const mayWork = hooks.length > 0 && !isClass && !place.isShared && this.names.length > 0;
    if (this.isSlow && mayWork && !this.random.oneIn(3))
      hooks.push(this.hook(place, 'work', this.random.oneIn(6) ? 'short' : undefined));
    return hooks;
  }

  private usableHooks(place: Place, isClass: boolean, isFirst: boolean): Weighted<HookRow[1]>[] {
    const { isShared, provided, scope } = place;
    const rows = isShared ? SHARED_HOOKS : this.hookRows;
    const ofClass = isShared ? CLASS_HOOKS.slice(1, 3) : CLASS_HOOKS;
    const hasInput = (kind: HookKind): boolean =>
      isShared || scope.length > 0 || /^(state|store|action)$/.test(kind);
    const usable = this.features
      .choices(isClass ? ofClass : rows)
      .filter(([, [kind]]) => (kind === 'context' ? provided.length > 0 : hasInput(kind)))
      // Forms must not nest.
      .filter(([, [, variant]]) => variant !== 'form' || !this.hasForm);
    // A store cannot change in a transition, so most apps start with a state.
    const states = usable.filter(([, [kind]]) => kind === 'state');
    return isFirst && states.length > 0 && !this.random.oneIn(4) ? states : usable;
  }

  private hook(place: Place, kind: HookKind, variant?: string): Hook {
    const { random } = this;
    const name = this.names.shift() as string;
    const hook: Hook = { kind, variant, name, of: this.input(place) };
    this.hasForm ||= isOfForm(hook);
    if (kind === 'context')
      hook.source = random.pick(random.oneIn(8) ? this.contexts : place.provided);
    if (kind === 'store') hook.source = random.pick([...STORES, STORES[0] as string]);
    if (kind === 'store' && !takesInput(hook) && !place.isInActivity)
      hook.label = place.labels[hook.source as string] ??= hook.name;
    if (kind === 'data' && random.oneIn(2)) hook.source = hook.name;
    if (kind === 'data' && random.oneIn(variant === 'thenable' ? 2 : 4))
      hook.arrives = random.oneIn(12) ? 'never' : 'at once';
    // `use` returns its data through the library, so that is shown. Data read after a thrown promise is not.
    const hasValue = kind === 'data' ? !variant : !['effect', 'work'].includes(kind);
    if (hasValue) place.scope.push(hook.name);
    return hook;
  }

  private input({ scope }: Place): string {
    if (scope.length === 0) return 'text';
    return this.random.pick([scope[0], scope.at(-1), this.random.pick(scope)]) as string;
  }

  /** A component shows its own values first, so that an outdated one comes before its consequences. */
  private body(place: Place, hooks: Hook[], size: number): View[] {
    const values = hooks.flatMap(({ name }) => (place.scope.includes(name) ? name : []));
    const shown = values.map((of) => this.view('value', { of, ref: this.takeRef(place) }));
    const provides = this.features.choices(this.groupRows).some(([, kind]) => kind === 'provider');
    if (place.isTop && provides && !this.random.oneIn(3))
      return [...shown, this.group(place, size, -1, 'provider')];
    return size > 0 || this.random.oneIn(8) ? [...shown, ...this.parts(place, size, 0)] : shown;
  }

  private takeRef({ isShared }: Place): string | undefined {
    const isTaken = this.takesRefs && !isShared && this.random.oneIn(2);
    return isTaken ? this.refs.pop() : undefined;
  }

  /** The body of a component in an edited list: it is often empty, or switches between two results. */
  private small(place: Place): View[] {
    const { random } = this;
    const branch = (): View[] => {
      if (this.has('empty-renders') && random.oneIn(3)) return [];
      const part = (): View => this.part(place, 0, 2);
      const views = this.separated(random.times(random.oneIn(4) ? 2 : 1, part));
      return place.mayHaveSlot && random.oneIn(3)
        ? [...views.slice(1), this.view('slot', {})]
        : views;
    };
    if (random.oneIn(place.isShared ? 2 : 5)) return branch();
    const of = this.input(place);
    const [children, otherwise] = random.times(2, () => this.result(branch()));
    return [this.view('if', { of, children, otherwise })];
  }

  /** Siblings that have `size` components among them. */
  private parts(place: Place, size: number, nesting: number): View[] {
    const { random } = this;
    const sizes = random.times(random.pick([1, 2, 2, 3, 3]), () => 0);
    for (let count = 0; count < size; count++) {
      const index = random.below(sizes.length);
      sizes[index] = (sizes[index] as number) + 1;
    }
    const kept = sizes.filter(
      (each, index) => each > 0 || (size === 0 && index === 0) || random.oneIn(6),
    );
    return this.separated(kept.map((each) => this.part(place, each, nesting)));
  }

  /** Wraps siblings that could get the same key in elements of their own. */
  private separated(views: View[]): View[] {
    const keyed = views.filter(isKeyedByValue).slice(1);
    return views.map((view) =>
      keyed.includes(view) ? this.view('tag', { name: 'span', children: [view] }) : view,
    );
  }

  private part(place: Place, size: number, nesting: number): View {
    const { random } = this;
    const odds = GROUP_ODDS[Math.min(size, 2)]?.[nesting];
    if (random.below(6) < (odds ?? 0)) return this.group(place, size, nesting);
    if (size > 0) {
      const isWrapper = size === 1 && random.below(8) < this.pureShare;
      const inner = { ...place, isTop: false, mayHaveSlot: false };
      const { name } = this.component(inner, isWrapper ? size : size - 1, isWrapper);
      return this.view('component', { name, of: 'zz' });
    }
    const kind = random.weighted(this.features.choices(LEAVES));
    const name =
      { tag: random.pick(['u', 'b']), consumer: random.pick(this.contexts) }[kind as string] ?? '';
    return this.view(kind, { name, of: this.input(place) });
  }

  private group(outer: Place, size: number, nesting: number, wanted?: ViewKind): View {
    const { random, has } = this;
    let kind =
      wanted ??
      random.weighted(this.features.choices(outer.isShared ? SHARED_GROUPS : this.groupRows));
    if (kind === 'portal' && this.containers.length < 2) kind = 'tag';
    const name =
      kind === 'portal'
        ? this.containers.pop()
        : { tag: 'span', provider: random.pick(this.contexts) }[kind as string];
    const isInActivity = outer.isInActivity || kind === 'activity';
    const provided = kind === 'provider' ? [...outer.provided, name as string] : outer.provided;
    const of = this.input(outer);
    // Children often do not take the value that shows or hides them, so a toggle need not render them.
    const isHidden = (kind === 'activity' || kind === 'if') && random.oneIn(2);
    const scope = outer.scope.filter((each) => each !== of || !isHidden);
    const place = { ...outer, scope, provided, isInActivity };
    const isList = kind === 'rotate' || (kind === 'array' && has('keys'));
    const inner = (count: number): View[] => this.parts(place, count, isList ? 3 : nesting + 1);
    const view = this.view(kind, { name: name ?? '', of, children: inner(size) });
    if ((kind === 'if' || kind === 'suspense') && random.oneIn(6))
      view.otherwise = inner(outer.isShared ? 0 : random.below(2));
    if (kind === 'if')
      [view.children, view.otherwise] = [this.result(view.children), this.result(view.otherwise)];
    if (isList) for (const child of view.children) child.isKeyed = true;
    if (kind === 'boundary') view.rejects = has('use') && has('suspense') && random.oneIn(2);
    return view;
  }

  /** Wraps the views in an element if the library cannot return them from a component as they are. */
  private result(views: View[]): View[] {
    const { has } = this;
    const isBare = ['text', 'array', 'rotate', 'slot'].includes(views[0]?.kind ?? '');
    const isFine =
      [has('empty-renders'), !isBare || has('fragment-results')][views.length] ?? has('fragments');
    return isFine ? views : [this.view('tag', { name: 'span', children: views })];
  }

  private view(kind: ViewKind, fields: Partial<View>): View {
    return newView(kind, `${++this.serial}`, { isFlipped: this.random.oneIn(3), ...fields });
  }
}
