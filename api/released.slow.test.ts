/** What each release wrote still opens whole. */
import { cpSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { HARMS } from '../reports/harms.ts';
import { check } from './check/check.ts';
import { entriesOf } from './files/baseline.ts';
import { readCase } from './files/case-file.ts';
import { findCases } from './files/find.ts';
import { adapter, project } from './fixtures/project.ts';
import { merge } from './merge.ts';
import { replayAll } from './replay.ts';
import { casesOf, newFindings } from './report/verdict.ts';

const RELEASES = ['0.1.0', '59b0592', '4e411ad'];

function released(release) {
  const { root, read } = project();
  cpSync(inPackage(`api/fixtures/released-${release}`), root, { recursive: true });
  return (file) => JSON.parse(read(file));
}

test.each(RELEASES)('%s: each case shows the difference that it recorded', async (release) => {
  released(release);
  const files = findCases(['cases']);
  expect(files.length).toBeGreaterThan(6);
  expect((await replayAll(files, {})).map(({ impl, evidence }) => [impl, evidence.kind])).toEqual(
    files.map((file) => ['./toy.js', readCase(file).header.kind]),
  );
});

test.each(RELEASES)(
  '%s: each entry of the baseline is still known, and survives an update',
  async (release) => {
    const readJson = released(release);
    const before = readJson('baseline.json');
    const entries = Object.fromEntries(entriesOf(before));
    const options = {
      only: ['dom', 'lifecycle', 'histories'],
      runs: 1,
      workers: 1,
      updateBaseline: true,
    };
    const { findings, fixed } = await check('./toy.js', { ...options, baseline: 'baseline.json' });
    const kept = casesOf(findings)
      .filter(({ from }) => from === 'baseline')
      .map(({ id }) => id);
    expect([kept.sort(), fixed]).toEqual([Object.keys(entries).sort(), []]);
    const after = readJson('baseline.json');
    expect(after).toMatchObject({
      ...before,
      version: 2,
      acceptedBuild: expect.any(String),
      findings: {},
    });
    expect(Object.fromEntries(entriesOf(after))).toMatchObject(entries);
  },
);

test.each(RELEASES)('%s: the shards merge, with their counts and findings', (release) => {
  const readJson = released(release);
  const shards = ['shard-1.json', 'shard-2.json'];
  const { scenarios, findings } = merge(shards);
  const stored = shards
    .flatMap((file) => readJson(file).findings)
    .flatMap(({ examples = [], ...head }) => [head, ...examples]);
  expect(scenarios).toBe(50);
  expect(new Set(casesOf(findings).map(({ id }) => id))).toEqual(
    new Set(stored.map(({ id }) => id)),
  );
  for (const finding of casesOf(findings)) {
    const asStored = stored.find(
      ({ id, source }) => id === finding.id && source === finding.source,
    );
    expect(finding).toMatchObject({ ...asStored, cause: expect.anything() });
    expect(HARMS).toContain(finding.harm);
  }
});

test.each(RELEASES.slice(1))(
  '%s: the kept build passes its library and fails a regression, whose case replays',
  async (release) => {
    released(release);
    const options = { only: ['dom'], runs: 10, workers: 1, baseline: 'baseline.json' };
    expect(newFindings(await check(undefined, options))).toEqual([]);
    const regressed = { change: 'regressed', kind: 'attribute missing' };
    expect(newFindings(await check('./toy-regressed.js', options))).toMatchObject([regressed]);
    expect(await replayAll(findCases(['cases-previous']), {})).toMatchObject([
      { evidence: regressed },
    ]);
  },
);

test('4e411ad: each case of a timeline shows the law that it recorded', async () => {
  released('4e411ad');
  const files = findCases(['cases-timelines']);
  expect(files).toHaveLength(4);
  expect((await replayAll(files, {})).map(({ evidence }) => evidence.kind)).toEqual(
    files.map((file) => readCase(file).header.kind),
  );
});

test('4e411ad: the record of the last check says what has been fixed since', async () => {
  const { cases } = released('4e411ad')('cases/.last-check.json');
  writeFileSync('toy.js', adapter());
  const { fixed } = await check('./toy.js', {
    only: ['dom', 'lifecycle', 'histories'],
    runs: 1,
    workers: 1,
    out: 'cases',
  });
  expect(fixed.map(({ id }) => id).sort()).toEqual(cases.map(({ id }) => id).sort());
});
