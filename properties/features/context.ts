import { anyOf, oneOf, slot, spaced, weighted } from '../generate/choices.ts';
import { fresh, pending, statement, value, view } from '../generate/code.ts';
import { valueChanges } from '../generate/edits.ts';
import { element, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { all, lines } from '../generate/lists.ts';
import { inClass, inComponent } from '../generate/scopes.ts';
import { classOf, render } from '../probe/write.ts';
import { children, HOOKS, inAnyHook, varying } from './common.ts';
import { anyComponent, SHOULD_UPDATE } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { inIsolation, rerender } from './trees.ts';
import { updater } from './updates.ts';

export const features = {
  context: { about: 'legacy context', parent: 'components' },
} satisfies Family['features'];

const NAME_SETS = [['x'], ['x'], ['y'], ['x', 'y']];

/** Validators run only in development builds, so any function will do. */
export const typesOf = (names: string[]): Terms =>
  value`{ ${names.map((name) => `${name}: () => null`).join(', ')} }`;

export function provider(names: string[]): Terms {
  const provided = oneOf(spaced('1 this.state.n this.state.n this.state.n this.props.n undefined'));
  const fields = all('commas', ...names.map((name) => value`${name}: ${provided}`));
  const result = weighted(
    [9, value`{ ${fields} }`],
    [1, value`this.state.n % 2 ? null : { ${fields} }`],
  );
  const types = fresh('static', 'childContextTypes', typesOf(names));
  return lines(types, method('getChildContext()', [], result));
}

const shown = oneOf(['this.context.x', 'this.context.x', 'this.context.y'], 'view');

/** A ready-made consumer and provider. Drawn components seldom end up one below the other. */
export const consume = marked('context', element('Consume'));

const provide = marked(
  'context',
  element('Provide', [prop('n', varying(['1', '2', '3']))], [anyComponent, children(1)]),
);

/** The provider changes, and components below it update by themselves. */
export const isolatedProvider = inIsolation(provide, rerender(valueChanges), slot('action'));

/** It ignores its parent, so the context that it hands down can be newer than its last render. */
const ignoring = method(SHOULD_UPDATE, [], value`nextState.n !== this.state.n`);

/** A link in a chain: it shows its context, and passes context on to a component below. */
const passing = element('div', [], [marked('context', shown), anyComponent, children(1)]);
const lateConsumer = view`${value`this.state.n > 0`} ? ${consume} : ${slot('element')}`;
const contextTypes = fresh('static', 'contextTypes', anyOf(...NAME_SETS.map(typesOf)));
const readContext = statement`log('context', this, { context: this.context });`;

/** An update that is applied in the very render that brings a new context. */
const ownUpdate = marked('updaters', statement`this.setState(${updater()});`);
const onArrival = marked(
  'hook-updates',
  method([HOOKS.willReceiveProps, HOOKS.willMount], ownUpdate),
);
const waitingUpdate = statement`${pending('instance with context')}?.setState(${updater()});`;
const bothAtOnce = lines(marked('updaters', waitingUpdate), rerender(valueChanges));
const inOneBatch = marked(
  'batches',
  statement`ReactDOM.unstable_batchedUpdates(() => ${bothAtOnce});`,
);

export const productions: Family['productions'] = [
  setUp('element', 'context', 1, provide),
  setUp('child', 'context', 1, consume),
  setUp('result', 'context', 1, inClass(lateConsumer)),
  setUp('step', 'context', 1, isolatedProvider),
  produce('member', 'context', 4, inClass(anyOf(...NAME_SETS.map(provider)))),
  produce('member', 'context', 5, contextTypes),
  produce('member', 'context', 2, ifOn('updaters', inClass(lines(contextTypes, onArrival)))),
  setUp('step', 'context', 1, ifOn('updaters', inIsolation(provide, inOneBatch, inOneBatch))),
  setUp('member', 'context', 2, markedIfOn('should-update', ignoring)),
  setUp('step', 'context', 2, ifOn('set-state', slot('action'))),
  produce('member', 'context', 1, inAnyHook(readContext)),
  produce('child', 'context', 2, inComponent(shown)),
  setUp('result', 'context', 2, passing),
  produce('condition', 'context', 1, inComponent(value`this.context.x % 2`)),
];

export const probes: Family['probes'] = {
  context: {
    program: [
      classOf('B', '<div>{this.context?.x}</div>', 'static contextTypes = { x: () => null };'),
      classOf(
        'A',
        '<B />',
        'static childContextTypes = { x: () => null };',
        "getChildContext() { return { x: 'a' }; }",
      ),
      render('<A />'),
    ],
    ends: 'a',
  },
};

export const logs: Family['logs'] = { context: { reads: 'this.context' } };

export const helpers: Family['helpers'] = [
  `class Provide extends React.Component {
    static childContextTypes = { x: () => null };
    getChildContext() { return { x: this.props.n }; }
    render() { return <div>{this.props.children}</div>; }
  }`,
  `class Consume extends React.Component {
    static contextTypes = { x: () => null };
    render() { return <b>{this.context.x}</b>; }
  }`,
];
