/** Probes for function components, classes and their state, as React 15 has them. */
import {
  classOf,
  indent,
  KEEPS_ITSELF,
  once,
  type Probe,
  type Probes,
  render,
  step,
  THROWS,
} from './probe.ts';

/** A library may have either kind of component without the other. `view` may read `props`. */
function inEitherKind(view: string, rest: string[], ends: Probe['ends']): Probe[] {
  const asClass = classOf('A', view.replaceAll('props', 'this.props'));
  return [
    { using: ['function-components'], program: [`const A = (props) => ${view};`, ...rest], ends },
    { using: ['components'], program: [asClass, ...rest], ends },
  ];
}

/** Mounts a class that shows its `state.n`, at first 0, and then acts on its instance, `a`. */
function counter(ends: string, members: string[], ...actions: string[]): Probe {
  const reveal = actions.length > 0;
  const own = ['state = { n: 0 };', ...(reveal ? [KEEPS_ITSELF] : []), ...members];
  return {
    program: [
      ...(reveal ? ['let a;'] : []),
      classOf('A', '<div>{this.state.n}</div>', ...own),
      render('<A />'),
      ...actions.map(step),
    ],
    ends,
  };
}

function classic(view: string, members: string[], ends: string): Probe {
  const spec = indent([...members, `render() { return <div>{${view}}</div>; }`].join(',\n'));
  return { program: [`const A = React.createClass({\n${spec},\n});`, render('<A />')], ends };
}

const SHOWS_N = '<div>{this.props.n}</div>';
const A_THEN_B = [render('<A n="a" />'), render('<A n="b" />')];

const skipping = (verdict: string): Probe => ({
  program: [classOf('A', SHOWS_N, `shouldComponentUpdate() { return ${verdict}; }`), ...A_THEN_B],
  ends: 'a',
});

export const COMPONENTS: Probes = {
  'function-components': {
    program: ['const A = (props) => <div>{props.n}</div>;', ...A_THEN_B],
    ends: 'b',
  },
  'empty-renders': inEitherKind('null', [render('<div>a<A /></div>')], 'a'),
  'pass-children': inEitherKind('<div>{props.children}</div>', [render('<A>a</A>')], 'a'),
  // Classes first: React 19 has kept it for them alone.
  'default-props': inEitherKind(
    '<div>{props.n}</div>',
    ["A.defaultProps = { n: 'a' };", render('<A />')],
    'a',
  ).reverse(),

  components: { program: [classOf('A', SHOWS_N), ...A_THEN_B], ends: 'b' },
  'pure-components': {
    program: [
      'let renders = 0;',
      classOf('A', '<div>{++renders}</div>').replace('Component', 'PureComponent'),
      render('<A />'),
      render('<A />'),
    ],
    ends: '1',
  },
  'factory-components': {
    program: ['const A = () => ({ render: () => <div>a</div> });', render('<A />')],
    ends: 'a',
  },
  'should-update': skipping('false'),
  'falsy-verdicts': skipping('undefined'),
  constructors: {
    program: [
      classOf('A', '<div>{this.n}</div>', 'constructor(props) { super(props); this.n = props.n; }'),
      render('<A n="a" />'),
    ],
    ends: 'a',
  },
  'dom-reads': {
    program: [
      "let text = 'not called';",
      classOf('A', '<div />', "componentDidMount() { text = 'called'; }"),
      render('<A />'),
      render('<div>{text}</div>'),
    ],
    ends: 'called',
  },

  'set-state': counter('1', [], 'a.setState({ n: 1 })'),
  updaters: counter('1', [], 'a.setState((state) => ({ n: state.n + 1 }))'),
  callbacks: counter('2', [], 'a.setState({ n: 1 }, () => a.setState({ n: 2 }))'),
  'force-update': counter('1', [], '{ a.state.n = 1; a.forceUpdate(); }'),
  'state-reads': counter('2', [], 'a.setState({ n: 1 })', 'a.setState({ n: a.state.n + 1 })'),
  'hook-updates': {
    ...counter('1', ['componentDidMount() { this.setState({ n: 1 }); }']),
    using: ['dom-reads'],
  },
  'state-writes': counter('1', ['componentWillMount() { this.state = { n: 1 }; }']),
  timers: counter('1', [], 'setTimeout(() => a.setState({ n: 1 }))'),

  'string-refs': {
    using: ['components'],
    program: [
      'let a;',
      classOf('A', '<div ref="x" />', KEEPS_ITSELF),
      render('<A />'),
      step("a.refs?.x?.append('attached')"),
    ],
    ends: 'attached',
  },
  'find-dom-node': {
    ...counter('0found', [], "ReactDOM.findDOMNode(a)?.append('found')"),
    using: ['components'],
  },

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

  classes: classic("'a'", [], 'a'),
  mixins: classic('this.n?.()', ["mixins: [{ n: () => 'a' }]"], 'a'),
  statics: classic('A.n', ["statics: { n: 'a' }"], 'a'),
  autobinding: classic(
    'String(this.self.call(null) === this)',
    ['self() { return this; }'],
    'true',
  ),
  'replace-state': classic(
    'this.state?.n',
    ["componentDidMount() { this.replaceState({ n: 'a' }); }"],
    'a',
  ),
  'is-mounted': classic('typeof this.isMounted', [], 'function'),

  errors: inEitherKind("(() => { throw new Error('planned'); })()", [render('<A />')], THROWS),
  'error-boundaries': {
    using: ['set-state'],
    program: [
      classOf('B', "(() => { throw new Error('planned'); })()"),
      classOf(
        'A',
        'this.state.failed ? <div>caught</div> : <B />',
        'state = { failed: false };',
        'unstable_handleError() { this.setState({ failed: true }); }',
      ),
      render('<A />'),
    ],
    ends: 'caught',
  },
  'invalid-elements': once('<div>{{ a: 1 }}</div>', THROWS),
  'invalid-props': once(`<div dangerouslySetInnerHTML={{ __html: 'a' }}>b</div>`, THROWS),
  'invalid-calls': { program: [step('ReactDOM.render(<div />, null)')], ends: THROWS },
};
