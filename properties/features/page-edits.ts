/** What translators, highlighters and extensions do to a page between its updates. */

import type { Feature } from '../features.ts';
import { anyOf, oneOf, slot, spaced } from '../generate/choices.ts';
import { pending, statement, value, view } from '../generate/code.ts';
import { edits, PLAIN_TAGS, shuffles, valueChanges } from '../generate/edits.ts';
import { editable, element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifSupported, marked, onlyIf } from '../generate/guards.ts';
import { lines, many, perhaps, some } from '../generate/lists.ts';
import type { Probe } from '../probe/probe.ts';
import { NODE, render, step } from '../probe/write.ts';
import { keyOnly, varying } from './common.ts';
import { type Family, setUp } from './family.ts';
import { renderAlone, renderRoot } from './trees.ts';

export const features = {
  'page-edits': { about: 'nodes that another script adds', usage: 'unusual' },
  'page-attributes': {
    about: 'attributes that another script changes',
    parent: 'page-edits',
    uses: 'attributes',
  },
  'page-texts': {
    about: "an element's only text, changed by another script",
    parent: 'page-edits',
  },
  'sibling-texts': {
    about: 'text among siblings, changed by another script',
    parent: 'page-texts',
  },
} satisfies Family['features'];

const anyParent = anyOf(...PLAIN_TAGS.map((type) => pending(type)));

/** Always inside an element. React 15 loses a root whose container gets another first child. */
function insertion(parent: Terms): Terms {
  const place = oneOf(spaced(`append prepend firstElementChild?.after lastElementChild?.before`));
  const insert = statement`byId(${parent})?.${place}(foreign());`;
  const click = ifSupported('handlers', statement`container.querySelector('ins')?.click();`);
  return marked('page-edits', lines(insert, perhaps(click)));
}

const ATTRIBUTE_EDITS = [
  "setAttribute('title', 'theirs')",
  "removeAttribute('title')",
  "classList.add('theirs')",
  "setAttribute('lang', 'de')",
  "style.setProperty('width', '9px')",
  "style.setProperty('color', 'red')",
  "removeAttribute('style')",
];

const attributeEdit = (target: Terms): Terms =>
  marked('page-attributes', statement`byId(${target})?.${oneOf(ATTRIBUTE_EDITS)};`);

const textEdit = (feature: Feature, parent: Terms): Terms =>
  marked(
    feature,
    statement`for (const node of textsIn(${parent})${oneOf(['', '', '.slice(-1)'])}) { ${oneOf(TEXT_EDITS, 'statement')} }`,
  );

const word = editable(oneOf(["'one'", "'two'", "'three'", '12', "''"], 'view'));

/** The page and the application take turns with one element. */
function turns(subject: Terms, theirs: Terms, ours: Terms): Terms {
  const round = lines(theirs, many('lines', renderRoot(ours), 1, 2));
  return lines(renderAlone(subject), many('lines', round, 1, 2));
}

function siblings(): Terms {
  const host = element(['b', 'i'], keyOnly);
  const item = anyOf(word, word, host, host, slot('child'));
  const handler = marked(
    'handlers',
    prop('onClick', value`(e) => log('handler', { target: e.target })`),
  );
  return element('p', [handler], editable(many('children', item, 2, 4), item));
}

const anyChange = anyOf(edits, lines(shuffles), lines(valueChanges));

function decorated(): Terms {
  const style = marked(
    'styles',
    prop('style', varying(['{ width: 1 }', '{ top: 1 }', '{}', 'null'])),
  );
  const text = (name: string): Terms => prop(name, varying(["'x'", "'y'", 'null']));
  return element('p', some('props', text('title'), text('className'), style));
}

/** A nested root's holder is a container, and so no place for other nodes. */
const unlessNested = (terms: Terms): Terms => onlyIf((g) => !g.isOn('nested-roots'), terms);

const TEXT_EDITS = [
  'node.splitText(1);',
  "node.data = 'translated';",
  "node.replaceWith('translated');",
  'wrapText(node);',
  'wrapText(node.splitText(1));',
  'node.remove();',
  'node.parentNode?.normalize();',
];
const subject = pending('p');
const inserting = turns(siblings(), insertion(subject), anyChange);

/** React 16 loses track of any other text that is changed. */
const onlyText = element('p', [], fixed(anyOf(word, editable(word, view`<i />`))));
const translating = turns(onlyText, textEdit('page-texts', subject), lines(valueChanges));

export const productions: Family['productions'] = [
  setUp('step', 'page-edits', 1, unlessNested(lines(insertion(anyParent), renderRoot(edits)))),
  setUp('step', 'page-edits', 2, unlessNested(inserting)),
  setUp('step', 'page-attributes', 1, lines(attributeEdit(anyParent), renderRoot(edits))),
  setUp('step', 'page-attributes', 2, turns(decorated(), attributeEdit(subject), edits)),
  setUp('step', 'page-texts', 3, translating),
  setUp(
    'step',
    'sibling-texts',
    3,
    turns(siblings(), textEdit('sibling-texts', subject), anyChange),
  ),
  setUp('step', 'sibling-texts', 1, textEdit('sibling-texts', anyParent)),
];

const editProbe = (before: string, edit: string, after: string, ends: Probe['ends']): Probe => ({
  program: [render(before), step(edit), render(after)],
  ends,
});

export const probes: Family['probes'] = {
  'page-edits': editProbe(
    '<div><div>a</div></div>',
    `${NODE}.append(document.createElement('ins'))`,
    '<div><div>b</div></div>',
    'b',
  ),
  'page-attributes': editProbe(
    '<div title="a" />',
    `${NODE}.setAttribute('lang', 'de')`,
    '<div title="b" />',
    /title="b"/,
  ),
  'page-texts': editProbe(
    '<div>a</div>',
    `{ ${NODE}.firstChild.data = 'c'; }`,
    '<div>b</div>',
    'b',
  ),
  'sibling-texts': editProbe(
    '<div><div />a</div>',
    `[...${NODE}.childNodes].find((node) => node.data === 'a').replaceWith('c')`,
    '<div><div />b</div>',
    'b',
  ),
};

export const helpers: Family['helpers'] = [
  "const foreign = () => document.createElement('ins');",
  'const textsIn = (id) => [...(byId(id)?.childNodes ?? [])].filter((node) => node.nodeType === 3 && node.data);',
  `const wrapText = (node, wrapper = document.createElement('font')) => {
    node.replaceWith(wrapper);
    wrapper.append(node.data);
  };`,
];
