/** Wherever a library keeps its `jsx-runtime`, that is part of its build. */
import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commitAll, install, project } from '../../api/fixtures/project.ts';
import { run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import { isSameBuild } from './bundle.ts';
import { loadAtCommit } from './git.ts';
import { loadImplementation } from './load.ts';

const json = JSON.stringify;
const CORE = 'export const createElement = () => 0; export const render = () => {};';
const runtime = (mark, from = '') =>
  `${from && `import '${from}';`} export const jsx = () => '${mark}'; export { jsx as jsxs };`;

const SOURCE = `/** @jsxRuntime automatic */
export default function ({ log, step }) { step(() => log(<b />)); }`;

/** What its `jsx` returns, or undefined if it has none. */
async function markOf(name) {
  const sandbox = sandboxOf(await loadImplementation(name));
  if (!(await sandbox.inspect()).includes('jsxs')) return undefined;
  return (await run(sandbox, compileProgram(SOURCE), ['logs'])).events[0].label;
}

const manifest = (exports) => ({ 'package.json': json({ name: 'tiny', exports }) });

test.each([
  ['beside an index file', './src', 'src/jsx-runtime.ts', { 'src/index.js': CORE }],
  ['beside a file that it imports', './a.js', 'jsx-runtime.js', { 'a.js': CORE }, './a.js'],
  [
    'in a folder of its own',
    './src/index.js',
    'jsx-runtime/src/index.js',
    { ...manifest(), 'src/index.js': CORE },
  ],
  [
    'under a subpath of exports',
    './src/dom.js',
    'src/odd.js',
    {
      ...manifest({ './dom': './dist/dom.js', './dom/jsx-runtime': './dist/odd.js' }),
      'src/dom.js': CORE,
    },
  ],
  [
    'behind an adapter',
    './adapter.js',
    'src/jsx-runtime.js',
    { 'adapter.js': "export * from './src/index.js';", 'src/index.js': CORE },
  ],
])(
  'a runtime %s is used, and a change to it is another build',
  async (_, name, file, files, from) => {
    const { write } = project({ ...files, [file]: runtime('old', from) });
    commitAll();
    const before = await loadAtCommit('git:HEAD', name);
    expect(isSameBuild(before, await loadImplementation(name))).toBe(true);
    write(file, runtime('new', from));
    expect(isSameBuild(before, await loadImplementation(name))).toBe(false);
    expect(await markOf(name)).toBe('new');
  },
);

test.each([
  ['re-exports the library', '', 'found'],
  ['has its own jsx', "export const jsx = () => 'own';", 'own'],
  ['has its own createElement', 'export const createElement = () => 1;', undefined],
  ['turns the runtime off', 'export const jsxs = null;', undefined],
])('an adapter that %s', async (_, source, mark) => {
  project({
    'adapter.js': `export * from 'tiny'; ${source}`,
    // As in Hono, the main module's `jsx` is another function than the runtime's.
    'node_modules/tiny/index.js': `${CORE} export { createElement as jsx };`,
    'node_modules/tiny/jsx-runtime.js': runtime('found'),
  });
  expect(await markOf('./adapter.js')).toBe(mark);
});

test.each([
  ["is another file's", './a.js', { 'b.js': CORE, 'jsx-runtime.js': runtime('x', './b.js') }],
  ['imports a build that is not there', '.', { 'jsx-runtime.js': runtime('x', './dist/a.js') }],
  [
    'imports a stale build',
    '.',
    { 'jsx-runtime.js': runtime('x', './dist/a.js'), 'dist/a.js': CORE },
  ],
])('a runtime that %s is left out', async (_, name, files) => {
  project({ ...manifest(), 'a.js': CORE, 'index.js': CORE, ...files });
  expect(await markOf(name)).toBe(undefined);
});

test('a linked package that is built keeps its runtime', async () => {
  const exports = { '.': './dist/a.js', './jsx-runtime': './dist/b.js' };
  const { path } = project({
    'adapter.js': "export * from 'tiny';",
    'linked/package.json': json({ name: 'tiny', exports }),
    'linked/dist/a.js': CORE,
    'linked/dist/b.js': runtime('found', './a.js'),
  });
  mkdirSync('node_modules');
  symlinkSync(path('linked'), 'node_modules/tiny', 'junction');
  expect(await markOf('./adapter.js')).toBe('found');
});

test('an adapter that imports its own package by name gets the runtime of the source, not of the build', async () => {
  const exports = { '.': './dist/index.js', './jsx-runtime': './dist/jsx-runtime.js' };
  project({
    'package.json': json({ name: 'tiny', exports }),
    'adapter.js': "export * from 'tiny';",
    'src/index.js': CORE,
    'src/jsx-runtime.js': runtime('source'),
    'dist/index.js': CORE,
    'dist/jsx-runtime.js': runtime('build'),
  });
  expect(await markOf('./adapter.js')).toBe('source');
});

test("`<>` is the runtime's own Fragment, which is not among the exports", async () => {
  project({
    'index.js': `${CORE} export const Fragment = 'main';`,
    'jsx-runtime.js': "export const jsx = (type) => type, jsxs = jsx, Fragment = 'own';",
  });
  const sandbox = sandboxOf(await loadImplementation('./index.js'));
  expect((await sandbox.inspect()).sort().join()).toBe('Fragment,createElement,jsx,jsxs,render');
  const code = compileProgram(SOURCE.replace('<b />', '<></>'));
  expect((await run(sandbox, code, ['logs'])).events[0].label).toBe('own');
});

test('a syntax error in the runtime is an error', async () => {
  project({ 'index.js': CORE, 'jsx-runtime.js': 'export const = 1;' });
  await expect(loadImplementation('./index.js')).rejects.toThrow(/jsx-runtime\.js:1:\d+: Expected/);
});

test("a subpath's /client is loaded, even where its /server lacks a package", async () => {
  project();
  install('preact');
  const exported = await sandboxOf(await loadImplementation('preact/compat')).inspect();
  expect(exported).toEqual(expect.arrayContaining(['createRoot', 'jsx', 'jsxs']));
  expect(exported).not.toContain('renderToString');
});
