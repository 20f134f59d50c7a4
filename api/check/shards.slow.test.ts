import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { onSpan, project } from '../fixtures/project.ts';
import { merge } from '../merge.ts';
import { check } from './check.ts';

test('a seed gives one report, whatever the workers, and merged shards give it too', async () => {
  const { write } = project({ 'a.ts': onSpan("if (rest[0]?.key) type = 'b';") });
  const options = { only: ['dom', 'refs'], without: ['components'], runs: 30, seed: 3, workers: 1 };
  const report = await check('./a.ts', options);
  expect(report.findings).not.toEqual([]);
  expect(await check('./a.ts', { ...options, workers: 2 })).toEqual(report);

  for (const index of [1, 2]) {
    rmSync('.reconform', { recursive: true, force: true });
    const shard = await check('./a.ts', { ...options, shard: { index, count: 2 } });
    write(`${index}.json`, JSON.stringify(shard));
  }
  expect(merge(['2.json', '1.json'])).toEqual(report);
  expect(() => merge(['1.json'])).toThrow('shard 2/2 is missing');
});
