/** The programs are valid and steady: each React runs them, and runs them alike each time. */
import { describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { featuresOn } from '../../search/fixtures/in-process.ts';
import { searchOnce } from '../../search/fixtures/search.ts';
import { PROPERTIES } from '../properties.ts';

const COUNT = 25;

describe.each(['react15', 'react16', 'react19'])('%s against itself', async (name) => {
  const bundle = await loadImplementation(name);
  const [oracle, candidate] = [sandboxOf(bundle), sandboxOf(bundle)];
  const available = await featuresOn(oracle);
  const properties = PROPERTIES.filter(
    ({ requires, worldsPerRun }) => !worldsPerRun && (!requires || available.includes(requires)),
  );

  test('no property finds anything or discards over 20%, and all together discard at most 5%', async () => {
    let compared = 0;
    for (const { name } of properties) {
      const options = { available, count: COUNT };
      const { findings, runs } = await searchOnce(candidate, oracle, name, 1, options);
      expect(findings, name).toEqual([]);
      expect(runs, name).toBeGreaterThanOrEqual(0.8 * COUNT);
      compared += runs;
    }
    expect(compared).toBeGreaterThanOrEqual(0.95 * COUNT * properties.length);
  });
});
