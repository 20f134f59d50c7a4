import { anyOf, from, oneOf, slot, spaced, weighted } from '../generate/choices.ts';
import { statement, value, view } from '../generate/code.ts';
import { editable, element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked } from '../generate/guards.ts';
import { chance, many, some } from '../generate/lists.ts';
import { inComponent } from '../generate/scopes.ts';
import {
  descendants,
  mapParts,
  part,
  plainElement,
  rewrite,
  type Term,
  withParts,
} from '../language/term.ts';
import { once, showsProperty } from '../probe/write.ts';
import {
  BOOLEAN_ATTRIBUTES,
  GLOBAL_ATTRIBUTES,
  NUMERIC_ATTRIBUTES,
  OWN_ATTRIBUTES,
  PLAIN_ATTRIBUTES,
  SVG_ATTRIBUTES,
  UNITLESS_STYLES,
} from './attribute-names.ts';
import { children, hostProps, props, varying } from './common.ts';
import { type Family, type OddTermRule, produce, setUp } from './family.ts';
import { inIsolation } from './trees.ts';

export const features = {
  attributes: { about: 'plain, renamed, data- and aria- attributes', takesWords: true },
  'boolean-attributes': { about: 'boolean and overloaded attributes', parent: 'attributes' },
  'numeric-attributes': { about: 'numeric attributes', parent: 'attributes' },
  'unknown-attributes': {
    about: 'props that React 15 does not know',
    parent: 'attributes',
    usage: 'unusual',
  },
  'malformed-props': {
    about: 'attribute names that HTML forbids, and handlers that are no functions',
    parent: 'attributes',
    usage: 'misuse',
  },
  styles: { about: 'styles and their units', parent: 'attributes', takesWords: true },
  'inner-html': { about: 'dangerouslySetInnerHTML', parent: 'attributes' },
  svg: { about: 'SVG and MathML, their attributes and namespaces', parent: 'attributes' },
  'custom-elements': { about: 'custom elements', parent: 'attributes', sign: /^(x-box|is)$/ },
  'void-elements': { about: 'void and other special elements', parent: 'attributes' },
} satisfies Family['features'];

export const VALUES = ["'x'", "'y'", "''", '0', '1', 'true', 'false', 'null', 'undefined'];
const NUMBERS = ['1', '2', '0', '-1', '0.5', "'2'", "'x'", 'NaN', 'null'];
const RENAMED = spaced(`value className htmlFor httpEquiv acceptCharset data-x data-camelCase
  aria-label aria-hidden`);
const UNKNOWN = spaced(`unknown camelCase class for tabindex data x-y
  suppressContentEditableWarning toString`);
const CUSTOM = spaced('x className hidden camelCase data-x htmlFor suppressContentEditableWarning');
const NAMESPACED = SVG_ATTRIBUTES.filter((name) => /^(xlink|xml)/.test(name));

const attribute = (names: string[], count: number, values = VALUES): Terms =>
  from((g) => prop(g.few(names, count), varying(values)));

function unknownProp(): Terms {
  const spread = (...objects: string[]): Terms => prop('...', varying([...objects, '{}']));
  return weighted(
    [5, attribute(UNKNOWN, 2)],
    [1, spread('{ __self: 1, __source: 1 }')],
    [1, marked('malformed-props', attribute(['onclick', 'onUnknown'], 2))],
    [1, marked('malformed-props', spread("{ 'data-a b': 1 }", "{ 'a>': 1 }"))],
  );
}

const PREFIXED_STYLES = UNITLESS_STYLES.map(
  (name) => `Webkit${name.replace(/^./, (first) => first.toUpperCase())}`,
);
const LENGTHS = [...spaced("1 0 2.5 -1 '2' '0' '1em' '' null false true"), "' 3 '"];

export const styleValues = oneOf([...LENGTHS, "'auto'", "'red'"]);

function style(): Terms {
  const declare = (names: string[], count: number, values = LENGTHS): Terms =>
    from((g) => value`${g.random.pick(g.few(names, count))}: ${oneOf(values)}`);
  const declaration = anyOf(
    declare(spaced("width top margin marginTop '--x'"), 3),
    declare(spaced('opacity zIndex lineHeight flex fontWeight order'), 1),
    declare([...UNITLESS_STYLES, ...PREFIXED_STYLES], 3),
    declare(['margin', 'marginTop'], 8, ['1', '2']),
    declare(['float', 'cssFloat', 'textAlign'], 1, ["'left'", "'right'", 'null']),
  );
  const object = value`{ ${many('commas', declaration, 0, 4)} }`;
  const mutated = value`Object.assign(sharedStyle, ${object})`;
  return prop('style', varying(anyOf(object, object, object, value`null`, mutated)));
}

/** An edit or a condition turns raw HTML into children or text on the same node, and back. */
function innerHtml(): Terms {
  const html = value`{ __html: ${oneOf(["'<b>x</b>'", "'y'", "''", "'<i>a</i><i>b</i>'", 'null', '0'])} }`;
  const given = prop('dangerouslySetInnerHTML', varying(anyOf(html, html, html, value`null`)));
  const raw = marked('inner-html', element('div', [given]));
  const plain = element('div', [], children(2));
  const turning = inComponent(
    element('p', [], fixed(view`${slot('condition')} ? ${raw} : ${plain}`)),
  );
  return anyOf(editable(raw, plain), editable(plain, raw), turning);
}

function svg(): Terms {
  const usual = attribute(SVG_ATTRIBUTES, 8);
  const any = anyOf(usual, usual, attribute(NAMESPACED, 2), attribute(['className'], 1));
  const own = props(many('props', any, 0, 4));
  const inner = element(spaced('g a linearGradient foreignObject svg math'), own, children(2));
  const content = many('children', anyOf(inner, inner, slot('child')), 0, 2);
  return element(['svg', 'svg', 'svg', 'math'], own, content);
}

/** A root takes its namespace from its container. */
const rootInSvg = statement`ReactDOM.render(<a><b /></a>, addContainer().appendChild(document.createElementNS('http://www.w3.org/2000/svg', ${oneOf(["'g'", "'foreignObject'"])})));`;

function customElement(): Terms {
  const malformed = marked('malformed-props', prop('...', value`{ 'a b': 1 }`));
  const spread = anyOf(prop('...', value`{ dangerouslySetInnerHTML: null }`), malformed);
  const own = [many('props', attribute(CUSTOM, 3), 1, 3), some('props', spread), hostProps];
  const is = prop('is', varying(["'x-box'", "'x-box'", 'null']));
  return anyOf(element('x-box', own, children(2)), element('div', [is, ...own]));
}

const manyProps = element('div', props(many('props', slot('hostProp'), 2, 6)), children(1));
const flag = attribute(BOOLEAN_ATTRIBUTES, 4);
const video = element('video', some('props', attribute(['muted'], 1)));
const rawText = many('content', editable(oneOf(["'0'", "'\\n1'"], 'view')), 0, 1);

export const productions: Family['productions'] = [
  produce('element', null, 4, ifOn('attributes', manyProps)),
  produce('hostProp', 'attributes', 3, attribute(PLAIN_ATTRIBUTES, 8)),
  produce('hostProp', 'attributes', 2, attribute(RENAMED, 2)),
  produce('hostProp', 'boolean-attributes', 3, anyOf(flag, flag, attribute(['download'], 1))),
  produce('element', 'boolean-attributes', 1, video),
  produce('hostProp', 'numeric-attributes', 2, attribute(NUMERIC_ATTRIBUTES, 2, NUMBERS)),
  produce('hostProp', 'unknown-attributes', 3, unknownProp()),
  produce('hostProp', 'styles', 5, style()),
  setUp('element', 'inner-html', 3, innerHtml()),
  setUp('step', 'inner-html', 1, inIsolation(innerHtml())),
  produce('element', 'svg', 3, svg()),
  produce('step', 'svg', 1, ifSupported('roots', chance('lines', 30, rootInSvg))),
  setUp('step', 'svg', 1, inIsolation(marked('svg', svg()))),
  setUp('step', 'custom-elements', 1, inIsolation(marked('custom-elements', customElement()))),
  produce('element', 'custom-elements', 2, customElement()),
  produce('element', 'void-elements', 1, element(spaced('br hr wbr col menuitem'), hostProps)),
  produce('element', 'void-elements', 1, element(['pre', 'script', 'dIV'], [], rawText)),
];

const FLAG_NAMES = [...BOOLEAN_ATTRIBUTES, ...spaced('draggable spellCheck contentEditable')];
const NUMBER_NAMES = [
  ...NUMERIC_ATTRIBUTES,
  ...spaced('tabIndex colSpan maxLength minLength width height high low optimum'),
];

const TEXT_NAMES = new Set([...PLAIN_ATTRIBUTES, ...SVG_ATTRIBUTES, ...UNKNOWN, ...CUSTOM]);

/** The literals that do not suit a prop of a host element, and one that does. */
function unsuited(name: string): [RegExp, string] | undefined {
  if (name === 'style') return [/^(true|' 3 '|'2')$/, '1'];
  if (/^(data-|aria-|on[A-Z]|key$|ref$|\.\.\.|default|download$|capture$)/.test(name))
    return undefined;
  if (FLAG_NAMES.includes(name)) return [/^'[xy]'$/, 'true'];
  if (NUMBER_NAMES.includes(name)) return [/^('[xy]?'|true|false|NaN|0\.5)$/, '1'];
  // Of a name that is in none of our lists, we cannot tell which values suit it.
  return TEXT_NAMES.has(name) ? [/^true$/, "'x'"] : undefined;
}

const plainAttribute: OddTermRule = (each, element) => {
  if (each.sort === 'scenario') return withFittingTags(each);
  const [name, holder = ''] = [each.text, element?.text];
  // An `a` suits any holder, where the `div` that a deletion may leave does not.
  if (each.sort === 'element')
    return isMisplaced(name, holder) ? { ...plainElement(), text: 'a' } : undefined;
  if (name.startsWith('{ __html') && /^(null|0)$/.test(each.parts[0]?.text ?? ''))
    return withParts(each, [{ ...part(each, 0), text: "''" }]);
  if (each.sort !== 'prop' || !/^[a-z]/.test(holder)) return undefined;
  if (isStray(name, holder)) return null;
  if (name === 'style' && descendants(each).some(({ text }) => /sharedStyle|cssFloat/.test(text)))
    return null;
  const [odd, text] = unsuited(name) ?? [];
  const suited =
    odd &&
    rewrite(each, (item) => (odd.test(item.text) ? { ...item, text: text as string } : undefined));
  return suited === each ? undefined : suited;
};

export const oddTermRules = { 'odd-values': plainAttribute };

const SPECIFIC = new Set([...PLAIN_ATTRIBUTES, ...BOOLEAN_ATTRIBUTES, ...NUMERIC_ATTRIBUTES]);
for (const name of GLOBAL_ATTRIBUTES) SPECIFIC.delete(name);

const isStray = (name: string, holder: string): boolean =>
  SPECIFIC.has(name) && /^(div|span|p|b|i|ul|li|br|hr|wbr|section|article)$/.test(holder);

/** A `<div htmlFor>` becomes a `<label>`, in all its copies, so that its attribute can stay. */
function withFittingTags(scenario: Term): Term {
  const strays = new Map<number, string[]>();
  for (const { sort, text, origin, parts } of descendants(scenario))
    for (const { text: name } of sort === 'element' ? (parts[0] as Term).parts : [])
      if (isStray(name, text)) strays.set(origin, [...(strays.get(origin) ?? []), name]);
  const retag = (each: Term): Term => {
    const names = each.sort === 'element' && strays.get(each.origin);
    const [text] =
      (names && OWN_ATTRIBUTES.find((row) => names.every((name) => row.includes(name, 1)))) || [];
    return mapParts(text ? { ...each, text } : each, retag) as Term;
  };
  return retag(scenario);
}

function isMisplaced(type: string, holder: string): boolean {
  const isInDrawing = /^(svg|g|linearGradient)$/.test(holder);
  if (/^(g|linearGradient|foreignObject)$/.test(type))
    return !isInDrawing && /^([b-z]\w*)?$/.test(holder);
  if (isInDrawing || holder === 'math') return /^(?!a$|svg$)[a-z]/.test(type);
  return /^(col|menuitem|script|dIV)$/.test(type);
}

export const probes: Family['probes'] = {
  attributes: once('<div title="a" />', /title="a"/),
  'boolean-attributes': once(
    '<div hidden={true}><b hidden={false} /></div>',
    /hidden.*<b(?! hidden)/,
  ),
  'numeric-attributes': once('<ol start={2} />', /start="2"/),
  'unknown-attributes': once('<div unknown="x">a</div>', 'a'),
  'malformed-props': once(`<div onUnknown="x" {...{ 'a b': 1 }}>a</div>`, 'a'),
  styles: once("<div style={{ color: 'red' }} />", /color.*red/),
  'inner-html': once("<div dangerouslySetInnerHTML={{ __html: 'a' }} />", 'a'),
  svg: showsProperty('<svg />', 'namespaceURI', ' is http://www.w3.org/2000/svg'),
  'custom-elements': once('<x-box />', /<x-box/),
  'void-elements': once('<br />', /<br/),
};

export const helpers: Family['helpers'] = ['const sharedStyle = {};'];
