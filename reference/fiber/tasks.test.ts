/** Fiber in a window like Jest's, which has no `setImmediate` and no `MessageChannel`, and whose timers a test fakes. */
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { bundle } from '../../impl/loader/bundle.ts';

const { code } = await bundle('fiber', {
  stdin: {
    contents: "export * from './index.ts'; export * from './test-utils.ts';",
    resolveDir: import.meta.dirname,
  },
});

function openWindow(extras = {}) {
  const { window } = new JSDOM('<div></div>', { runScripts: 'outside-only' });
  Object.assign(window, { process, ...extras });
  const container = window.document.querySelector('div');
  const load = () => window.eval(`((module) => { ${code}\n return module.exports; })({})`);
  const fakeTimers = () => {
    const lose = () => 0;
    Object.assign(window, { setTimeout: lose, setImmediate: lose, queueMicrotask: lose });
    Object.defineProperty(window, 'performance', { value: { now: () => expect.unreachable() } });
  };
  return { window, container, load, fakeTimers };
}

const effectOf = (React, effect) =>
  React.createElement(() => {
    React.useEffect(effect, []);
    return null;
  });

const RENDERS = {
  render: (React, element, container) => React.render(element, container),
  createRoot: (React, element, container) => React.createRoot(container).render(element),
  'an update from a layout effect': (React, element, container) => {
    function Late() {
      const [shown, show] = React.useState(null);
      React.useLayoutEffect(() => show(element), []);
      return shown;
    }
    React.createRoot(container).render(React.createElement(Late));
  },
};

test.each(
  Object.keys(RENDERS).flatMap((name) => [
    [name, {}],
    [name, { setImmediate }],
  ]),
)(
  'passive effects of %s run although timers are faked after loading, with %o',
  async (name, extras) => {
    const { container, load, fakeTimers } = openWindow(extras);
    const React = load();
    fakeTimers();
    const ran = new Promise((resolve) =>
      RENDERS[name](
        React,
        effectOf(React, () => resolve('ran')),
        container,
      ),
    );
    expect(await ran).toBe('ran');
  },
);

test.each(['before', 'after'])('an async act ends with timers faked %s loading', async (when) => {
  const { window, container, load, fakeTimers } = openWindow();
  if (when === 'before') Object.assign(window, { setTimeout: () => 0, queueMicrotask: () => 0 });
  const React = load();
  fakeTimers();
  const root = React.createRoot(container);
  await React.act(async () => {
    await null;
    root.render(effectOf(React, () => root.render('done')));
  });
  expect(container.textContent).toBe('done');
});

test.each(['getDerivedStateFromError', 'componentDidCatch', 'no boundary'])(
  'a console that throws is reported later, and does not disturb %s',
  (way) => {
    const { window, container, load } = openWindow();
    const React = load();
    const later = [];
    window.setTimeout = (callback) => later.push(callback);
    window.console.error = () => expect.unreachable('no logging');
    const Broken = () => expect.unreachable('planned');
    class Boundary extends React.Component {
      render = () => (this.state ? 'saved' : React.createElement(Broken));
    }
    if (way === 'getDerivedStateFromError') Boundary[way] = () => ({});
    if (way === 'componentDidCatch')
      Boundary.prototype[way] = function () {
        this.setState({});
      };
    const render = () => React.render(React.createElement(Boundary), container);
    if (way === 'no boundary') expect(render).toThrow('planned');
    else expect(React.findDOMNode(render()).data).toBe('saved');
    expect(later).toHaveLength(1);
    expect(later[0]).toThrow('no logging');
  },
);
