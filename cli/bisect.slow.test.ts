import { expect, test } from 'vitest';
import { caseFile, commitAll, git, onSpan } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

const CASE = caseFile('step(() => ReactDOM.render(<span title="a" />, container));');
const SOURCES = {
  good: onSpan(''),
  'another fault': onSpan("rest = [{ title: 'b' }];"),
  unloadable: 'export const = 1;',
  'throws on import': `${onSpan('')} throw new Error();`,
  'throws on render': onSpan('oops;'),
  bad: onSpan("type = 'b';"),
};

function history(...states) {
  const folder = user({ 'c.jsx': CASE });
  states.forEach((state, index) => {
    folder.write('a.ts', `${SOURCES[state]} // ${index}`);
    commitAll(`Commit ${index}`);
  });
  return folder;
}

test('it names the first bad commit, skips those that do not load, and touches nothing', async () => {
  const { run, write } = history(
    'good',
    'another fault',
    'unloadable',
    'throws on import',
    'good',
    'bad',
    'bad',
  );
  write('a.ts', 'Work in progress');
  const before = [git('status', '--porcelain'), git('reflog')];
  const { code, stdout, stderr } = await run('bisect c.jsx --impl ./a.ts --good HEAD~6');
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^It came in with\n {2}\w+ .*Commit 5\n$/),
  ]);
  expect(stderr).toMatch(/^skipped .*Commit [23]$/m);
  expect([git('status', '--porcelain'), git('reflog')]).toEqual(before);
});

test.each(['throws on render', 'another fault'])(
  'a commit whose fault could hide the difference is not called good: %s',
  async (state) => {
    const { run } = history('good', 'bad', state, state, state, 'bad');
    const { stdout } = await run('bisect c.jsx --impl ./a.ts --good HEAD~5');
    expect(stdout).toMatch(/^It came in with\n {2}\w+ .*Commit 1\n$/);
  },
);

test('a fault that the good commit has too hides nothing', async () => {
  const { run } = history('another fault', 'another fault', 'another fault', 'bad');
  const { stdout } = await run('bisect c.jsx --impl ./a.ts --good HEAD~3');
  expect(stdout).toMatch(/^It came in with\n {2}\w+ .*Commit 3\n$/);
});

test('a case from two builds is traced too, and an untried commit stays a suspect', async () => {
  const { run, write } = history('good', 'good', 'unloadable', 'bad');
  write('c.jsx', `// reconform case: version=1 impl="./a.ts" previous="git:gone"\n${CASE}`);
  const { stdout } = await run('bisect c.jsx --good HEAD~3');
  expect(stdout).toMatch(/one of these.*\n.*Commit 3\n.*Commit 2\n$/);
});

test.each([
  [['bad', 'bad'], /at HEAD~1, it shows already/],
  [['bad', 'good'], /at HEAD, it shows no difference/],
])('%j is refused', async (states, message) => {
  const { code, stderr } = await history(...states).run('bisect c.jsx --impl ./a.ts --good HEAD~1');
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('in a shallow clone that has both ends, it says how to fetch the commits between', async () => {
  const { root, start, path } = history('good', 'bad', 'bad');
  git('branch', 'release', 'HEAD~2');
  git('clone', '--depth=1', '--no-local', '--no-single-branch', root, 'clone');
  const args = 'bisect c.jsx --impl ./a.ts --good release'.split(' ');
  const { code, stderr } = await start(args, undefined, path('clone')).done;
  expect([code, stderr]).toEqual([2, expect.stringMatching(/shallow clone.*fetch --unshallow/)]);
});
