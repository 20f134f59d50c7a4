import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { adapterBundle, caseOf, run, sandboxOf } from '../fixtures/sandboxes.ts';

const react16 = sandboxOf(await loadImplementation('react16'));
const react19 = sandboxOf(await loadImplementation('react19'));

test('a root from createRoot renders, throws and unmounts as one from render does', async () => {
  const code = caseOf(`
    const Thrower = () => { throw new Error('mine'); };
    const show = (element) => { ReactDOM.render(element, container); log(container.innerHTML); };
    step(() => { show(<b />); show(<i />); });
    step(() => { try { show(<Thrower />); } catch (error) { log(error.message); } });
    step(() => show(<p />));
    step(() => log(ReactDOM.unmountComponentAtNode(container), container.innerHTML));
    step(() => log(ReactDOM.unmountComponentAtNode(container)));`);
  const { events } = await run(react19, code);
  expect(JSON.stringify(events)).toContain('mine');
  expect(events).toEqual((await run(react16, code)).events);
});

test('a root needs neither flushSync nor unmount, and neither is then missed', async () => {
  const sandbox = sandboxOf(
    await adapterBundle(`own.render = own.unmountComponentAtNode = undefined;
      own.createRoot = (container) => ({ render: (element) => { container.textContent = element?.type ?? 'gone'; } })`),
  );
  const code = caseOf(`step(() => ReactDOM.render(<b />, container));
    step(() => ReactDOM.unmountComponentAtNode(container));`);
  expect(await run(sandbox, code, ['dom'])).toMatchObject({
    events: [{ roots: [['b']] }, { roots: [['gone']] }],
    missing: [],
  });
});
