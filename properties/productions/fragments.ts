/** Children that come in groups without a node of their own. */
import {
  all,
  anyOf,
  element,
  many,
  oneOf,
  type Terms,
  tagged,
  view,
} from '../generate/arbitraries.ts';
import { edits, shuffles } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { children, keyOnly } from './common.ts';
import { alternatives, either } from './components.ts';
import { keyedChildren, renderAlone, renderRoot, text } from './trees.ts';

export function fragment(grammar: Grammar, content = children(grammar)): Terms {
  return tagged('fragments', element('React.Fragment', keyOnly(grammar), content));
}

const array = (grammar: Grammar): Terms =>
  tagged('fragment-results', view`[${many('items', grammar.of('child'), 0, 3)}]`);

const keyedArray = (grammar: Grammar): Terms =>
  tagged(
    'fragment-results',
    view`[${keyedChildren(grammar.of('element')).map((drawn) => ({ ...drawn, text: 'items' }))}]`,
  );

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
  );
}

export const FRAGMENTS: Production[] = [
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
