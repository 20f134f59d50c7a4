/**
 * Objects where React turns a value into text, and odd ones where it walks an object or a list.
 * Most of the first are made by `generate/literals.ts`, out of what other productions write.
 */
import {
  all,
  anyOf,
  element,
  fresh,
  many,
  oneOf,
  prop,
  statement,
  type Terms,
  tagged,
  value,
  view,
  withSpare,
} from '../generate/arbitraries.ts';
import { shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { objectsFor } from '../generate/literals.ts';
import { instance, varying } from './common.ts';
import { anyFieldDrill } from './forms.ts';
import { drill, keyedChildren, renderAlone, renderRoot } from './trees.ts';

const objectKey = oneOf([...objectsFor("'a'"), ...objectsFor('1')]);

/** The other ways in which a key comes in. */
function keyReading(grammar: Grammar): Terms {
  const keyed = anyOf(
    value`<i key={${objectKey}} />`,
    grammar.supports('clone-element') &&
      tagged('clone-element', value`React.cloneElement(<i />, { key: ${objectKey} })`),
    grammar.supports('children') &&
      tagged('children', value`React.Children.toArray([<i key={${objectKey}} />])[0]`),
    grammar.supports('portals') &&
      tagged('portals', value`ReactDOM.createPortal(<i />, overlay, ${objectKey})`),
  );
  const read = (made: Terms): Terms => statement`log('key of an element', { key: (${made}).key });`;
  // React 16 takes a map's key for a child.
  const entry = value`React.Children.toArray(new Map([[${objectKey}, <i />]])).at(-1)`;
  const fromMap =
    grammar.supports('iterables') &&
    grammar.supports('children') &&
    statement`try { ${tagged('object-keys', read(tagged('iterables', entry)))} } catch { log('rejected'); }`;
  return anyOf(read(keyed), read(keyed), read(keyed), fromMap);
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

const oddStyle = (grammar: Grammar): Terms =>
  tagged(
    'styles',
    prop(
      'style',
      varying(
        grammar,
        tagged(
          'odd-objects',
          oneOf([...holding('width', '1'), ...holding('top', '2'), '{ width: 1 }']),
        ),
      ),
    ),
  );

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
  const values = oneOf([
    "{ length: 1, 0: 'b' }",
    "new Set(['b'])",
    "'ab'",
    "[{ valueOf: () => 'b' }]",
    "[{ toString: () => 'a' }]",
    "['a']",
  ]);
  const own = all(
    'props',
    prop('multiple', value`true`),
    tagged('odd-objects', prop(['value', 'defaultValue'], withSpare(values))),
  );
  const options = ["'a'", "'b'"].map((text) =>
    element('option', all('props'), all('content', view`${text}`)),
  );
  return tagged('multiple-selects', element('select', own, all('content', ...options)));
}

const oddTextarea = (): Terms =>
  tagged(
    'textareas',
    element(
      'textarea',
      all('props'),
      all('content', tagged('odd-objects', oneOf(['[]', '[null]', "[['a']]"], 'view'))),
    ),
  );

const alone = (child: Terms): Terms => element('p', all('props'), all('content', child));

export const OBJECTS: Production[] = [
  serve('step', 'object-keys', 2, (g) =>
    drill(
      () => element('ul', all('props'), keyedChildren(g.of('element'))),
      renderRoot(all('lines', shuffles)),
    ),
  ),
  produce('step', 'object-keys', 2, (g) => lazy(() => many('lines', keyReading(g), 1, 3))),
  serve('step', 'object-attributes', 3, (g) =>
    drill(() => element('div', many('props', g.maybe('hostProp'), 2, 5))),
  ),
  serve('step', 'object-attributes', 1, (g) => {
    const html = value`{ __html: ${withSpare(oneOf(["'x'", "'<b>y</b>'"]))} }`;
    const own = all(
      'props',
      tagged('inner-html', prop('dangerouslySetInnerHTML', withSpare(html))),
    );
    return g.supports('inner-html') && drill(() => element('div', own));
  }),
  serve('step', 'object-fields', 4, (g) => lazy(() => anyFieldDrill(g))),

  serve(
    'step',
    'odd-objects',
    1,
    (g) => g.supports('styles') && drill(() => element('p', all('props', oddStyle(g)))),
  ),
  serve('step', 'odd-objects', 1, (g) => g.supports('multiple-selects') && drill(oddSelection)),
  serve('step', 'odd-objects', 1, (g) => g.supports('textareas') && renderAlone(lazy(oddTextarea))),
  serve(
    'step',
    'odd-objects',
    1,
    (g) =>
      g.supports('iterables') &&
      drill(() => alone(withSpare(tagged('odd-objects', oneOf(ODD_LISTS, 'view'))))),
  ),
  produce('child', 'odd-objects', 1, (g) =>
    anyOf(
      view`React.createElement('b', ${config})`,
      g.supports('clone-element') && view`React.cloneElement(<b />, ${config})`,
    ),
  ),
  produce(
    'action',
    'odd-objects',
    1,
    (g) =>
      g.has('set-state') &&
      statement`${instance(g)}?.setState(${oneOf([...holding('n', '2'), bare('n', '2')])});`,
  ),
  produce(
    'member',
    'odd-objects',
    1,
    (g) =>
      g.has('default-props') &&
      g.scope !== 'createClass' &&
      fresh('static', 'defaultProps', oneOf([...holding('n', '2'), bare('n', '2')])),
  ),
];
