/** Elements, props and methods. */

import { withParts } from '../language/term.ts';
import { mapped } from './choices.ts';
import { fresh, type Names } from './code.ts';
import type { Items, Terms } from './grammar.ts';
import { onlyIf } from './guards.ts';
import { all, lines } from './lists.ts';

export const editable = (terms: Terms, edited = terms): Terms =>
  mapped(terms, (drawn, grammar) => ({ ...drawn, edited: edited(grammar) ?? undefined }));

export const prop = (name: Names, values: Terms): Terms => fresh('prop', name, values);

export const method = (head: Names, body: Terms | Items, result?: Terms): Terms =>
  onlyIf(
    (g) => g.scope !== 'function',
    fresh('method', head, lines(...[body].flat()), ...(result ? [result] : [])),
  );

/** Children that edits leave alone. */
export const fixed = (...items: Items): Terms => all('content', ...items);

/** Without `children`, edits can never give it any. Of two props with one name, the first stays. */
export function element(type: Names, props: Terms | Items = [], children?: Terms | Items): Terms {
  const unique = mapped(Array.isArray(props) ? all('props', ...props) : props, (drawn) =>
    withParts(
      drawn,
      drawn.parts.filter(
        (each, index, parts) => parts.findIndex(({ text }) => text === each.text) === index,
      ),
    ),
  );
  if (!children) return fresh('element', type, unique);
  return fresh(
    'element',
    type,
    unique,
    Array.isArray(children) ? all('children', ...children) : children,
  );
}
