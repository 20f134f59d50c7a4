import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commitAll, git, project } from '../../api/fixtures/project.ts';
import { isSameBuild } from './bundle.ts';
import { loadAtCommit } from './git.ts';
import { loadImplementation } from './load.ts';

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
  ['git:...', './src', /name a branch/],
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

test("in a hook of git's, it still builds the file that is named", async () => {
  const { path } = project({
    'a.js': "export const a = 'top';",
    'b/a.js': "export const a = 'own';",
  });
  commitAll();
  vi.stubEnv('GIT_DIR', path('.git')).stubEnv('GIT_INDEX_FILE', '.git/index');
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await loadAtCommit('git:HEAD', './b/a.js')).code).toContain('"own"');
});

test('an entry is found under the extension that it had', async () => {
  project({ 'a.js': "export const a = 'old';" });
  commitAll();
  git('mv', 'a.js', 'a.ts');
  expect((await loadAtCommit('git:HEAD', './a.ts')).code).toContain('"old"');
});

test.each(['index.js', 'src/index.js'])('%s is the same build until it changes', async (file) => {
  const source =
    "import one from './a.cjs'; import two from './b.cjs'; export default [one, two.init_a];";
  const beside = (name) => file.replace('index.js', name);
  const [a, b] = [1, 2].map((value) => `module.exports = ${value};`);
  const { write } = project({ [file]: source, [beside('a.cjs')]: a, [beside('b.cjs')]: b });
  commitAll();
  const before = await loadAtCommit('git:HEAD', `./${file}`);
  expect(isSameBuild(before, await loadImplementation(`./${file}`))).toBe(true);
  for (const edited of ['[two, one.init_a]', '[one, two.init_b]']) {
    write(file, source.replace('[one, two.init_a]', edited));
    expect(isSameBuild(before, await loadImplementation(`./${file}`))).toBe(false);
  }
});

/** `main` and the current branch, `topic`, each have one commit since they parted. */
function branches() {
  const folder = project({ 'a.js': "export const a = 'base';" });
  const base = commitAll();
  for (const name of ['main', 'topic']) {
    if (name === 'topic') git('switch', '-c', name, base);
    folder.write('a.js', `export const a = '${name}';`);
    commitAll();
  }
  return { ...folder, base };
}

test('REF... is the merge base, and REF alone is known to be no ancestor', async () => {
  const { base } = branches();
  for (const name of ['git:main...', 'git:main...HEAD']) {
    const built = await loadAtCommit(name, './a.js');
    expect(built.code).toContain('"base"');
    expect(built.git).toMatchObject({ commit: base, isAncestor: true });
  }
  expect((await loadAtCommit('git:main', './a.js')).git.isAncestor).toBe(false);
});

test('where there is no merge base, the error says why', async () => {
  const { root } = branches();
  git('clone', '--depth=1', '--no-local', '--no-single-branch', root, 'clone');
  await expect(loadAtCommit('git:main...', './clone/a.js')).rejects.toThrow(
    /shallow clone.*--unshallow/,
  );
  git('checkout', '--orphan', 'unrelated');
  git('commit', '-m', 'Start again');
  await expect(loadAtCommit('git:main...', './a.js')).rejects.toThrow(/no commit in common/);
});
