/**
 * Objects where React turns a value into text, and odd ones where it walks an object or a list.
 * Most of the first are made by `generate/literals.ts`, out of what other productions write.
 */

import { anyOf, oneOf, slot, weighted } from '../generate/choices.ts';
import { fresh, statement, value, view } from '../generate/code.ts';
import { shuffles } from '../generate/edits.ts';
import { editable, element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, onlyIf } from '../generate/guards.ts';
import { many } from '../generate/lists.ts';
import { objectsFor } from '../generate/literals.ts';
import type { Sort } from '../language/term.ts';
import { once, showsProperty } from '../probe/write.ts';
import { attempted, instance, varying } from './common.ts';
import { type Family, produce, setUp } from './family.ts';
import { anyIsolatedField } from './forms.ts';
import { inIsolation, keyedChildren, renderAlone, rerender } from './trees.ts';

export const features = {
  'object-keys': { about: 'keys that are objects', uses: 'keys', usage: 'unusual' },
  'object-attributes': {
    about: 'attribute and style values that are objects',
    uses: 'attributes',
    usage: 'unusual',
  },
  'object-fields': {
    about: 'values of form controls that are objects',
    uses: 'forms',
    usage: 'unusual',
  },
  'odd-objects': {
    about: 'props, styles, state and lists that are not plain objects or arrays',
    usage: 'unusual',
  },
  'odd-values': { about: 'values and nestings that do not suit their place', usage: 'unusual' },
  'odd-calls': {
    about: 'updates and throws at a point where an application has none',
    usage: 'unusual',
  },
} satisfies Family['features'];

const objectKey = oneOf([...objectsFor("'a'"), ...objectsFor('1')]);

/** The other ways in which a key comes in. */
function keyReading(): Terms {
  const keyed = anyOf(
    value`<i key={${objectKey}} />`,
    marked('clone-element', value`React.cloneElement(<i />, { key: ${objectKey} })`),
    marked('children', value`React.Children.toArray([<i key={${objectKey}} />])[0]`),
    marked('portals', value`ReactDOM.createPortal(<i />, overlay, ${objectKey})`),
  );
  const read = (made: Terms): Terms => statement`log('key of an element', { key: (${made}).key });`;
  // React 16 takes a map's key for a child.
  const entry = value`React.Children.toArray(new Map([[${objectKey}, <i />]])).at(-1)`;
  const fromMap = attempted(marked('object-keys', read(marked('iterables', entry))));
  return weighted([3, read(keyed)], [1, fromMap]);
}

/** Objects with the given field, of which only some have it as a plain field of their own. */
const holding = (name: string, literal: string): string[] => [
  `Object.create({ ${name}: ${literal} })`,
  `new (class { ${name} = ${literal}; })()`,
  `{ get ${name}() { return ${literal}; } }`,
  `Object.freeze({ ${name}: ${literal} })`,
  `Object.defineProperty({}, '${name}', { value: ${literal} })`,
];

const bare = (name: string, literal: string): string =>
  `Object.assign(Object.create(null), { ${name}: ${literal} })`;

const config = oneOf([...holding('title', "'x'"), ...holding('key', "'k'"), bare('title', "'x'")]);

const odd = (codes: string[], sort?: Sort): Terms => marked('odd-objects', oneOf(codes, sort));
const styleObject = odd([...holding('width', '1'), ...holding('top', '2'), '{ width: 1 }']);

const oddStyle = element('p', [marked('styles', prop('style', varying(styleObject)))]);

/** An iterator that can be walked only once stands where it is made anew for each render. */
const ODD_LISTS = [
  "Object('ab')",
  "({ '@@iterator': () => ['a', <i />].values() })",
  "Object.assign(['a'], { other: 'b' })",
  "(class extends Array {}).of('a', <i />)",
  "['a', <i />].values()",
  "(function* () { yield 'a'; yield <i />; })()",
];

function oddSelection(): Terms {
  const given = marked('odd-objects', prop(['value', 'defaultValue'], editable(oneOf(SELECTIONS))));
  const options = ["'a'", "'b'"].map((text) => element('option', [], fixed(view`${text}`)));
  const whole = element('select', [prop('multiple', value`true`), given], fixed(...options));
  return marked('multiple-selects', whole);
}

const oddTextarea = element('textarea', [], fixed(odd(['[]', '[null]', "[['a']]"], 'view')));
const SELECTIONS = [
  "{ length: 1, 0: 'b' }",
  "new Set(['b'])",
  "'ab'",
  "[{ valueOf: () => 'b' }]",
  "[{ toString: () => 'a' }]",
  "['a']",
];
const oddList = element('p', [], fixed(editable(odd(ODD_LISTS, 'view'))));
const oddProps = anyOf(
  view`React.createElement('b', ${config})`,
  view`React.cloneElement(<b />, ${config})`,
);
const oddNumber = oneOf([...holding('n', '2'), bare('n', '2')]);
const oddState = ifOn('set-state', statement`${instance}?.setState(${oddNumber});`);
const oddDefaults = onlyIf(
  (g) => g.isOn('default-props') && g.scope !== 'createClass',
  fresh('static', 'defaultProps', oddNumber),
);
const isolatedKeys = inIsolation(
  element('ul', [], keyedChildren(slot('element'))),
  rerender(shuffles),
);
const html = value`{ __html: ${editable(oneOf(["'x'", "'<b>y</b>'"]))} }`;
const raw = element('div', [marked('inner-html', prop('dangerouslySetInnerHTML', editable(html)))]);
const manyProps = element('div', many('props', slot('hostProp'), 2, 5));

export const productions: Family['productions'] = [
  setUp('step', 'object-keys', 2, isolatedKeys),
  produce('step', 'object-keys', 2, many('lines', keyReading(), 1, 3)),
  setUp('step', 'object-attributes', 3, inIsolation(manyProps)),
  setUp('step', 'object-attributes', 1, ifSupported('inner-html', inIsolation(raw))),
  setUp('step', 'object-fields', 4, anyIsolatedField),

  setUp('step', 'odd-objects', 1, ifSupported('styles', inIsolation(oddStyle))),
  setUp('step', 'odd-objects', 1, ifSupported('multiple-selects', inIsolation(oddSelection()))),
  setUp(
    'step',
    'odd-objects',
    1,
    ifSupported('textareas', renderAlone(marked('textareas', oddTextarea))),
  ),
  setUp('step', 'odd-objects', 1, ifSupported('iterables', inIsolation(oddList))),
  produce('child', 'odd-objects', 1, oddProps),
  produce('action', 'odd-objects', 1, oddState),
  produce('member', 'odd-objects', 1, oddDefaults),
];

export const probes: Family['probes'] = {
  'object-keys': once("<div><div key={Object('a')}>a</div></div>", 'a'),
  'object-attributes': once("<div title={Object('a')} />", /title="a"/),
  'object-fields': showsProperty("<input value={Object('a')} />", 'value', ' is a'),
  'odd-objects': once("React.createElement('div', Object.create({}), 'a')", 'a'),
};

export const logs: Family['logs'] = { 'key of an element': { reads: "an element's key" } };
