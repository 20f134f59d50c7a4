/**
 * More than one root. No hook replaces or unmounts the root that it lives in:
 * React 15.7.0 then mounts twice, or runs hooks on unmounted components.
 */
import {
  all,
  anyOf,
  bounded,
  element,
  fresh,
  method,
  oneOf,
  pending,
  prop,
  shared,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
} from '../generate/arbitraries.ts';
import { edits } from '../generate/edits.ts';
import { type Grammar, type Production, produce } from '../generate/grammar.ts';
import { HOOKS, props } from './common.ts';
import { anyComponent } from './components.ts';
import { consume, provider } from './context.ts';
import { firstTree, renderRoot, rootTree } from './trees.ts';
import { callback } from './updates.ts';

function renderArguments(grammar: Grammar, tree: Terms, container: Terms): Terms {
  const rest = some(
    'commas',
    grammar.has('render-results') && tagged('render-results', callback(grammar)),
  );
  return value`${tree}, ${all('commas', container, rest)}`;
}

function nestedRoot(grammar: Grammar): Terms {
  const id = shared(pending('nested-roots'));
  const render = statement`if (byId(${id})) ReactDOM.render(${grammar.of('element')}, byId(${id}));`;
  return anyOf(
    render,
    render,
    grammar.supports('unmount') &&
      statement`if (byId(${id})) ReactDOM.unmountComponentAtNode(byId(${id}));`,
  );
}

/** A click in an inner root, with handlers in that root and in the one around it. */
function clickThroughRoots(grammar: Grammar): Terms {
  const note = statement`log('handler', ${tag('h')}, { target: e.target, currentTarget: e.currentTarget });`;
  const body = all(
    'lines',
    note,
    some('lines', statement`e.stopPropagation();`),
    some('lines', grammar.of('action')),
  );
  const handlers = some(
    'props',
    prop('onClick', value`(e) => ${body}`),
    prop('onClickCapture', value`(e) => ${body}`),
  );
  const holder = tagged('nested-roots', element('section', handlers));
  const id = shared(pending('nested-roots'));
  const inner = element('p', handlers, all('content', element('b', handlers)));
  return all(
    'lines',
    renderRoot(element('div', handlers, all('content', holder))),
    statement`if (byId(${id})) ReactDOM.render(${inner}, byId(${id}));`,
    statement`container.querySelector('b')?.click();`,
  );
}

/** The portal of React 15's day: a component keeps a root of its own, elsewhere in the document. */
function layer(grammar: Grammar, isSubtree: boolean): Terms {
  const call = isSubtree ? 'unstable_renderSubtreeIntoContainer(this, ' : 'render(';
  // To pass context on is all that a subtree is for. React 16 wants its parent mounted first.
  const hasContext = isSubtree ? grammar.supports('context') : grammar.has('context');
  const firstHooks = isSubtree ? [HOOKS.didMount] : [HOOKS.didMount, HOOKS.willMount];
  // What a hook creates has no owner, so it is drawn from the scope that has no string refs.
  const inside = grammar.in('function');
  const content = anyOf(
    inside.of('element'),
    element('div', all('props'), all('children', hasContext && consume, anyComponent(inside))),
    hasContext && consume,
  );
  const draw = statement`ReactDOM.${call}${renderArguments(grammar, content, value`(this.layer ??= addContainer())`)});`;
  const drawLayer = statement`this.drawLayer();`;
  const clear = all(
    'lines',
    grammar.supports('unmount') &&
      statement`if (this.layer) ReactDOM.unmountComponentAtNode(this.layer);`,
  );
  const usual = all(
    'lines',
    method(HOOKS.didMount, drawLayer),
    method(HOOKS.didUpdate, drawLayer),
    method(HOOKS.willUnmount, clear),
  );
  const unusual = all(
    'lines',
    method(firstHooks, drawLayer),
    some(
      'lines',
      method([HOOKS.didUpdate, HOOKS.willUpdate], bounded(anyOf(drawLayer, drawLayer, clear))),
      method(HOOKS.willUnmount, clear),
    ),
  );
  return all(
    'lines',
    hasContext && some('lines', tagged('context', provider(['x']))),
    // Layers hold components with layers of their own, which would multiply without a bound.
    method('drawLayer()', statement`if (++${fresh('counter', 'calls')} <= 6) { ${draw} }`),
    anyOf(usual, unusual),
  );
}

export const ROOTS: Production[] = [
  produce(
    'step',
    'roots',
    2,
    (g) => statement`ReactDOM.render(${renderArguments(g, rootTree(edits(g)), value`second`)});`,
  ),
  produce(
    'step',
    'roots',
    1,
    (g) =>
      g.supports('unmount') &&
      statement`log('unmount returns', ReactDOM.unmountComponentAtNode(second));`,
  ),
  // Only between roots: React fails to unmount one whose container has been tampered with.
  produce(
    'step',
    'roots',
    1,
    () =>
      statement`if (!second.hasChildNodes()) second.append(${oneOf(["'foreign'", "document.createElement('hr')"])});`,
  ),

  produce(
    'step',
    'roots',
    1,
    (g) =>
      g.supports('render-results') &&
      statement`log('in a fragment', ReactDOM.render(<p onClick={() => log('handler', 'p', {})}>{${g.of('child')}}</p>, document.createDocumentFragment())?.click());`,
  ),

  produce('element', 'nested-roots', 2, (g) =>
    element('section', props(g, some('props', g.maybe('hostProp')))),
  ),
  produce('step', 'nested-roots', 3, nestedRoot),
  produce('step', 'nested-roots', 1, clickThroughRoots),

  // A root that is rendered again, as it is, by a hook that may be running inside it.
  produce(
    'step',
    'hook-roots',
    1,
    (g) => statement`redraw = () => ReactDOM.render(${firstTree(g)}, third);
    redraw();
    redraw();`,
  ),
  produce(
    'member',
    'hook-roots',
    1,
    (g) =>
      g.hasThis &&
      method(
        [
          HOOKS.didMount,
          HOOKS.willReceiveProps,
          HOOKS.willUpdate,
          HOOKS.didUpdate,
          HOOKS.willUnmount,
        ],
        bounded(statement`redraw?.();`),
      ),
  ),
  // Once its own update is through, a component may close the root that it lives in.
  produce(
    'step',
    'hook-roots',
    1,
    (g) =>
      g.has('unmount') &&
      g.supports('callbacks') &&
      tagged(
        'callbacks',
        statement`${pending('instance')}?.setState({}, () => ReactDOM.unmountComponentAtNode(container));`,
      ),
  ),
  produce('member', 'hook-roots', 3, (g) => g.hasThis && layer(g, false)),
  produce('member', 'subtrees', 2, (g) => g.hasThis && layer(g, true)),
];
