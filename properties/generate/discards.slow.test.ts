/** The programs are valid and steady: each React runs them, and runs them alike each time. */
import { describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { featuresOn } from '../../search/fixtures/in-process.ts';
import { searchOnce } from '../../search/fixtures/search.ts';
import { PROPERTIES } from '../properties.ts';

const COUNT = 100;
const LATEST = ['action-props', 'suspense-markup'];
const MODERN = PROPERTIES.filter(({ name, dwellsOn }) => dwellsOn && !LATEST.includes(name)).map(
  ({ name }) => name,
);
const FOR_ALL = ['server', 'hydration', 'page', 'rarities'];

describe.each([
  ['react15', FOR_ALL],
  ['react16', [...MODERN, ...FOR_ALL, 'mixed']],
  ['react19', [...MODERN, ...FOR_ALL, ...LATEST, 'events', 'mixed']],
])('%s against itself', async (name, properties) => {
  const bundle = await loadImplementation(name);
  const [oracle, candidate] = [sandboxOf(bundle), sandboxOf(bundle)];
  const available = await featuresOn(oracle);

  test.each(properties)('%s finds nothing, and discards at most 5%', async (property) => {
    const { findings, runs } = await searchOnce(candidate, oracle, property, 1, {
      available,
      count: COUNT,
    });
    expect(findings).toEqual([]);
    expect(runs).toBeGreaterThanOrEqual(0.95 * COUNT);
  });
});
