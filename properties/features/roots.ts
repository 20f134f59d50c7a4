/**
 * More than one root. No hook replaces or unmounts the root that it lives in:
 * React 15.7.0 then mounts twice, or runs hooks on unmounted components.
 */

import { anyOf, oneOf, slot, weighted } from '../generate/choices.ts';
import { bounded, fresh, pending, shared, statement, tag, value } from '../generate/code.ts';
import { edits } from '../generate/edits.ts';
import { element, fixed, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, markedIfOn } from '../generate/guards.ts';
import { all, lines, perhaps, some } from '../generate/lists.ts';
import { asIn, inClass } from '../generate/scopes.ts';
import { classOf, KEEPS_ITSELF, render, step } from '../probe/write.ts';
import { HOOKS, props } from './common.ts';
import { anyComponent } from './components.ts';
import { consume, isolatedProvider, provider } from './context.ts';
import { type Family, produce, setUp } from './family.ts';
import { firstTree, renderRoot, rootTree } from './trees.ts';
import { callback } from './updates.ts';

export const features = {
  roots: { about: 'a second root beside the first' },
  'nested-roots': { about: 'a root inside the DOM of another', parent: 'roots' },
  'hook-roots': {
    about: 'roots rendered and unmounted from hooks',
    parent: 'roots',
    showsTiming: true,
    isClientOnly: true,
  },
  subtrees: {
    about: 'unstable_renderSubtreeIntoContainer',
    parent: 'roots',
    needs: ['unstable_renderSubtreeIntoContainer'],
  },
} satisfies Family['features'];

const renderArguments = (tree: Terms, container: Terms): Terms =>
  value`${tree}, ${all('commas', container, some('commas', markedIfOn('render-results', callback())))}`;
const renderNested = (tree: Terms): Terms =>
  statement`if (byId(${holderId})) ReactDOM.render(${tree}, byId(${holderId}));`;

const holderId = shared(pending('nested-roots'));

const nestedRoot = weighted(
  [2, renderNested(slot('element'))],
  [1, statement`if (byId(${holderId})) ReactDOM.unmountComponentAtNode(byId(${holderId}));`],
);

/** A click in an inner root, with handlers in that root and in the one around it. */
function clickThroughRoots(): Terms {
  const note = statement`log('handler', ${tag('h')}, { target: e.target, currentTarget: e.currentTarget });`;
  const handler = value`(e) => ${lines(note, perhaps(statement`e.stopPropagation();`, slot('action')))}`;
  const handlers = some('props', prop('onClick', handler), prop('onClickCapture', handler));
  const holder = marked('nested-roots', element('section', handlers));
  return lines(
    renderRoot(element('div', handlers, fixed(holder))),
    renderNested(element('p', handlers, fixed(element('b', handlers)))),
    statement`container.querySelector('b')?.click();`,
  );
}

/** The portal of React 15's day: a component keeps a root of its own, elsewhere in the document. */
function layer(isSubtree: boolean): Terms {
  const call = isSubtree ? 'unstable_renderSubtreeIntoContainer(this, ' : 'render(';
  // To pass context on is all that a subtree is for. React 16 wants its parent mounted first.
  const withContext = isSubtree ? marked : markedIfOn;
  const firstHooks = isSubtree ? [HOOKS.didMount] : [HOOKS.didMount, HOOKS.willMount];
  const consumer = withContext('context', consume);
  const content = anyOf(slot('element'), element('div', [], [consumer, anyComponent]), consumer);
  // What a hook creates has no owner, so it is drawn from the scope that has no string refs.
  const draw = statement`ReactDOM.${call}${renderArguments(asIn('function', content), value`(this.layer ??= addContainer())`)});`;
  const again = statement`this.drawLayer();`;
  const clear = lines(statement`if (this.layer) ReactDOM.unmountComponentAtNode(this.layer);`);
  const leave = method(HOOKS.willUnmount, clear);
  const usual = lines(method(HOOKS.didMount, again), method(HOOKS.didUpdate, again), leave);
  const seldom = method([HOOKS.didUpdate, HOOKS.willUpdate], bounded(anyOf(again, again, clear)));
  return lines(
    perhaps(withContext('context', provider(['x']))),
    // Layers hold components with layers of their own, which would multiply without a bound.
    method('drawLayer()', statement`if (++${fresh('counter', 'calls')} <= 6) { ${draw} }`),
    anyOf(usual, lines(method(firstHooks, again), perhaps(seldom, leave))),
  );
}
const renderSecond = statement`ReactDOM.render(${renderArguments(rootTree(edits), value`second`)});`;
const unmountSecond = statement`log('unmount returns', ReactDOM.unmountComponentAtNode(second));`;

/** Only between roots: React fails to unmount one whose container has been tampered with. */
const fillSecond = statement`if (!second.hasChildNodes()) second.append(${oneOf(["'foreign'", "document.createElement('hr')"])});`;
const inFragment = statement`log('in a fragment', ReactDOM.render(<p onClick={() => log('handler', 'p', {})}>{${slot('child')}}</p>, document.createDocumentFragment())?.click());`;

/** A root that is rendered again, as it is, by a hook that may be running inside it. */
const redrawn = statement`redraw = () => ReactDOM.render(${firstTree}, third);
  redraw();
  redraw();`;
const redrawing = method(Object.values(HOOKS).slice(1), bounded(statement`redraw?.();`));

/** Once its own update is through, a component may close the root that it lives in. */
const closing = statement`${pending('instance')}?.setState({}, () => ReactDOM.unmountComponentAtNode(container));`;

export const productions: Family['productions'] = [
  produce('step', 'roots', 2, renderSecond),
  produce('step', 'roots', 1, unmountSecond),
  produce('step', 'roots', 1, fillSecond),
  produce('step', 'roots', 1, ifSupported('render-results', inFragment)),
  produce('element', 'nested-roots', 2, element('section', props(some('props', slot('hostProp'))))),
  produce('step', 'nested-roots', 3, nestedRoot),
  produce('step', 'nested-roots', 1, clickThroughRoots()),
  produce('step', 'hook-roots', 1, redrawn),
  produce('member', 'hook-roots', 1, redrawing),
  produce('step', 'hook-roots', 1, ifOn('unmount', marked('callbacks', closing))),
  produce('member', 'hook-roots', 3, inClass(layer(false))),
  setUp('step', 'subtrees', 1, ifSupported('context', isolatedProvider)),
  produce('member', 'subtrees', 2, inClass(layer(true))),
];

export const probes: Family['probes'] = {
  roots: {
    program: [render('<div>a</div>'), step('ReactDOM.render(<div>b</div>, second)')],
    ends: 'ab',
  },
  'nested-roots': {
    program: [
      render('<div />'),
      step('ReactDOM.render(<div>a</div>, container.firstElementChild)'),
    ],
    ends: 'a',
  },
  'hook-roots': {
    using: ['dom-reads'],
    program: [
      classOf(
        'A',
        '<div>a</div>',
        'componentDidMount() { ReactDOM.render(<div>b</div>, second); }',
      ),
      render('<A />'),
    ],
    ends: 'ab',
  },
  subtrees: {
    using: ['components'],
    program: [
      'let a;',
      classOf('A', '<div>a</div>', KEEPS_ITSELF),
      render('<A />'),
      step('ReactDOM.unstable_renderSubtreeIntoContainer(a, <div>b</div>, second)'),
    ],
    ends: 'ab',
  },
};

export const logs: Family['logs'] = { 'in a fragment': { reads: 'a root in a document fragment' } };

export const helpers: Family['helpers'] = [
  'const second = addContainer();',
  'const third = addContainer();',
  'let redraw;',
];
