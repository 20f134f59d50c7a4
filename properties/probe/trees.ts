/** Probes for elements, their children and their roots. */
import type { Feature } from '../features.ts';
import { classOf, KEEPS_ITSELF, once, type Probe, type Probes, render, step } from './probe.ts';

/** Every scenario does these, so none can be left out. Each stands on the one before. */
export const BASICS = {
  mount: {
    about: 'rendering an element with text',
    program: [render('<div>a</div>')],
    ends: 'a',
  },
  update: {
    about: 'updating the page with a second render',
    program: [render('<div>a</div>'), render('<div>b</div>')],
    ends: 'b',
  },
  'child-lists': {
    about: 'adding and removing children',
    program: [
      render('<div><div>a</div></div>'),
      render('<div><div>a</div><div>b</div><div>c</div></div>'),
      render('<div><div>a</div><div>b</div></div>'),
    ],
    ends: 'ab',
  },
} satisfies Record<string, Probe & { about: string }>;

const SECOND = "const second = document.body.appendChild(document.createElement('div'));";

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

export const TREES: Probes = {
  keys: {
    program: [
      'let node;',
      render('<div><div key="a" /><div key="b" /><div key="c" /></div>'),
      step('{ node = container.firstElementChild.lastElementChild; }'),
      render('<div><div key="b" /><div key="c" /></div>'),
      step("node.append('kept')"),
    ],
    ends: 'kept',
  },
  'long-lists': {
    ...once("<div>{[...'abcd'].map((k) => <div key={k}>{k}</div>)}</div>", 'abcd'),
    using: ['arrays'],
  },
  'duplicate-keys': once('<div><div key="a">a</div><div key="a">a</div></div>', />a</),
  holes: once('<div>{null}a</div>', 'a'),
  'boolean-holes': once('<div>{false}a</div>', 'a'),
  arrays: once("<div>{['a', 'b']}</div>", 'ab'),
  unmount: {
    program: [render('<div>a</div>'), step('ReactDOM.unmountComponentAtNode(container)')],
    ends: '',
  },
  'reused-elements': {
    program: ['const kept = <div>a</div>;', render('kept'), render('kept')],
    ends: 'a',
  },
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

  refs: {
    program: [
      'let node;',
      render('<div ref={(value) => { node = value; }} />'),
      step("node?.append('attached')"),
    ],
    ends: 'attached',
  },

  children: once('<div>{React.Children.count([<div />, <div />])}</div>', '2'),
  'clone-element': once("React.cloneElement(<div>a</div>, {}, 'b')", 'b'),
  'is-valid-element': once('<div>{String(React.isValidElement(<div />))}</div>', 'true'),
  iterables: once("<div>{new Set(['a', 'b'])}</div>", 'ab'),
  'awkward-keys': once('<div><div key={0}>a</div><div key="">b</div></div>', 'ab'),

  roots: {
    program: [SECOND, render('<div>a</div>'), step('ReactDOM.render(<div>b</div>, second)')],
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
      SECOND,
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
      SECOND,
      'let a;',
      classOf('A', '<div>a</div>', KEEPS_ITSELF),
      render('<A />'),
      step('ReactDOM.unstable_renderSubtreeIntoContainer(a, <div>b</div>, second)'),
    ],
    ends: 'ab',
  },
};
