/** Libraries that differ from the Fiber reference only in how they schedule, or in what they leave out. */
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { adapterBundle, compile, run, sandboxOf } from '../fixtures/sandboxes.ts';

const FIBER = `import * as fiber from ${JSON.stringify(inPackage('reference/fiber/index.ts'))}; Object.assign(own, fiber);`;

async function faultsOf(source, steps) {
  const code = compile(`export default function ({ React, ReactDOM, container, step }) {
    const root = ReactDOM.createRoot(container);
    let add;
    function Page() {
      const [page, setPage] = React.useState('page=');
      const [user, setUser] = React.useState('user=');
      add = (letter) => { for (const set of [setPage, setUser]) set((text) => text + letter); };
      return <><var>{page}</var><var>{user}</var></>;
    }
    step(() => root.render(<Page />), { shows: '<var>page=</var><var>user=</var>' });
    ${steps}
  }`);
  const { events } = await run(sandboxOf(await adapterBundle(FIBER + source)), code, ['paints']);
  return events.flatMap(({ law, message }) => law ?? message ?? []).join();
}

test.each([
  ['frames', 'requestAnimationFrame(go)', ''],
  [
    'observers',
    "const node = new Text(); new MutationObserver(go).observe(node, { characterData: true }); node.data = 'x'",
    '',
  ],
  ['timers', 'setTimeout(go)', 'atomic'],
  [
    'timers, while frames are requested',
    'requestAnimationFrame(() => {}); setTimeout(go)',
    'atomic',
  ],
  [
    'a port that was never started',
    "const { port1, port2 } = new MessageChannel(); port1.addEventListener('message', go); port2.postMessage(0)",
    'screen',
  ],
])('each update of a batch is deferred by itself, through %s', async (_, defer, law) => {
  const source = `own.useState = (initial) => {
    const [state, setState] = fiber.useState(initial);
    return [state, (update) => { const go = () => fiber.flushSync(() => setState(update)); ${defer}; }];
  }`;
  const steps = `step(() => add('a'), { shows: '<var>page=a</var><var>user=a</var>', grows: ['page', 'user'] });`;
  expect(await faultsOf(source, steps)).toBe(law);
});

test.each([
  ['with', ''],
  ['without', 'own.flushSync = undefined'],
])('a root that lacks unmount is given null to render, %s flushSync', async (_, rest) => {
  const source = `own.createRoot = (container) => {
    const root = fiber.createRoot(container);
    return { render: (element) => root.render(element) };
  }; ${rest}`;
  expect(await faultsOf(source, "step(() => root.unmount(), { shows: '' });")).toBe('');
});
