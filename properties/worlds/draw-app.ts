/** Draws a world's components. One that has values of its own is in a tree at most once. */
import type { Feature } from '../features.ts';
import type { Dice, Weighted } from './dice.ts';
import { CONTEXTS } from './helpers.ts';
import {
  type Component,
  type Hook,
  type HookKind,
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
  [8, ['context'], 'context-hooks'],
  [2, ['context', 'use'], 'create-context', 'use'],
  [2, ['effect'], 'effects'],
  [1, ['effect', 'always'], 'effects'],
  [2, ['effect', 'layout'], 'layout-effects'],
  [1, ['effect', 'insertion'], 'insertion-effects'],
  [2, ['effect', 'event'], 'effects', 'effect-events'],
];

const HOOKS: HookRow[] = [
  ...SHARED_HOOKS,
  [8, ['state'], 'hooks', 'hook-updaters', 'hook-values'],
  [2, ['state', 'reducer'], 'reducers', 'hook-updaters', 'hook-values'],
  [6, ['store'], 'stores'],
  ...['inline', 'switching', 'selecting'].map(
    (variant): HookRow => [1, ['store', variant], 'stores'],
  ),
  [1, ['action'], 'action-state'],
  [2, ['action', 'async'], 'action-state'],
  [3, ['transition'], 'transitions'],
  [3, ['optimistic'], 'optimistic', 'transitions'],
  [3, ['deferred'], 'deferred-values'],
  [2, ['deferred', 'initial'], 'initial-deferred'],
  [3, ['memo'], 'memo-hooks'],
  [3, ['derived'], 'render-updates'],
  [2, ['copy'], 'effect-updates'],
  [2, ['copy', 'layout'], 'effect-updates', 'layout-effects'],
  [7, ['data'], 'suspense', 'use'],
  [3, ['data', 'thrown'], 'thrown-promises'],
  [3, ['data', 'thenable'], 'thrown-promises'],
  [4, ['responder'], 'thrown-promises'],
  [5, ['work'], 'transitions'],
  [1, ['work', 'short'], 'transitions'],
];

const CLASS_HOOKS: HookRow[] = [
  [4, ['state'], 'set-state', 'updaters'],
  [2, ['context'], 'context-type'],
  [2, ['effect']],
  [1, ['data'], 'thrown-promises'],
];

const LEAVES: Row<ViewKind>[] = [
  [6, 'value'],
  [1, 'tag'],
  [1, 'text'],
  [1, 'consumer', 'consumers'],
];

const SHARED_GROUPS: Row<ViewKind>[] = [
  [2, 'tag'],
  [4, 'if', 'empty-renders'],
  [1, 'fragment', 'fragments'],
  [1, 'array', 'arrays'],
];

const GROUPS: Row<ViewKind>[] = [
  ...SHARED_GROUPS,
  [2, 'key', 'keys', 'fragments'],
  [2, 'rotate', 'keys', 'arrays'],
  [7, 'provider', 'create-context'],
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
  depth: number;
  isShared: boolean;
  mayHaveSlot: boolean;
  /** By store: the name under which readers that mount together with this part show it. */
  labels: Record<string, string>;
  /** Here a reader of a store may be behind the others. */
  isInActivity?: boolean;
}

/** Out of eight worlds, how many have a construct, if not two. A few at a time meet far more often than all would. */
const ODDS: Record<string, number> = {
  state: 8,
  tag: 8,
  suspense: 7,
  data: 6,
  context: 4,
  if: 4,
  store: 3,
  activity: 3,
  effect: 3,
  work: 3,
  deferred: 3,
};

export class App {
  readonly components: Component[] = [];
  readonly shared = new Set<Component>();
  readonly contexts: string[];
  /** Those that no component has taken. */
  readonly containers = ['aside', 'footer'];
  private readonly dice: Dice;
  private readonly has: Has;
  private readonly hookRows: HookRow[];
  private readonly groupRows: Row<ViewKind>[];
  private readonly names = [...NAMES];
  /** How many more components the present one may have below it. */
  private budget = 0;
  private serial = 0;

  constructor(dice: Dice, has: Has) {
    [this.dice, this.has] = [dice, has];
    this.contexts = CONTEXTS.slice(0, dice.pick([1, 1, 2, 3]));
    const kinds = new Set([...HOOKS.map(([, [kind]]) => kind), ...GROUPS.map(([, kind]) => kind)]);
    const on = [...kinds].filter((kind) => dice.below(8) < (ODDS[kind] ?? 2));
    this.hookRows = HOOKS.filter(([, [kind]]) => on.includes(kind));
    this.groupRows = GROUPS.filter(([, kind]) =>
      on.includes(kind === 'provider' ? 'context' : kind),
    );
  }

  /** One for a root's tree, with at most `size` others below it. */
  draw(size: number, isShared: boolean): Component {
    this.budget = size;
    const mayHaveSlot = size < 2 && this.has('pass-children');
    const component = this.component({
      scope: [],
      provided: isShared || size < 2 ? this.contexts : [],
      depth: 0,
      isShared,
      mayHaveSlot,
      labels: {},
    });
    if (isShared) this.shared.add(component);
    return component;
  }

  private component(outer: Site): Component {
    const { dice, has } = this;
    const isClass =
      has('components') && (!has('function-components') || dice.oneIn(has('hooks') ? 5 : 2));
    const guards: Feature[] = isClass ? ['pure-components', 'should-update'] : ['memo'];
    const isPure = guards.every(has) && dice.below(5) < 2;
    // Only one that takes nothing from its parent is passed over when that updates.
    const scope = isPure && dice.oneIn(2) ? [] : [...outer.scope];
    const site = { ...outer, scope, depth: outer.depth + 1 };
    const hooks = this.hooks(site, isClass);
    const forwardsRef = !isClass && has('forward-ref') && dice.oneIn(8);
    const isLazy = !site.isShared && has('lazy') && dice.oneIn(16);
    const body = this.result(this.body(site, hooks));
    const component = {
      name: `C${++this.serial}`,
      hooks,
      body,
      isClass,
      isPure,
      forwardsRef,
      isLazy,
    };
    this.components.push(component);
    return component;
  }

  private hooks(site: Site, isClass: boolean): Hook[] {
    const { dice, has } = this;
    const hooks: Hook[] = [];
    const count = site.isShared
      ? dice.below(2)
      : site.depth === 1
        ? 1 + dice.below(3)
        : dice.below(4);
    for (let index = 0; index < count && this.names.length > 0; index++) {
      const ofFunction = site.isShared ? SHARED_HOOKS : this.hookRows;
      const rows = isClass
        ? CLASS_HOOKS.slice(site.isShared ? 1 : 0, site.isShared ? 3 : 4)
        : ofFunction;
      const hasUse = ([, [kind]]: Weighted<[HookKind, string?]>): boolean =>
        kind === 'context'
          ? site.provided.length > 0
          : site.isShared || site.scope.length > 0 || /^(state|store|action)$/.test(kind);
      const open = choices(rows, has).filter(hasUse);
      if (open.length === 0) break;
      const [kind, variant] = dice.weighted(open);
      if (isClass && hooks.some((hook) => hook.kind === kind)) continue;
      const hook: Hook = {
        kind,
        variant,
        name: this.names.shift() as string,
        of: this.input(site),
      };
      if (kind === 'context')
        hook.source = dice.pick(dice.oneIn(8) ? this.contexts : site.provided);
      if (kind === 'store') hook.source = dice.pick([...STORES, STORES[0] as string]);
      if (kind === 'store' && !takesInput(hook) && !site.isInActivity)
        hook.label = site.labels[hook.source as string] ??= hook.name;
      if (kind === 'data' && dice.oneIn(2)) hook.source = hook.name;
      if (kind === 'data' && variant !== 'thenable' && dice.oneIn(4))
        hook.arrives = dice.oneIn(12) ? 'never' : 'at once';
      if (!['effect', 'data', 'work', 'responder'].includes(kind)) site.scope.push(hook.name);
      hooks.push(hook);
    }
    return hooks;
  }

  private input({ scope }: Site): string {
    if (scope.length === 0) return 'text';
    return this.dice.oneIn(3) ? (scope.at(-1) as string) : this.dice.pick(scope);
  }

  /** Its values come first, so that an outdated one shows before whatever follows from it. */
  private body(site: Site, hooks: Hook[]): View[] {
    if (this.budget <= 0 && site.depth === 1) return this.small(site);
    const values = hooks.flatMap(({ name }) => (site.scope.includes(name) ? name : []));
    const count =
      site.depth === 1 || hooks.length === 0 ? 1 + this.dice.below(2) : this.dice.below(2);
    return [...values.map((of) => this.view('value', { of })), ...this.parts(site, count, 0)];
  }

  /** For a list that is edited: components that are often empty, or switch between two results. */
  private small(site: Site): View[] {
    const { dice } = this;
    const branch = (): View[] => {
      if (this.has('empty-renders') && dice.oneIn(3)) return [];
      const views = this.parts({ ...site, labels: {} }, dice.oneIn(4) ? 2 : 1, 2);
      return site.mayHaveSlot && dice.oneIn(3) ? [...views.slice(1), this.view('slot', {})] : views;
    };
    if (dice.oneIn(site.isShared ? 2 : 5)) return branch();
    return [
      this.view('if', {
        of: this.input(site),
        children: this.result(branch()),
        otherwise: this.result(branch()),
      }),
    ];
  }

  private parts(site: Site, count: number, nesting: number): View[] {
    const views = this.dice.times(count, () =>
      this.part(site, nesting, this.dice.below(6) < ([4, 3, 1][nesting] ?? 0)),
    );
    // Two siblings that are keyed by a value might share it.
    const keyed = views.filter(({ kind }) => kind === 'key' || kind === 'boundary').slice(1);
    return views.map((view) =>
      keyed.includes(view) ? this.view('tag', { name: 'p', children: [view] }) : view,
    );
  }

  private part(site: Site, nesting: number, isGroup: boolean): View {
    const { dice, has } = this;
    if (isGroup) return this.group(site, nesting);
    if (!site.isShared && site.depth < 5 && this.budget-- > 0)
      return this.view('component', { name: this.component({ ...site, mayHaveSlot: false }).name });
    const kind = dice.weighted(choices(LEAVES, has));
    const name =
      { tag: dice.pick(['u', 'b']), consumer: dice.pick(this.contexts) }[kind as string] ?? '';
    return this.view(kind, { name, of: this.input(site) });
  }

  private group(outer: Site, nesting: number): View {
    const { dice, has } = this;
    let kind = dice.weighted(choices(outer.isShared ? SHARED_GROUPS : this.groupRows, has));
    if (kind === 'portal' && this.containers.length < 2) kind = 'tag';
    const name =
      kind === 'portal'
        ? this.containers.pop()
        : { tag: 'p', provider: dice.pick(this.contexts) }[kind as string];
    const mountsApart = ['if', 'key', 'suspense', 'activity', 'boundary'].includes(kind);
    const isInActivity = outer.isInActivity || kind === 'activity';
    const provided = kind === 'provider' ? [...outer.provided, name as string] : outer.provided;
    const inner = (count: number): View[] =>
      this.parts(
        { ...outer, provided, isInActivity, labels: mountsApart ? {} : outer.labels },
        count,
        kind === 'rotate' ? 3 : nesting + 1,
      );
    const view = this.view(kind, {
      name: name ?? '',
      of: this.input(outer),
      children: inner(1 + dice.below(3)),
    });
    if ((kind === 'if' || kind === 'suspense') && dice.oneIn(4)) view.otherwise = inner(1);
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
