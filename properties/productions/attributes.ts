import {
  all,
  anyOf,
  chance,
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
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import {
  BOOLEAN_ATTRIBUTES,
  NUMERIC_ATTRIBUTES,
  PLAIN_ATTRIBUTES,
  SVG_ATTRIBUTES,
  UNITLESS_STYLES,
} from './attribute-names.ts';
import { children, hostProps, props, varying } from './common.ts';
import { drill } from './trees.ts';

const VALUES = ["'x'", "'y'", "''", '0', '1', 'true', 'false', 'null', 'undefined'];
const NUMBERS = ['1', '2', '0', '-1', '0.5', "'2'", "'x'", 'NaN', 'null'];
const RENAMED = [
  'value',
  'className',
  'htmlFor',
  'httpEquiv',
  'acceptCharset',
  'data-x',
  'data-camelCase',
  'aria-label',
  'aria-hidden',
];
const UNKNOWN = [
  'unknown',
  'camelCase',
  'class',
  'for',
  'tabindex',
  'data',
  'x-y',
  'suppressContentEditableWarning',
  'toString',
];
const NAMESPACED = SVG_ATTRIBUTES.filter((name) => /^(xlink|xml)/.test(name));

function attribute(grammar: Grammar, names: string[], count: number, values = VALUES): Terms {
  return prop(grammar.few(names, count), varying(grammar, values));
}

/** Drawn with the construct that holds them, unless the library cannot take them at all. */
const malformed = (grammar: Grammar, props: Terms): Terms | false =>
  grammar.supports('malformed-props') && tagged('malformed-props', props);

function unknownProp(grammar: Grammar): Terms {
  const spread = (objects: string[]): Terms => prop('...', varying(grammar, [...objects, '{}']));
  return anyOf(
    ...Array(5).fill(attribute(grammar, UNKNOWN, 2)),
    spread(['{ __self: 1, __source: 1 }']),
    malformed(grammar, attribute(grammar, ['onclick', 'onUnknown'], 2)),
    malformed(grammar, spread(["{ 'data-a b': 1 }", "{ 'a>': 1 }"])),
  );
}

const PREFIXED_STYLES = UNITLESS_STYLES.map(
  (name) => `Webkit${name.replace(/^./, (first) => first.toUpperCase())}`,
);
const LENGTHS = [
  '1',
  '0',
  '2.5',
  '-1',
  "'2'",
  "' 3 '",
  "'0'",
  "'1em'",
  "''",
  'null',
  'false',
  'true',
];

function style(grammar: Grammar): Terms {
  const declarations = (names: string[], values: string[]): Terms =>
    anyOf(...names.map((name) => value`${name}: ${oneOf(values)}`));
  const declaration = anyOf(
    declarations(grammar.few(['width', 'top', 'margin', 'marginTop', "'--x'"], 3), LENGTHS),
    declarations(
      grammar.few(['opacity', 'zIndex', 'lineHeight', 'flex', 'fontWeight', 'order'], 1),
      LENGTHS,
    ),
    declarations(grammar.few([...UNITLESS_STYLES, ...PREFIXED_STYLES], 3), LENGTHS),
    declarations(['margin', 'marginTop'], ['1', '2']),
    declarations(grammar.few(['float', 'cssFloat', 'textAlign'], 1), ["'left'", "'right'", 'null']),
  );
  const object = value`{ ${many('commas', declaration, 0, 4)} }`;
  return prop(
    'style',
    varying(
      grammar,
      anyOf(object, object, object, value`null`, value`Object.assign(sharedStyle, ${object})`),
    ),
  );
}

/** An edit or a condition turns raw HTML into children or text on the same node, and back. */
function innerHtml(grammar: Grammar): Terms {
  const html = value`{ __html: ${oneOf(["'<b>x</b>'", "'y'", "''", "'<i>a</i><i>b</i>'", 'null', '0'])} }`;
  const raw = tagged(
    'inner-html',
    element(
      'div',
      all(
        'props',
        prop('dangerouslySetInnerHTML', varying(grammar, anyOf(html, html, html, value`null`))),
      ),
    ),
  );
  const plain = element('div', all('props'), children(grammar, 2));
  const condition = grammar.maybe('condition');
  return anyOf(
    withSpare(raw, plain),
    withSpare(plain, raw),
    !!condition &&
      element('p', all('props'), all('content', view`${condition} ? ${raw} : ${plain}`)),
  );
}

function svg(grammar: Grammar): Terms {
  const own = props(
    grammar,
    many(
      'props',
      anyOf(
        attribute(grammar, SVG_ATTRIBUTES, 8),
        attribute(grammar, SVG_ATTRIBUTES, 8),
        attribute(grammar, NAMESPACED, 2),
        attribute(grammar, ['className'], 1),
      ),
      0,
      4,
    ),
  );
  const inner = element(
    ['g', 'a', 'linearGradient', 'foreignObject', 'svg', 'math'],
    own,
    children(grammar, 2),
  );
  return element(
    ['svg', 'svg', 'svg', 'math'],
    own,
    many('children', anyOf(inner, inner, grammar.of('child')), 0, 2),
  );
}

/** A root takes its namespace from its container. */
const rootInSvg = statement`ReactDOM.render(<a><b /></a>, addContainer().appendChild(document.createElementNS('http://www.w3.org/2000/svg', ${oneOf(["'g'", "'foreignObject'"])})));`;

function customElement(grammar: Grammar): Terms {
  const names = [
    'x',
    'className',
    'hidden',
    'camelCase',
    'data-x',
    'htmlFor',
    'suppressContentEditableWarning',
  ];
  const own = all(
    'props',
    many('props', attribute(grammar, names, 3), 1, 3),
    some(
      'props',
      anyOf(
        prop('...', value`{ dangerouslySetInnerHTML: null }`),
        malformed(grammar, prop('...', value`{ 'a b': 1 }`)),
      ),
    ),
    hostProps(grammar),
  );
  return anyOf(
    element('x-box', own, children(grammar, 2)),
    element('div', all('props', prop('is', varying(grammar, ["'x-box'", "'x-box'", 'null'])), own)),
  );
}

export const ATTRIBUTES: Production[] = [
  produce(
    'element',
    null,
    4,
    (g) =>
      g.has('attributes') &&
      element('div', props(g, many('props', g.maybe('hostProp'), 2, 6)), children(g, 1)),
  ),
  produce('hostProp', 'attributes', 3, (g) => attribute(g, PLAIN_ATTRIBUTES, 8)),
  produce('hostProp', 'attributes', 2, (g) => attribute(g, RENAMED, 2)),
  produce('hostProp', 'boolean-attributes', 3, (g) =>
    anyOf(
      attribute(g, BOOLEAN_ATTRIBUTES, 4),
      attribute(g, BOOLEAN_ATTRIBUTES, 4),
      attribute(g, ['download'], 1),
    ),
  ),
  produce('element', 'boolean-attributes', 1, (g) =>
    element('video', some('props', attribute(g, ['muted'], 1))),
  ),
  produce('hostProp', 'numeric-attributes', 2, (g) => attribute(g, NUMERIC_ATTRIBUTES, 2, NUMBERS)),
  produce('hostProp', 'unknown-attributes', 3, unknownProp),
  produce('hostProp', 'styles', 5, style),
  serve('element', 'inner-html', 3, innerHtml),
  serve('step', 'inner-html', 1, (g) => drill(() => innerHtml(g))),
  produce('element', 'svg', 3, svg),
  produce('step', 'svg', 1, (g) => g.supports('roots') && chance('lines', 30, rootInSvg)),
  serve('step', 'svg', 1, (g) => drill(() => tagged('svg', svg(g)))),
  serve('step', 'custom-elements', 1, (g) =>
    drill(() => tagged('custom-elements', customElement(g))),
  ),
  produce('element', 'custom-elements', 2, customElement),
  produce('element', 'void-elements', 1, (g) =>
    element(['br', 'hr', 'wbr', 'col', 'menuitem'], hostProps(g)),
  ),
  produce('element', 'void-elements', 1, () =>
    element(
      ['pre', 'script', 'dIV'],
      all('props'),
      many('content', withSpare(oneOf(["'0'", "'\\n1'"], 'view')), 0, 1),
    ),
  ),
];
