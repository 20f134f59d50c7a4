import { describe, expect, test } from 'vitest';
import { compare } from './compare.ts';
import { adapterBundle, caseOf, react, reference, run, sandboxOf } from './fixtures/sandboxes.ts';

const RENDERS = caseOf(
  'step(() => ReactDOM.render(<p>a</p>, container)); step(() => ReactDOM.render(<p>b</p>, container));',
);

describe('a step is settled before its DOM is recorded', () => {
  test.each([
    ['a microtask', 'Promise.resolve().then(go)'],
    ['queueMicrotask', 'queueMicrotask(go)'],
    ['process.nextTick', 'process.nextTick(go)'],
    ['a timer of an hour', 'setTimeout(go, 3_600_000)'],
    ['an animation frame', 'requestAnimationFrame(go)'],
    [
      'an idle callback that polls for ever',
      'let work = go; (function poll() { requestIdleCallback(() => { work?.(); work = null; poll(); }); })()',
    ],
    [
      'a message channel',
      'const { port1, port2 } = new MessageChannel(); port1.onmessage = go; port2.postMessage(0)',
    ],
    [
      'a mutation observer',
      "const node = new Text(); new MutationObserver(go).observe(node, { characterData: true }); node.data = 'x'",
    ],
    ['an async flush', 'own.pending = go'],
  ])('%s', async (_, defer) => {
    const deferred = await adapterBundle(`
      own.render = (...args) => { const go = () => base.render(...args); ${defer}; };
      const state = own;
      own.flush = async () => { await new Promise((resolve) => setTimeout(resolve, 5)); state.pending?.(); state.pending = null; }`);
    expect(
      compare(await run(react, RENDERS), await run(sandboxOf(deferred), RENDERS), ['dom']),
    ).toEqual([]);
  });
});

test('an unhandled rejection ends the trace in the step where it happened', async () => {
  const trace = await run(
    reference,
    caseOf(
      "step(() => log('a')); step(async () => { throw new Error('late'); }); step(() => log('b'));",
    ),
    ['logs'],
  );
  expect(trace.events.map(({ step, label, message }) => [step, label ?? message])).toEqual([
    [1, 'a'],
    [2, 'Error: late'],
  ]);
});

test('a fresh copy is taken after a throw', async () => {
  const sandbox = sandboxOf(await adapterBundle('let count = 0; own.next = () => ++count'));
  const job = (body) => ({ code: caseOf(body), traceParts: ['logs'], timeLimit: 30_000 });
  await sandbox.run(job("step(() => { React.next(); throw new Error('x'); });"));
  const { events } = await sandbox.run(job('step(() => log(React.next()));'));
  expect(events[0].fields).toEqual({ value: '1' });
});

test('a missing required export is named', async () => {
  const sandbox = sandboxOf(await adapterBundle('own.render = undefined'));
  await expect(sandbox.inspect()).rejects.toThrow(/does not export render \(or createRoot\)\./);
});

test.each([
  ['a throw', "throw new Error('early')"],
  ['an unhandled rejection', "Promise.reject(new Error('early'))"],
  ['process.exit', "try { process.exit('early'); } catch {}"],
])('%s at import is a clear error', async (_, source) => {
  await expect(sandboxOf(await adapterBundle(source)).inspect()).rejects.toThrow(
    /fails as it is imported\. Error: .*early/,
  );
});

test.each([
  ['the page', 'container'],
  ['a frame', "document.body.appendChild(document.createElement('iframe')).contentDocument.body"],
])('a program does not see the focus that the one before it left in %s', async (_, parent) => {
  const focusIn = (node) =>
    caseOf(`const field = <input onFocus={(e) => log('from', e.relatedTarget)} />;
      step(() => ReactDOM.render(field, ${node}).focus());`);
  await run(react, caseOf('step(() => {});'), []);
  await run(react, focusIn(parent), ['logs']);
  const { events } = await run(react, focusIn('container'), ['logs']);
  expect(events[0].fields).toEqual({ value: 'null' });
});

test('a throw from a listener is still seen after the stack overflowed in one', async () => {
  const sandbox = sandboxOf(await adapterBundle(''));
  const listening = (body) =>
    caseOf(`const fire = () => container.dispatchEvent(new Event('x'));
      step(() => { container.addEventListener('x', () => { ${body} }); fire(); });`);
  await run(sandbox, listening('fire();'));
  const { events } = await run(sandbox, listening("throw new Error('planned');"));
  expect(events.at(-1)).toMatchObject({ kind: 'failure', message: 'Error: planned' });
});

test('the clock shows no real time, yet a wait for a deadline ends', async () => {
  const code = caseOf(`step(() => {
    const [start, date] = [performance.now(), Date.now()];
    let readings = 0;
    while (performance.now() < start + 5) readings++;
    log(readings, Date.now() - date);
  });`);
  const [first, second] = [await run(react, code, ['logs']), await run(react, code, ['logs'])];
  expect([first.events[0].fields, second]).toEqual([{ value: '5118, 5' }, first]);
});

test('a new Date shows the virtual clock, and is a Date as ever', async () => {
  const code = caseOf(`const start = new Date();
    class Later extends Date {}
    step(() => setTimeout(() => log([
      Math.round((new Date() - start) / 3600e3), Math.round((new Later() - Date.parse(Date())) / 3600e3),
      +new Date(5), start instanceof Date && start.constructor === Date && new Later() instanceof Later,
    ].join()), 7200e3));`);
  expect((await run(reference, code, ['logs'])).events).toMatchObject([{ label: '2,0,5,true' }]);
});

test.each([
  ['a step', 'throw error;'],
  ['a timer', 'setTimeout(() => { throw error; });'],
  ['a promise', 'Promise.reject(error);'],
  ['a listener', 'container.onclick = () => { throw error; }; container.click();'],
])('an expected error from %s does not end the run, as another does', async (_, throwing) => {
  const lastEvent = async (isExpected) => {
    const body = `const error = Object.assign(new Error(), { isExpected: ${isExpected} });
      step(() => { ${throwing} });
      step(() => log('later'));`;
    return (await run(reference, caseOf(body), ['logs'])).events.at(-1);
  };
  expect(await lastEvent(true)).toMatchObject({ label: 'later' });
  expect(await lastEvent(false)).toMatchObject({ kind: 'failure' });
});
