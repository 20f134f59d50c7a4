/** What happens around the command must neither mislead nor lose work. */
import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { caseFile, TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

const QUICK = '--only dom --without components --runs 5 --seed 1 --workers 1';

test('Ctrl-C prints and saves what was found', async () => {
  const { child, done } = user({ 'a.ts': TURNS_SPANS_INTO_B }).start(
    'check ./a.ts --time 600 --only dom --seed 1 --workers 1'.split(' '),
  );
  child.stderr.on('data', (text) => text.includes('found:') && child.kill('SIGINT'));
  const { code, stdout } = await done;
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/<span \/>[\s\S]*Interrupted\. \d+ new finding/),
  ]);
  expect(readdirSync('.reconform')).not.toEqual([]);
});

test('Ctrl-C during replay leaves no temporary folder', async () => {
  const files = { 'tmp/kept': '', 'a.jsx': caseFile('step(() => { for (;;); });') };
  const { child, done } = user(files, { TMPDIR: 'tmp', TEMP: 'tmp' }).start(['replay', 'a.jsx']);
  await vi.waitUntil(() => readdirSync('tmp').length > 1, { timeout: 60_000 });
  child.kill('SIGINT');
  expect([(await done).code, readdirSync('tmp')]).toEqual([130, ['kept']]);
});

test.each([
  ['reference', 0],
  ['./a.ts', 1],
])('with a reader that has gone, check %s still ends with %i', async (impl, code) => {
  const { child, done } = user({ 'a.ts': TURNS_SPANS_INTO_B }).start(
    `check ${impl} ${QUICK} --html r.html`.split(' '),
  );
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await done).code).toBe(code);
  expect(readdirSync('.').sort()).toEqual([...(code ? ['.reconform'] : []), 'a.ts', 'r.html']);
});

const inWorkers = (code) =>
  user({ 'first.cjs': `if (process.send) { ${code} }` }, { NODE_OPTIONS: '--require ./first.cjs' });

test('a worker that cannot start shows its own error', async () => {
  const { code, stderr } = await inWorkers("throw new Error('its own');").run(`check ${QUICK}`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/cannot start[\s\S]*Error: its own/)]);
  expect(stderr).not.toContain('memory');
});

test('what a worker prints is not taken for a finding', async () => {
  const { run } = inWorkers("process.on('message', () => console.error('noise'));");
  expect(await run(`check ${QUICK}`)).toMatchObject({
    code: 0,
    stderr: expect.not.stringMatching(/noise|found/),
  });
});
