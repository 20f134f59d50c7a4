/** What must not pass, what the summary must say, and what an update must not lose. */
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markdownSummary } from '../../reports/markdown.ts';
import { Terminal } from '../../reports/terminal.ts';
import { readCase } from '../files/case-file.ts';
import {
  adapter,
  commitAll,
  git,
  onSpan,
  project,
  TURNS_SPANS_INTO_B,
} from '../fixtures/project.ts';
import { replay, replayAll } from '../replay.ts';
import { check } from './check.ts';

const QUICK = { only: ['dom'], without: ['components', 'keys'], runs: 10, seed: 5, workers: 1 };
const UPDATE = { ...QUICK, baseline: 'b.json', updateBaseline: true };
const printed = (report) => new Terminal(false, 'linux').report(report);

const MOUNTS_ONLY = 'export const render = (tree, to) => to.firstChild || base.render(tree, to);';

test('a render that only mounts is one finding, and the search goes on through state', async () => {
  const { write } = project({ 'a.ts': adapter(MOUNTS_ONLY) });
  const report = await check('./a.ts', UPDATE);
  expect(report.scenarios).toBe(10);
  expect(report.findings).toMatchObject([{ title: expect.stringContaining('a second render') }]);
  expect(printed(report)).toMatch(/^Broken +update\n.*^Note +Its render only mounts/ms);

  write('a.ts', TURNS_SPANS_INTO_B + MOUNTS_ONLY);
  const { findings, warnings } = await check('./a.ts', { ...QUICK, baseline: 'b.json' });
  expect([findings.map(({ status }) => status).sort(), warnings]).toEqual([['known', 'new'], []]);
  const replayed = await replayAll(
    findings.map(({ file }) => file),
    {},
  );
  expect(replayed.map(({ evidence }) => evidence.kind)).toEqual(findings.map(({ kind }) => kind));

  write('a.ts', adapter());
  const mended = await check('./a.ts', { ...QUICK, baseline: 'b.json' });
  expect([mended.findings, mended.fixed.map(({ id }) => id)]).toEqual([
    [],
    [report.findings[0].id],
  ]);
});

test('where no scenario can run, neither a baseline nor --fail-on makes a pass', async () => {
  const stateless = adapter(`${MOUNTS_ONLY} export const Component = undefined;`);
  project({ 'a.ts': stateless, 'b.ts': stateless });
  for (const options of [UPDATE, { previous: './b.ts' }, { failOn: 'crash' }])
    await expect(check('./a.ts', { ...QUICK, ...options })).rejects.toThrow(
      /^Nothing was compared: .* fails at .*a second render/,
    );
  expect(existsSync('b.json')).toBe(false);
});

test('the summary says when the builds are the same, and when a lock file has changed', async () => {
  const { write } = project({ 'a.ts': adapter(), 'package-lock.json': '{}' });
  commitAll();
  write('package-lock.json', '{ "packages": {} }');
  const report = await check('./a.ts', { ...QUICK, runs: 1, previous: 'git:HEAD' });
  for (const text of [printed(report), markdownSummary(report, 'linux')])
    expect(text).toMatch(/are the same build.*Changed since git:HEAD: package-lock\.json/s);
});

test('the summary says when the previous build contains source of the current one', async () => {
  project({ 'a.ts': adapter(), 'old/a.ts': "export * from '../a.ts';" });
  const report = await check('./a.ts', { ...QUICK, runs: 1, previous: './old/a.ts' });
  expect(report.builds.sharedSources).toContain('a.ts');
  expect(printed(report)).toMatch(/Both builds contain .* so a change there was not checked/s);
});

test('a branch that is behind is told so, and is not blamed at its merge base', async () => {
  const { write } = project({ 'a.ts': TURNS_SPANS_INTO_B });
  const base = commitAll();
  write('a.ts', adapter());
  commitAll();
  git('switch', '-c', 'topic', base);
  const behind = await check('./a.ts', { ...QUICK, bail: true, previous: 'git:main' });
  expect(printed(behind)).toMatch(/git:main is no ancestor of HEAD.*git:main\.\.\./s);
  const parted = await check('./a.ts', { ...QUICK, runs: 1, previous: 'git:main...' });
  expect([parted.findings, parted.builds.isAncestor]).toEqual([[], true]);
});

test('commands and cases pin the commit, and keep the aliases', async () => {
  const { write } = project({ 'a.ts': "export * from 'core';", 'odd }/x.ts': adapter() });
  const pinned = `git:${commitAll().slice(0, 12)}`;
  write('odd }/x.ts', TURNS_SPANS_INTO_B);
  const alias = { core: 'odd }/x.ts' };
  const report = await check('./a.ts', { ...QUICK, previous: 'git:HEAD', alias });
  expect(printed(report)).toContain(`--previous ${pinned} --alias 'core=odd }/x.ts'`);
  expect(report.builds.same).toBe(false);
  const [{ file }] = report.findings;
  expect(readCase(file).header).toMatchObject({ previous: pinned, alias });
  commitAll();
  expect((await replay(file)).evidence.change).toBe('regressed');
});

test('an update takes the implementation and oracle of its baseline, and lists what it changes', async () => {
  const { read, write } = project({ 'a.ts': TURNS_SPANS_INTO_B, '.gitignore': '*.build.json' });
  commitAll();
  const first = await check('./a.ts', { ...UPDATE, oracle: 'reference' });
  expect(printed(first)).toMatch(/^Newly accepted: .*\nGit ignores b\.build\.json/m);
  write('b.json', read('b.json').replace('"reason": ""', '"reason": "On purpose"'));
  const accepted = read('b.json');

  const again = await check(undefined, UPDATE);
  expect(again).toMatchObject({ impl: './a.ts', oracle: 'reference' });
  expect(again.update).toEqual({ accepted: [], dropped: [] });
  await expect(check('reference', UPDATE)).rejects.toThrow(/is that of \.\/a\.ts.*change "impl"/);
  expect(read('b.json')).toBe(accepted);

  write('a.ts', onSpan(''));
  expect(printed(await check('a.ts', UPDATE))).toMatch(/^Dropped with .*your reason: On purpose$/m);
});

test.each(['b.json', 'b.build.json'])("an update leaves a user's own %s alone", async (file) => {
  const { read } = project({ [file]: '{ "version": 1, "extends": "./base.json" }' });
  await expect(check('reference', UPDATE)).rejects.toThrow(file);
  expect(read(file)).toContain('extends');
});

test('a baseline is used and updated from another folder, and keeps its own paths', async () => {
  const { read, write } = project({
    'a.ts': "export * from 'core';",
    'core.ts': TURNS_SPANS_INTO_B,
    'oracle.ts': adapter(),
  });
  const names = { oracle: './oracle.ts', alias: { core: './core.ts' } };
  await check('./a.ts', { ...UPDATE, ...names, baseline: 'ci/b.json' });
  write('sub/.keep', '');
  process.chdir('sub');
  const baseline = '../ci/b.json';
  expect((await check(undefined, { ...QUICK, baseline })).builds.same).toBe(true);
  await check('../a.ts', { ...UPDATE, baseline });
  expect(JSON.parse(read('ci/b.json'))).toMatchObject({ impl: './a.ts', ...names });
});

test.each(['.', './index.ts', 'lib'])(
  "a baseline of %s is not taken for that of another package's",
  async (impl) => {
    const own = { 'a/index.ts': TURNS_SPANS_INTO_B, 'a/lib/index.ts': TURNS_SPANS_INTO_B };
    project({ ...own, 'index.ts': adapter(), 'lib/index.ts': adapter() });
    process.chdir('a');
    await check(impl, { ...UPDATE, runs: 1 });
    process.chdir('..');
    const options = { ...QUICK, runs: 1, baseline: 'a/b.json' };
    expect((await check(undefined, options)).builds.same).toBe(true);
    await expect(check(impl, { ...options, updateBaseline: true })).rejects.toThrow('is that of');
  },
);
