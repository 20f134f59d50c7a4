import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { kindOf } from '../../api/files/released.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import { compare } from '../compare.ts';
import { breachesOf, compareLaws } from '../compare-laws.ts';
import { adapterBundle, caseOf, compile, react, run, sandboxOf } from '../fixtures/sandboxes.ts';
import { LAWS } from './laws.ts';

const react16 = sandboxOf(await loadImplementation('react16'));
const preact = sandboxOf(await loadImplementation('preact/compat'));
const react19 = sandboxOf(await loadImplementation('react19'));
const PROMISES = ['urgent', 'pending', 'optimistic', 'layout', 'deferred', 'yields'];
const OF_TIMELINES = [
  'tearing',
  'order',
  'atomic',
  'transitions',
  'hydration',
  'rest',
  ...PROMISES,
];
const MODERN = ['effects', 'portals', 'fallbacks'];

const documented = (law) => compile(readFileSync(`docs/laws/${law}.jsx`, 'utf8'));
const faulty = async (law) => sandboxOf(await loadImplementation(`./docs/laws/${law}.fault.js`));
const audit = (sandbox, code) => run(sandbox, code, ['laws']);

async function broken(candidate, code, oracle = react) {
  const [expected, actual] = [await audit(oracle, code), await audit(candidate, code)];
  return compareLaws(expected, actual).map(kindOf);
}

describe('the laws in docs/laws.md', () => {
  test('each has its case and its fault', () => {
    const files = [...Object.keys(LAWS), 'crash'].flatMap((law) => [
      `${law}.jsx`,
      `${law}.fault.js`,
    ]);
    expect(readdirSync('docs/laws').sort()).toEqual(files.sort());
    for (const file of files)
      expect(readFileSync('docs/laws.md', 'utf8')).toContain(`(laws/${file})`);
  });

  test.each(OF_TIMELINES)('%s is broken by its fault, and kept by React 19', async (law) => {
    const code = documented(law);
    const { events } = await run(react19, code, ['paints']);
    expect(events.filter(({ kind }) => kind !== 'paint')).toEqual([]);
    const [first] = breachesOf(await run(await faulty(law), code, ['paints']));
    expect(first).toMatchObject({ law });
  });

  const audited = Object.keys(LAWS).filter((law) => !OF_TIMELINES.includes(law));
  test.each(audited)('%s is broken by its fault, and no other law is', async (law) => {
    const oracle = MODERN.includes(law) ? react16 : react;
    const kinds = await broken(await faulty(law), documented(law), oracle);
    expect(kinds).toEqual([expect.stringMatching(`^law ${law} `)]);
  });

  test('a crash is reported even behind another difference', async () => {
    const code = caseOf(`
      step(() => ReactDOM.render(<p />, container));
      step(() => ReactDOM.render(<p>{[<i key="a" />]}</p>, container));
      step(() => ReactDOM.render(<p>{[]}</p>, container));`);
    const [expected, actual] = [await run(react, code), await run(await faulty('crash'), code)];
    expect(compare(expected, actual, ['dom'])).toMatchObject([
      { aspect: 'attribute', how: 'extra', step: 2 },
      { how: 'throws', subject: expect.stringMatching(/^TypeError/), step: 3 },
    ]);
  });
});

test('a law that the oracle breaks on the same case does not count', async () => {
  const fault = await faulty('keys');
  expect(await broken(fault, documented('keys'), fault)).toEqual([]);
});

test('a deliberate difference breaks no law, and hides none', async () => {
  const steps = `
    const at = {};
    class Row extends React.Component {
      render() { at[this.props.id] = this; return <b>{this.state?.n}</b>; }
    }
    step(() => ReactDOM.render(<p><i /><Row id="a" /></p>, container));
    step(() => at.a.setState({ n: 1 }));
    step(() => ReactDOM.render(<p><Row id="a" /></p>, container));`;
  const [expected, actual] = [await run(react, caseOf(steps)), await run(preact, caseOf(steps))];
  expect(compare(expected, actual, ['dom'])).toMatchObject([{ aspect: 'dom', how: 'extra node' }]);
  expect(await broken(preact, caseOf(steps))).toEqual([]);
  const later = caseOf(`${steps} step(() => at.a.setState(() => null, () => {}));`);
  expect(await broken(preact, later)).toEqual(['law callbacks never']);
});

const BOX = `
  let box;
  class Box extends React.Component { render() { box = this; return <p title={this.props.title} />; } }
  step(() => ReactDOM.render(<Box title="x" />, container));`;
const overriding = (method) => `own.Component = class extends base.Component { ${method} }`;

test.each([
  [
    'law screen attributes',
    'Element.prototype.removeAttribute = () => {}',
    'ReactDOM.render(<Box />, container)',
  ],
  [
    'law screen unrendered',
    'own.render = (element, container) => container.firstChild ?? base.render(element, container)',
    'ReactDOM.render(<Box title="y" />, container)',
  ],
  [
    'law unmount twice',
    `let last; ${overriding('constructor(props) { super(props); last = this; }')};
    own.unmountComponentAtNode = (node) => { base.unmountComponentAtNode(node); last.componentWillUnmount(); }`,
    'ReactDOM.unmountComponentAtNode(container)',
  ],
  [
    'law callbacks twice',
    overriding('setState(change, done) { super.setState(change, done); done(); }'),
    'box.setState({}, () => {})',
  ],
  ['law updates class', overriding('forceUpdate() {}'), 'box.forceUpdate()'],
  [
    'law refs unset',
    'own.createElement = (type, config) => base.createElement(type, { ...config, ref: undefined })',
    'ReactDOM.render(<i ref={() => {}} />, container)',
  ],
])('%s', async (kind, fault, step) => {
  const candidate = sandboxOf(await adapterBundle(fault));
  expect(await broken(candidate, caseOf(`${BOX} step(() => ${step});`))).toEqual([kind]);
});

test('a library that shows what React hides keeps the law of the screen', async () => {
  const showsHoles = `own.createElement = (type, config, ...children) =>
    base.createElement(type, config, ...children.map((child) => (child === false ? 'no' : child)))`;
  const code = caseOf(
    `for (const on of [true, false]) step(() => ReactDOM.render(<p>{on && <b />}</p>, container));`,
  );
  const trace = await audit(sandboxOf(await adapterBundle(showsHoles)), code);
  expect([breachesOf(trace), trace.judged]).toEqual([[], [1, 2]]);
});

test('a library that copies the props for an update from inside keeps every law', async () => {
  const code = caseOf(`
    let setCount;
    function Count() { const [count, set] = React.useState(0); setCount = set; return <b>{count}</b>; }
    Count.defaultProps = { n: 1 };
    step(() => ReactDOM.render(<Count />, container));
    step(() => setCount(1));`);
  const trace = await audit(sandboxOf(await loadImplementation('./impl/preact11.js')), code);
  expect([breachesOf(trace), trace.judged]).toEqual([[], [1, 2]]);
});

test('a class whose instances have a render of their own is accused of nothing', async () => {
  const code = caseOf(`
    let counter;
    class Count extends React.Component {
      render = () => { counter = this; return <b>{this.state?.n}</b>; };
    }
    Count.prototype.render = () => null;
    step(() => ReactDOM.render(<Count />, container));
    step(() => counter.setState({ n: 1 }));
    step(() => counter.forceUpdate());`);
  expect(breachesOf(await audit(react, code))).toEqual([]);
});

test("a screen that equals the oracle's is not called wrong", async () => {
  const traceParts = ['laws', 'dom'];
  const lawful = await run(react, documented('screen'), traceParts);
  const wrong = await run(await faulty('screen'), documented('screen'), traceParts);
  const accused = { ...lawful, events: [...lawful.events, ...breachesOf(wrong)] };
  expect([wrong, accused].map((trace) => compare(lawful, trace, traceParts).length)).toEqual([
    1, 0,
  ]);
});

test('an update of a hook can be lost, but not one from 0 to -0', async () => {
  const setTo = (value) =>
    caseOf(`
      let setCount;
      function Count() { setCount = React.useState(0)[1]; return <b />; }
      step(() => ReactDOM.render(<Count />, container));
      step(() => setCount(${value}));`);
  const deaf = sandboxOf(
    await adapterBundle(`
      const fiber = require('./reference/fiber/index.ts');
      Object.assign(own, fiber, { useState: (first) => [fiber.useState(first)[0], () => {}] });`),
  );
  expect(await broken(deaf, setTo('1'), react16)).toEqual(['law updates hook']);
  expect(await broken(deaf, setTo('-0'), react16)).toEqual([]);
});

test.each([
  [
    'an element that is used again goes to a new instance, with a copy of its props',
    `class A extends React.Component { render() { return <b />; } }
    const kept = <A />;
    step(() => ReactDOM.render(<p><i />{kept}</p>, container));
    step(() => ReactDOM.render(<p>{kept}</p>, container));`,
  ],
  [
    'a provider declares no context',
    `const Reader = (props, context) => <b>{context.x}</b>;
    Reader.contextTypes = { x: () => null };
    class A extends React.Component {
      getChildContext() { return { x: 1 }; }
      componentDidMount() { ReactDOM.unstable_renderSubtreeIntoContainer(this, <Reader />, document.createElement('p')); }
      render() { return <p />; }
    }
    step(() => ReactDOM.render(<A />, container));`,
  ],
])('Inferno breaks no law where %s', async (_, body) => {
  const inferno = sandboxOf(await loadImplementation('./impl/inferno.js'));
  const trace = await audit(inferno, caseOf(body));
  expect([breachesOf(trace), trace.judged.length]).toEqual([[], trace.steps]);
});

test('an attribute for a prop that a fresh mount leaves out breaks no law', async () => {
  const code = caseOf(`
    for (const title of ['x', 'y']) step(() => ReactDOM.render(<p title={title} autoFocus />, container));`);
  const trace = await audit(sandboxOf(await loadImplementation('./impl/react-lite.js')), code);
  expect([breachesOf(trace), trace.judged]).toEqual([[], [1, 2]]);
});
