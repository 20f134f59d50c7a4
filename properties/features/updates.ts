/** Updates: `setState` in its forms, from steps, batches, handlers, timers, hooks and callbacks. */

import type { Feature } from '../features.ts';
import { anyOf, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { bounded, pending, shared, statement, tag, together, value } from '../generate/code.ts';
import { edits } from '../generate/edits.ts';
import { method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { all, lines, many, perhaps, some } from '../generate/lists.ts';
import { asIn, inClass } from '../generate/scopes.ts';
import { isLines, isView, mapParts, rewrite, type Term } from '../language/term.ts';
import type { Probe } from '../probe/probe.ts';
import {
  classOf,
  clickProbe,
  counting,
  hooked,
  KEEPS_ITSELF,
  render,
  STATE,
  step,
  withEitherSetter,
} from '../probe/write.ts';
import { actions, batched, inAnyHook, inHookOrRender, instance } from './common.ts';
import { SHOULD_UPDATE } from './components.ts';
import { type Family, type OddTermRule, produce, setUp } from './family.ts';
import { documentIn, rootTree } from './trees.ts';

export const features = {
  'render-results': {
    about: 'the callback and the return value of render',
    needs: ['render'],
    showsTiming: true,
  },
  batches: {
    about: 'unstable_batchedUpdates',
    needs: ['unstable_batchedUpdates'],
    showsTiming: true,
  },
  'flush-sync': { about: 'flushSync', needs: ['flushSync'], showsTiming: true },
  handlers: { about: 'updates from a click handler', showsTiming: true },
  'set-state': { about: 'setState with an object', parent: 'components' },
  updaters: { about: 'setState with a function', parent: 'set-state' },
  callbacks: { about: 'the callback of an update', parent: 'set-state', showsTiming: true },
  'force-update': { about: 'forceUpdate', parent: 'set-state' },
  'state-reads': {
    about: 'this.state right after setState',
    parent: 'set-state',
    showsTiming: true,
  },
  'hook-updates': { about: 'updates from inside hooks', parent: 'set-state', showsTiming: true },
  'state-writes': {
    about: 'this.state assigned directly, in a hook',
    parent: 'set-state',
    usage: 'unusual',
    showsTiming: true,
  },
  timers: { about: 'updates from a timer or a promise', parent: 'set-state', showsTiming: true },
} satisfies Family['features'];

const CHANGES = ['{ n: 1 }', '{ n: 1 }', '{ n: 2 }', '{ n: 3 }', '{ n: 0 }', '{ m: 1 }', '{}'];
const INCREMENT = '{ n: this.state.n + 1 }';

export const stateChange = orElse(
  inClass(oneOf([...CHANGES, INCREMENT, INCREMENT])),
  oneOf(CHANGES),
);

const furtherActions = perhaps(slot('action'));

/** A plain function, so that it shows its `this`. Its actions cannot use the component's. */
export function callback(): Terms {
  const fields = some(
    'commas',
    value`this: this`,
    value`state: (this ?? {}).state`,
    value`text: container.textContent`,
  );
  const note = statement`log('callback', ${tag('f')}, { ${fields} });`;
  const arrow = lines(statement`log('callback', ${tag('f')}, {});`, furtherActions);
  return anyOf(
    value`function () { ${lines(note, asIn('step', furtherActions))} }`,
    value`() => ${arrow}`,
  );
}

export function updater(): Terms {
  const context = ifOn('context', value`context`);
  const fields = all(
    'commas',
    some('commas', value`state`, value`props: props.n`, value`this: this`),
    context,
  );
  const effects = perhaps(markedIfOn('hook-updates', asIn('step', slot('action'))));
  const body = lines(statement`log('updater', ${tag('u')}, { ${fields} });`, effects);
  const next = '{ n: (state?.n ?? 0) + 1 }';
  const result = oneOf(['{ n: 1 }', next, next, '{ m: props.n }', 'null']);
  return value`function (state, props, context) { ${body} return ${result}; }`;
}

const update = markedIfOn('set-state', statement`${instance}?.setState(${stateChange});`);

/** This and the next are what a store does when it tells its subscribers of a change. */
export const updateOthers = inClass(
  marked(
    'force-update',
    statement`for (const other of Object.values(at)) if (other !== this) other.forceUpdate();`,
  ),
);

export const updateAll = marked(
  'set-state',
  statement`for (const each of Object.values(at)) each.setState(${stateChange});`,
);

const stateWrite = statement`this.state = { ...this.state, m: 2 };`;
const anyChange = anyOf(stateChange, stateChange, value`null`, markedIfOn('updaters', updater()));
const forcing = statement`${instance}?.forceUpdate(${markedIfOn('callbacks', callback())});`;
const plainForcing = statement`${instance}?.forceUpdate();`;
const withUpdater = statement`${instance}?.setState(${updater()});`;
/** For a scenario that has no actions, because a step may make only one update. */
const singleUpdates = [
  markedIfOn('force-update', plainForcing),
  markedIfOn('updaters', withUpdater),
];
const target = shared(instance);
const readingBack = statement`${target}?.setState(${stateChange});
  log('after setState', { state: ${target}?.state });`;
const later = anyOf(
  statement`setTimeout(() => ${actions()});`,
  statement`Promise.resolve().then(() => ${actions()});`,
);
const batchOfSteps = batched(many('lines', weighted([2, slot('action')], [1, slot('step')]), 2, 3));
const batchResult = statement`log('batch returns', ReactDOM.unstable_batchedUpdates((a, b) => a + b, 1, 2));`;
const renderResult = statement`log('render returns', ReactDOM.render(${rootTree(edits)}, container));`;
const renderCallback = statement`ReactDOM.render(${rootTree(edits)}, container, ${callback()});`;
const unmountResult = statement`log('unmount returns', ${markedIfOn('unmount', value`ReactDOM.unmountComponentAtNode(container)`)});`;
const handling = lines(statement`log('handler', ${tag('h')}, {});`, actions());
const unsafeWrite = method(
  ['UNSAFE_componentWillMount()', 'UNSAFE_componentWillReceiveProps()'],
  marked('state-writes', stateWrite),
);
const deciding = method(SHOULD_UPDATE, bounded(actions()), oneOf(['true', 'false']));

/** Other updates may be waiting, or follow. React refuses it while it renders, so it is no action. */
const flushing = lines(
  furtherActions,
  marked('flush-sync', statement`ReactDOM.flushSync(() => ${actions(0)});`),
  statement`log('after flushSync', { text: container.textContent });`,
  furtherActions,
);
const flushingClick = marked('handlers', prop('onClick', value`() => ${flushing}`));

export const productions: Family['productions'] = [
  // The leaf comes first: it is what ends the nesting.
  produce('action', null, 8, orElse(update, lines())),
  produce('action', 'force-update', 1, plainForcing),
  produce('action', 'updaters', 2, withUpdater),
  produce('action', 'callbacks', 2, statement`${instance}?.setState(${anyChange}, ${callback()});`),
  produce('action', 'force-update', 1, anyOf(forcing, forcing, updateOthers)),
  produce('action', 'state-reads', 2, readingBack),
  produce('action', 'batches', 1, batched(actions())),
  produce('action', 'timers', 1, later),

  produce(
    'step',
    null,
    12,
    ifOn('set-state', orElse(slot('action'), anyOf(update, update, ...singleUpdates))),
  ),
  produce('step', 'batches', 3, batchOfSteps),
  produce('step', 'batches', 1, ifOn('render-results', batchResult)),
  produce('step', 'render-results', 1, renderResult),
  produce('step', 'render-results', 1, renderCallback),
  produce('step', 'render-results', 1, unmountResult),

  produce('hostProp', 'handlers', 4, prop('onClick', value`() => ${handling}`)),
  produce('step', 'handlers', 3, statement`click(${pending('listening')});`),

  setUp('step', 'flush-sync', 2, anyOf(together(flushing), batched(flushing))),
  setUp('hostProp', 'flush-sync', 1, ifOn('handlers', flushingClick)),

  produce('member', 'state-writes', 2, inAnyHook(stateWrite)),
  produce('member', 'state-writes', 2, marked('unsafe-lifecycles', unsafeWrite)),
  produce('member', 'hook-updates', 4, inHookOrRender(bounded(actions()))),
  produce('member', 'hook-updates', 1, ifOn('should-update', deciding)),
];

const UPDATE =
  /\.(setState|forceUpdate|replaceState|updater\.enqueue\w+|drawLayer)\b|At\[§\]|ReactDOM\.(render|unmount\w+|unstable_render\w+)\(|redraw\?/;
const isOwnUpdate = ({ text, parts }: Term): boolean =>
  text.startsWith('this.setState(') ||
  (text.startsWith('§?.setState(') && parts[0]?.text === 'this');

/** Those that the code makes as it runs, not those that it leaves to a handler or a timer. */
export const withoutUpdates = (code: Term, isAllowed?: (update: Term) => boolean): Term | null =>
  rewrite(code, (each) => {
    if (isView(each) || each.feature === 'timers' || isAllowed?.(each)) return each;
    return each.sort === 'statement' && UPDATE.test(each.text) ? null : undefined;
  });

/** Until it commits, a component may update only itself, and only before it renders. */
function pureMember(member: Term): Term | null {
  if (member.sort === 'statement') return withoutUpdates(member);
  if (member.sort !== 'method') return member;
  if (/Will(Mount|ReceiveProps)/.test(member.text)) return withoutUpdates(member, isOwnUpdate);
  return /WillUpdate|^(should|constructor|getSnapshot)/.test(member.text)
    ? withoutUpdates(member)
    : member;
}

const pureComponent: OddTermRule = (each) =>
  each.sort === 'component'
    ? mapParts(each, (item) => (isLines(item) ? mapParts(item, pureMember) : item))
    : undefined;

export const oddTermRules = { 'odd-calls': pureComponent };

/** Two updates, and one render for both. */
const batching = (using: Feature, component: string, update: string): Probe => ({
  using: [using],
  program: [
    'let a, renders = 0;',
    component,
    render('<A />'),
    step(`ReactDOM.unstable_batchedUpdates(() => { for (const n of [1, 2]) ${update}; })`),
  ],
  ends: '2',
});

export const probes: Family['probes'] = {
  'render-results': {
    program: [
      "let text = 'not called';",
      step("ReactDOM.render(<div />, container, () => { text = 'called'; })"),
      render('<div>{text}</div>'),
    ],
    ends: 'called',
  },
  batches: [
    batching(
      'set-state',
      classOf('A', '<div>{++renders}</div>', KEEPS_ITSELF),
      'a.setState({ n })',
    ),
    batching(
      'hook-updaters',
      'const A = () => { a = React.useState(0)[1]; return <div>{++renders}</div>; };',
      'a(() => n)',
    ),
  ],
  'flush-sync': [
    {
      ...counting(
        '11',
        [],
        '{ ReactDOM.flushSync(() => a.setState({ n: 1 })); note(container.textContent); }',
      ),
      using: ['set-state'],
    },
    ...withEitherSetter((to) =>
      hooked(
        '11',
        [STATE, 'set = setN;'],
        `{ ReactDOM.flushSync(() => set(${to}1)); note(container.textContent); }`,
      ),
    ),
  ],
  'set-state': counting('1', [], 'a.setState({ n: 1 })'),
  updaters: counting('1', [], 'a.setState((state) => ({ n: state.n + 1 }))'),
  callbacks: counting('2', [], 'a.setState({ n: 1 }, () => a.setState({ n: 2 }))'),
  'force-update': counting('1', [], '{ a.state.n = 1; a.forceUpdate(); }'),
  'state-reads': counting('2', [], 'a.setState({ n: 1 })', 'a.setState({ n: a.state.n + 1 })'),
  'hook-updates': {
    ...counting('1', ['componentDidMount() { this.setState({ n: 1 }); }']),
    using: ['dom-reads'],
  },
  'state-writes': counting('1', ['componentWillMount() { this.state = { n: 1 }; }']),
  timers: counting('1', [], 'setTimeout(() => a.setState({ n: 1 }))'),
  handlers: clickProbe,
};

export const logs: Family['logs'] = {
  callback: { runs: 'the callback of setState' },
  handler: { runs: 'an event handler' },
  updater: { runs: 'an updater function' },
  'after setState': { runs: 'the code after setState', reads: 'this.state right after setState' },
  'after flushSync': { runs: 'the code after flushSync', reads: 'the DOM right after flushSync' },
  'render returns': { runs: 'the code after render', reads: 'the result of render' },
  'batch returns': { reads: 'the result of unstable_batchedUpdates' },
  'unmount returns': { reads: 'the result of unmountComponentAtNode' },
};

export const helpers: Family['helpers'] = [
  (code) =>
    code.includes('"radio"')
      ? `const click = (id) => {
        // React 15 does not notice when its group unchecks a button. An assignment tells it.
        for (const node of ${documentIn(code)}.querySelectorAll('[type=radio]')) node.checked = node.checked;
        byId(id)?.click();
      };`
      : 'const click = (id) => byId(id)?.click();',
];
