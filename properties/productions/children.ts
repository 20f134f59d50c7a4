/** `Children`, `cloneElement`, iterables and awkward keys. */
import {
  all,
  anyOf,
  from,
  lines,
  many,
  oneOf,
  slot,
  some,
  weighted,
  words,
} from '../generate/choices.ts';
import { statement, value, view } from '../generate/code.ts';
import { edits, PLAIN_TAGS, shuffles } from '../generate/edits.ts';
import { element, prop, withSpare } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { ifHas, ifWorks, tagged, when } from '../generate/guards.ts';
import { produce, serve } from '../generate/production.ts';
import { inClass, inComponent } from '../generate/scopes.ts';
import { children, inDidHook, ownChildren, props } from './common.ts';
import { componentElement } from './components.ts';
import { asItems } from './fragments.ts';
import { ref } from './refs.ts';
import { drill, keyedChildren, renderRoot, rerender } from './trees.ts';

const AWKWARD_KEYS = words(`0 '0' 1 '' null undefined 'a:b' 'a=b' '=2' ':' '.0' '$a' 'a/b' '/'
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
    when('refs', value`ref: ${ref()}`),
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
  const entries = withSpare(many('items', entry, 1, 3), entry);
  return anyOf(
    view`new Set([${items}])`,
    view`({ items: [${items}], [Symbol.iterator]() { return this.items.values(); } })`,
    view`new Map([${entries}])`,
    view`new Map([${entries}])`,
  );
}

/** Short lists in which keys repeat, at the end too, as an array or as another iterable. */
function repeatedKeys(): Terms {
  const rows = value`[...${oneOf(["'a'", "'aa'", "'ab'", "'abb'", "'baa'", "'aba'", "''"])}].map((key) => <li key={key}>{key}</li>)`;
  const renders = (list: Terms): Terms =>
    many('lines', statement`ReactDOM.render(<ul>{${list}}</ul>, container);`, 2, 4);
  return anyOf(
    renders(rows),
    ifWorks('iterables', renders(tagged('iterables', value`new Set(${rows})`))),
  );
}

/** React 16 has a second copy of its list algorithm for iterables. */
function reorderedSet(): Terms {
  const rows = asItems(keyedChildren(element(PLAIN_TAGS)));
  return drill(tagged('iterables', view`new Set([${rows}])`), rerender(shuffles));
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

const anyIterable = tagged('iterables', iterable());
const readIterable = statement`log('Children gives', React.Children.toArray(${anyIterable}));`;
const iterableDrill = anyOf(drill(anyIterable, renderRoot(edits)), ifHas('keys', reorderedSet()));
const oddChild = oneOf(['() => null', 'NaN', 'new Array(2)', 'Array(12).fill(<i />)'], 'view');
const awkwardKey = from((g) => oneOf(g.few(AWKWARD_KEYS, 4)));

export const CHILDREN: Production[] = [
  produce('step', 'duplicate-keys', 2, repeatedKeys()),
  produce('child', 'children', 1, transformed),
  produce('step', 'children', 3, inspection()),

  produce('child', 'clone-element', 1, clone),
  produce('child', 'clone-element', 1, inComponent(ifHas('pass-children', clonedChild))),
  produce('step', 'clone-element', 1, readElement),
  produce('step', 'clone-element', 1, askValid),
  produce('member', 'clone-element', 1, inClass(when('string-refs', adopting))),

  produce('child', 'iterables', 1, anyIterable),
  produce('step', 'iterables', 1, when('children', readIterable)),
  serve('step', 'iterables', 1, iterableDrill),
  produce('child', 'iterables', 1, oddChild),
  produce('identityProp', 'awkward-keys', 2, prop('key', withSpare(awkwardKey))),
];
