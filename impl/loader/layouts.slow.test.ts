/** Repositories as they are: unbuilt, in several packages, with old copies installed. */
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commitAll, git, install, project } from '../../api/fixtures/project.ts';
import { caseOf, run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { isSameBuild, sharedSources } from './bundle.ts';
import { loadAtCommit } from './git.ts';
import { loadBeside, loadImplementation } from './load.ts';
import { inPackage } from './package-root.ts';

const marksIn = ({ code }) => code.match(/(?<=")(old|new|stale|built) \w+/g)?.sort();
const mark = (text) => `export const ${text.split(' ')[1]} = '${text}';`;
const json = JSON.stringify;

const STALE = {
  '.gitignore': 'node_modules\ndist',
  'node_modules/tiny/index.js': mark('stale core'),
  'node_modules/tiny/core.js': mark('stale core'),
};
const withExports = (core) => ({ 'package.json': json({ name: 'tiny', exports: core }) });

test.each([
  ['source', 'tiny', 'a/b.js', { 'package.json': json({ name: 'tiny', source: 'a/b.js' }) }],
  ['a source condition', 'tiny/core', 'a/b.js', withExports({ './core': { source: './a/b.js' } })],
  ['a pattern', 'tiny/core', 'src/core.ts', withExports({ './*': './dist/esm/*.js' })],
  [
    'a stale build',
    'tiny',
    'src/index.js',
    { ...withExports('./dist/tiny.js'), 'dist/tiny.js': mark('built core') },
  ],
  [
    'a workspace',
    'tiny',
    'packages/a/src/index.js',
    {
      'package.json': json({ workspaces: ['packages/*'] }),
      'packages/a/package.json': json({ name: 'tiny', main: 'dist/a.js' }),
    },
  ],
  [
    'a pnpm workspace',
    'tiny/core',
    'packages/a/core.js',
    {
      'pnpm-workspace.yaml': "packages:\r\n  - 'packages/*' # all\r\n",
      'packages/a/package.json': json({ name: 'tiny' }),
    },
  ],
])('with %s, %s means %s on both sides', async (_, specifier, file, files) => {
  const entry = { 'entry.js': `export * from '${specifier}';` };
  const { write } = project({ ...STALE, ...files, ...entry, [file]: mark('old core') });
  commitAll();
  write(file, mark('new core'));
  expect(marksIn(await loadImplementation('./entry.js'))).toEqual(['new core']);
  expect(marksIn(await loadAtCommit('git:HEAD', './entry.js'))).toEqual(['old core']);
});

test('an own name that leads nowhere is an error, and never the old copy', async () => {
  project({ ...STALE, ...withExports('./dist/x.js'), 'a.js': "export * from 'tiny/core';" });
  await expect(loadImplementation('./a.js')).rejects.toThrow(/"tiny\/core".*--alias NAME=PATH/s);
});

test('an alias applies to a commit and to another folder, each within its own tree', async () => {
  const { write, path } = project({
    ...STALE,
    'src/a.js': "export * from 'tiny';",
    'odd/place.js': mark('old core'),
  });
  commitAll();
  for (const folder of ['src', 'odd']) cpSync(folder, `release/${folder}`, { recursive: true });
  write('odd/place.js', mark('new core'));
  const aliases = [['tiny', path('odd/place.js')]];
  const builds = [
    await loadImplementation('./src/a.js', aliases),
    await loadAtCommit('git:HEAD', './src/a.js', aliases),
    await loadBeside('./release/src/a.js', './src/a.js', aliases),
  ];
  expect(builds.flatMap(marksIn)).toEqual(['new core', 'old core', 'old core']);
});

const NAMED = { 'package.json': json({ name: 'tiny' }) };
const WORKSPACE = {
  'package.json': json({ workspaces: ['src/*'] }),
  'src/core/package.json': json({ name: 'part' }),
};
const PATHS = { 'tsconfig.json': json({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }) };

describe.each([
  ['its package', 'tiny/core', NAMED],
  ['a workspace', 'part', WORKSPACE],
  ['a path of tsconfig.json', '~/core', PATHS],
  [
    'a subpath import',
    '#core',
    { 'package.json': json({ imports: { '#*': './src/*/index.js' } }) },
  ],
  ['a link', 'linked', {}],
  ['an alias', 'aliased', {}],
])('a copy inside the repository that imports %s by name', (_, name, files) => {
  test.each(['old/src', 'old'])('in %s gets its own file, or is refused', async (copy) => {
    const { write, path } = project({
      ...STALE,
      ...files,
      'src/a.js': `export * from '${name}';`,
      'src/core/index.js': mark('old core'),
    });
    symlinkSync(path('src/core'), 'node_modules/linked', 'junction');
    cpSync('src', copy, { recursive: true });
    write('src/core/index.js', mark('new core'));
    const load = () => loadBeside(`./${copy}/a.js`, './src/a.js', [['aliased', path('src/core')]]);
    expect(marksIn(await load())).toEqual(['old core']);
    rmSync(`${copy}/core`, { recursive: true });
    await expect(load()).rejects.toThrow(
      /leads to src.core.index\.js, which is the source.*git:REF/s,
    );
  });
});

test('an alias that lies outside the copied folder is refused too', async () => {
  const entry = "export * from 'core';";
  const { path } = project({ 'src/a.js': entry, 'old/a.js': entry, 'odd.js': mark('new core') });
  await expect(loadBeside('./old/a.js', './src/a.js', [['core', path('odd.js')]])).rejects.toThrow(
    /"core" leads to odd\.js/,
  );
});

test('what two builds share on purpose is listed, but for installed packages', async () => {
  const entry = "export * from 'tiny/core'; export * from 'other';";
  project({
    ...NAMED,
    'a.js': entry,
    'b.js': entry,
    'src/core.js': mark('new core'),
    'node_modules/other/index.js': mark('old other'),
  });
  const builds = [await loadImplementation('./a.js'), await loadBeside('./b.js', './a.js', [])];
  expect(sharedSources(...builds)).toEqual(['src/core.js']);
});

test.each(['tiny', './adapter.js'])('%s gets the production condition of exports', async (name) => {
  const exports = { development: './a.js', production: './b.js', default: './a.js' };
  project({
    'adapter.js': "export * from 'tiny';",
    'node_modules/tiny/package.json': json({ name: 'tiny', exports }),
    'node_modules/tiny/a.js': mark('stale core'),
    'node_modules/tiny/b.js': mark('built core'),
  });
  expect(marksIn(await loadImplementation(name))).toEqual(['built core']);
});

test("Preact's repository works unbuilt, with the installed server renderer too", async () => {
  const { write } = project({ '.gitignore': 'node_modules' });
  const isSource = (path) => !/preact.(.*[\\/])?dist$/.test(path);
  cpSync(inPackage('node_modules/preact'), '.', { recursive: true, filter: isSource });
  install('preact-11', 'preact');
  install('preact-render-to-string');
  const { leftOut } = await loadImplementation('./compat/src/index.js');
  expect(leftOut).toEqual([{ file: 'compat/server.browser.js', lacks: 'mangle.json' }]);
  // The part of Preact's own table that a hook needs on the server.
  const props = { $_render: '__r', $_component: '__c', $_vnode: '__v', $_diff: '__b' };
  write('mangle.json', json({ props: { props } }));
  commitAll();
  for (const name of ['./compat/src/index.js', './compat']) {
    const now = await loadImplementation(name);
    expect(now.inputs.filter((input) => /node_modules.preact\//.test(input))).toEqual([]);
    expect(isSameBuild(now, await loadAtCommit('git:HEAD', name))).toBe(true);
  }
  const code = caseOf(`const A = () => <p>{React.useState('a')[0]}</p>;
    step(() => log(ReactDOM.renderToString(<A />)));`);
  const { events } = await run(sandboxOf(await loadImplementation('./compat/src/index.js')), code, [
    'logs',
  ]);
  expect(events[0].label).toBe('<p>a</p>');
});

const CORE = "export const createElement = (type) => type; export const core = 'old core';";
const DOM = (core) => `import { core } from '${core}'; import { shared } from 'shared';
  export const render = (type, into) => { into.textContent = [core, shared, type]; };`;

test.each([
  ['folders', 'src/react', 'src/react-dom', 'src/shared', {}],
  ['folders in another case', 'React', 'ReactDOM', 'shared', {}],
  [
    'workspace packages',
    'packages/core',
    'packages/web',
    'packages/common',
    {
      'package.json': json({ workspaces: { packages: ['packages/*'] } }),
      'packages/core/package.json': json({ name: '@my/react' }),
      'packages/web/package.json': json({ name: '@my/react-dom' }),
      'packages/common/package.json': json({ name: 'shared' }),
    },
  ],
])('of two halves as %s, naming either takes both', async (_, core, dom, shared, manifests) => {
  const name = manifests['package.json'] ? '@my/react' : core.replace(/.*\//, '');
  project({
    ...manifests,
    [`${core}/index.js`]: CORE,
    [`${dom}/client.js`]: DOM(name),
    [`${dom}/index.js`]: 'export {};',
    [`${shared}/index.js`]: mark('old shared'),
  });
  commitAll();
  const code = caseOf('step(() => ReactDOM.render(<b />, container));');
  for (const named of [core, dom, `${core}/index.js`, `${dom}/client.js`]) {
    const now = await loadImplementation(`./${named}`);
    const { events } = await run(sandboxOf(now), code, ['dom']);
    expect(events[0].roots).toEqual([['old core,old shared,b']]);
    expect(isSameBuild(now, await loadAtCommit('git:HEAD', `./${named}`))).toBe(true);
  }
});

test('a submodule is as the commit had it, or the error says what to do', async () => {
  const { root: library, write: writeLibrary } = project({ 'index.js': mark('old core') });
  commitAll();
  const { write } = project({ 'a.js': "export * from './vendor/lib/index.js';" });
  git('init');
  git('-c', 'protocol.file.allow=always', 'submodule', 'add', library, 'vendor/lib');
  commitAll();
  writeLibrary('index.js', mark('stale core'));
  write('vendor/lib/index.js', mark('new core'));
  expect(marksIn(await loadAtCommit('git:HEAD', './a.js'))).toEqual(['old core']);
  rmSync('vendor/lib/.git');
  await expect(loadAtCommit('git:HEAD', './a.js')).rejects.toThrow(
    /submodule vendor\/lib.*git submodule update --init/,
  );
});

test('the manifests and lock files around the source that have changed are named', async () => {
  const { write } = project({ 'a/index.js': 'module.exports = 1;', 'a/package.json': '{}' });
  commitAll();
  const changed = async () => (await loadAtCommit('git:HEAD', './a')).git.changedManifests;
  expect(await changed()).toEqual([]);
  for (const file of ['a/package.json', 'yarn.lock', 'b/package.json']) write(file, '{ }');
  expect(await changed()).toEqual(['a/package.json', 'yarn.lock']);
  const before = await loadAtCommit('git:HEAD', './a');
  expect(isSameBuild(before, await loadImplementation('./a'))).toBe(true);
  write('a/index.js', 'module.exports = 2;');
  expect(isSameBuild(before, await loadImplementation('./a'))).toBe(false);
});
