/** The command as a user meets it: libraries by each kind of name, and printed tests in vitest itself. */
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { adapter, caseFile, install, onSpan, project } from '../fixtures/project.ts';
import { runPrinted } from './fixtures/run-printed.ts';
import { importedAs } from './library.ts';
import { repro } from './repro.ts';

const SPAN = caseFile('step(() => ReactDOM.render(<span />, container));');

test('in vitest, a printed test fails while the fault is there and passes once it is fixed', async () => {
  const { write } = project({
    'case.jsx': SPAN,
    'broken.js': onSpan("type = 'b';"),
    'fixed.js': adapter(),
  });
  install('react-19', 'react');
  install('react-dom-19', 'react-dom');
  for (const name of ['vitest', 'jsdom'])
    symlinkSync(inPackage(`node_modules/${name}`), `node_modules/${name}`, 'junction');

  const own = await repro('case.jsx', { impl: './broken.js', test: true });
  const reacts = await repro(inPackage('docs/libraries/react-bugs/lost-transition.jsx'), {
    test: true,
  });
  expect([own.notes, reacts.notes]).toEqual([[], []]);
  write('broken.test.jsx', own.code);
  write('fixed.test.jsx', own.code.replace("from './broken.js'", "from './fixed.js'"));
  write('react.test.jsx', reacts.code);
  write('vitest.config.mjs', 'export default { server: { fs: { strict: false } } };');

  const command = [
    inPackage('node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
    '--maxWorkers=1',
  ];
  const { testResults } = JSON.parse(spawnSync(process.execPath, command).stdout);
  const failures = testResults.map(({ name, assertionResults: [{ failureMessages }] }) => [
    /\w+(?=\.test\.jsx$)/.exec(name)[0],
    failureMessages[0]?.split(' // ')[0],
  ]);
  expect(Object.fromEntries(failures)).toEqual({
    broken: "AssertionError: expected '<b></b>' to be '<span></span>'",
    fixed: undefined,
    react: "AssertionError: expected '<i>old</i>' to be '<i>new</i>'",
  });
});

test('it says so where real timers do not show the fault', async () => {
  // Only on a virtual clock does such a loop take no time.
  const source = caseFile(`step(() => {
    const start = performance.now();
    for (let sum = 0; sum < 3e7; sum++) if (Math.sqrt(sum) < 0) break;
    ReactDOM.render(performance.now() - start < 1 ? <span /> : React.createElement('SPAN'), container);
  }, { shows: '<span></span>' });`);
  project({ 'case.jsx': source, 'library.js': onSpan("type = 'b';") });
  const { code, notes } = await repro('case.jsx', { impl: './library.js' });
  expect(notes).toEqual([expect.stringContaining('On real timers this code did not show')]);
  expect(code).toContain('// On real timers');
});

test('a case that shows no fault has no test, and is printed without an assertion', async () => {
  project({ 'case.jsx': SPAN });
  await expect(repro('case.jsx', { test: true })).rejects.toThrow(/no fault in reference.*--impl/);
  project({ 'case.jsx': `// reconform case: version=1 impl="./gone.js"\n${SPAN}` });
  const { code, notes } = await repro('case.jsx');
  expect(notes).toEqual([
    expect.stringContaining('./gone.js'),
    expect.stringContaining('asserts nothing'),
  ]);
  process.chdir(inPackage('.'));
  expect((await runPrinted(code, 'React 15')).logs.join()).toMatch(/^page: <div><span/);
});

const OWN = 'export const createElement = () => {};\nexport const render = () => {};';
const manifest = (more) => JSON.stringify({ name: 'tiny', version: '1.2.3', ...more });

test.each([
  ['react15', {}, 'React 15.7.0', ['react', 'react-dom', 'react-dom/server']],
  ['fiber', {}, 'reconform 0.1.0', ['reconform/reference/fiber']],
  ['./src/a.js', { 'src/a.js': OWN }, './src/a.js', ['./src/a.js']],
  [
    '.',
    { 'src/a.js': OWN, 'package.json': manifest({ exports: './src/a.js' }) },
    'tiny 1.2.3',
    ['tiny'],
  ],
  [
    'tiny',
    { 'node_modules/tiny/a.js': OWN, 'node_modules/tiny/package.json': manifest({ main: 'a.js' }) },
    'tiny 1.2.3',
    ['tiny'],
  ],
])('%s is imported as its users import it', async (name, files, title, specifiers) => {
  project(files);
  const { library } = importedAs(await loadImplementation(name));
  expect([library.title, library.modules.map(({ specifier }) => specifier)]).toEqual([
    title,
    specifiers,
  ]);
});

test.each([
  ['preact', ['preact', 'preact/hooks']],
  ['preact/compat', ['preact/compat', 'preact/compat/client', 'preact/compat/server']],
  ['./impl/preact11.js', ['preact/compat', 'preact-render-to-string']],
  ['react-19', ['react', 'react-dom', 'react-dom/client', 'react-dom/server']],
])('so are the parts of %s', async (name, specifiers) => {
  const { library } = importedAs(await loadImplementation(name));
  expect(library.modules.map(({ specifier }) => specifier)).toEqual(specifiers);
});

test('a script without exports cannot be imported, and the error says what to add', async () => {
  project({ 'a.js': OWN.replaceAll('export ', '') });
  const built = await loadImplementation('./a.js');
  expect(() => importedAs(built)).toThrow('export { createElement, render }');
});
