import { expect, test } from 'vitest';
import { throughState } from '../../impl/loader/bundle.ts';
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

test.each([
  [
    'a class',
    () =>
      adapterBundle(
        `own.render = (element, into) => base.render(element, into.appendChild(document.createElement('p')))`,
      ),
  ],
  ['a hook', () => loadImplementation('fre')],
])('a render that only mounts goes on through the state of %s', async (_, load) => {
  const code = caseOf(`
    step(() => ReactDOM.render(<b>1</b>, container));
    step(() => ReactDOM.render(<b>2</b>, container));
    step(() => log(container.textContent));`);
  const shown = async (built) => (await run(sandboxOf(built), code, ['logs'])).events[0].label;
  const built = await load();
  expect(await shown(built)).not.toBe('2');
  expect(await shown(throughState(built))).toBe('2');
});
