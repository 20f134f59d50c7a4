/** However a command is ended, its temporary folders go with it. */
import { readdirSync, watch } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { adapter, caseFile, commitAll } from '../api/fixtures/project.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { user } from './fixtures/user.ts';

const API = JSON.stringify(pathToFileURL(inPackage('dist/api/index.js')));
const FILES = {
  'tmp/kept': '',
  'a.ts': adapter(),
  'a.jsx': caseFile('step(() => { for (;;); });'),
  'script.mjs': `import { check } from ${API}; await check('./a.ts', { previous: 'git:HEAD', workers: 1 });`,
};

test.skipIf(process.platform === 'win32').each([
  ['SIGHUP', 'check ./a.ts --previous git:HEAD --workers 1'],
  ['SIGTERM', 'replay a.jsx --impl ./a.ts --previous git:HEAD'],
  ['SIGINT', 'bisect a.jsx --impl ./a.ts --good HEAD'],
  ['SIGTERM', 'script.mjs'],
])('%s to "%s", while a commit is being built, leaves no folder', async (signal, line) => {
  const { start, path } = user(FILES, { TMPDIR: 'tmp' });
  commitAll();
  const { child, done } = line === 'script.mjs' ? start([], path(line)) : start(line.split(' '));
  // The commit's folder is the second, after that of the workers. Each later change there
  // repeats the signal, as npm does.
  const made = new Set();
  const watcher = watch('tmp', (_, name) => {
    if (made.add(name).size === 2) child.kill(signal);
  });
  onTestFinished(() => watcher.close());
  expect((await done).code).toBe(line === 'script.mjs' ? null : 130);
  expect(readdirSync('tmp')).toEqual(['kept']);
});
