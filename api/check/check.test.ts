import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { Terminal } from '../../reports/terminal.ts';
import { onSpan, project } from '../fixtures/project.ts';
import { check } from './check.ts';

const QUICK = { runs: 5, seed: 1, workers: 1 };
const statuses = ({ properties }) => properties.map(({ name, status }) => `${name} ${status}`);
const printed = (report) => new Terminal(false, 'linux').report(report);

test('what needs a missing export is unsupported, neither passed nor failed', async () => {
  project({
    'least.cjs': `const { createElement, render } = require(${JSON.stringify(inPackage('reference/index.ts'))});
      module.exports = { h: createElement, render };`,
  });
  const report = await check('./least.cjs', { ...QUICK, only: ['Classes', 'MIXED'], runs: 20 });
  expect(statuses(report)).toEqual(['classes unsupported', 'mixed passed']);
  expect(report.unsupported).toContainEqual({
    feature: 'batches',
    lacks: ['unstable_batchedUpdates'],
    side: 'implementation',
  });
  expect(printed(report)).toMatch(/^Build next +components .* Export Component\.$/m);
});

test('a check that compares nothing is an error, which says what to do', async () => {
  project();
  await expect(check('react19', { ...QUICK, only: ['hooks'] })).rejects.toThrow(
    'Nothing was compared: the oracle lacks hooks. Add --oracle react19.',
  );
});

test.each([
  ['./nowhere.ts', {}, /no such file.*Check the path/],
  ['./syntax.ts', {}, /syntax\.ts:1:\d+: .*\n.*\nCorrect the error/],
  ['./a.ts', { only: ['domm'] }, /Unknown property "domm"\. Choose from: dom, /],
  ['./a.ts', { without: ['ref'] }, /Unknown feature "ref"/],
  ['./a.ts', { runs: 0 }, /--runs takes a whole number of at least 1/],
  ['./a.ts', { runs: 1, time: 1 }, /either --runs or --time/],
  ['./a.ts', { shard: { index: 1, count: 2 } }, /must share a seed/],
  ['./a.ts', { out: 'syntax.ts' }, /Cannot write syntax\.ts/],
  ['./a.ts', { baseline: 'none.json' }, /no baseline none\.json.*--update-baseline/],
  ['./a.ts', { baseline: 'a.ts/b.json', updateBaseline: true }, /Cannot write a\.ts\/b\.json/],
])('%s with %j is refused', async (impl, options, message) => {
  project({ 'syntax.ts': 'export const = 1;', 'a.ts': onSpan('') });
  await expect(check(impl, { workers: 1, ...options })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
  expect(existsSync('.reconform')).toBe(false);
});
