/** `Children`, `cloneElement`, iterables and awkward keys. */

import { anyOf, from, oneOf, slot, spaced, weighted } from '../generate/choices.ts';
import { statement, value, view } from '../generate/code.ts';
import { edits, PLAIN_TAGS, shuffles } from '../generate/edits.ts';
import { editable, element, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { all, lines, many, some } from '../generate/lists.ts';
import { inClass, inComponent } from '../generate/scopes.ts';
import { once } from '../probe/write.ts';
import { children, inDidHook, ownChildren, props } from './common.ts';
import { componentElement } from './components.ts';
import { type Family, type OddTermRule, produce, setUp } from './family.ts';
import { asItems } from './fragments.ts';
import { ref } from './refs.ts';
import { inIsolation, keyedChildren, renderRoot, rerender } from './trees.ts';

export const features = {
  children: { about: 'Children.* and the keys that it assigns', needs: ['Children'] },
  'clone-element': { about: 'cloneElement', needs: ['cloneElement'] },
  'is-valid-element': {
    about: 'isValidElement',
    parent: 'clone-element',
    needs: ['isValidElement'],
    isVariant: true,
  },
  iterables: { about: 'sets, maps and other iterables as children' },
  'awkward-keys': { about: 'keys that are numbers, empty, null or punctuation', parent: 'keys' },
} satisfies Family['features'];

const AWKWARD_KEYS = spaced(`0 '0' 1 '' null undefined 'a:b' 'a=b' '=2' ':' '.0' '$a' 'a/b' '/'
  '__proto__'`);

const items = many('items', slot('child'), 0, 3);

const array = view`[${items}]`;
const empty = oneOf(['null', 'undefined', '[null]', 'false'], 'view');

/** What `Children` is given: the component's own children, or some made on the spot. */
const subject = anyOf(array, array, slot('child'), empty, ownChildren, ownChildren);
const mapping = oneOf([
  'child',
  '<b>{child}</b>',
  '<b key="k">{child}</b>',
  "<b key={index + '/'} />",
  '[child, <hr />]',
  '[[child], <hr key="a/b" />]',
  'index % 2 ? null : child',
  'index',
]);

const transformed = anyOf(
  view`React.Children.map(${subject}, (child, index) => ${mapping})`,
  view`React.Children.toArray(${subject})${oneOf(['', '.reverse()', '.slice(1)'])}`,
);

function inspection(): Terms {
  const visit = value`function (child, index) { log('Children visits', { child, index, this: this }); return child; }`;
  return anyOf(
    statement`log('Children gives', ${transformed});`,
    statement`log('Children gives', ${transformed});`,
    statement`log('Children.count', React.Children.count(${subject}));`,
    statement`log('Children gives', React.Children.${oneOf(['forEach', 'map'])}(${subject}, ${visit}, 'thisArg'));`,
    statement`log('Children.only', React.Children.only(${slot('element')}));`,
  );
}

function cloned(original: Terms): Terms {
  const config = some(
    'commas',
    value`title: ${oneOf(["'y'", 'undefined'])}`,
    value`n: ${oneOf(['1', 'undefined'])}`,
    value`key: ${oneOf(["'clone'", 'undefined', '2'])}`,
    markedIfOn('refs', value`ref: ${ref()}`),
  );
  const given = weighted([2, value`{ ${config} }`], [1, value`null`]);
  const rest = all('commas', given, many('commas', oneOf(["'x'", '<i />']), 0, 2));
  return view`React.cloneElement(${original}, ${rest})`;
}

/** A clone may be given children and new props, which not every element can take. */
function cloneable(): Terms {
  const own = props(some('props', prop('title', value`'x'`)));
  const component = componentElement([own, some('props', prop('n', value`2`))]);
  return anyOf(element(PLAIN_TAGS, own, children(1)), component);
}

function iterable(): Terms {
  const entry = value`[${oneOf(["'a'", "'b'", "'a:b'", '1'])}, ${anyOf(slot('child'), element('b', props()))}]`;
  const entries = editable(many('items', entry, 1, 3), entry);
  return anyOf(
    view`new Set([${items}])`,
    view`({ items: [${items}], [Symbol.iterator]() { return this.items.values(); } })`,
    view`new Map([${entries}])`,
    view`new Map([${entries}])`,
  );
}

/** React 16 has a second copy of its list algorithm for iterables. */
function reorderedSet(): Terms {
  const rows = asItems(keyedChildren(element(PLAIN_TAGS)));
  return inIsolation(marked('iterables', view`new Set([${rows}])`), rerender(shuffles));
}
const clone = cloned(cloneable());
const clonedChild = view`this.props.children?.type === 'span' && ${cloned(value`this.props.children`)}`;
const readElement = statement`log('element', partsOf(${anyOf(clone, slot('element'))}));`;
const askValid = statement`log('isValidElement', React.isValidElement(${anyOf(slot('child'), oneOf(["{ type: 'div', props: {} }", 'null']))}));`;

/** Whoever gives a clone its ref becomes its owner. */
const adopting = lines(
  statement`if (this.props.children?.type) return React.cloneElement(this.props.children, { ref: 'x' });`,
  inDidHook(statement`log('refs', this, { refs: this.refs });`),
);

const anyIterable = marked('iterables', iterable());
const readIterable = statement`log('Children gives', React.Children.toArray(${anyIterable}));`;
const isolatedIterable = anyOf(
  inIsolation(anyIterable, renderRoot(edits)),
  ifOn('keys', reorderedSet()),
);
const oddChild = oneOf(['() => null', 'NaN', 'new Array(2)', 'Array(12).fill(<i />)'], 'view');
const awkwardKey = from((g) => oneOf(g.few(AWKWARD_KEYS, 4)));

export const productions: Family['productions'] = [
  produce('child', 'children', 1, transformed),
  produce('step', 'children', 3, inspection()),

  produce('child', 'clone-element', 1, clone),
  produce('child', 'clone-element', 1, inComponent(ifOn('pass-children', clonedChild))),
  produce('step', 'clone-element', 1, readElement),
  produce('step', 'clone-element', 1, askValid),
  produce('member', 'clone-element', 1, inClass(markedIfOn('string-refs', adopting))),

  produce('child', 'iterables', 1, anyIterable),
  produce('step', 'iterables', 1, markedIfOn('children', readIterable)),
  setUp('step', 'iterables', 1, isolatedIterable),
  produce('child', 'iterables', 1, oddChild),
  produce('identityProp', 'awkward-keys', 2, prop('key', editable(awkwardKey))),
];

const plainChild: OddTermRule = ({ sort, text }) =>
  sort === 'view' && /^(new Map\(|\(\) => null|NaN|new Array)/.test(text) ? null : undefined;

export const oddTermRules = { 'odd-values': plainChild };

export const probes: Family['probes'] = {
  children: once('<div>{React.Children.count([<div />, <div />])}</div>', '2'),
  'clone-element': once("React.cloneElement(<div>a</div>, {}, 'b')", 'b'),
  'is-valid-element': once('<div>{String(React.isValidElement(<div />))}</div>', 'true'),
  iterables: once("<div>{new Set(['a', 'b'])}</div>", 'ab'),
  'awkward-keys': once('<div><div key={0}>a</div><div key="">b</div></div>', 'ab'),
};

export const logs: Family['logs'] = {
  'Children visits': { runs: 'the function given to Children.map or forEach' },
  'Children gives': { reads: 'the result of Children.map or toArray' },
  'Children.count': { reads: 'the result of Children.count' },
  'Children.only': { reads: 'the result of Children.only' },
  element: { reads: "an element's key, ref or props" },
  isValidElement: { reads: 'the result of isValidElement' },
};

export const helpers: Family['helpers'] = [
  'const partsOf = ({ key, ref, props }) => ({ key, ref, props });',
];
