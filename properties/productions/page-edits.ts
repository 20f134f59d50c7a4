/** What translators, highlighters and extensions do to a page between its updates. */
import {
  all,
  anyOf,
  element,
  many,
  oneOf,
  pending,
  prop,
  some,
  statement,
  type Terms,
  tagged,
  value,
  view,
  withSpare,
} from '../generate/arbitraries.ts';
import { edits, PLAIN_TAGS, shuffles, valueChanges } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { keyOnly, varying } from './common.ts';
import { renderAlone, renderRoot } from './trees.ts';

const anyParent = anyOf(...PLAIN_TAGS.map(pending));

/** Always inside an element. React 15 loses a root whose container gets another first child. */
function insertion(grammar: Grammar, parent: Terms): Terms {
  const place = oneOf([
    'append',
    'prepend',
    'firstElementChild?.after',
    'lastElementChild?.before',
  ]);
  const insert = statement`byId(${parent})?.${place}(foreign());`;
  const click = grammar.supports('handlers') && statement`container.querySelector('ins')?.click();`;
  return tagged('page-edits', all('lines', insert, some('lines', click)));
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
  tagged('page-attributes', statement`byId(${target})?.${oneOf(ATTRIBUTE_EDITS)};`);

function textEdit(parent: Terms): Terms {
  const change = oneOf(
    [
      'node.splitText(1);',
      "node.data = 'translated';",
      "node.replaceWith('translated');",
      'wrapText(node);',
      'wrapText(node.splitText(1));',
      'node.remove();',
      'node.parentNode?.normalize();',
    ],
    'statement',
  );
  return statement`for (const node of textsIn(${parent})${oneOf(['', '', '.slice(-1)'])}) { ${change} }`;
}

const word = withSpare(oneOf(["'one'", "'two'", "'three'", '12', "''"], 'view'));

/** The page and the application take turns with one element. */
function turns(subject: Terms, theirs: Terms, ours: Terms): Terms {
  const round = all('lines', theirs, many('lines', renderRoot(ours), 1, 2));
  return all('lines', renderAlone(subject), many('lines', round, 1, 2));
}

function siblings(grammar: Grammar): Terms {
  const host = element(['b', 'i'], keyOnly(grammar));
  const item = anyOf(word, word, host, host, grammar.of('child'));
  const handler =
    grammar.supports('handlers') &&
    tagged('handlers', prop('onClick', value`(e) => log('handler', { target: e.target })`));
  return element('p', all('props', handler), withSpare(many('children', item, 2, 4), item));
}

const anyChange = (grammar: Grammar): Terms =>
  anyOf(edits(grammar), all('lines', shuffles), all('lines', valueChanges));

function decorated(grammar: Grammar): Terms {
  const style =
    grammar.supports('styles') &&
    tagged('styles', prop('style', varying(grammar, ['{ width: 1 }', '{ top: 1 }', '{}', 'null'])));
  const text = (name: string): Terms => prop(name, varying(grammar, ["'x'", "'y'", 'null']));
  return element('p', some('props', text('title'), text('className'), style));
}

/** A nested root's holder is a container, and so no place for other nodes. */
const unlessNested = (build: (grammar: Grammar) => Terms) => (grammar: Grammar) =>
  !grammar.has('nested-roots') && lazy(() => build(grammar));

export const PAGE_EDITS: Production[] = [
  serve(
    'step',
    'page-edits',
    1,
    unlessNested((g) => all('lines', insertion(g, anyParent), renderRoot(edits(g)))),
  ),
  serve(
    'step',
    'page-edits',
    2,
    unlessNested((g) => turns(siblings(g), insertion(g, pending('p')), anyChange(g))),
  ),
  serve('step', 'page-attributes', 1, (g) =>
    all('lines', attributeEdit(anyParent), renderRoot(edits(g))),
  ),
  serve('step', 'page-attributes', 2, (g) =>
    lazy(() => turns(decorated(g), attributeEdit(pending('p')), edits(g))),
  ),
  // React 16 loses track of any other text that is changed.
  serve('step', 'page-texts', 3, () =>
    turns(
      element('p', all('props'), all('content', anyOf(word, withSpare(word, view`<i />`)))),
      tagged('page-texts', textEdit(pending('p'))),
      all('lines', valueChanges),
    ),
  ),
  serve('step', 'sibling-texts', 3, (g) =>
    lazy(() => turns(siblings(g), tagged('sibling-texts', textEdit(pending('p'))), anyChange(g))),
  ),
  produce('step', 'sibling-texts', 1, () => textEdit(anyParent)),
];
