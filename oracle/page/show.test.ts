import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { caseOf, run, sandboxOf } from '../fixtures/sandboxes.ts';

const program = caseOf(`
  function Own() {}
  log('types', [<Own />, <React.Fragment key="a" />, React.createElement(React.memo(Own))]);
  log('portal', ReactDOM.createPortal(<i />, container));`);

test.each(['react16', 'preact/compat'])(
  'what %s makes itself is shown by no name of its own',
  async (name) => {
    const { events } = await run(sandboxOf(await loadImplementation(name)), program, ['logs']);
    expect(events.map(({ fields }) => fields.value)).toEqual([
      '[<Own>, <Component key="a">, <Component>]',
      '<Component>',
    ]);
  },
);
