/** Small fast-check combinators for terms. Productions are written with these. */
import fc from 'fast-check';
import type { Feature } from '../features.ts';
import {
  HOLE,
  type ListStyle,
  list,
  type Sort,
  type Term,
  term,
  withParts,
} from '../language/term.ts';
import { lazy } from './lazy.ts';

export type Terms = fc.Arbitrary<Term>;

/** A string in a template's hole is plain code; a `Shared` hole has one value however often it is used. */
type Hole = Terms | Shared | string;

class Shared {
  readonly terms: Terms;

  constructor(terms: Terms) {
    this.terms = terms;
  }
}

export const shared = (terms: Terms): Shared => new Shared(terms);

export const dice = fc.nat(9999);

/** A template with several lines gives a list, so that each line can be deleted by itself. */
function template(sort: Sort) {
  // A scenario builds many more templates than it draws from.
  return (strings: TemplateStringsArray, ...holes: Hole[]): Terms =>
    lazy(() => parseTemplate(sort, strings, holes));
}

function parseTemplate(sort: Sort, strings: TemplateStringsArray, holes: Hole[]): Terms {
  const drawn: (Terms | Shared)[] = [];
  const order: number[] = [];
  let text = strings[0] as string;
  holes.forEach((hole, index) => {
    if (typeof hole !== 'string') {
      const isRepeated = hole instanceof Shared && drawn.includes(hole);
      order.push(isRepeated ? drawn.indexOf(hole) : drawn.push(hole) - 1);
    }
    text += (typeof hole === 'string' ? hole : HOLE) + strings[index + 1];
  });
  const lines = text
    .split('\n')
    .map((line) => ({ line: line.trim(), count: line.split(HOLE).length - 1 }));
  return fc
    .tuple(...drawn.map((hole) => (hole instanceof Shared ? hole.terms : hole)))
    .map((values) => {
      const parts = order.map((index) => values[index] as Term);
      const terms = lines.map(({ line, count }) => term(sort, line, parts.splice(0, count)));
      return terms.length === 1 ? (terms[0] as Term) : list('lines', terms);
    });
}

export const view = template('view');
export const value = template('value');
export const statement = template('statement');

/** One of some pieces of code. The first is the simplest, and the reducer will try it. */
export function oneOf(choices: readonly string[], sort: Sort = 'value'): Terms {
  return fc.constantFrom(...choices).map((text) => term(sort, text, [], { simplest: choices[0] }));
}

export function anyOf(...choices: (Terms | false)[]): Terms {
  return fc.oneof(...choices.filter((choice) => choice !== false));
}

export function tagged(feature: Feature, terms: Terms): Terms {
  return terms.map((each) => mark(each, feature));
}

/** Tagged, with the code that stands in for it once the feature is removed. */
export const insteadOf = (plain: string, feature: Feature, terms: Terms): Terms =>
  terms.map((each) => ({ ...each, feature, plain }));

const CORE = { element: /^(div|span|p|b|i|ul|li|\?)$/, prop: /^(key|id|n|className|title)$/ };

/**
 * An element passes its feature to whatever in it is not core, because the reducer may hoist an
 * `<option>` out of its select. Terms are fresh from their arbitrary, so they are marked in place.
 */
function mark(root: Term, feature: Feature): Term {
  const markInside = (each: Term): void => {
    if (each.feature) return;
    if ((each.sort === 'element' || each.sort === 'prop') && !CORE[each.sort].test(each.text))
      each.feature = feature;
    if (each.sort !== 'prop') each.parts.forEach(markInside);
    if (each.spare) markInside(each.spare);
  };
  if (root.sort === 'element' && feature !== 'components') root.parts.forEach(markInside);
  root.feature ??= feature;
  return root;
}

/** A fresh term each time, because each needs an origin of its own. */
export function fresh(sort: Sort, text: string, ...parts: Terms[]): Terms {
  return fc.tuple(...parts).map((drawn) => term(sort, text, drawn));
}

/** Lists inside a list of the same style are spliced into it, and pass their feature on. */
function flatList(style: ListStyle, items: Term[]): Term {
  const parts: Term[] = [];
  for (const item of items) {
    const { sort, text, feature } = item;
    for (const each of sort === 'list' && text === style ? item.parts : [item])
      parts.push(each.feature || !feature ? each : { ...each, feature });
  }
  return list(style, parts);
}

export function many(
  style: ListStyle,
  item: Terms | null,
  minLength: number,
  maxLength: number,
): Terms {
  if (!item) return all(style);
  return fc
    .array(item, { minLength, maxLength, size: 'max' })
    .map((items) => flatList(style, items));
}

export function all(style: ListStyle, ...items: (Terms | false | null)[]): Terms {
  return fc.tuple(...items.filter((item) => !!item)).map((drawn) => flatList(style, drawn));
}

/** Each item with an even chance. */
export function some(style: ListStyle, ...items: (Terms | false | null)[]): Terms {
  const options = items.filter((item) => !!item).map((item) => fc.option(item, { freq: 2 }));
  return fc.tuple(...options).map((drawn) =>
    flatList(
      style,
      drawn.filter((item) => item !== null),
    ),
  );
}

export function withSpare(terms: Terms, spare = terms): Terms {
  return fc.tuple(terms, spare).map(([first, second]) => ({ ...first, spare: second }));
}

export function prop(name: string | readonly string[], values: Terms): Terms {
  const names = typeof name === 'string' ? fc.constant(name) : fc.constantFrom(...name);
  return fc.tuple(names, values).map(([text, drawn]) => term('prop', text, [drawn]));
}

/** Without `children`, edits can never give it any. Of two props with one name, the first stays. */
export function element(type: string | readonly string[], props: Terms, children?: Terms): Terms {
  const types = typeof type === 'string' ? fc.constant(type) : fc.constantFrom(...type);
  return fc.tuple(types, props, ...(children ? [children] : [])).map(([text, drawn, ...rest]) => {
    const unique = drawn.parts.filter(
      (each, index) => drawn.parts.findIndex(({ text: name }) => name === each.text) === index,
    );
    return term('element', text, [withParts(drawn, unique), ...rest]);
  });
}

/** Left for `link`: an instance, a node with a given tag or feature, or the next root tree. */
export function pending(what: string): Terms {
  return dice.map((die) => term('pending', what, [], { dice: [die] }));
}

/** A name that tells this log, handler or ref from the others. */
export const tag = (prefix: string): Terms => fresh('tag', prefix);

/** A tag that also tells one instance's from another's. */
export const label = (prefix: string): Terms => fresh('label', prefix);

/** The item in so many percent of the draws, and otherwise an empty list. */
export function chance(style: ListStyle, percent: number, item: Terms | false | null): Terms {
  if (!item) return all(style);
  return fc.oneof(
    { arbitrary: all(style), weight: 100 - percent },
    { arbitrary: all(style, item), weight: percent },
  );
}

/** Statements that stay in one step, where a bare list would make a step of each. */
export const together = (lines: Terms): Terms => statement`${lines}`;

/** The visible bound on whatever could otherwise trigger itself for ever. */
export function bounded(body: Terms): Terms {
  const bound = oneOf(['<= 1', '<= 2', '<= 3', '<= 5', '=== 2', '=== 3']);
  return statement`if (++${fresh('counter', 'calls')} ${bound}) { ${body} }`;
}

export function method(head: string | readonly string[], body: Terms, result?: Terms): Terms {
  const heads = typeof head === 'string' ? fc.constant(head) : fc.constantFrom(...head);
  const parts = fc.tuple(all('lines', body), ...(result ? [result] : []));
  return fc.tuple(heads, parts).map(([text, drawn]) => term('method', text, drawn));
}
