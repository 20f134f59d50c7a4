/** Children that come in groups without a node of their own. */
import {
  all,
  anyOf,
  element,
  many,
  oneOf,
  some,
  type Terms,
  tagged,
  view,
} from '../generate/arbitraries.ts';
import { edits, isolations, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { children, keyOnly } from './common.ts';
import { alternatives, componentElement, either } from './components.ts';
import { keyedChildren, renderAlone, renderRoot, text } from './trees.ts';

export function fragment(grammar: Grammar, content = children(grammar)): Terms {
  return tagged('fragments', element('React.Fragment', keyOnly(grammar), content));
}

export const asItems = (content: Terms): Terms =>
  content.map((drawn) => ({ ...drawn, text: 'items' }));

const array = (grammar: Grammar): Terms =>
  tagged('fragment-results', view`[${many('items', grammar.of('child'), 0, 3)}]`);

const keyedArray = (grammar: Grammar): Terms =>
  tagged('fragment-results', view`[${asItems(keyedChildren(grammar.of('element')))}]`);

/** React 16 takes any child from `render` but `undefined`. */
function bareResult(grammar: Grammar): Terms {
  const passed =
    grammar.has('pass-children') &&
    view`${tagged('pass-children', view`this.props.children`)} ?? null`;
  const scalar = anyOf(text, oneOf(['this.props.n ?? true'], 'view'));
  return tagged('fragment-results', anyOf(array(grammar), scalar, passed, passed));
}

/** The same children alone, in a fragment and in an array. React keeps their state across some of these. */
function regrouped(grammar: Grammar): Terms {
  return grammar.of('element').chain((child) => {
    const same = all('children').map(() => child);
    const grouped = (content: Terms): Terms =>
      anyOf(fragment(grammar, all('children', content)), view`[${all('items', content)}]`);
    const shape = anyOf(same, grouped(same), grouped(same), grouped(grouped(same)));
    return many('lines', renderAlone(shape), 2, 4);
  });
}

/** Keyed groups that change places while their content changes. */
function groupChurn(grammar: Grammar): Terms {
  const leaf = anyOf(element(['b', 'i'], keyOnly(grammar)), text);
  const item = anyOf(fragment(grammar, many('children', leaf, 0, 3)), grammar.of('element'));
  return all(
    'lines',
    renderRoot(element('ul', all('props'), keyedChildren(item))),
    many('lines', renderRoot(all('lines', shuffles, edits(grammar))), 2, 5),
    some('lines', renderRoot(all('lines', isolations))),
  );
}

/** Makes one node-less group, given its content. */
type Group = (content: Terms) => Terms;

/**
 * Groups within groups, some of them empty, with no node between them. To place or remove one, a
 * reconciler must find its nodes, and its neighbour's, through all the layers.
 */
export function nest(grammar: Grammar, ...others: Group[]): Terms {
  const groups: (Group | false)[] = [
    ...others,
    grammar.has('fragments') && ((content) => fragment(grammar, content)),
    grammar.has('arrays') && ((content) => tagged('arrays', view`[${asItems(content)}]`)),
    grammar.hasComponents && ((content) => componentElement(keyOnly(grammar), content)),
  ];
  const leaf = anyOf(
    element(['b', 'i'], keyOnly(grammar)),
    text,
    grammar.has('holes') && tagged('holes', view`null`),
  );
  const layer = (depth: number, least: number): Terms => {
    if (depth === 0) return many('children', leaf, least, 2);
    const content = layer(depth - 1, 0);
    const items = anyOf(leaf, ...groups.filter((group) => !!group).map((group) => group(content)));
    return many('children', items, least, 3);
  };
  return element('div', all('props'), layer(3, 1));
}

export const FRAGMENTS: Production[] = [
  serve('subject', 'fragments', 1, (g) => anyOf(nest(g), g.of('element'))),
  serve('element', 'fragments', 2, (g) => fragment(g)),
  serve('result', 'fragments', 1, (g) => anyOf(fragment(g), alternatives(g, fragment(g)) ?? false)),
  serve('step', 'fragments', 1, (g) =>
    anyOf(g.has('keys') && groupChurn(g), g.has('arrays') ? regrouped(g) : renderRoot(edits(g))),
  ),

  produce('result', 'fragment-results', 2, bareResult),
  serve('result', 'fragment-results', 2, (g) =>
    anyOf(
      either(g, bareResult(g), anyOf(bareResult(g), g.of('element'))) ?? false,
      alternatives(g, anyOf(array(g), g.has('keys') && keyedArray(g))) ?? false,
    ),
  ),
];
