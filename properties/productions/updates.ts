/** Updates: `setState` in its forms, from steps, batches, handlers, timers, hooks and callbacks. */
import {
  all,
  anyOf,
  bounded,
  many,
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
import { actions, inAnyHook, inHookOrRender, instance } from './common.ts';
import { SHOULD_UPDATE } from './components.ts';
import { rootTree } from './trees.ts';

export function stateChange(grammar: Grammar): Terms {
  const relative = grammar.hasThis ? ['{ n: this.state.n + 1 }', '{ n: this.state.n + 1 }'] : [];
  return oneOf([
    '{ n: 1 }',
    '{ n: 1 }',
    '{ n: 2 }',
    '{ n: 3 }',
    '{ n: 0 }',
    '{ m: 1 }',
    '{}',
    ...relative,
  ]);
}

const furtherActions = (grammar: Grammar): Terms => some('lines', grammar.of('action'));

/** A plain function, so that it shows its `this`. Its actions cannot use the component's. */
export function callback(grammar: Grammar): Terms {
  const fields = some(
    'commas',
    value`this: this`,
    value`state: (this ?? {}).state`,
    value`text: container.textContent`,
  );
  const plain = all(
    'lines',
    statement`log('callback', ${tag('f')}, { ${fields} });`,
    furtherActions(grammar.in('step')),
  );
  const arrow = all('lines', statement`log('callback', ${tag('f')}, {});`, furtherActions(grammar));
  return anyOf(value`function () { ${plain} }`, value`() => ${arrow}`);
}

export function updater(grammar: Grammar): Terms {
  const fields = some(
    'commas',
    value`state`,
    value`props: props.n`,
    value`this: this`,
    grammar.has('context') && value`context`,
  );
  const effects =
    grammar.has('hook-updates') &&
    some('lines', tagged('hook-updates', grammar.in('step').of('action')));
  const body = all('lines', statement`log('updater', ${tag('u')}, { ${fields} });`, effects);
  const result = oneOf([
    '{ n: 1 }',
    '{ n: (state?.n ?? 0) + 1 }',
    '{ n: (state?.n ?? 0) + 1 }',
    '{ m: props.n }',
    'null',
  ]);
  return value`function (state, props, context) { ${body} return ${result}; }`;
}

const update = (grammar: Grammar): Terms =>
  tagged('set-state', statement`${instance(grammar)}?.setState(${stateChange(grammar)});`);

const stateWrite = statement`this.state = { ...this.state, m: 2 };`;

const batch = (body: Terms): Terms => statement`ReactDOM.unstable_batchedUpdates(() => ${body});`;

export const UPDATES: Production[] = [
  // The leaf comes first: it is what remains at the limit of depth.
  produce('action', null, 8, (g) => (g.has('set-state') ? update(g) : all('lines'))),
  produce('action', 'force-update', 1, (g) => statement`${instance(g)}?.forceUpdate();`),
  produce('action', 'updaters', 2, (g) => statement`${instance(g)}?.setState(${updater(g)});`),
  produce('action', 'callbacks', 2, (g) => {
    const change = anyOf(
      stateChange(g),
      stateChange(g),
      value`null`,
      g.has('updaters') && tagged('updaters', updater(g)),
    );
    return statement`${instance(g)}?.setState(${change}, ${callback(g)});`;
  }),
  produce(
    'action',
    'force-update',
    1,
    (g) =>
      g.has('callbacks') &&
      statement`${instance(g)}?.forceUpdate(${tagged('callbacks', callback(g))});`,
  ),
  produce('action', 'state-reads', 2, (g) => {
    const target = shared(instance(g));
    return statement`${target}?.setState(${stateChange(g)});
      log('after setState', { state: ${target}?.state });`;
  }),
  produce('action', 'batches', 1, (g) => batch(actions(g))),
  produce('action', 'timers', 1, (g) =>
    anyOf(
      statement`setTimeout(() => ${actions(g)});`,
      statement`Promise.resolve().then(() => ${actions(g)});`,
    ),
  ),

  produce('step', null, 12, (g) => g.has('set-state') && g.of('action')),
  produce('step', 'batches', 3, (g) =>
    batch(many('lines', anyOf(g.of('action'), g.of('action'), g.of('step')), 2, 3)),
  ),
  produce(
    'step',
    'batches',
    1,
    (g) =>
      g.has('render-results') &&
      statement`log('batch returns', ReactDOM.unstable_batchedUpdates((a, b) => a + b, 1, 2));`,
  ),
  produce(
    'step',
    'render-results',
    1,
    (g) => statement`log('render returns', ReactDOM.render(${rootTree(edits(g))}, container));`,
  ),
  produce(
    'step',
    'render-results',
    1,
    (g) => statement`ReactDOM.render(${rootTree(edits(g))}, container, ${callback(g)});`,
  ),
  produce(
    'step',
    'render-results',
    1,
    (g) =>
      g.has('unmount') &&
      statement`log('unmount returns', ${tagged('unmount', value`ReactDOM.unmountComponentAtNode(container)`)});`,
  ),

  produce('hostProp', 'handlers', 4, (g) =>
    prop(
      'onClick',
      value`() => ${all('lines', statement`log('handler', ${tag('h')}, {});`, actions(g))}`,
    ),
  ),
  produce('step', 'handlers', 3, () => statement`click(${pending('listening')});`),

  produce('member', 'state-writes', 2, (g) => g.hasThis && inAnyHook(stateWrite)),
  produce(
    'member',
    'state-writes',
    2,
    (g) =>
      g.hasThis &&
      g.supports('unsafe-lifecycles') &&
      tagged(
        'unsafe-lifecycles',
        method(
          ['UNSAFE_componentWillMount()', 'UNSAFE_componentWillReceiveProps()'],
          tagged('state-writes', stateWrite),
        ),
      ),
  ),
  produce('member', 'hook-updates', 4, (g) => g.hasThis && inHookOrRender(bounded(actions(g)))),
  produce(
    'member',
    'hook-updates',
    1,
    (g) =>
      g.hasThis &&
      g.has('should-update') &&
      method(SHOULD_UPDATE, bounded(actions(g)), oneOf(['true', 'false'])),
  ),
];
