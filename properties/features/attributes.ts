import { anyOf, from, oneOf, slot, weighted, words } from '../generate/choices.ts';
import { statement, value, view } from '../generate/code.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { element, fixed, prop, withSpare } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifHas, ifWorks, tagged } from '../generate/guards.ts';
import { chance, many, some } from '../generate/lists.ts';
import { inComponent } from '../generate/scopes.ts';
import { descendants, plainElement, rewrite } from '../language/term.ts';
import { once, showsProperty } from '../probe/write.ts';
import {
  BOOLEAN_ATTRIBUTES,
  NUMERIC_ATTRIBUTES,
  PLAIN_ATTRIBUTES,
  SVG_ATTRIBUTES,
  UNITLESS_STYLES,
} from './attribute-names.ts';
import { children, hostProps, props, varying } from './common.ts';
import { type Family, produce, serve } from './family.ts';
import { drill } from './trees.ts';

export const features = {
  attributes: { about: 'plain, renamed, data- and aria- attributes' },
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
  styles: { about: 'styles and their units', parent: 'attributes' },
  'inner-html': { about: 'dangerouslySetInnerHTML', parent: 'attributes' },
  svg: { about: 'SVG and MathML, their attributes and namespaces', parent: 'attributes' },
  'custom-elements': { about: 'custom elements', parent: 'attributes', sign: /^(x-box|is)$/ },
  'void-elements': { about: 'void and other special elements', parent: 'attributes' },
} satisfies Family['features'];

const VALUES = ["'x'", "'y'", "''", '0', '1', 'true', 'false', 'null', 'undefined'];
const NUMBERS = ['1', '2', '0', '-1', '0.5', "'2'", "'x'", 'NaN', 'null'];
const RENAMED = words(`value className htmlFor httpEquiv acceptCharset data-x data-camelCase
  aria-label aria-hidden`);
const UNKNOWN = words(`unknown camelCase class for tabindex data x-y
  suppressContentEditableWarning toString`);
const NAMESPACED = SVG_ATTRIBUTES.filter((name) => /^(xlink|xml)/.test(name));

const attribute = (names: string[], count: number, values = VALUES): Terms =>
  from((g) => prop(g.few(names, count), varying(values)));

function unknownProp(): Terms {
  const spread = (...objects: string[]): Terms => prop('...', varying([...objects, '{}']));
  return weighted(
    [5, attribute(UNKNOWN, 2)],
    [1, spread('{ __self: 1, __source: 1 }')],
    [1, tagged('malformed-props', attribute(['onclick', 'onUnknown'], 2))],
    [1, tagged('malformed-props', spread("{ 'data-a b': 1 }", "{ 'a>': 1 }"))],
  );
}

const PREFIXED_STYLES = UNITLESS_STYLES.map(
  (name) => `Webkit${name.replace(/^./, (first) => first.toUpperCase())}`,
);
const LENGTHS = [...words("1 0 2.5 -1 '2' '0' '1em' '' null false true"), "' 3 '"];

function style(): Terms {
  const declare = (names: string[], count: number, values = LENGTHS): Terms =>
    from((g) => value`${g.random.pick(g.few(names, count))}: ${oneOf(values)}`);
  const declaration = anyOf(
    declare(words("width top margin marginTop '--x'"), 3),
    declare(words('opacity zIndex lineHeight flex fontWeight order'), 1),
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
  const raw = tagged('inner-html', element('div', [given]));
  const plain = element('div', [], children(2));
  const turning = inComponent(
    element('p', [], fixed(view`${slot('condition')} ? ${raw} : ${plain}`)),
  );
  return anyOf(withSpare(raw, plain), withSpare(plain, raw), turning);
}

function svg(): Terms {
  const usual = attribute(SVG_ATTRIBUTES, 8);
  const any = anyOf(usual, usual, attribute(NAMESPACED, 2), attribute(['className'], 1));
  const own = props(many('props', any, 0, 4));
  const inner = element(words('g a linearGradient foreignObject svg math'), own, children(2));
  const content = many('children', anyOf(inner, inner, slot('child')), 0, 2);
  return element(['svg', 'svg', 'svg', 'math'], own, content);
}

/** A root takes its namespace from its container. */
const rootInSvg = statement`ReactDOM.render(<a><b /></a>, addContainer().appendChild(document.createElementNS('http://www.w3.org/2000/svg', ${oneOf(["'g'", "'foreignObject'"])})));`;

function customElement(): Terms {
  const names = words('x className hidden camelCase data-x htmlFor suppressContentEditableWarning');
  const malformed = tagged('malformed-props', prop('...', value`{ 'a b': 1 }`));
  const spread = anyOf(prop('...', value`{ dangerouslySetInnerHTML: null }`), malformed);
  const own = [many('props', attribute(names, 3), 1, 3), some('props', spread), hostProps];
  const is = prop('is', varying(["'x-box'", "'x-box'", 'null']));
  return anyOf(element('x-box', own, children(2)), element('div', [is, ...own]));
}

const laden = element('div', props(many('props', slot('hostProp'), 2, 6)), children(1));
const flag = attribute(BOOLEAN_ATTRIBUTES, 4);
const video = element('video', some('props', attribute(['muted'], 1)));
const rawText = many('content', withSpare(oneOf(["'0'", "'\\n1'"], 'view')), 0, 1);

export const productions: Family['productions'] = [
  produce('element', null, 4, ifHas('attributes', laden)),
  produce('hostProp', 'attributes', 3, attribute(PLAIN_ATTRIBUTES, 8)),
  produce('hostProp', 'attributes', 2, attribute(RENAMED, 2)),
  produce('hostProp', 'boolean-attributes', 3, anyOf(flag, flag, attribute(['download'], 1))),
  produce('element', 'boolean-attributes', 1, video),
  produce('hostProp', 'numeric-attributes', 2, attribute(NUMERIC_ATTRIBUTES, 2, NUMBERS)),
  produce('hostProp', 'unknown-attributes', 3, unknownProp()),
  produce('hostProp', 'styles', 5, style()),
  serve('element', 'inner-html', 3, innerHtml()),
  serve('step', 'inner-html', 1, drill(innerHtml())),
  produce('element', 'svg', 3, svg()),
  produce('step', 'svg', 1, ifWorks('roots', chance('lines', 30, rootInSvg))),
  serve('step', 'svg', 1, drill(tagged('svg', svg()))),
  serve('step', 'custom-elements', 1, drill(tagged('custom-elements', customElement()))),
  produce('element', 'custom-elements', 2, customElement()),
  produce('element', 'void-elements', 1, element(words('br hr wbr col menuitem'), hostProps)),
  produce('element', 'void-elements', 1, element(['pre', 'script', 'dIV'], [], rawText)),
];

const FLAG_NAMES = [...BOOLEAN_ATTRIBUTES, ...words('draggable spellCheck contentEditable')];
const NUMBER_NAMES = [
  ...NUMERIC_ATTRIBUTES,
  ...words('tabIndex colSpan maxLength minLength width height high low optimum'),
];

/** The literals that do not suit a prop of a host element, and one that does. */
function unsuited(name: string): [RegExp, string] | undefined {
  if (name === 'style') return [/^(true|' 3 '|'2')$/, '1'];
  if (/^(data-|aria-|on[A-Z]|key$|ref$|\.\.\.|default|download$|capture$)/.test(name))
    return undefined;
  if (FLAG_NAMES.includes(name)) return [/^'[xy]'$/, 'true'];
  if (NUMBER_NAMES.includes(name)) return [/^('[xy]?'|true|false|NaN|0\.5)$/, '1'];
  return [/^true$/, "'x'"];
}

export const plainer: Family['plainer'] = (each, element) => {
  const [name, holder = ''] = [each.text, element?.text];
  // An `a` suits any holder, where the `div` that a deletion may leave does not.
  if (each.sort === 'element')
    return isMisplaced(name, holder) ? { ...plainElement(), text: 'a' } : undefined;
  if (each.sort !== 'prop' || !/^[a-z]/.test(holder)) return undefined;
  if (PLAIN_TAGS.includes(holder) && /^(value|checked|selected|multiple|muted)$/.test(name))
    return null;
  if (name === 'style' && descendants(each).some(({ text }) => /sharedStyle|cssFloat/.test(text)))
    return null;
  const [odd, text] = unsuited(name) ?? [];
  const suited =
    odd &&
    rewrite(each, (part) => (odd.test(part.text) ? { ...part, text: text as string } : undefined));
  return suited === each ? undefined : suited;
};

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
