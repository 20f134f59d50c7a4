/** The modern programs are valid and steady: a later React runs them, and runs them alike each time. */
import { describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { featuresOn } from '../probe/survey.ts';
import { PROPERTIES } from '../properties.ts';
import { BatchSearch, loneBatch } from '../search/batch.ts';

const COUNT = 100;
const MODERN = PROPERTIES.filter(({ dwellsOn }) => dwellsOn).map(({ name }) => name);

describe.each(['react16', 'react19'])('%s against itself', async (name) => {
  const bundle = await loadImplementation(name);
  const [oracle, candidate] = [sandboxOf(bundle), sandboxOf(bundle)];
  const available = await featuresOn(oracle);

  test.each([...MODERN, 'mixed'])('%s finds nothing, and discards at most 5%', async (property) => {
    const batch = loneBatch(property, 1, { available, count: COUNT });
    const contestants = { oracle, candidate, bundle, mayFindNodes: false };
    const { findings, runs } = await new BatchSearch(batch, contestants, () => {}).run();
    expect(findings).toEqual([]);
    expect(runs).toBeGreaterThanOrEqual(0.95 * COUNT);
  });
});
