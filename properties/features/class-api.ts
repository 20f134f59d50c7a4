/** The less-travelled parts of the class API: the updater, inheritance, and unusual ways to write a class. */

import { anyOf, oneOf, weighted } from '../generate/choices.ts';
import { fresh, shared, statement, together, value, view } from '../generate/code.ts';
import { merged } from '../generate/components.ts';
import { method } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { marked, markedIfOn } from '../generate/guards.ts';
import { chance, lines, many, some } from '../generate/lists.ts';
import { inClass } from '../generate/scopes.ts';
import { classOf, KEEPS_ITSELF, render, step } from '../probe/write.ts';
import { HOOKS, inHookOrRender, instance } from './common.ts';
import { componentsWith } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { callback, stateChange } from './updates.ts';

export const features = {
  'updater-calls': { about: 'this.updater', uses: 'set-state', usage: 'unusual' },
  subclasses: { about: 'a component that extends another', uses: 'components' },
  'class-shapes': {
    about: 'classes that are written in an unusual way',
    uses: 'set-state',
    usage: 'unusual',
  },
} satisfies Family['features'];

function updaterCall(): Terms {
  const target = shared(instance);
  const done = markedIfOn('callbacks', callback());
  const whole = oneOf(['{ n: 1 }', '{ n: 2, m: 1 }']);
  return anyOf(
    statement`${target}?.updater.enqueueSetState(${target}, ${stateChange}${some('rest', done)});`,
    statement`${target}?.updater.enqueueReplaceState(${target}, ${whole}${some('rest', done)});`,
    statement`${target}?.updater.enqueueForceUpdate(${target}${some('rest', done)});`,
    // React 15 alone has it.
    statement`${target}?.updater.enqueueCallback?.(${target}, ${done});`,
  );
}

const asked = shared(instance);

const askMounted = statement`log('updater.isMounted', { isMounted: ${asked}?.updater.isMounted?.(${asked}) });`;

/** Each calls the hook that it overrides, if there is one. */
function overridingHook(head: string): Terms {
  const body = statement`log('hook of a subclass', this, { hook: '${head.slice(0, -2)}' });
    super.${head.slice(0, -2)}?.(...arguments);`;
  return method(head, body);
}

/** The parent calls a method that the subclass overrides. */
function subclass(): Terms {
  const members = weighted(
    [2, anyOf(...Object.values(HOOKS).map(overridingHook))],
    [1, method('render()', [], view`<div>{super.render()}</div>`)],
    [1, statement`static defaultProps = { n: 2 };`],
    [1, statement`state = { ...this.state, m: 1 };`],
  );
  const own = lines(method('describe()', [], value`'subclass'`), many('lines', members, 0, 3));
  return lines(
    fresh('wrapper', 'subclass', merged(own)),
    method('describe()', [], value`'parent'`),
    statement`log('overridden method', this, { gives: this.describe() });`,
  );
}

const RENDER = '{ at.odd = this; return <p>{this.props.n}{this.state?.n}</p>; }';
const NOTE = "log('hook of an unusual class', { state: this.state, n: this.props?.n })";
const classWith = (members: string, parent = 'Component'): string =>
  `Odd = class extends React.${parent} { ${members} render() ${RENDER} };`;
const functionWith = (body: string, prototype: string): string =>
  `Odd = Object.assign(function (props, context) { ${body} }, { prototype: Object.assign(${prototype}, { render() ${RENDER} }) });`;

/** Each defines `Odd`. */
const SHAPES = [
  `Odd = class extends React.Component { render = () => ${RENDER}; componentDidMount = () => ${NOTE}; componentDidUpdate = () => ${NOTE}; };`,
  functionWith(
    'React.Component.call(this, props, context);',
    'Object.create(React.Component.prototype)',
  ),
  functionWith('', 'Object.create(React.Component.prototype)'),
  functionWith('', 'new React.Component()'),
  functionWith('', '{ ...React.Component.prototype }'),
  functionWith('', '{ isReactComponent: {} }'),
  classWith(
    `componentDidMount() { this.componentDidUpdate = () => ${NOTE}; this.componentWillUnmount = () => ${NOTE}; }`,
  ),
  classWith(`constructor() { super({ n: 7 }); ${NOTE}; }`),
  classWith(
    "constructor(...given) { super(...given); log('in a constructor', { hasUpdater: !!given[2], isMounted: this.updater?.isMounted?.(this), refs: this.refs, context: this.context, state: this.state }); }",
  ),
  classWith('constructor(props) { super(props); return Object.create(this); }'),
  classWith(
    "componentDidMount() { this.props = { n: 7 }; } componentDidUpdate(before) { log('previous props', { n: before.n }); }",
  ),
  classWith(
    'getInitialState() { return { n: 7 }; } getDefaultProps() { return { n: 7 }; } defaultProps = { n: 7 };',
  ),
  classWith(`shouldComponentUpdate() { ${NOTE}; return true; }`, 'PureComponent'),
  classWith(`isPureReactComponent = true; componentDidUpdate() { ${NOTE}; }`),
  classWith(`setState(change) { ${NOTE}; super.setState({ n: change.n + 1 }); }`),
];

const CLASSIC_SHAPES = [
  `Odd = React.createClass({ render() ${RENDER}, componentDidMount() { log('a createClass instance', { isComponent: this instanceof React.Component, isOwn: this.constructor === Odd }); } });`,
  `Odd = React.createClass({ render() ${RENDER}, getDefaultProps() { log('getDefaultProps', { isOnClass: typeof this === 'function' }); return { m: 1 }; } });`,
  `Odd = React.createClass({ render() ${RENDER}, mixins: [{ UNSAFE_componentWillMount() { ${NOTE}; } }], UNSAFE_componentWillMount() { ${NOTE}; } });`,
  `Odd = Object.assign(React.createClass({ render() ${RENDER}, getDefaultProps: () => ({ n: 7 }) }), { defaultProps: { n: 8 } });`,
];
const withOwnUpdater = statement`new React.Component({}, {}, { enqueueSetState: (_, change) => log('own updater', change) }).setState({ n: 1 });`;

/** An instance that a test makes by hand, with an updater of its own or with none. */
const byHand = anyOf(
  statement`log('setState on an instance made by hand', new React.Component({}).setState({ n: 1 }));`,
  marked('updater-calls', withOwnUpdater),
);

function oddClass(): Terms {
  const classic = together(marked('classes', oneOf(CLASSIC_SHAPES, 'statement')));
  const definition = weighted([3, oneOf(SHAPES, 'statement')], [1, classic]);
  const render = statement`ReactDOM.render(<Odd n={${oneOf(['0', '0', '1', 'undefined'])}} />, container);`;
  const updates = many('lines', anyOf(render, statement`at.odd?.setState?.({ n: 1 });`), 2, 3);
  const leave = statement`ReactDOM.render(<hr />, container);`;
  return lines(definition, render, updates, leave, chance('lines', 20, byHand));
}

export const productions: Family['productions'] = [
  produce('action', 'updater-calls', 2, updaterCall()),
  produce('step', 'updater-calls', 1, askMounted),
  produce('member', 'updater-calls', 1, inHookOrRender(askMounted)),
  produce('member', 'subclasses', 2, inClass(subclass())),
  setUp('subject', 'subclasses', 1, componentsWith('subclasses')),
  produce('step', 'class-shapes', 4, oddClass()),
];

export const probes: Family['probes'] = {
  'updater-calls': {
    program: [
      'let a;',
      classOf('A', '<div>{this.state?.n}</div>', KEEPS_ITSELF),
      render('<A />'),
      step('a.updater?.enqueueSetState?.(a, { n: 1 })'),
    ],
    ends: '1',
  },
  subclasses: {
    program: [classOf('B', '<div>a</div>'), 'class A extends B {}', render('<A />')],
    ends: 'a',
  },
  'class-shapes': {
    program: [
      classOf('A', '<div>{this.describe()}</div>', "describe = () => 'a';"),
      render('<A />'),
    ],
    ends: 'a',
  },
};

export const logs: Family['logs'] = {
  getDefaultProps: { runs: 'getDefaultProps' },
  'hook of a subclass': { runs: 'a lifecycle method of a subclass' },
  'hook of an unusual class': { runs: 'a method of an unusually written class' },
  'own updater': { runs: 'an updater that was given to a constructor' },
  'overridden method': {
    runs: 'a method that a subclass overrides',
    reads: 'the result of a method that a subclass overrides',
  },
  'a createClass instance': { reads: 'the class of a createClass instance' },
  'in a constructor': { reads: 'what an instance holds in its constructor' },
  'previous props': { reads: 'the first argument of componentDidUpdate' },
  'setState on an instance made by hand': {
    reads: 'the result of setState on an instance made with new',
  },
  'updater.isMounted': { reads: 'the result of this.updater.isMounted' },
};

export const helpers: Family['helpers'] = ['let Odd;'];
