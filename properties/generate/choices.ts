/** Choices among terms, and lists of them. `false` stands for an item that is not there. */

import type { Feature } from '../features.ts';
import { type ListStyle, list, type Sort, type Term, term } from '../language/term.ts';
import type { Grammar, Slot, Terms } from './grammar.ts';

export type Items = (Terms | false)[];

/** One of some pieces of code. The first is the simplest, and the reducer will try it. */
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

/** Terms that depend on the scenario's features, alphabets or dice. */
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

/** Lists inside a list of the same style are spliced into it, and pass their feature on. */
function drawList(style: ListStyle, items: Items, grammar: Grammar): Term {
  const parts: Term[] = [];
  for (const item of items) {
    const drawn = item ? item(grammar) : null;
    if (!drawn) continue;
    const { sort, text, feature } = drawn;
    if (sort !== 'list' || text !== style) parts.push(drawn);
    else
      for (const each of drawn.parts)
        parts.push(each.feature || !feature ? each : { ...each, feature });
  }
  return list(style, parts);
}

export const all =
  (style: ListStyle, ...items: Items): Terms =>
  (grammar) =>
    drawList(style, items, grammar);

export const lines = (...items: Items): Terms => all('lines', ...items);

/** Each item with an even chance. */
export const some =
  (style: ListStyle, ...items: Items): Terms =>
  (grammar) =>
    drawList(
      style,
      items.filter(() => grammar.random.percent(50)),
      grammar,
    );

export const many =
  (style: ListStyle, item: Terms, least: number, most: number): Terms =>
  (grammar) =>
    drawList(style, Array(least + grammar.random.below(most - least + 1)).fill(item), grammar);

/** Up to `most` of a slot, and at least one if the focus is there. */
export function several(style: ListStyle, name: Slot, most: number): Terms {
  const [any, atLeastOne] = [many(style, slot(name), 0, most), many(style, slot(name), 1, most)];
  return (grammar) => (grammar.focusesOn(name) ? atLeastOne : any)(grammar);
}

/** The item in so many percent of the draws, and otherwise an empty list. */
export function chance(
  style: ListStyle,
  percent: number | ((grammar: Grammar) => number),
  item: Terms | false,
): Terms {
  return (grammar) => {
    const isDrawn = grammar.random.percent(
      typeof percent === 'number' ? percent : percent(grammar),
    );
    return drawList(style, [isDrawn && item], grammar);
  };
}

/** Code that names an export has a place only where the feature of that export works. */
export function ifCallable(code: string, terms: Terms): Terms {
  const names = code.match(/(?<=\bReact(DOM)?\.)\w+/g);
  return names
    ? (grammar) => (names.every((name) => grammar.canCall(name)) ? terms(grammar) : null)
    : terms;
}

/** Each statement with an even chance. */
export const perhaps = (...items: Items): Terms => some('lines', ...items);

/** The first, wherever it has a place. */
export const orElse =
  (first: Terms, second: Terms): Terms =>
  (grammar) =>
    first(grammar) ?? second(grammar);

/** A percentage that is higher in a scenario about the feature. */
export const odds =
  (feature: Feature, high: number, low: number) =>
  (grammar: Grammar): number =>
    grammar.isAbout(feature) ? high : low;

/** Pieces of code without spaces in them. */
export const words = (text: string): string[] => text.trim().split(/\s+/);
