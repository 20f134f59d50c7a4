import { expect, test } from 'vitest';
import { TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

test('--fail-on lets milder findings pass, and the summary goes to the page of a job', async () => {
  const { run, read } = user(
    { '[a](b).ts': TURNS_SPANS_INTO_B },
    { GITHUB_STEP_SUMMARY: 'job.md' },
  );
  const line =
    'check ./[a](b).ts --only dom --without components --runs 5 --seed 1000 --workers 1 --fail-on';
  const { code, stdout } = await run(`${line} CRASH`);
  const summary = stdout.slice(stdout.indexOf('\nRules '));
  expect(code).toBe(0);
  expect(summary).toMatch(/^Rules +follows \d+ of \d+ rules\nHarm +0 crash, 1 wrong, /m);
  expect(summary).toMatch(/^Worst +wrong .*\nRun next +npx reconform replay /m);
  expect(read('job.md')).toMatch(/^## ✓ reconform: \.\/&#91;a&#93;.*<b>wrong<\/b>/s);
  expect((await run(`${line} wrong`)).code).toBe(1);
  expect((await run(`${line} bad`)).stderr).toContain('one of crash, wrong, timing, quirk');
});
