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
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
  view,
  withSpare,
} from '../generate/arbitraries.ts';
import {
  edits,
  LETTERS,
  letter,
  PLAIN_TAGS,
  propEdits,
  retypes,
  shuffles,
} from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { list, part, type Term, term, withParts } from '../language/term.ts';
import { anyKey, children, hostProps, KEYS, props, varying } from './common.ts';
import { anyComponent, componentElement } from './components.ts';

/** A root tree for `link` to unfold, from the first element or from a list of edits. */
export function rootTree(content: Terms): Terms {
  return fc
    .tuple(content, dice)
    .map(([drawn, die]) => term('pending', 'tree', [drawn], { dice: [die] }));
}

export const renderRoot = (content: Terms): Terms =>
  statement`ReactDOM.render(${rootTree(content)}, container);`;

export const renderAlone = (subject: Terms): Terms =>
  renderRoot(element('div', all('props'), all('content', subject)));

export const text = withSpare(
  oneOf(["'x'", "'y'", "'z'", '0', '1', "'1'", "'  '", "'<&>'", "''"], 'view'),
);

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
    grammar.hasComponents &&
    componentElement(all('props', key, prop('id', value`k`), prop('n', value`k`)));
  const items = view`[...'${letters}'].map((k) => ${anyOf(host, host, host, component)})`;
  return element('ul', all('props'), all('children', tagged('long-lists', items)));
}

/** Mostly a parent with something in it, and a component if the focus is on what components do. */
export function firstTree(grammar: Grammar): Terms {
  const needsComponent =
    grammar.hasComponents &&
    (grammar.focusesOn('member') || grammar.focusesOn('action') || grammar.focusesOn('result'));
  const lead = needsComponent ? anyComponent(grammar) : grammar.of('element');
  const subject = grammar.focusesOn('subject') && grammar.maybe('subject');
  const among = (main: Terms): Terms =>
    element(
      PLAIN_TAGS,
      hostProps(grammar),
      all('children', children(grammar, 1), main, children(grammar, 1)),
    );
  if (subject) return anyOf(subject, subject, among(subject), among(subject), among(lead));
  return anyOf(among(lead), among(lead), among(lead), lead);
}

/**
 * Renders one subject alone, then edits it and acts on it in turn. Among many other elements, few
 * steps would hit the same one, and its deeper states would go unvisited.
 */
export function drill(subject: () => Terms, ...interactions: Terms[]): Terms {
  const update = renderRoot(many('lines', propEdits, 1, 2));
  const turns = many('lines', anyOf(update, ...interactions), 3, 6);
  return all('lines', renderAlone(lazy(subject)), turns);
}

/** Many shuffles in a row: some faults show in one order out of a thousand. */
function reorders(grammar: Grammar): Terms {
  return all(
    'lines',
    renderRoot(longList(grammar)),
    many('lines', renderRoot(all('lines', shuffles)), 4, 12),
  );
}

/** Keyed siblings that change places and types, come and go, all in one update. */
function churn(grammar: Grammar): Terms {
  const item = anyOf(
    element(PLAIN_TAGS, all('props')),
    grammar.hasComponents && componentElement(all('props')),
  );
  const update = renderRoot(all('lines', shuffles, some('lines', retypes, edits(grammar))));
  return drill(() => element('ul', all('props'), keyedChildren(item)), update, update);
}

export const TREES: Production[] = [
  // The leaf comes first: it is what remains at the limit of depth.
  produce('element', null, 3, (g) =>
    element(
      PLAIN_TAGS,
      g.focusesOn('hostProp') ? hostProps(g) : props(g),
      many('children', text, 0, 1),
    ),
  ),
  produce('element', null, 8, (g) => element(PLAIN_TAGS, hostProps(g), children(g))),
  serve('element', 'keys', 2, (g) =>
    element(PLAIN_TAGS, all('props'), keyedChildren(g.of('element'))),
  ),
  produce('element', null, 1, (g) => g.has('long-lists') && longList(g)),

  serve('element', 'keys', 1, () =>
    element(
      PLAIN_TAGS,
      all('props'),
      all(
        'children',
        keyedChildren(element('i', all('props'))),
        text,
        element('b', all('props', tagged('keys', prop('key', value`'z'`)))),
      ),
    ),
  ),

  produce('child', null, 12, (g) => g.of('element')),
  produce('child', null, 4, () => text),
  produce('child', 'holes', 3, (g) =>
    oneOf(
      ['null', 'undefined', "''", ...(g.supports('boolean-holes') ? ['false', 'true'] : [])],
      'view',
    ),
  ),
  produce('child', 'arrays', 3, (g) => view`[${many('items', g.of('child'), 0, 3)}]`),
  produce(
    'child',
    'reused-elements',
    2,
    (g) => view`(kept[${tag('k')}] ??= ${g.in('step').of('element')})`,
  ),

  produce('identityProp', 'keys', 2, () => anyKey),
  produce('hostProp', null, 2, (g) => prop(['className', 'title'], varying(g, ["'x'", "'y'"]))),

  produce('step', null, 10, (g) => renderRoot(edits(g))),
  serve('step', 'keys', 1, churn),
  serve('step', 'long-lists', 1, reorders),
  produce(
    'step',
    null,
    6,
    (g) => g.focusesOn('hostProp') && !g.has('events') && drill(() => element('div', hostProps(g))),
  ),
  produce('step', 'unmount', 1, () => statement`ReactDOM.unmountComponentAtNode(container);`),
];
