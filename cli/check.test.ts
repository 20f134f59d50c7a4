import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { adapter, onSpan, project, TURNS_SPANS_INTO_B } from './fixtures/project.ts';

const QUICK = '--only dom --runs 5 --seed 1';

test('a finding is printed, saved, replayed by its command, and replayed first by the next check', async () => {
  const { run, check, read } = project({ "it's.ts": TURNS_SPANS_INTO_B });
  const { code, stdout } = await run(`check ./it's.ts ${QUICK} --workers 1`);
  expect(code).toBe(1);
  expect(stdout).toContain(
    'In step 1, the container should hold `<span></span>` but holds `<b></b>`.',
  );
  expect(stdout).toContain('step(() => ReactDOM.render(<span />, container));');
  expect(stdout).toMatch(/^ {2}- {3}<span><\/span>\n {2}\+ {3}<b><\/b>$/m);
  expect(stdout).not.toContain('\u001b');

  const [, file] = /npx reconform replay (\S+) --impl '\.\/it'\\''s\.ts'$/m.exec(stdout);
  expect(read(file)).toMatch(
    /^\/\/ reconform case: version=1 property="dom" seed=1 impl="\.\/it's\.ts"/,
  );
  expect((await run(`replay ${file}`)).code).toBe(1);
  expect((await run(`replay ${file} --impl reference`)).code).toBe(0);

  const { report } = await check("./it's.ts --only dom --seed 2 --bail");
  expect(report).toMatchObject({ scenarios: 0, findings: [{ file, from: 'earlier run' }] });
});

test('a seed gives one report, whatever the workers, and merged shards give it too', async () => {
  const files = { 'a.ts': onSpan("if (rest[0]?.key) type = 'b';") };
  const line = './a.ts --only dom,refs --runs 30 --seed 3';
  const { check } = project(files);
  const { report } = await check(line);
  expect(report.findings).not.toEqual([]);
  expect((await check(`${line} --workers 2`)).report).toEqual(report);

  const { write, run } = project();
  for (const index of [1, 2])
    write(`${index}.json`, (await project(files).check(`${line} --shard ${index}/2`)).stdout);
  const merged = await run('merge 2.json 1.json --json');
  expect([merged.code, JSON.parse(merged.stdout)]).toEqual([1, report]);
  expect((await run('merge 1.json')).stderr).toContain('shard 2/2 is missing');
});

test('what needs a missing export is unsupported, neither passed nor failed', async () => {
  const from = JSON.stringify(inPackage('reference/index.ts'));
  const { check, run } = project({
    'least.cjs': `const { createElement, Component, render, unmountComponentAtNode } = require(${from});
      module.exports = { createElement, Component, render, unmountComponentAtNode };`,
  });
  const { code, report } = await check('./least.cjs --only classes,mixed --runs 20 --seed 1');
  expect([code, report.properties.map(({ status }) => status)]).toEqual([
    0,
    ['unsupported', 'passed'],
  ]);
  expect(report.unsupported).toContainEqual({
    feature: 'batches',
    lacks: ['unstable_batchedUpdates'],
  });
  expect(await run('check ./least.cjs --only classes --workers 1')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Nothing was compared'),
  });
});

test('Ctrl-C prints and saves what was found', async () => {
  const { start, path } = project({ 'a.ts': TURNS_SPANS_INTO_B });
  const { child, done } = start(
    'check ./a.ts --time 600 --only dom --seed 1 --workers 1'.split(' '),
  );
  child.stderr.on('data', (text) => text.includes('found:') && child.kill('SIGINT'));
  const { code, stdout } = await done;
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/<span \/>[\s\S]*Interrupted\. \d+ new finding/),
  ]);
  expect(readdirSync(path('.reconform'))).not.toEqual([]);
});

describe('wrong usage exits with 2 and a short message', () => {
  test.each([
    ['check ./nowhere.ts', /no such file.*Check the path/],
    ['check ./syntax.ts', /syntax\.ts:1:\d+: .*\n.*\nCorrect the error/],
    ['check ./lacking.ts', /does not export render \(or createRoot\)/],
    ['check ./throws.ts', /fails as it is imported\. Error: early\n.*throws\.ts:3/],
    ['check --only domm', /Unknown property "domm"\. Choose from: dom, identity/],
    ['check --without ref', /Unknown feature "ref"/],
    ['check --rusn 1', /unknown option '--rusn'/],
    ['check --runs 0', /--runs takes a whole number of at least 1/],
    ['check --runs 1 --time 1', /either --runs or --time/],
    ['check --shard 1/2', /must share a seed/],
    ['check --out syntax.ts', /Cannot write syntax\.ts/],
    ['check --baseline none.json', /no baseline none\.json.*--update-baseline/],
  ])('%s', async (line, message) => {
    const files = {
      'syntax.ts': 'export const = 1;',
      'lacking.ts': 'export function createElement() {}',
      'throws.ts': adapter("throw new Error('early');"),
    };
    const { run, path } = project(files);
    const { code, stdout, stderr } = await run(`${line} --workers 1`);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/dist\/|node:internal/);
    expect(existsSync(path('.reconform'))).toBe(false);
  });
});
