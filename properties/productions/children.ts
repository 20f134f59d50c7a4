/** `Children`, `cloneElement`, iterables and awkward keys. */
import {
  all,
  anyOf,
  element,
  many,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tagged,
  value,
  view,
  withSpare,
} from '../generate/arbitraries.ts';
import { edits, PLAIN_TAGS, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { children, inDidHook, props } from './common.ts';
import { componentElement } from './components.ts';
import { asItems } from './fragments.ts';
import { ref } from './refs.ts';
import { drill, keyedChildren, renderRoot } from './trees.ts';

const AWKWARD_KEYS = [
  '0',
  "'0'",
  '1',
  "''",
  'null',
  'undefined',
  "'a:b'",
  "'a=b'",
  "'=2'",
  "':'",
  "'.0'",
  "'$a'",
  "'a/b'",
  "'/'",
  "'__proto__'",
];

const items = (grammar: Grammar): Terms => many('items', grammar.of('child'), 0, 3);

/** What `Children` is given: the component's own children, or some made on the spot. */
function subject(grammar: Grammar): Terms {
  const own =
    grammar.hasProps &&
    grammar.has('pass-children') &&
    tagged('pass-children', view`this.props.children`);
  return anyOf(
    view`[${items(grammar)}]`,
    view`[${items(grammar)}]`,
    grammar.of('child'),
    oneOf(['null', 'undefined', '[null]', 'false'], 'view'),
    own,
    own,
  );
}

const mapped = oneOf([
  'child',
  '<b>{child}</b>',
  '<b key="k">{child}</b>',
  "<b key={index + '/'} />",
  '[child, <hr />]',
  '[[child], <hr key="a/b" />]',
  'index % 2 ? null : child',
  'index',
]);

function transformed(grammar: Grammar): Terms {
  return anyOf(
    view`React.Children.map(${subject(grammar)}, (child, index) => ${mapped})`,
    view`React.Children.toArray(${subject(grammar)})${oneOf(['', '.reverse()', '.slice(1)'])}`,
  );
}

function inspection(grammar: Grammar): Terms {
  const visit = value`function (child, index) { log('Children visits', { child, index, this: this }); return child; }`;
  return anyOf(
    statement`log('Children gives', ${transformed(grammar)});`,
    statement`log('Children gives', ${transformed(grammar)});`,
    statement`log('Children.count', React.Children.count(${subject(grammar)}));`,
    statement`log('Children gives', React.Children.${oneOf(['forEach', 'map'])}(${subject(grammar)}, ${visit}, 'thisArg'));`,
    statement`log('Children.only', React.Children.only(${grammar.of('element')}));`,
  );
}

function cloned(grammar: Grammar, original: Terms): Terms {
  const config = some(
    'commas',
    value`title: ${oneOf(["'y'", 'undefined'])}`,
    value`n: ${oneOf(['1', 'undefined'])}`,
    value`key: ${oneOf(["'clone'", 'undefined', '2'])}`,
    grammar.has('refs') && tagged('refs', value`ref: ${ref(grammar)}`),
  );
  const rest = all(
    'commas',
    anyOf(value`{ ${config} }`, value`{ ${config} }`, value`null`),
    many('commas', oneOf(["'x'", '<i />']), 0, 2),
  );
  return view`React.cloneElement(${original}, ${rest})`;
}

/** A clone may be given children and new props, which not every element can take. */
function cloneable(grammar: Grammar): Terms {
  const own = props(grammar, some('props', prop('title', value`'x'`)));
  const host = element(PLAIN_TAGS, own, children(grammar, 1));
  return anyOf(
    host,
    grammar.hasComponents &&
      componentElement(all('props', own, some('props', prop('n', value`2`)))),
  );
}

function iterable(grammar: Grammar): Terms {
  const entry = value`[${oneOf(["'a'", "'b'", "'a:b'", '1'])}, ${anyOf(grammar.of('child'), element('b', props(grammar)))}]`;
  const entries = withSpare(many('items', entry, 1, 3), entry);
  return anyOf(
    view`new Set([${items(grammar)}])`,
    view`({ items: [${items(grammar)}], [Symbol.iterator]() { return this.items.values(); } })`,
    view`new Map([${entries}])`,
    view`new Map([${entries}])`,
  );
}

/** Short lists in which keys repeat, at the end too, as an array or as another iterable. */
function repeatedKeys(grammar: Grammar): Terms {
  const rows = value`[...${oneOf(["'a'", "'aa'", "'ab'", "'abb'", "'baa'", "'aba'", "''"])}].map((key) => <li key={key}>{key}</li>)`;
  const renders = (list: Terms): Terms =>
    many('lines', statement`ReactDOM.render(<ul>{${list}}</ul>, container);`, 2, 4);
  return anyOf(
    renders(rows),
    grammar.supports('iterables') && renders(tagged('iterables', value`new Set(${rows})`)),
  );
}

/** React 16 has a second copy of its list algorithm for iterables. */
function reorderedSet(): Terms {
  const rows = asItems(keyedChildren(element(PLAIN_TAGS, all('props'))));
  return drill(
    () => tagged('iterables', view`new Set([${rows}])`),
    renderRoot(all('lines', shuffles)),
  );
}

export const CHILDREN: Production[] = [
  produce('step', 'duplicate-keys', 2, (g) => lazy(() => repeatedKeys(g))),
  produce('child', 'children', 1, transformed),
  produce('step', 'children', 3, inspection),

  produce('child', 'clone-element', 1, (g) => cloned(g, cloneable(g))),
  produce('child', 'clone-element', 1, (g) => {
    const clone = cloned(g, value`this.props.children`);
    return (
      g.hasProps && g.has('pass-children') && view`this.props.children?.type === 'span' && ${clone}`
    );
  }),
  produce(
    'step',
    'clone-element',
    1,
    (g) => statement`log('element', partsOf(${anyOf(cloned(g, cloneable(g)), g.of('element'))}));`,
  ),
  produce(
    'step',
    'clone-element',
    1,
    (g) =>
      g.supports('is-valid-element') &&
      statement`log('isValidElement', React.isValidElement(${anyOf(g.of('child'), oneOf(["{ type: 'div', props: {} }", 'null']))}));`,
  ),

  // Whoever gives a clone its ref becomes its owner.
  produce(
    'member',
    'clone-element',
    1,
    (g) =>
      g.hasThis &&
      g.has('string-refs') &&
      tagged(
        'string-refs',
        all(
          'lines',
          statement`if (this.props.children?.type) return React.cloneElement(this.props.children, { ref: 'x' });`,
          inDidHook(statement`log('refs', this, { refs: this.refs });`),
        ),
      ),
  ),

  produce('child', 'iterables', 1, iterable),
  produce(
    'step',
    'iterables',
    1,
    (g) =>
      g.has('children') &&
      tagged(
        'children',
        statement`log('Children gives', React.Children.toArray(${tagged('iterables', iterable(g))}));`,
      ),
  ),
  serve('step', 'iterables', 1, (g) =>
    anyOf(
      drill(() => tagged('iterables', iterable(g)), renderRoot(edits(g))),
      g.has('keys') && lazy(reorderedSet),
    ),
  ),
  produce('child', 'iterables', 1, () =>
    oneOf(['() => null', 'NaN', 'new Array(2)', 'Array(12).fill(<i />)'], 'view'),
  ),
  produce('identityProp', 'awkward-keys', 2, (g) =>
    prop('key', withSpare(oneOf(g.few(AWKWARD_KEYS, 4)))),
  ),
];
