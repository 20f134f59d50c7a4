import { describe, expect, test } from 'vitest';
import { PRELUDE, SCRIPTS } from '../fixtures/event-loop.ts';
import { adapterBundle, caseOf, reference, run, sandboxOf } from '../fixtures/sandboxes.ts';

async function said(script, sandbox = reference, options = 'undefined') {
  const code = caseOf(`const say = (value) => log(String(value));
    step(() => { ${PRELUDE} ${script} }, ${options});`);
  const { events } = await run(sandbox, code, ['logs']);
  return events.map(({ label, message, how }) => label ?? message ?? how).join(' ');
}

test.each(SCRIPTS)('%s', async (_, script, expected) => {
  expect(await said(script)).toBe(expected);
});

test('an idle callback waits for the tasks that are due, and ends before the next timer', async () => {
  const script = `requestIdleCallback((deadline) => say(Math.round(deadline.timeRemaining())));
    for (const end = performance.now() + 2; performance.now() < end; );
    setTimeout(later('a')); setTimeout(later('b'), 20);`;
  expect(await said(script)).toBe('a 20 b');
});

test.each([
  ['a port', "port1.addEventListener('message', fail); port1.start(); port2.postMessage(0);"],
  ['onmessage', 'port1.onmessage = fail; port2.postMessage(0);'],
  ['an observer', "observed(fail).data = 'x';"],
  ['a frame', 'requestAnimationFrame(fail);'],
  ['a microtask', 'queueMicrotask(fail);'],
])('a throw from %s is seen', async (_, script) => {
  expect(await said(`const fail = () => { throw new Error('x'); }; ${script}`)).toBe('Error: x');
});

describe.each([
  ['idle callbacks', 'const poll = () => requestIdleCallback(poll); poll();'],
  [
    'whole idle periods',
    'const poll = (idle) => { while (idle?.timeRemaining() > 1); requestIdleCallback(poll, { timeout: 99 }); }; poll();',
  ],
  ['frames', 'const poll = () => requestAnimationFrame(poll); poll();'],
  ['timeouts', 'const poll = () => setTimeout(poll); poll();'],
  ['two intervals', 'setInterval(() => {}, 1); setInterval(() => {}, 1);'],
  ['a fast and a slow interval', 'setInterval(() => {}, 1); setInterval(() => {}, 5000);'],
  ['immediates', 'const poll = () => { Date.now(); setImmediate(poll); }; poll();'],
  [
    'a port',
    'const { port1, port2 } = new MessageChannel(); (port1.onmessage = () => port2.postMessage(0))();',
  ],
  [
    'the window',
    "const poll = () => postMessage(0, '*'); addEventListener('message', poll); poll();",
  ],
])('a library that polls by %s', async (_, source) => {
  const sandbox = sandboxOf(await adapterBundle(source));

  test.each(['undefined', "{ shows: '' }"])(
    "comes to rest after the case's own timers, with options %s",
    async (options) => {
      const script =
        "setTimeout(() => setTimeout(later('b'), 60_000), 1000); setTimeout(later('a'), 2000);";
      expect(await said(script, sandbox, options)).toBe('a b');
    },
  );
});
