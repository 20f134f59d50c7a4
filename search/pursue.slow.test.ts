import { expect, test } from 'vitest';
import { adapterBundle, react, referenceBundle, sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { withoutJsx } from '../properties/through-jsx.ts';
import { featuresOn } from './fixtures/in-process.ts';
import { searchOnce } from './fixtures/search.ts';

const { available } = withoutJsx({ available: await featuresOn(react) });

test('what earlier programs have left in a React is not held against the library', async () => {
  // It batches only until it meets a second container, which is the second program's.
  const remembers = await adapterBundle(`const containers = new Set();
    own.render = (element, container) => containers.add(container) && base.render(element, container);
    own.unstable_batchedUpdates = (work, ...rest) =>
      containers.size > 1 ? work(...rest) : base.unstable_batchedUpdates(work, ...rest);`);
  const oracle = sandboxOf({ ...remembers, react: 15 });
  const order = { available, count: 10 };
  const result = await searchOnce(sandboxOf(referenceBundle), oracle, 'batching', 1, order);
  expect(result).toMatchObject({ runs: 10, findings: [] });
});
