/** Productions, and the drawing of one scenario's terms from them. */
import type { Feature } from '../features.ts';
import type { Term } from '../language/term.ts';
import type { Random } from '../random.ts';
import type { FeatureChoice } from './feature-choice.ts';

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
  /** A first tree that has all that a feature needs, such as a provider above its consumer. */
  | 'subject'
  /** An element without children, to put around a root's whole tree in a scenario that borrows features. */
  | 'wrapper'
  /** The steps that start a scenario, in place of its first render. */
  | 'opening'
  /** A step that only reads the page. Each of these is taken after the opening and at the end. */
  | 'inspection'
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
 * Draws a term, or gives null if the construct cannot be used in this scope or with these features.
 * Code that contains such a construct gives null too. Lists and choices skip it.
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

/** Ends recursion: at each level of nesting, a slot's first production is this much more likely. */
const FIRST_CHOICE_BOOST: Partial<Record<Slot, number>> = { element: 7.5, action: 7.5 };
const USUAL_FIRST_CHOICE_BOOST = 1.5;
const FOCUS_BOOST = 10;

export class Grammar {
  scope: Scope = 'step';
  readonly random: Random;
  private readonly chosen: FeatureChoice;
  private readonly productions: ProductionsBySlot;
  private readonly choices = new Map<Slot, Choice[]>();
  private readonly depths = new Map<Slot, number>();

  constructor(chosen: FeatureChoice, productions: ProductionsBySlot, random: Random) {
    this.chosen = chosen;
    this.productions = productions;
    this.random = random;
  }

  /** The words of the library's changed lines, if this scenario tries them. */
  get words(): readonly string[] {
    return this.chosen.words;
  }

  isOn(feature: Feature): boolean {
    return this.chosen.features.has(feature);
  }

  /** Whether the libraries have the feature, be it on in this scenario or not. */
  supports(feature: Feature): boolean {
    return this.chosen.available.has(feature);
  }

  canCall(name: string): boolean {
    return !this.chosen.barred.has(name);
  }

  /** Whether the scenario's focus is on the feature, or on one that needs it. */
  isInFocus(feature: Feature): boolean {
    return this.chosen.about.has(feature);
  }

  /** Whether the scenario's focus is on something that goes into the slot. */
  focusFills(slot: Slot): boolean {
    return this.choicesOf(slot).some((choice) => 'isBoosted' in choice);
  }

  /** A few of the items, the same throughout a scenario, so that it uses each of them repeatedly. */
  few<Item>(items: readonly Item[], count: number): Item[] {
    const picks = this.chosen.seeds
      .slice(0, count)
      .map((seed) => items[seed % items.length] as Item);
    return [...new Set(picks)];
  }

  choicesOf(slot: Slot): Choice[] {
    let choices = this.choices.get(slot);
    if (!choices) {
      choices = (this.productions[slot] ?? [])
        .filter(({ feature }) => !feature || this.isOn(feature))
        .map((each) =>
          each.feature && this.chosen.focus.has(each.feature)
            ? { ...each, weight: each.weight * FOCUS_BOOST, isBoosted: true }
            : each,
        );
      this.choices.set(slot, choices);
    }
    return choices;
  }

  /** The choices of the features in focus, if the scenario borrows from other properties. */
  mixedChoicesOf(slot: Slot): Production[] {
    return (this.productions[slot] ?? []).filter(({ feature }) =>
      this.chosen.mixed.has(feature as string),
    );
  }

  fill(slot: Slot): Term | null {
    if (slot === 'action' && this.chosen.hasSingleUpdates) return null;
    const depth = this.depths.get(slot) ?? 0;
    const choices = this.choicesOf(slot);
    const isLast =
      this.random.below(
        Math.floor((FIRST_CHOICE_BOOST[slot] ?? USUAL_FIRST_CHOICE_BOOST) ** depth),
      ) > 0;
    this.depths.set(slot, depth + 1);
    const drawn = (isLast && choices[0]?.terms(this)) || this.choose(choices);
    this.depths.set(slot, depth);
    return drawn;
  }

  /** By weight, among those that can be drawn here. */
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
