/** Productions, and the grammar that one scenario's features make of them. */
import fc from 'fast-check';
import { type Feature, prerequisites } from '../features.ts';
import type { ListStyle, Term } from '../language/term.ts';
import { all, many, type Terms, tagged } from './arbitraries.ts';
import { lazy } from './lazy.ts';
import type { Swarm } from './swarm.ts';

/** Where code stands, which decides what `this` can do. */
export type Scope = 'step' | 'function' | 'class' | 'createClass';

export type Slot =
  | 'element'
  /** An element, or anything else that can be a child. */
  | 'child'
  /** What a component's `render` returns. */
  | 'result'
  | 'hostProp'
  | 'componentProp'
  /** `key` and `ref`, which suit any element. */
  | 'identityProp'
  /** A test on props, state or context. */
  | 'condition'
  /** A number that a hook or a context gives to a component. */
  | 'reading'
  /** Anything else that an effect may depend on. */
  | 'dependency'
  /** An element in which the parts of a feature line up, to start a scenario about it with. */
  | 'subject'
  /** The steps that start a scenario, in place of its first render. */
  | 'opening'
  /** A statement that can stand anywhere: in a step, a hook, a handler or a callback. */
  | 'action'
  /** An action, or a statement that belongs at the top of a step or of a batch. */
  | 'step'
  /** A statement in a handler, where `e` is the event. */
  | 'reaction'
  | 'member'
  /** A member that does not compete with the others: each of these takes its own chance. */
  | 'trait';

export interface Production {
  slot: Slot;
  feature?: Feature;
  /** Against the other productions of the slot. */
  weight: number;
  /** Returns a falsy value where the construct has no place. */
  build(grammar: Grammar): Terms | false | null;
}

/** A construct of a feature, or with `null` of the core language. Its terms carry the feature. */
export function produce(
  slot: Slot,
  feature: Feature | null,
  weight: number,
  build: Production['build'],
): Production {
  if (!feature) return { slot, weight, build };
  return serve(slot, feature, weight, (grammar) => {
    const terms = build(grammar);
    return terms && tagged(feature, terms);
  });
}

/** Like `produce`, for a construct that only sets the stage: what belongs to the feature is inside it. */
export function serve(
  slot: Slot,
  feature: Feature,
  weight: number,
  build: Production['build'],
): Production {
  return { slot, feature, weight, build };
}

export type ProductionsBySlot = Partial<Record<Slot, Production[]>>;

export function bySlot(productions: Production[]): ProductionsBySlot {
  const slots = new Set(productions.map(({ slot }) => slot));
  return Object.fromEntries(
    [...slots].map((slot) => [slot, productions.filter((each) => each.slot === slot)]),
  );
}

/** Below this many levels of elements or of actions, only those that contain none are drawn. */
const MAX_DEPTH = { element: 3, action: 2 };
const FOCUS_BOOST = 10;

export class Grammar {
  readonly scope: Scope;
  private readonly swarm: Swarm;
  private readonly productions: ProductionsBySlot;
  private readonly slots = new Map<Slot, Terms | null>();
  private readonly siblings: Map<Scope, Grammar>;
  private readonly depths: Record<keyof typeof MAX_DEPTH, fc.DepthIdentifier>;

  constructor(
    swarm: Swarm,
    productions: ProductionsBySlot,
    scope: Scope = 'step',
    first?: Grammar,
  ) {
    this.swarm = swarm;
    this.productions = productions;
    this.scope = scope;
    this.siblings = (first?.siblings ?? new Map()).set(scope, this);
    this.depths = first?.depths ?? {
      element: fc.createDepthIdentifier(),
      action: fc.createDepthIdentifier(),
    };
  }

  get hasThis(): boolean {
    return this.scope === 'class' || this.scope === 'createClass';
  }

  get hasProps(): boolean {
    return this.scope !== 'step';
  }

  get isFunction(): boolean {
    return this.scope === 'function';
  }

  has(feature: Feature): boolean {
    return this.swarm.features.has(feature);
  }

  /** Whether the feature may be used at all, though this scenario has not drawn it. */
  supports(feature: Feature): boolean {
    return this.swarm.available.includes(feature);
  }

  /** Whether the scenario's focus is on the feature, or on one that stands on it. */
  isAbout(feature: Feature): boolean {
    return [...this.swarm.focus].some((each) => prerequisites(each).includes(feature));
  }

  /** Whether the scenario has components, of whatever kind. */
  get hasComponents(): boolean {
    return this.has('components') || this.has('function-components');
  }

  /** Whether the scenario's focus is on something that goes into the slot. */
  focusesOn(slot: Slot): boolean {
    return !!this.productions[slot]?.some(
      ({ feature }) => feature && this.swarm.focus.has(feature),
    );
  }

  /** Up to `most` of a slot, and at least one if the focus is there. */
  several(style: ListStyle, slot: Slot, most: number): Terms {
    return many(style, this.maybe(slot), Number(this.focusesOn(slot)), most);
  }

  /** Every production of a slot that the scenario has, in turn. Their weights do not count. */
  each(slot: Slot): Terms {
    return all('lines', ...this.choices(slot).map(({ arbitrary }) => arbitrary));
  }

  /** This scenario's small alphabet out of a large one, so that its choices collide. */
  few<Item>(items: readonly Item[], count: number): Item[] {
    const picks = this.swarm.salt.slice(0, count).map((salt) => items[salt % items.length] as Item);
    return [...new Set(picks)];
  }

  in(scope: Scope): Grammar {
    return this.siblings.get(scope) ?? new Grammar(this.swarm, this.productions, scope, this);
  }

  /** For the slots that always have a production. Built on first use, so slots may refer to each other. */
  of(slot: 'element' | 'child' | 'result' | 'action' | 'step'): Terms {
    return lazy(() => this.maybe(slot) as Terms);
  }

  /** Null if no feature of this scenario fills the slot. */
  maybe(slot: Slot): Terms | null {
    if (!this.slots.has(slot)) this.slots.set(slot, this.build(slot));
    return this.slots.get(slot) ?? null;
  }

  private choices(slot: Slot): fc.WeightedArbitrary<Term>[] {
    const choices: fc.WeightedArbitrary<Term>[] = [];
    for (const { feature, weight, build } of this.productions[slot] ?? []) {
      const arbitrary = (!feature || this.has(feature)) && build(this);
      const boost = feature && this.swarm.focus.has(feature) ? FOCUS_BOOST : 1;
      if (arbitrary) choices.push({ arbitrary, weight: weight * boost });
    }
    return choices;
  }

  private build(slot: Slot): Terms | null {
    const choices = this.choices(slot);
    if (choices.length === 0) return null;
    if (slot !== 'element' && slot !== 'action') return fc.oneof(...choices);
    // At the limit fast-check takes the first choice, which `productions/index.ts` keeps a leaf.
    const limits = {
      depthIdentifier: this.depths[slot],
      maxDepth: MAX_DEPTH[slot],
      depthSize: 0.15,
    };
    return fc.oneof(limits, ...choices);
  }
}
