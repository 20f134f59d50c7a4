// @vitest-environment jsdom
/** The render phase can be paused or thrown away, and needs no call stack. */
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SyncLane } from './fiber.ts';
import * as React from './index.ts';
import { flushPassiveEffects } from './passive-effects.ts';
import { Render, roots } from './root.ts';
import { performUnitOfWork } from './work-loop.ts';

const { createElement: h, Component, Fragment, Suspense, render } = React;

beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

/** An application with a little of everything, and the updates that it goes through. */
function createApp() {
  const page = document.createElement('main');
  const [container, overlay] = [0, 1].map(() => page.appendChild(document.createElement('div')));
  /** All that belongs to the commit. */
  const calls = [];
  const handles = {};
  const Theme = React.createContext('none');

  class Row extends Component {
    state = { count: 0 };
    static getDerivedStateFromProps = ({ id }, { count }) => ({ label: `${id}${count}` });
    componentDidMount() {
      handles[this.props.id] = this;
      calls.push(`mounted ${this.props.id}`);
    }
    componentDidUpdate(_, previous) {
      calls.push(`updated ${previous.label} to ${this.state.label}`);
    }
    componentWillUnmount() {
      calls.push(`unmounted ${this.state.label}`);
    }
    render() {
      return h('li', { className: `n${this.state.count}` }, this.state.label);
    }
  }

  const Counter = React.memo(() => {
    const [count, add] = React.useReducer((sum, step) => sum + step, 0);
    const theme = React.useContext(Theme);
    const [seen, setSeen] = React.useState({ theme, changes: 0 });
    if (seen.theme !== theme) setSeen(({ changes }) => ({ theme, changes: changes + 1 }));
    React.useLayoutEffect(() => {
      handles.add = add;
      calls.push(`layout ${count}`);
    }, [count]);
    React.useEffect(() => () => calls.push(`cleanup ${theme}`), [theme]);
    return h('svg', null, h('text', null, theme, count, seen.changes));
  });

  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = () => ({ failed: true });
    componentDidCatch = () => calls.push('caught');
    render() {
      return this.state.failed ? 'failed' : this.props.children;
    }
  }

  function Risky({ thrown }) {
    if (thrown) throw thrown;
    return h('i', null, 'fine');
  }

  const draw = ({ ids, theme, error, promise }) =>
    render(
      h(
        Theme.Provider,
        { value: theme },
        h(
          'ul',
          { ref: (node) => calls.push(`ref ${node?.localName}`) },
          [...ids].map((id) => h(Row, { key: id, id })),
        ),
        h(Counter),
        React.createPortal(h('p', null, theme === 'dark' ? h('b', null, theme) : theme), overlay),
        h(Boundary, null, h(Row, { id: 'guarded' }), h(Risky, { thrown: error })),
        h(Suspense, { fallback: 'wait' }, h(Risky, { thrown: promise }), 'beside'),
      ),
      container,
    );
  const increment = (id) =>
    handles[id].setState(
      ({ count }) => ({ count: count + 1 }),
      () => calls.push(`callback ${id}`),
    );

  render(null, container);
  const updates = [
    () => draw({ ids: 'abcd', theme: 'light' }),
    () => [increment('b'), increment('b'), handles.add(1), handles.add(2)],
    () => [increment('a'), draw({ ids: 'dxba', theme: 'dark', promise: new Promise(() => {}) })],
    () => draw({ ids: 'ad', theme: 'light', error: new Error('planned') }),
    () => render(null, container),
  ];
  return {
    root: roots.get(container),
    updates,
    look: () => ({ html: page.innerHTML, calls: [...calls] }),
  };
}

/** What there is to see after each update. `interfere` runs once it is queued, before its flush. */
function play(interfere) {
  const app = createApp();
  return app.updates.map((update) => {
    React.unstable_batchedUpdates(() => {
      update();
      interfere(app);
    });
    flushPassiveEffects();
    return app.look();
  });
}

/** The work loop, stopping after each unit. */
function* unitsOf(tree) {
  for (let next = tree; next; ) {
    next = performUnitOfWork(next);
    yield;
  }
}

const undisturbed = () => play(() => {});

test('the application goes through a reorder, a fallback and an error', () => {
  const [, counted, suspended, failed, empty] = undisturbed();
  expect(counted.html).toContain('<li class="n2">b2</li>');
  expect(suspended.html).toMatch(/d0.*x0.*b2.*a1.*dark31.*display: none.*wait.*<b>dark/);
  expect(failed.html).toMatch(/light32.*failed<i style="">fine<\/i>beside<\/div>/);
  expect(empty.html).toBe('<div></div><div></div>');
});

test('a render that stops after every unit shows nothing meanwhile, and ends the same', () => {
  let pauses = 0;
  const paused = play(({ root, look }) => {
    const before = look();
    const attempt = new Render(root, SyncLane);
    for (const _ of unitsOf(attempt.tree)) {
      pauses++;
      expect(look()).toEqual(before);
      // Other work may take the pause, and inherits nothing from the render that waits.
      const other = render(h('a'), document.createElement('div'));
      expect(other.namespaceURI).toBe('http://www.w3.org/1999/xhtml');
    }
    root.commit(attempt);
    expect(look()).not.toEqual(before);
  });
  expect(pauses).toBeGreaterThan(80);
  expect(paused).toEqual(undisturbed());
});

test('a render that is thrown away after any number of units, and done again, ends the same', () => {
  const expected = undisturbed();
  let wasCutShort = true;
  let limit = 0;
  while (wasCutShort) {
    wasCutShort = false;
    limit++;
    const restarted = play(({ root, look }) => {
      const before = look();
      const units = unitsOf(new Render(root, SyncLane).tree);
      let done = 0;
      while (done < limit && !units.next().done) done++;
      wasCutShort ||= done === limit;
      expect(look()).toEqual(before);
    });
    expect(restarted, `after ${limit} units`).toEqual(expected);
  }
  expect(limit).toBeGreaterThan(25);
});

test('a tree 10,000 components deep is mounted, updated, moved and unmounted', () => {
  const DEPTH = 10_000;
  const Label = React.createContext('');
  const container = document.createElement('div');
  let alive = 0;
  let leaf = null;

  class Leaf extends Component {
    static contextType = Label;
    state = { count: 0 };
    render() {
      leaf = this;
      return h('b', null, this.context, this.props.version, this.state.count);
    }
  }
  const below = ({ depth, version }) =>
    depth > 1 ? h(LEVELS[depth % 3], { depth: depth - 1, version }) : h(Leaf, { version });
  class ClassLevel extends Component {
    componentDidMount = () => alive++;
    componentWillUnmount = () => alive--;
    render = () => below(this.props);
  }
  function FunctionLevel(props) {
    React.useLayoutEffect(() => {
      alive++;
      return () => alive--;
    }, []);
    return h(Fragment, { key: 'level' }, below(props));
  }
  const LEVELS = [ClassLevel, FunctionLevel, React.memo(FunctionLevel)];
  function draw(label, version, order = (children) => children) {
    const children = [
      h(ClassLevel, { key: 'deep', depth: DEPTH, version }),
      h('hr', { key: 'rule' }),
    ];
    render(h(Label.Provider, { value: label }, order(children)), container);
    return container.innerHTML;
  }

  expect(draw('a', 1)).toBe('<b>a10</b><hr>');
  expect(alive).toBe(DEPTH);
  expect(draw('a', 2)).toBe('<b>a20</b><hr>');
  leaf.setState({ count: 1 });
  expect(React.findDOMNode(leaf).outerHTML).toBe('<b>a21</b>');
  expect(draw('b', 2, (children) => children.reverse())).toBe('<hr><b>b21</b>');
  React.unmountComponentAtNode(container);
  expect([container.innerHTML, alive]).toEqual(['', 0]);
});
