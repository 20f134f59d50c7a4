import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commitAll, git, project } from '../../api/fixtures/project.ts';
import { loadAtCommit } from './git.ts';

function repository() {
  const folder = project({
    '.gitignore': 'node_modules\ndist',
    'src/index.ts':
      "export * from './part.ts'; export * from 'sibling'; export * from 'installed';",
    'src/part.ts': "export const part = 'old part';",
    'packages/sibling/index.js': "export const sibling = 'old sibling';",
    'node_modules/installed/index.js': "export const installed = 'a package';",
    'dist/index.js': 'export {};',
  });
  symlinkSync(folder.path('packages/sibling'), 'node_modules/sibling', 'junction');
  commitAll();
  folder.write('src/part.ts', "export const part = 'new part';");
  folder.write('packages/sibling/index.js', "export const sibling = 'new sibling';");
  return folder;
}

test("it builds the commit's files, a workspace's too, and touches nothing", async () => {
  repository();
  git('add', 'src');
  const status = git('status', '--porcelain', '--ignored');
  const { code } = await loadAtCommit('git:main', './src');
  expect(code.match(/(old|new) \w+"|a package/g)).toEqual([
    'old part"',
    'old sibling"',
    'a package',
  ]);
  expect(git('status', '--porcelain', '--ignored')).toBe(status);
});

test.each([
  ['git:nowhere', './src', /no branch, tag or commit "nowhere"/],
  ['git:', './src', /name a branch/],
  ['git:--output=x', './src', /name a branch/],
  ['git:main', './dist/index.js', /has no dist.index\.js\. If a build makes that file/],
  ['git:main', 'installed', /is an installed package/],
])('%s of %s is refused', async (name, subject, message) => {
  repository();
  await expect(loadAtCommit(name, subject)).rejects.toThrow(message);
});

test('a shallow clone, and a folder outside any repository, are explained', async () => {
  const { root } = repository();
  commitAll();
  const { write } = project();
  mkdirSync('plain');
  write('plain/a.ts', 'export {};');
  await expect(loadAtCommit('git:main', './plain/a.ts')).rejects.toThrow(/not in a git repository/);
  git('clone', '--depth=1', '--no-local', root, 'clone');
  await expect(loadAtCommit('git:HEAD~1', './clone/src')).rejects.toThrow(
    /shallow clone.*fetch-depth: 0/,
  );
});
