/** Productions, and the drawing of one scenario's terms from them. */
import type { Feature } from '../features.ts';
import type { Term } from '../language/term.ts';
import type { Random } from './random.ts';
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

/**
 * Draws a term, or gives null where the construct has no place: in this scope, or with these
 * features. Code that holds such a construct has none either, and lists and choices pass it over.
 */
export type Terms = (grammar: Grammar) => Term | null;

/** `false` stands for an item that is not there. */
export type Items = (Terms | false)[];

export interface Choice {
  weight: number;
  terms: Terms;
}

export interface Production extends Choice {
  slot: Slot;
  /** Null for the core language. */
  feature: Feature | null;
}

export type ProductionsBySlot = Partial<Record<Slot, Production[]>>;

/** With each level inside itself, a slot takes its first production this many times as often. */
const TAPER: Partial<Record<Slot, number>> = { element: 7.5, action: 7.5 };
const USUAL_TAPER = 1.5;
const FOCUS_BOOST = 10;

export class Grammar {
  scope: Scope = 'step';
  readonly random: Random;
  private readonly swarm: Swarm;
  private readonly productions: ProductionsBySlot;
  private readonly choices = new Map<Slot, Choice[]>();
  private readonly depths = new Map<Slot, number>();

  constructor(swarm: Swarm, productions: ProductionsBySlot, random: Random) {
    this.swarm = swarm;
    this.productions = productions;
    this.random = random;
  }

  has(feature: Feature): boolean {
    return this.swarm.features.has(feature);
  }

  /** Whether the feature may be used at all, though this scenario has not drawn it. */
  supports(feature: Feature): boolean {
    return this.swarm.available.has(feature);
  }

  canCall(name: string): boolean {
    return !this.swarm.barred.has(name);
  }

  /** Whether the scenario's focus is on the feature, or on one that stands on it. */
  isAbout(feature: Feature): boolean {
    return this.swarm.about.has(feature);
  }

  /** Whether the scenario's focus is on something that goes into the slot. */
  focusesOn(slot: Slot): boolean {
    return this.choicesOf(slot).some((choice) => 'isBoosted' in choice);
  }

  /** This scenario's small alphabet out of a large one, so that its choices collide. */
  few<Item>(items: readonly Item[], count: number): Item[] {
    const picks = this.swarm.salt.slice(0, count).map((salt) => items[salt % items.length] as Item);
    return [...new Set(picks)];
  }

  choicesOf(slot: Slot): Choice[] {
    let choices = this.choices.get(slot);
    if (!choices) {
      choices = (this.productions[slot] ?? [])
        .filter(({ feature }) => !feature || this.has(feature))
        .map((each) =>
          each.feature && this.swarm.focus.has(each.feature)
            ? { ...each, weight: each.weight * FOCUS_BOOST, isBoosted: true }
            : each,
        );
      this.choices.set(slot, choices);
    }
    return choices;
  }

  fill(slot: Slot): Term | null {
    const depth = this.depths.get(slot) ?? 0;
    const choices = this.choicesOf(slot);
    const isLast = this.random.below(Math.floor((TAPER[slot] ?? USUAL_TAPER) ** depth)) > 0;
    this.depths.set(slot, depth + 1);
    const drawn = (isLast && choices[0]?.terms(this)) || this.choose(choices);
    this.depths.set(slot, depth);
    return drawn;
  }

  /** By weight, among those that have a place here. */
  choose(choices: readonly Choice[]): Term | null {
    let total = 0;
    for (const { weight } of choices) total += weight;
    let roll = this.random.below(total);
    for (let index = 0; index < choices.length; index++) {
      const { weight, terms } = choices[index] as Choice;
      roll -= weight;
      if (roll < 0) return terms(this) ?? this.choose(choices.toSpliced(index, 1));
    }
    return null;
  }
}
