/** Templates of code, and the terms that go into their holes. */

import { HOLE, list, type Sort, type Term, term } from '../language/term.ts';
import { ifCallable, mapped, oneOf } from './choices.ts';
import type { Grammar, Terms } from './grammar.ts';

/** A string in a template's hole is plain code. A shared hole has one value however often it is used. */
type Hole = Terms | { shared: Terms } | string;
export type Names = string | readonly string[];

export const shared = (terms: Terms): Hole => ({ shared: terms });

function drawParts(holes: Exclude<Hole, string>[], grammar: Grammar): Term[] | null {
  const parts: Term[] = [];
  for (const hole of holes) {
    const drawn =
      typeof hole === 'function'
        ? hole(grammar)
        : (parts[holes.indexOf(hole)] ?? hole.shared(grammar));
    if (!drawn) return null;
    parts.push(drawn);
  }
  return parts;
}

/** A template with several lines gives a list, so that each line can be deleted by itself. */
const template =
  (sort: Sort) =>
  (strings: TemplateStringsArray, ...holes: Hole[]): Terms => {
    const text = String.raw(
      { raw: strings },
      ...holes.map((hole) => (typeof hole === 'string' ? hole : HOLE)),
    );
    const whole = ifCallable(
      text,
      fresh(sort, text, ...holes.filter((hole) => typeof hole !== 'string')),
    );
    const rows = text.split('\n').map((row) => row.trim());
    if (rows.length === 1) return whole;
    return mapped(whole, ({ parts }) =>
      list(
        'lines',
        rows.map((row) => term(sort, row, parts.splice(0, row.split(HOLE).length - 1))),
      ),
    );
  };

export const view = template('view');
export const value = template('value');
export const statement = template('statement');

/** A new term each time, because each needs an origin of its own. Of several names it takes any. */
export function fresh(sort: Sort, names: Names, ...holes: Exclude<Hole, string>[]): Terms {
  return (grammar) => {
    const parts = drawParts(holes, grammar);
    return (
      parts && term(sort, typeof names === 'string' ? names : grammar.random.pick(names), parts)
    );
  };
}

/** A placeholder that `link` replaces: with an instance, a node of a tag or feature, or a root tree. */
export const pending = (what: string, ...parts: Terms[]): Terms =>
  mapped(fresh('pending', what, ...parts), (drawn, { random }) => ({
    ...drawn,
    picks: [random.forLater()],
  }));

/** A name that tells this log, handler or ref from the others. */
export const tag = (prefix: string): Terms => fresh('tag', prefix);

/** A tag that also tells one instance's from another's. */
export const label = (prefix: string): Terms => fresh('label', prefix);

/** Statements that stay in one step, where a bare list would make a step of each. */
export const together = (body: Terms): Terms => statement`${body}`;

/** Runs the body only a few times, so that code which triggers itself comes to an end. */
export function bounded(body: Terms): Terms {
  const bound = oneOf(['<= 1', '<= 2', '<= 3', '<= 5', '=== 2', '=== 3']);
  return statement`if (++${fresh('counter', 'calls')} ${bound}) { ${body} }`;
}
