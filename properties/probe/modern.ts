/** Probes for what React 16 added. */
import { classOf, indent, once, type Probe, type Probes, render, step } from './probe.ts';

const functionOf = (name: string, result: string, ...lines: string[]): string =>
  `function ${name}(props) {\n${indent([...lines, `return ${result};`].join('\n'))}\n}`;

/** Mounts a function that shows `n`, which its lines declare. Then it acts through what they put in `set`. */
function hooked(ends: string, lines: string[], ...actions: string[]): Probe {
  const outside = actions.length > 0 ? ['let set;'] : [];
  const component = functionOf('A', '<div>{n}</div>', ...lines);
  return { program: [...outside, component, render('<A />'), ...actions.map(step)], ends };
}

/** `to` goes before the value that a setter is given. */
const withEitherSetter = (probe: (to: string) => Probe): Probe[] => [
  { ...probe(''), using: ['hook-values'] },
  { ...probe('() => '), using: ['hook-updaters'] },
];

const twice = (ends: string, ...definitions: string[]): Probe => ({
  program: [...definitions, render('<A n="a" />'), render('<A n="b" />')],
  ends,
});

const STATE = 'const [n, setN] = React.useState(0);';
const EXPOSED = [STATE, 'set = setN;'];
const SHOWS_N = '<div>{this.props.n}</div>';
const OVERLAY = "const overlay = document.body.appendChild(document.createElement('div'));";
const NOTE =
  "const note = (text) => document.body.appendChild(document.createElement('div')).append(text);";
const THEME = "const Theme = React.createContext('a');";
const BROKEN = "const Broken = () => { throw new Error('planned'); };";

const effect = (hook: string): Probe => ({
  program: [
    NOTE,
    functionOf('A', '<div />', `React.${hook}(() => { note('a'); }, []);`),
    render('<A />'),
  ],
  ends: 'a',
});

const reader = (...definitions: string[]): Probe => ({
  program: [
    THEME,
    ...definitions,
    render('<div><Theme.Provider value="b"><A /></Theme.Provider></div>'),
  ],
  ends: 'b',
});

const boundary = (handler: string): Probe => ({
  using: ['function-components', 'set-state'],
  program: [
    BROKEN,
    classOf('A', "<div>{this.state.failed ? 'a' : <Broken />}</div>", 'state = {};', handler),
    render('<A />'),
  ],
  ends: 'a',
});

const suspending = (...definitions: string[]): Probe => ({
  using: ['function-components'],
  program: [
    'let resolve;',
    'const promise = new Promise((done) => (resolve = done));',
    ...definitions,
    render('<React.Suspense fallback={<div>a</div>}><A /></React.Suspense>'),
    step('resolve()'),
  ],
  ends: 'b',
});

export const MODERN: Probes = {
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
  portals: {
    program: [OVERLAY, render('<div>{ReactDOM.createPortal(<div>b</div>, overlay)}a</div>')],
    ends: 'ab',
  },
  'shared-containers': {
    program: [
      OVERLAY,
      "overlay.append('a');",
      render('<div>{ReactDOM.createPortal(<div>b</div>, overlay)}</div>'),
    ],
    ends: /a<div>b|b<\/div>a/,
  },
  'portal-events': {
    using: ['handlers'],
    program: [
      OVERLAY,
      NOTE,
      render("<div onClick={() => note('a')}>{ReactDOM.createPortal(<div />, overlay)}</div>"),
      step('overlay.firstElementChild.click()'),
    ],
    ends: 'a',
  },

  memo: {
    program: [
      'let renders = 0;',
      'const A = React.memo(() => <div>{++renders}</div>);',
      render('<A />'),
      render('<A />'),
    ],
    ends: '1',
  },
  'memo-comparers': twice(
    'a',
    'const A = React.memo((props) => <div>{props.n}</div>, () => true);',
  ),
  'memo-classes': {
    ...twice('b', classOf('B', SHOWS_N), 'const A = React.memo(B);'),
    using: ['components'],
  },

  hooks: twice('a', 'const A = (props) => <div>{React.useState(props.n)[0]}</div>;'),
  'hook-values': hooked('1', EXPOSED, 'set(1)'),
  'lazy-state': hooked('1', ['const [n] = React.useState(() => 1);']),
  'hook-updaters': hooked('1', EXPOSED, 'set((n) => n + 1)'),
  'update-bursts': withEitherSetter((to) => hooked('2', EXPOSED, `{ set(${to}1); set(${to}2); }`)),
  'render-updates': withEitherSetter((to) => hooked('1', [STATE, `if (n === 0) setN(${to}1);`])),
  reducers: hooked(
    '2',
    ['const [n, dispatch] = React.useReducer((a, b) => a + b, 1);', 'set = dispatch;'],
    'set(1)',
  ),
  'memo-hooks': twice('a', 'const A = (props) => <div>{React.useMemo(() => props.n, [])}</div>;'),
  'callback-hooks': twice(
    'a',
    'const A = (props) => <div>{React.useCallback(() => props.n, [])()}</div>;',
  ),
  'ref-hooks': twice('a', 'const A = (props) => <div>{React.useRef(props.n).current}</div>;'),
  effects: effect('useEffect'),
  'layout-effects': effect('useLayoutEffect'),
  'effect-updates': withEitherSetter((to) =>
    hooked('1', [STATE, `React.useEffect(() => { setN(${to}1); }, []);`]),
  ),

  'derived-state': twice(
    'b',
    classOf(
      'A',
      '<div>{this.state.n}</div>',
      'state = {};',
      'static getDerivedStateFromProps({ n }) { return { n }; }',
    ),
  ),
  snapshots: twice(
    'bc',
    NOTE,
    classOf(
      'A',
      SHOWS_N,
      "getSnapshotBeforeUpdate() { return 'c'; }",
      'componentDidUpdate(props, state, snapshot) { note(snapshot); }',
    ),
  ),
  'unsafe-lifecycles': {
    program: [
      classOf('A', '<div>{this.n}</div>', "UNSAFE_componentWillMount() { this.n = 'a'; }"),
      render('<A />'),
    ],
    ends: 'a',
  },

  'ref-objects': {
    program: [
      'const ref = React.createRef();',
      render('<div ref={ref} />'),
      step("ref.current.append('a')"),
    ],
    ends: 'a',
  },
  'forward-ref': {
    using: ['function-components'],
    program: [
      'const A = React.forwardRef((props, ref) => <div ref={ref} />);',
      render("<A ref={(node) => { node?.append('a'); }} />"),
    ],
    ends: 'a',
  },
  'imperative-handles': {
    program: [
      NOTE,
      "const A = React.forwardRef((props, ref) => { React.useImperativeHandle(ref, () => 'a', []); return <div />; });",
      render('<A ref={(handle) => { if (handle) note(handle); }} />'),
    ],
    ends: 'a',
  },

  'create-context': {
    program: [THEME, render('<div><Theme.Provider value="b"><div>a</div></Theme.Provider></div>')],
    ends: 'a',
  },
  consumers: {
    program: [
      THEME,
      render(
        '<div><Theme.Provider value="b"><Theme.Consumer>{(value) => <div>{value}</div>}</Theme.Consumer></Theme.Provider></div>',
      ),
    ],
    ends: 'b',
  },
  'context-type': {
    ...reader(classOf('A', '<div>{String(this.context)}</div>', 'static contextType = Theme;')),
    using: ['components'],
  },
  'context-hooks': {
    ...reader('const A = () => <div>{React.useContext(Theme)}</div>;'),
    using: ['function-components'],
  },

  'did-catch': boundary('componentDidCatch() { this.setState({ failed: true }); }'),
  'derived-errors': boundary('static getDerivedStateFromError() { return { failed: true }; }'),

  suspense: once('<React.Suspense fallback={null}><div>a</div></React.Suspense>', 'a'),
  lazy: suspending(
    'const A = React.lazy(() => promise.then(() => ({ default: () => <div>b</div> })));',
  ),
  'thrown-promises': suspending(
    'let isDone = false;',
    'promise.then(() => (isDone = true));',
    functionOf('A', '<div>b</div>', 'if (!isDone) throw promise;'),
  ),
};
