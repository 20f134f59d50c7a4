/** What version 0.1.0 wrote, with `--only dom,lifecycle --runs 25 --seed 1`, still opens whole. */
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { HARMS } from '../reports/harms.ts';
import { casesOf } from '../reports/words.ts';
import { check } from './check.ts';
import { entriesOf } from './files/baseline.ts';
import { readCase } from './files/case-file.ts';
import { findCases } from './files/find.ts';
import { project } from './fixtures/project.ts';
import { merge } from './merge.ts';
import { replayAll } from './replay.ts';

function released() {
  const { root, read } = project();
  cpSync(inPackage('api/fixtures/released-0.1.0'), root, { recursive: true });
  return (file) => JSON.parse(read(file));
}

test('each case shows the difference that it recorded', async () => {
  released();
  const files = findCases(['cases']);
  expect(files).toHaveLength(10);
  expect((await replayAll(files, {})).map(({ impl, evidence }) => [impl, evidence.kind])).toEqual(
    files.map((file) => ['./toy.js', readCase(file).header.kind]),
  );
});

test('each entry of the baseline is still known, and survives an update', async () => {
  const readJson = released();
  const before = readJson('baseline.json');
  const options = { only: ['dom', 'lifecycle'], runs: 1, workers: 1, updateBaseline: true };
  const { findings, fixed } = await check('./toy.js', { ...options, baseline: 'baseline.json' });
  const kept = casesOf(findings)
    .filter(({ from }) => from === 'baseline')
    .map(({ id }) => id);
  expect([kept.sort(), fixed]).toEqual([Object.keys(before.findings), []]);
  const after = readJson('baseline.json');
  expect(after).toMatchObject({ ...before, version: 2, findings: {} });
  expect(Object.fromEntries(entriesOf(after))).toMatchObject(before.findings);
});

test('the shards merge, with their counts and findings', () => {
  const readJson = released();
  const shards = ['shard-1.json', 'shard-2.json'];
  const { scenarios, findings } = merge(shards);
  const stored = shards.flatMap((file) => readJson(file).findings);
  expect(scenarios).toBe(50);
  expect(new Set(casesOf(findings).map(({ id }) => id))).toEqual(new Set(stored.map(({ id }) => id)));
  for (const finding of casesOf(findings)) {
    const { harm, cause, reacts, symptom, alsoShows, ...asStored } = finding;
    expect(stored).toContainEqual(asStored);
    expect(HARMS).toContain(harm);
  }
});
