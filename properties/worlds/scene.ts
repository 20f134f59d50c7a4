/** The model's renderer: what an app shows once nothing is pending, and what that depends on. */
import {
  CONTAINERS,
  type Component,
  fallbackOf,
  type Hook,
  isKeyedByValue,
  isOn,
  STORES,
  takesInput,
  type View,
  type World,
} from './world.ts';

export interface Value {
  text: string;
  /** Since the last rest it may have been something else. */
  hasMoved?: boolean;
  /** And not only by a transition. */
  isUrgent?: boolean;
}

interface Frame {
  /** Nothing in a root's tree. */
  scope?: Record<string, Value>;
  /** What a prop is that no hook provides. */
  prop: string;
  contexts: Record<string, Value>;
  slot?: { views: View[]; frame: Frame };
  /** Any library keeps an instance while this stays the same. Nothing where that is a matter of timing. */
  place?: string;
  presence: 'shown' | 'hidden' | 'absent';
  /** It is, or lately was, in a hidden `Activity`, where effects do not keep values up to date. */
  mayLag?: boolean;
  fallbacks: string[];
}

const GATES: View['kind'][] = ['if', 'key', 'boundary', 'activity'];

export class Scene {
  readonly live = { effects: [] as string[], mounted: [] as string[], refs: [] as string[] };
  /** The hooks and the fallbacks' boundaries that are in the tree, by name. */
  readonly present = new Map<string, Pick<Frame, 'place' | 'presence' | 'mayLag'>>();
  /** The fallbacks that something other than a transition may have brought up. */
  readonly excused = new Set<string>();
  hasHidden = false;
  hasHiddenEffects = false;
  waitsForEver = false;
  /**
   * Something may suspend with no boundary above it, siblings lack keys or may share one, or two
   * portals share a container, where their order is a matter of timing.
   */
  isInvalid = false;
  private readonly markup: Record<string, string> = {};
  private readonly world: World;
  private readonly values: ReadonlyMap<string, Value>;

  constructor(world: World, trees: Map<string, View[]>, values: ReadonlyMap<string, Value>) {
    this.world = world;
    this.values = values;
    for (const [place, tree] of trees) {
      const frame: Frame = { prop: '', contexts: {}, place, presence: 'shown', fallbacks: [] };
      this.markup[place] = `<div>${this.list(tree, frame)}</div>`;
    }
  }

  get screen(): string {
    const wrap = (tag: string, index: number, markup = this.markup[tag]): string =>
      markup && index > 0 ? `<${tag}>${markup}</${tag}>` : (markup ?? '');
    return CONTAINERS.map((tag, index) => wrap(tag, index)).join('');
  }

  /** Libraries match children without keys in their own ways, unless the whole list is as it was. */
  private list(views: View[], frame: Frame): string {
    let shape = '';
    if (!frame.scope)
      for (const { kind, name, isKeyed, id } of views) shape += kind + name + (isKeyed ? id : ',');
    let markup = '';
    if (frame.scope && views.filter(isKeyedByValue).length > 1) this.isInvalid = true;
    for (const [index, view] of views.entries()) {
      const segment = view.isKeyed ? view.kind + view.name + view.id : shape + index;
      markup += this.view(view, { ...frame, place: frame.place && `${frame.place}/${segment}` });
    }
    return markup;
  }

  private view(view: View, frame: Frame): string {
    const { kind, name, children } = view;
    const value = frame.scope ? (frame.scope[view.of] ?? { text: frame.prop }) : { text: view.of };
    if (GATES.includes(kind)) return this.gate(view, value, frame);
    if (view.ref && frame.presence === 'shown') this.live.refs.push(view.ref);
    const tag = this.world.checks.includes('paints') ? 'var' : 'i';
    switch (kind) {
      case 'hole':
        return '';
      case 'text':
        return value.text;
      case 'value':
        return `<${tag}>${value.text}</${tag}>`;
      case 'consumer':
        return `<${tag}>${frame.contexts[name]?.text ?? 'none'}</${tag}>`;
      case 'tag':
        return `<${name}>${this.list(children, frame)}</${name}>`;
      case 'portal': {
        const markup = this.list(children, frame);
        if (frame.presence !== 'shown') return '';
        this.isInvalid ||= name in this.markup;
        this.markup[name] = markup;
        return '';
      }
      case 'provider':
        return this.list(children, { ...frame, contexts: { ...frame.contexts, [name]: value } });
      case 'suspense':
        if (frame.presence !== 'absent') this.present.set(fallbackOf(view), frame);
        this.list(view.otherwise, { ...frame, presence: 'absent' });
        return this.list(children, { ...frame, fallbacks: [...frame.fallbacks, fallbackOf(view)] });
      case 'rotate':
        this.isInvalid ||= !children.every(({ isKeyed }) => isKeyed);
        return this.list(isOn(view, value.text) ? children : children.toReversed(), frame);
      case 'slot': {
        const { views = [], frame: { scope, prop, slot } = frame } = frame.slot ?? {};
        // Among siblings, one child stands by itself and several are a list of their own.
        const place = frame.place && frame.place + (views.length > 1);
        return this.list(views, { ...frame, scope, prop, slot, place });
      }
      case 'component':
        return this.component(view, frame);
      default:
        return this.list(children, frame);
    }
  }

  /** A view that decides by a value whether its children are there. */
  private gate(view: View, { text, hasMoved, isUrgent }: Value, frame: Frame): string {
    if (isUrgent) for (const each of frame.fallbacks) this.excused.add(each);
    const isOpen = view.kind === 'key' || isOn(view, text);
    if (view.kind === 'activity') {
      const presence = isOpen || frame.presence === 'absent' ? frame.presence : 'hidden';
      this.hasHidden ||= presence === 'hidden';
      const mayLag = frame.mayLag || hasMoved || !isOpen;
      const markup = this.list(view.children, { ...frame, presence, mayLag });
      return isOpen ? markup : '';
    }
    if (view.rejects) this.suspend({ text }, frame);
    const place = hasMoved ? undefined : frame.place && `${frame.place}?${text}`;
    const [taken, other] = isOpen
      ? [view.children, view.otherwise]
      : [view.otherwise, view.children];
    this.list(other, { ...frame, presence: 'absent' });
    const markup = this.list(taken, { ...frame, place });
    return view.kind === 'boundary' && !isOpen ? 'failed' : markup;
  }

  private component(view: View, outer: Frame): string {
    const component = this.world.components.find(({ name }) => name === view.name) as Component;
    const scope = { ...outer.scope };
    const prop = outer.scope ? outer.prop : view.of;
    const frame = { ...outer, scope, prop, slot: { views: view.children, frame: outer } };
    if (component.isLazy) this.suspend({ text: '' }, frame);
    for (const hook of component.hooks) {
      if (frame.presence !== 'absent') this.present.set(hook.name, frame);
      const input = scope[hook.of] ?? { text: prop };
      if (hook.kind === 'effect') this.effect(hook, component, input, frame);
      if (hook.kind === 'store' && frame.presence === 'shown')
        this.live.effects.push('subscription');
      if (hook.kind === 'data') this.suspend(input, frame);
      this.waitsForEver ||= hook.arrives === 'never';
      scope[hook.name] = this.output(hook, input, frame);
    }
    return this.list(component.body, frame);
  }

  private suspend({ isUrgent }: Value, { fallbacks }: Frame): void {
    this.isInvalid ||= fallbacks.length === 0;
    if (isUrgent) for (const each of fallbacks) this.excused.add(each);
  }

  private effect(hook: Hook, { isClass }: Component, { text }: Value, { presence }: Frame): void {
    this.hasHiddenEffects ||= hook.variant === 'insertion' && presence !== 'shown';
    if (presence !== 'shown') return;
    if (isClass) this.live.mounted.push(hook.name);
    else this.live.effects.push(`${hook.name} ${text}`);
  }

  private output(hook: Hook, input: Value, { contexts, mayLag }: Frame): Value {
    const { kind, name, source = '' } = hook;
    const own = this.values.get(name) ?? { text: '' };
    const text = this.world.checks.includes('paints') ? `${name}.${input.text}` : input.text;
    const hasMoved = input.hasMoved || own.hasMoved || mayLag;
    switch (kind) {
      case 'state':
      case 'action':
      case 'transition':
        return { ...own, text: `${name}=${own.text}` };
      case 'context':
        return contexts[source] ?? { text: 'none' };
      case 'data':
        return { ...input, text: source ? `${source}:/${input.text}` : input.text };
      case 'optimistic':
        return { text, hasMoved, isUrgent: input.isUrgent || own.hasMoved };
      case 'deferred':
        return { text, hasMoved, isUrgent: mayLag };
      case 'copy':
        return { text, hasMoved, isUrgent: hasMoved };
      case 'store': {
        const parity = takesInput(hook) ? input.text.length % 2 : 0;
        const store = this.values.get(
          hook.variant === 'switching' ? (STORES[parity] as string) : source,
        );
        const selected = store?.text.slice(hook.variant === 'selecting' ? parity : 0) ?? '';
        const isUrgent = mayLag || STORES.some((each) => this.values.get(each)?.hasMoved);
        return {
          text: `${hook.label ?? name}=${selected}`,
          hasMoved: mayLag || store?.hasMoved || (takesInput(hook) && input.hasMoved),
          isUrgent: isUrgent || (takesInput(hook) && input.isUrgent),
        };
      }
      default:
        return input;
    }
  }
}
