/** The model's renderer: what an app shows once nothing is pending, and which hooks are mounted. */
import type { Component, Hook, View, World } from './world.ts';
import {
  CONTAINERS,
  fallbackOf,
  isKeyedByValue,
  isOfForm,
  isOn,
  prefixOf,
  STORES,
  takesInput,
} from './world.ts';

export interface Value {
  text: string;
  /** Whether it may have had another text since the last rest. */
  hasChanged?: boolean;
  /** Whether something other than a transition may have changed it. */
  isUrgent?: boolean;
}

interface Position {
  /** The values of the hooks above. Undefined outside any component. */
  scope?: Record<string, Value>;
  /** The prop that the root's tree passes down. It stands in for any name that is not in scope. */
  prop: string;
  contexts: Record<string, Value>;
  slot?: { views: View[]; at: Position };
  /** Every library keeps an instance while its path stays the same. Undefined if timing decides. */
  path?: string;
  presence: 'shown' | 'hidden' | 'absent';
  /** It is, or lately was, in a hidden `Activity`, where effects do not keep values up to date. */
  mayLag?: boolean;
  fallbacks: string[];
  isInActivity?: boolean;
}

const CONDITIONALS: View['kind'][] = ['if', 'key', 'boundary', 'activity'];

export class SettledApp {
  readonly live = { effects: [] as string[], mounted: [] as string[], refs: [] as string[] };
  /** The hooks and the fallbacks' boundaries that are in the tree, by name. */
  readonly present = new Map<string, Position>();
  /** The fallbacks that something other than a transition may have brought up. */
  readonly allowedFallbacks = new Set<string>();
  hasHidden = false;
  hasHiddenEffects = false;
  waitsForEver = false;
  /** A value that decides which nodes there are may have changed since the last rest. */
  mayHaveOtherNodes = false;
  /** Something suspends outside any Suspense, keys are missing or may clash, or portals share a container. */
  isInvalid = false;
  private readonly markup: Record<string, string> = {};
  private readonly world: World;
  private readonly values: ReadonlyMap<string, Value>;

  constructor(world: World, trees: Map<string, View[]>, values: ReadonlyMap<string, Value>) {
    [this.world, this.values] = [world, values];
    for (const [path, tree] of trees) {
      const at: Position = { prop: '', contexts: {}, path, presence: 'shown', fallbacks: [] };
      const markup = this.list(tree, at);
      this.markup[path] = world.isUnwrapped ? markup : `<div>${markup}</div>`;
    }
  }

  get screen(): string {
    const wrap = (tag: string, index: number, markup = this.markup[tag]): string =>
      markup && index > 0 ? `<${tag}>${markup}</${tag}>` : (markup ?? '');
    return CONTAINERS.map((tag, index) => wrap(tag, index)).join('');
  }

  textOf = (hook: string): string => this.present.get(hook)?.scope?.[hook]?.text ?? '';

  /** Libraries differ in how they match unkeyed children, so their paths hold the whole list's shape. */
  private list(views: View[], at: Position): string {
    let shape = '';
    if (!at.scope)
      for (const { kind, name, isKeyed, id } of views) shape += kind + name + (isKeyed ? id : ',');
    let markup = '';
    if (at.scope && views.filter(isKeyedByValue).length > 1) this.isInvalid = true;
    for (const [index, view] of views.entries()) {
      const segment = view.isKeyed ? view.kind + view.name + view.id : shape + index;
      markup += this.view(view, { ...at, path: at.path && `${at.path}/${segment}` });
    }
    return markup;
  }

  private view(view: View, at: Position): string {
    const { kind, name, children } = view;
    const value = at.scope ? (at.scope[view.of] ?? { text: at.prop }) : { text: view.of };
    if (CONDITIONALS.includes(kind)) return this.conditional(view, value, at);
    if (view.ref && at.presence === 'shown') this.live.refs.push(view.ref);
    const tag = this.world.checks.includes('paints') ? 'var' : 'i';
    switch (kind) {
      case 'hole':
        return '';
      case 'text':
        return value.text;
      case 'value':
        return `<${tag}>${value.text}</${tag}>`;
      case 'consumer':
        return `<${tag}>${at.contexts[name]?.text ?? 'none'}</${tag}>`;
      case 'tag':
        return `<${name}>${this.list(children, at)}</${name}>`;
      case 'portal': {
        const markup = this.list(children, at);
        if (at.presence !== 'shown') return '';
        this.isInvalid ||= name in this.markup;
        this.markup[name] = markup;
        return '';
      }
      case 'provider':
        return this.list(children, { ...at, contexts: { ...at.contexts, [name]: value } });
      case 'suspense':
        if (at.presence !== 'absent') this.present.set(fallbackOf(view), at);
        this.list(view.otherwise, { ...at, presence: 'absent' });
        return this.list(children, { ...at, fallbacks: [...at.fallbacks, fallbackOf(view)] });
      case 'rotate':
        this.isInvalid ||= !children.every(({ isKeyed }) => isKeyed);
        return this.list(isOn(view, value.text) ? children : children.toReversed(), at);
      case 'slot': {
        const { views = [], at: { scope, prop, slot } = at } = at.slot ?? {};
        // `children` is an element or an array, and a change between the two remounts.
        const path = at.path && at.path + (views.length > 1);
        return this.list(views, { ...at, scope, prop, slot, path });
      }
      case 'component':
        return this.component(view, at);
      default:
        return this.list(children, at);
    }
  }

  /** A view that decides by a value whether its children are there. */
  private conditional(view: View, { text, hasChanged, isUrgent }: Value, at: Position): string {
    if (isUrgent) for (const each of at.fallbacks) this.allowedFallbacks.add(each);
    this.mayHaveOtherNodes ||= !!hasChanged;
    const isOpen = view.kind === 'key' || isOn(view, text);
    if (view.kind === 'activity') {
      const presence = isOpen || at.presence === 'absent' ? at.presence : 'hidden';
      this.hasHidden ||= presence === 'hidden';
      const mayLag = at.mayLag || hasChanged || !isOpen;
      const markup = this.list(view.children, { ...at, presence, mayLag, isInActivity: true });
      return isOpen ? markup : '';
    }
    if (view.rejects) this.suspend({ text }, at);
    const path = hasChanged ? undefined : at.path && `${at.path}?${text}`;
    this.list(isOpen ? view.otherwise : view.children, { ...at, presence: 'absent' });
    const markup = this.list(isOpen ? view.children : view.otherwise, { ...at, path });
    return view.kind === 'boundary' && !isOpen ? 'failed' : markup;
  }

  private component(view: View, outer: Position): string {
    const component = this.world.components.find(({ name }) => name === view.name) as Component;
    const scope = { ...outer.scope };
    const prop = outer.scope ? outer.prop : view.of;
    const at = { ...outer, scope, prop, slot: { views: view.children, at: outer } };
    if (component.isLazy) this.suspend({ text: '' }, at);
    for (const hook of component.hooks) {
      if (at.presence !== 'absent') this.present.set(hook.name, at);
      const input = scope[hook.of] ?? { text: prop };
      if (hook.kind === 'effect') this.effect(hook, component, input, at);
      if (hook.kind === 'store' && at.presence === 'shown') this.live.effects.push('subscription');
      if (hook.kind === 'data') this.suspend(input, at);
      this.waitsForEver ||= hook.arrives === 'never';
      scope[hook.name] = this.output(hook, input, at);
    }
    const markup = this.list(component.body, at);
    return component.hooks.some(isOfForm) ? `<form>${markup}</form>` : markup;
  }

  private suspend({ isUrgent }: Value, { fallbacks }: Position): void {
    this.isInvalid ||= fallbacks.length === 0;
    if (isUrgent) for (const each of fallbacks) this.allowedFallbacks.add(each);
  }

  private effect(hook: Hook, { isClass }: Component, { text }: Value, at: Position): void {
    this.hasHiddenEffects ||= hook.variant === 'insertion' && at.presence !== 'shown';
    if (at.presence !== 'shown') return;
    if (isClass) this.live.mounted.push(hook.name);
    else this.live.effects.push(`${hook.name} ${text}`);
  }

  private output(hook: Hook, input: Value, { contexts, mayLag }: Position): Value {
    const { kind, name, source = '' } = hook;
    const own = this.values.get(name) ?? { text: '' };
    const text = this.world.checks.includes('paints') ? `${name}.${input.text}` : input.text;
    const hasChanged = input.hasChanged || own.hasChanged || mayLag;
    const defers = this.world.checks.includes('deferred');
    switch (kind) {
      case 'state':
      case 'action':
      case 'transition':
        return { ...own, text: prefixOf(this.world, name) + own.text };
      case 'context':
        return contexts[source] ?? { text: 'none' };
      case 'data':
        return { ...input, text: source ? `${source}:/${input.text}` : input.text };
      case 'optimistic':
        return { text, hasChanged, isUrgent: input.isUrgent || own.hasChanged };
      case 'deferred':
        return { text, hasChanged, isUrgent: mayLag || (!defers && input.isUrgent) };
      case 'copy':
        return { text, hasChanged, isUrgent: hasChanged };
      case 'store': {
        const parity = takesInput(hook) ? input.text.length % 2 : 0;
        const store = this.values.get(
          hook.variant === 'switching' ? (STORES[parity] as string) : source,
        );
        const selected = store?.text.slice(hook.variant === 'selecting' ? parity : 0) ?? '';
        const isUrgent = mayLag || STORES.some((each) => this.values.get(each)?.hasChanged);
        return {
          text: prefixOf(this.world, hook.label ?? name) + selected,
          hasChanged: mayLag || store?.hasChanged || (takesInput(hook) && input.hasChanged),
          isUrgent: isUrgent || (takesInput(hook) && input.isUrgent),
        };
      }
      default:
        return input;
    }
  }
}
