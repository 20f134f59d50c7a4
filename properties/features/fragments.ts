/** Children that come in groups without a node of their own. */

import { anyOf, mapped, oneOf, orElse, slot } from '../generate/choices.ts';
import { view } from '../generate/code.ts';
import { edits, isolations, shuffles } from '../generate/edits.ts';
import { element } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { all, lines, many, perhaps } from '../generate/lists.ts';
import { classOf, once, render } from '../probe/write.ts';
import { children, keyOnly, ownChildren } from './common.ts';
import { alternatives, componentElement, either } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { keyedChildren, renderAlone, renderRoot, rerender, text } from './trees.ts';

export const features = {
  fragments: { about: 'Fragment, keyed and not', needs: ['Fragment'] },
  'fragment-results': { about: 'arrays, text and numbers returned from render' },
} satisfies Family['features'];

export const fragment = (content = children()): Terms =>
  markedIfOn('fragments', element('React.Fragment', keyOnly, content));

export const asItems = (content: Terms): Terms =>
  mapped(content, (drawn) => ({ ...drawn, text: 'items' }));

const array = marked('fragment-results', view`[${many('items', slot('child'), 0, 3)}]`);

const keyedArray = marked('fragment-results', view`[${asItems(keyedChildren(slot('element')))}]`);
const scalar = anyOf(text, oneOf(['this.props.n ?? true'], 'view'));

const passed = view`${ownChildren} ?? null`;

/** React 16 takes any child from `render` but `undefined`. */
const bareResult = marked('fragment-results', anyOf(array, scalar, passed, passed));
const grouped = (content: Terms): Terms =>
  anyOf(fragment(all('children', content)), view`[${all('items', content)}]`);

/** The same children alone, in a fragment and in an array. React keeps their state across some of these. */
const regrouped = mapped(slot('element'), (child, grammar) => {
  const same: Terms = () => child;
  const shape = anyOf(same, grouped(same), grouped(same), grouped(grouped(same)));
  return many('lines', renderAlone(shape), 2, 4)(grammar);
});

/** Keyed groups that change places while their content changes. */
function reorderedGroups(): Terms {
  const leaf = anyOf(element(['b', 'i'], keyOnly), text);
  const item = anyOf(fragment(many('children', leaf, 0, 3)), slot('element'));
  return lines(
    renderRoot(element('ul', [], keyedChildren(item))),
    many('lines', rerender(shuffles, edits), 2, 5),
    perhaps(rerender(isolations)),
  );
}

/** Makes one node-less group, given its content. */
type Group = (content: Terms) => Terms;

/**
 * Groups within groups, some of them empty, with no node between them. To place or remove one, a
 * reconciler must find its nodes, and its neighbour's, through all the layers.
 */
export function nest(...others: Group[]): Terms {
  const inArray: Group = (content) => markedIfOn('arrays', view`[${asItems(content)}]`);
  const groups = [
    ...others,
    fragment,
    inArray,
    (content: Terms) => componentElement(keyOnly, content),
  ];
  const leaf = anyOf(element(['b', 'i'], keyOnly), text, markedIfOn('holes', view`null`));
  const layer = (depth: number, least: number): Terms => {
    if (depth === 0) return many('children', leaf, least, 2);
    const content = layer(depth - 1, 0);
    return many('children', anyOf(leaf, ...groups.map((group) => group(content))), least, 3);
  };
  return element('div', [], layer(3, 1));
}
const regrouping = orElse(ifOn('arrays', regrouped), renderRoot(edits));
const turning = either(bareResult, anyOf(bareResult, slot('element')));
const changing = alternatives(anyOf(array, ifOn('keys', keyedArray)));

export const productions: Family['productions'] = [
  setUp('subject', 'fragments', 1, anyOf(nest(), slot('element'))),
  setUp('element', 'fragments', 2, fragment()),
  setUp('result', 'fragments', 1, anyOf(fragment(), alternatives(fragment()))),
  setUp('step', 'fragments', 1, anyOf(ifOn('keys', reorderedGroups()), regrouping)),
  produce('result', 'fragment-results', 2, bareResult),
  setUp('result', 'fragment-results', 2, anyOf(turning, changing)),
];

export const probes: Family['probes'] = {
  fragments: once(
    '<div><React.Fragment><div>a</div><div>b</div></React.Fragment></div>',
    /^<div><div>a/,
  ),
  'fragment-results': [
    {
      using: ['function-components'],
      program: ["const A = () => ['a', 'b'];", render('<div><A /></div>')],
      ends: 'ab',
    },
    {
      using: ['components'],
      program: [classOf('A', "['a', 'b']"), render('<div><A /></div>')],
      ends: 'ab',
    },
  ],
};
