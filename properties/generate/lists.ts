/** Lists of terms. Shrinking may delete any of their items. */
import type { Feature } from '../features.ts';
import { type ListStyle, list, type Term } from '../language/term.ts';
import { slot } from './choices.ts';
import type { Grammar, Items, Slot, Terms } from './grammar.ts';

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

/** One term from each production of a slot. */
export const eachOf =
  (name: Slot): Terms =>
  (grammar) =>
    drawList(
      'lines',
      grammar.choicesOf(name).map(({ terms }) => terms),
      grammar,
    );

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
  return (grammar) => (grammar.focusFills(name) ? atLeastOne : any)(grammar);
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

/** Each statement with an even chance. */
export const perhaps = (...items: Items): Terms => some('lines', ...items);

/** A percentage that is higher if the feature is in focus. */
export const odds =
  (feature: Feature, high: number, low: number) =>
  (grammar: Grammar): number =>
    grammar.isInFocus(feature) ? high : low;
