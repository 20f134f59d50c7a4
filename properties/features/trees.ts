/** Elements, children, keys and the renders of the root: what every scenario is made of. */

import { anyOf, mapped, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { pending, statement, tag, value, view } from '../generate/code.ts';
import {
  edits,
  hole,
  LETTERS,
  letter,
  PLAIN_TAGS,
  propEdits,
  retypes,
  shuffles,
} from '../generate/edits.ts';
import { editable, element, fixed, prop } from '../generate/elements.ts';
import type { Grammar, Slot, Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, onlyIf } from '../generate/guards.ts';
import { lines, many, perhaps } from '../generate/lists.ts';
import { asIn } from '../generate/scopes.ts';
import { independentCopy, list, part, type Term, term, withParts } from '../language/term.ts';
import { once, render, step } from '../probe/write.ts';
import { anyKey, children, hostProps, KEYS, props, varying } from './common.ts';
import { anyComponent, componentElement } from './components.ts';
import { type Family, produce, setUp } from './family.ts';

export const features = {
  keys: { about: 'keyed children' },
  'long-lists': { about: 'keyed lists of up to 30 items, reordered many times', parent: 'keys' },
  'duplicate-keys': { about: 'siblings that share a key', parent: 'keys', usage: 'unusual' },
  holes: { about: 'null, undefined and empty text among children' },
  'boolean-holes': { about: 'true and false among children', parent: 'holes', isVariant: true },
  arrays: { about: 'nested arrays of children' },
  unmount: { about: 'unmountComponentAtNode', needs: ['unmountComponentAtNode'] },
  'reused-elements': { about: 'the very same element, rendered again', isClientOnly: true },
} satisfies Family['features'];

/**
 * Puts a new tree inside the portal, provider or other wrapper of each feature that is mixed in. Now and then
 * a copy stays outside, since what crosses a wrapper needs something on both of its sides.
 */
function wrapped(content: Term, grammar: Grammar): Term {
  if (content.sort === 'list') return content;
  const { random } = grammar;
  const inside = random.shuffled(grammar.mixedChoicesOf('wrapper')).reduce((inner, { terms }) => {
    const outer = random.percent(75) && terms(grammar);
    return outer ? around(outer, [inner]) : inner;
  }, content);
  if (inside === content || random.percent(60)) return inside;
  return around(
    element('div')(grammar) as Term,
    random.shuffled([independentCopy(content), inside]),
  );
}

const around = (outer: Term, content: Term[]): Term =>
  withParts(outer, [part(outer, 0), list('content', content)]);

/** A root tree for `link` to unfold, from the first element or from a list of edits. */
export const rootTree = (content: Terms): Terms => pending('tree', mapped(content, wrapped));

export const renderRoot = (content: Terms): Terms =>
  statement`ReactDOM.render(${rootTree(content)}, container);`;

export const renderAlone = (subject: Terms): Terms =>
  renderRoot(element('div', [], fixed(subject)));

export const text = editable(
  oneOf(["'x'", "'y'", "'z'", '0', '1', "'1'", "'  '", "'<&>'", "''"], 'view'),
);

/** Two to six siblings, each with a key of its own. */
export function keyedChildren(items: Terms): Terms {
  return mapped(many('children', items, 2, KEYS.length), ({ parts }, { random }) => {
    const keys = [
      ...new Set([...random.shuffled(KEYS).slice(random.below(KEYS.length + 1)), ...KEYS]),
    ];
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

function longList(): Terms {
  const letters: Terms = ({ random }) => {
    const length = random.percent(80) ? 4 + random.below(13) : 17 + random.below(14);
    return list('letters', LETTERS.slice(0, length).map(letter));
  };
  const key = prop('key', value`k`);
  const host = element('li', [key], fixed(view`k`));
  const component = componentElement([key, prop('id', value`k`), prop('n', value`k`)]);
  const items = view`[...'${letters}'].map((k) => ${anyOf(host, host, host, component)})`;
  return element('ul', [], [marked('long-lists', items)]);
}
const ifFocusFills = (slots: Slot[], terms: Terms): Terms =>
  onlyIf((g) => slots.some((name) => g.focusFills(name)), terms);
const lead = orElse(ifFocusFills(['member', 'action', 'result'], anyComponent), slot('element'));
const subject = orElse(slot('subject'), lead);

const among = (main: Terms): Terms =>
  element(PLAIN_TAGS, hostProps, [children(1), main, children(1)]);

const MOST_SUBJECTS = 4;

/** The subjects of several mixed features, side by side. With one alone, the others would seldom appear. */
const subjects: Terms = (grammar) => {
  const choices = grammar.random.shuffled(grammar.mixedChoicesOf('subject'));
  const byFeature = new Map(choices.map(({ feature, terms }) => [feature, terms]));
  const chosen = [...byFeature.values()].slice(0, MOST_SUBJECTS);
  return chosen.length > 1 ? element('div', [], chosen)(grammar) : null;
};

/** Mostly a parent with something in it, and a component if the focus is on what components do. */
export const firstTree = orElse(
  ifFocusFills(
    ['subject'],
    weighted([10, subjects], [2, subject], [2, among(subject)], [1, among(lead)]),
  ),
  weighted([3, among(lead)], [1, lead]),
);

/**
 * Renders one subject alone, then edits it and acts on it in turn. Among many other elements, few
 * steps would hit the same one, and its deeper states would go unvisited.
 */
export function inIsolation(subject: Terms, ...interactions: Terms[]): Terms {
  const update = renderRoot(many('lines', propEdits, 1, 2));
  const turns = many('lines', anyOf(update, ...interactions), 3, 6);
  return lines(renderAlone(subject), turns);
}

export const rerender = (...changes: Terms[]): Terms => renderRoot(lines(...changes));

/** Many shuffles in a row: some faults show in one order out of a thousand. */
const reorders = lines(renderRoot(longList()), many('lines', rerender(shuffles), 4, 12));

/** Keyed siblings that change places and types, come and go, all in one update. */
function reorderedRows(): Terms {
  const item = anyOf(element(PLAIN_TAGS), componentElement([]));
  const update = rerender(shuffles, perhaps(retypes, edits));
  return inIsolation(element('ul', [], keyedChildren(item)), update, update);
}
const leaf = element(
  PLAIN_TAGS,
  orElse(ifFocusFills(['hostProp'], hostProps), props()),
  many('children', text, 0, 1),
);
const lastKeyed = element('b', [marked('keys', prop('key', value`'z'`))]);
const partlyKeyed = element(PLAIN_TAGS, [], [keyedChildren(element('i')), text, lastKeyed]);
const reused = view`(kept[${tag('k')}] ??= ${asIn('step', slot('element'))})`;
const isolatedProps = onlyIf(
  (g) => g.focusFills('hostProp') && !g.isOn('events'),
  inIsolation(element('div', hostProps)),
);

/** Short lists in which keys repeat, at the end too, as an array or as another iterable. */
function repeatedKeys(): Terms {
  const rows = value`[...${oneOf(["'a'", "'aa'", "'ab'", "'abb'", "'baa'", "'aba'", "''"])}].map((key) => <li key={key}>{key}</li>)`;
  const renders = (list: Terms): Terms =>
    many('lines', statement`ReactDOM.render(<ul>{${list}}</ul>, container);`, 2, 4);
  return anyOf(
    renders(rows),
    ifSupported('iterables', renders(marked('iterables', value`new Set(${rows})`))),
  );
}

export const productions: Family['productions'] = [
  // The leaf comes first: it is what ends the nesting.
  produce('element', null, 3, leaf),
  produce('element', null, 8, element(PLAIN_TAGS, hostProps, children())),
  setUp('element', 'keys', 2, element(PLAIN_TAGS, [], keyedChildren(slot('element')))),
  produce('element', null, 1, ifOn('long-lists', longList())),
  setUp('element', 'keys', 1, partlyKeyed),

  produce('child', null, 12, slot('element')),
  produce('child', null, 4, text),
  produce('child', 'holes', 3, hole(['null', 'undefined', "''"], ['false', 'true'])),
  produce('child', 'arrays', 3, view`[${many('items', slot('child'), 0, 3)}]`),
  produce('child', 'reused-elements', 2, reused),

  produce('identityProp', 'keys', 2, anyKey),
  produce('hostProp', null, 2, prop(['className', 'title'], varying(["'x'", "'y'"]))),

  produce('step', null, 10, renderRoot(edits)),
  setUp('step', 'keys', 1, reorderedRows()),
  produce('step', 'duplicate-keys', 2, repeatedKeys()),
  setUp('step', 'long-lists', 1, reorders),
  produce('step', null, 6, isolatedProps),
  produce('step', 'unmount', 1, statement`ReactDOM.unmountComponentAtNode(container);`),
];

export const probes: Family['probes'] = {
  keys: {
    program: [
      'let node;',
      render('<div><div key="a" /><div key="b" /><div key="c" /></div>'),
      step('{ node = container.firstElementChild.lastElementChild; }'),
      render('<div><div key="b" /><div key="c" /></div>'),
      step("node.append('kept')"),
    ],
    ends: 'kept',
  },
  'long-lists': {
    ...once("<div>{[...'abcd'].map((k) => <div key={k}>{k}</div>)}</div>", 'abcd'),
    using: ['arrays'],
  },
  'duplicate-keys': once('<div><div key="a">a</div><div key="a">a</div></div>', />a</),
  holes: once('<div>{null}a</div>', 'a'),
  'boolean-holes': once('<div>{false}a</div>', 'a'),
  arrays: once("<div>{['a', 'b']}</div>", 'ab'),
  unmount: {
    program: [render('<div>a</div>'), step('ReactDOM.unmountComponentAtNode(container)')],
    ends: '',
  },
  'reused-elements': {
    program: ['const kept = <div>a</div>;', render('kept'), render('kept')],
    ends: 'a',
  },
};

export const documentIn = (code: string): string =>
  code.includes('container = addFrame()') ? 'container.ownerDocument' : 'document';

export const helpers: Family['helpers'] = [
  // What a probe notes goes to the page, in a root of its own.
  'const note = (text) => addContainer().append(text);',
  'const kept = {};',
  "const addContainer = () => document.body.appendChild(document.createElement('div'));",
  (code) => `const byId = (id) => ${documentIn(code)}.getElementById(id);`,
];
