/** Choices among terms. */

import { type Sort, type Term, term } from '../language/term.ts';
import type { Grammar, Items, Slot, Terms } from './grammar.ts';

/** One of some pieces of code. The first is the simplest, and shrinking will try it. */
export function oneOf(choices: readonly string[], sort: Sort = 'value'): Terms {
  const make = (text: string): Term => term(sort, text, [], { simplest: choices[0] });
  if (!choices.some((text) => text.includes('React')))
    return ({ random }) => make(random.pick(choices));
  return anyOf(...choices.map((text) => ifCallable(text, () => make(text))));
}

export function weighted(...pairs: [weight: number, terms: Terms | false][]): Terms {
  const choices = pairs.flatMap(([weight, terms]) => (terms ? { weight, terms } : []));
  return (grammar) => grammar.choose(choices);
}

export const anyOf = (...items: Items): Terms =>
  weighted(...items.map((item): [number, Terms | false] => [1, item]));

export const slot =
  (name: Slot): Terms =>
  (grammar) =>
    grammar.fill(name);

/** Terms that are built for each draw, because they depend on the scenario or on chance. */
export const from =
  (build: (grammar: Grammar) => Terms): Terms =>
  (grammar) =>
    build(grammar)(grammar);

export function mapped(
  terms: Terms,
  change: (drawn: Term, grammar: Grammar) => Term | null,
): Terms {
  return (grammar) => {
    const drawn = terms(grammar);
    return drawn && change(drawn, grammar);
  };
}

/** Code that calls an export is drawn only if the feature of that export is supported. */
export function ifCallable(code: string, terms: Terms): Terms {
  const names = code.match(/(?<=\bReact(DOM)?\.)\w+/g);
  return names
    ? (grammar) => (names.every((name) => grammar.canCall(name)) ? terms(grammar) : null)
    : terms;
}

/** The first, or the second where the first cannot be drawn. */
export const orElse =
  (first: Terms, second: Terms): Terms =>
  (grammar) =>
    first(grammar) ?? second(grammar);

/** Splits a list that is written with spaces between its items. */
export const spaced = (text: string): string[] => text.trim().split(/\s+/);
