/** The less-travelled parts of the class API: the updater, inheritance, and unusual ways to write a class. */
import {
  all,
  anyOf,
  chance,
  fresh,
  many,
  method,
  oneOf,
  shared,
  some,
  statement,
  type Terms,
  tagged,
  together,
  value,
  view,
} from '../generate/arbitraries.ts';
import { mergeMembers } from '../generate/components.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { withParts } from '../language/term.ts';
import { HOOKS, inHookOrRender, instance } from './common.ts';
import { kin } from './components.ts';
import { callback, stateChange } from './updates.ts';

function updaterCall(grammar: Grammar): Terms {
  const target = shared(instance(grammar));
  const done = grammar.has('callbacks') && tagged('callbacks', callback(grammar));
  const whole = oneOf(['{ n: 1 }', '{ n: 2, m: 1 }']);
  return anyOf(
    statement`${target}?.updater.enqueueSetState(${target}, ${stateChange(grammar)}${some('rest', done)});`,
    statement`${target}?.updater.enqueueReplaceState(${target}, ${whole}${some('rest', done)});`,
    statement`${target}?.updater.enqueueForceUpdate(${target}${some('rest', done)});`,
    // React 15 alone has it.
    done && statement`${target}?.updater.enqueueCallback?.(${target}, ${done});`,
  );
}

function askMounted(target: Terms): Terms {
  const asked = shared(target);
  return statement`log('updater.isMounted', { isMounted: ${asked}?.updater.isMounted?.(${asked}) });`;
}

/** Each calls the hook that it overrides, if there is one. */
const overridingHook = anyOf(
  ...Object.values(HOOKS).map((head) =>
    method(
      head,
      statement`log('hook of a subclass', this, { hook: '${head.slice(0, -2)}' });
      super.${head.slice(0, -2)}?.(...arguments);`,
    ),
  ),
);

/** The parent calls a method that the subclass overrides. */
function subclass(): Terms {
  const members = anyOf(
    overridingHook,
    overridingHook,
    method('render()', all('lines'), view`<div>{super.render()}</div>`),
    statement`static defaultProps = { n: 2 };`,
    statement`state = { ...this.state, m: 1 };`,
  );
  const own = all(
    'lines',
    method('describe()', all('lines'), value`'subclass'`),
    many('lines', members, 0, 3),
  );
  return all(
    'lines',
    fresh(
      'wrapper',
      'subclass',
      own.map((drawn) => withParts(drawn, mergeMembers(drawn.parts))),
    ),
    method('describe()', all('lines'), value`'parent'`),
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

/** An instance that a test makes by hand, with an updater of its own or with none. */
const byHand = (grammar: Grammar): Terms =>
  anyOf(
    statement`log('setState on an instance made by hand', new React.Component({}).setState({ n: 1 }));`,
    grammar.supports('updater-calls') &&
      tagged(
        'updater-calls',
        statement`new React.Component({}, {}, { enqueueSetState: (_, change) => log('own updater', change) }).setState({ n: 1 });`,
      ),
  );

function oddClass(grammar: Grammar): Terms {
  const shapes = SHAPES.filter(
    (shape) => !shape.includes('React.Pure') || grammar.supports('pure-components'),
  );
  const definition = anyOf(
    ...Array(3).fill(oneOf(shapes, 'statement')),
    grammar.supports('classes') && together(tagged('classes', oneOf(CLASSIC_SHAPES, 'statement'))),
  );
  const render = statement`ReactDOM.render(<Odd n={${oneOf(['0', '0', '1', 'undefined'])}} />, container);`;
  const update = statement`at.odd?.setState?.({ n: 1 });`;
  return all(
    'lines',
    definition,
    render,
    many('lines', anyOf(render, update), 2, 3),
    statement`ReactDOM.render(<hr />, container);`,
    chance('lines', 20, byHand(grammar)),
  );
}

export const CLASS_API: Production[] = [
  produce('action', 'updater-calls', 2, updaterCall),
  produce('step', 'updater-calls', 1, (g) => askMounted(instance(g))),
  produce(
    'member',
    'updater-calls',
    1,
    (g) => g.hasThis && inHookOrRender(askMounted(instance(g))),
  ),
  produce('member', 'subclasses', 2, (g) => g.hasThis && lazy(subclass)),
  serve('subject', 'subclasses', 1, (g) => kin(g, 'subclasses')),
  produce('step', 'class-shapes', 4, (g) => lazy(() => oddClass(g))),
];
