/** Elements, children, keys and the renders of the root: what every scenario is made of. */
import fc from 'fast-check';
import {
  all,
  anyOf,
  dice,
  element,
  many,
  oneOf,
  prop,
  statement,
  type Terms,
  tag,
  tagged,
  value,
  view,
  withSpare,
} from '../generate/arbitraries.ts';
import { edits, LETTERS, letter, PLAIN_TAGS, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce } from '../generate/grammar.ts';
import { list, part, type Term, term, withParts } from '../language/term.ts';
import { children, hostProps, props, varying } from './common.ts';
import { componentElement } from './components.ts';

const KEYS = ["'a'", "'b'", "'c'", "'d'", "'e'", "'f'"];

/** A root tree for `link` to unfold, from the first element or from a list of edits. */
export function rootTree(content: Terms): Terms {
  return fc
    .tuple(content, dice)
    .map(([drawn, die]) => term('pending', 'tree', [drawn], { dice: [die] }));
}

export const renderRoot = (content: Terms): Terms =>
  statement`ReactDOM.render(${rootTree(content)}, container);`;

const text = withSpare(oneOf(["'x'", "'y'", "'z'", '0', '1', "'1'", "'  '", "'<&>'"], 'view'));

/** Two to six siblings, each with a key of its own. */
export function keyedChildren(items: Terms): Terms {
  return fc
    .tuple(fc.shuffledSubarray(KEYS), many('children', items, 2, KEYS.length))
    .map(([drawn, { parts }]) => {
      const keys = [...new Set([...drawn, ...KEYS])];
      return list(
        'children',
        parts.map((item, index) => withKey(item, keys[index] as string)),
      );
    });
}

function withKey(item: Term, key: string): Term {
  const others = part(item, 0).parts.filter(({ text: name }) => name !== 'key');
  const keyProp = term('prop', 'key', [term('value', key)], { feature: 'keys' });
  return withParts(item, item.parts.with(0, withParts(part(item, 0), [keyProp, ...others])));
}

function longList(grammar: Grammar): Terms {
  const lengths = fc.oneof(
    { arbitrary: fc.integer({ min: 4, max: 16 }), weight: 4 },
    fc.integer({ min: 17, max: LETTERS.length }),
  );
  const letters = lengths.map((length) => list('letters', LETTERS.slice(0, length).map(letter)));
  const key = prop('key', value`k`);
  const host = element('li', all('props', key), all('content', view`k`));
  const component =
    grammar.has('components') &&
    componentElement(all('props', key, prop('id', value`k`), prop('n', value`k`)));
  const items = view`[...'${letters}'].map((k) => ${anyOf(host, host, host, component)})`;
  return element('ul', all('props'), all('children', tagged('long-lists', items)));
}

/** Many shuffles in a row: some faults show in one order out of a thousand. */
const reorders = many('lines', renderRoot(all('lines', shuffles)), 4, 16);

export const TREES: Production[] = [
  // The leaf comes first: it is what remains at the limit of depth.
  produce('element', null, 3, (g) => element(PLAIN_TAGS, props(g), many('children', text, 0, 1))),
  produce('element', null, 8, (g) => element(PLAIN_TAGS, hostProps(g), children(g))),
  produce(
    'element',
    null,
    4,
    (g) => g.has('keys') && element(PLAIN_TAGS, all('props'), keyedChildren(g.of('element'))),
  ),
  produce('element', null, 9, (g) => g.has('long-lists') && longList(g)),

  produce('child', null, 12, (g) => g.of('element')),
  produce('child', null, 4, () => text),
  produce('child', 'holes', 3, () => oneOf(['null', 'false', 'true', 'undefined', "''"], 'view')),
  produce('child', 'arrays', 3, (g) => view`[${many('items', g.of('child'), 0, 3)}]`),
  produce('child', 'reused-elements', 2, (g) => view`(kept[${tag('k')}] ??= ${g.of('element')})`),

  produce('identityProp', 'keys', 2, () => prop('key', withSpare(oneOf(KEYS.slice(0, 4))))),
  produce('hostProp', null, 2, (g) => prop(['className', 'title'], varying(g, ["'x'", "'y'"]))),

  produce('step', null, 10, (g) => renderRoot(edits(g))),
  produce('step', null, 5, (g) => g.has('long-lists') && reorders),
  produce('step', 'unmount', 1, () => statement`ReactDOM.unmountComponentAtNode(container);`),
];
