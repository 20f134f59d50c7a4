import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { compare } from '../compare.ts';
import { adapterBundle, caseOf, run, sandboxOf } from '../fixtures/sandboxes.ts';

const FIBER = JSON.stringify(inPackage('reference/fiber/index.ts'));

const FIELDS = caseOf(`function Field() {
    const id = React.useId();
    log('id', id);
    return <label htmlFor={id + '-input'}><input id={id + '-input'} /></label>;
  }
  for (const n of [1, 2]) step(() => ReactDOM.render(<p><Field /><Field /></p>, container));`);

async function traceWith(useId) {
  const source = `import * as fiber from ${FIBER}; let n = 0; Object.assign(own, fiber, { useId: ${useId} })`;
  return run(sandboxOf(await adapterBundle(source)), FIELDS);
}

const expected = await traceWith("() => fiber.useState(() => ':r' + n++)[0]");
const differences = async (useId) => compare(expected, await traceWith(useId), ['dom']);

test('ids may be spelt in any way', async () => {
  expect(await differences('() => fiber.useState(() => 9 - n++)[0]')).toEqual([]);
});

test('ids that collide, or change between renders, are a difference', async () => {
  expect(await differences("() => 'same'")).not.toEqual([]);
  expect(await differences("() => 'id' + n++")).not.toEqual([]);
});
