/** The shapes in which libraries come, each loaded with nothing written or with a recipe from the docs. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install, project } from '../../api/fixtures/project.ts';
import { caseOf, run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { survey } from '../../search/survey.ts';
import { loadImplementation } from './load.ts';
import { inPackage } from './package-root.ts';

const ours = (file) => readFileSync(inPackage(file), 'utf8');
const open = async (name) => sandboxOf(await loadImplementation(name));

/** What fails of the basics and of `features`. */
async function failing(name, ...features) {
  const sandbox = await open(name);
  const result = await survey(sandbox, await sandbox.inspect(), features);
  return Object.keys(result).filter((ability) => result[ability].status !== 'works');
}

async function versionOf(name) {
  const code = caseOf('step(() => log(React.version));');
  return (await run(await open(name), code, ['logs'])).events[0].label;
}

const H = 'function h(type, props, ...children) { return children; }';
const RENDER = "function render(tree, into) { into.textContent = tree.flat(9).join(''); }";
const BOTH = `${H}\n${RENDER}\n`;

test.each([
  ['h for createElement', `${BOTH}export { h, render };`],
  ['one object under a name', `${BOTH}export const Tiny = { h, render };`],
  ['a script that sets a global', `(function () { ${BOTH}window.Tiny = { h, render }; })();`],
  [
    'a script that sets one on this',
    `(function (root) { ${BOTH}root.Tiny = { h, render }; })(this);`,
  ],
  ['a script that declares one', `var v = 1, Tiny = (() => { ${BOTH}return { h, render }; })();`],
  ['a script of plain functions', `// Nothing to export.\n${BOTH}`],
  ['a sloppy script', `(function () { ${BOTH}with (Math) Tiny = { h, render, n: 010 }; })();`],
  ['sloppy CommonJS', `${BOTH}count = 0; var package = { h, render }; module.exports = package;`],
  ['two objects', `${BOTH}export const Tiny = { h }, TinyDOM = { render };`],
  ['two globals', `(function () { ${BOTH}window.Tiny = { h }; window.TinyDOM = { render }; })();`],
  ['__DEV__', `${BOTH}if (__DEV__) throw new Error(); export { h, render };`],
  ['JSX', `/** @jsx h */\n${BOTH}export const empty = <i />; export { h, render };`],
])('%s loads, as a file and as a package', async (_, source) => {
  project({
    'package.json': '{ "type": "module" }',
    'tiny.JS': source,
    'node_modules/tiny/package.json': '{ "name": "tiny" }',
    'node_modules/tiny/index.js': source,
  });
  expect([await failing('./tiny.JS'), await failing('tiny')]).toEqual([[], []]);
});

test.each(['commonjs', 'module'])('a package of type %s may import scripts', async (type) => {
  project({
    'package.json': JSON.stringify({ type }),
    'empty.js': '',
    'tiny.js': `(function () { ${BOTH}Tiny = { h, render }; })();`,
    'a.js': "import './empty'; import './tiny.js'; export default Tiny;",
  });
  expect(await failing('./a.js')).toEqual([]);
});

test('a server renderer is left out if it lacks an import, but not for an error of its own', async () => {
  const { write } = project({
    'package.json': '{ "name": "tiny" }',
    'index.js': `${BOTH}export { h, render };`,
    'server.js': "export * from 'not-installed';",
  });
  expect(await failing('.')).toEqual([]);
  write('server.js', 'export const = 1;');
  await expect(failing('.')).rejects.toThrow(/server\.js:1:\d+: Expected/);
});

test.each([
  ['react', 'components'],
  ['react-16', 'effects'],
  ['react-19', 'effects'],
  ['preact', 'effects'],
  ['preact/compat', 'memo'],
  ['preact-11/compat', 'memo'],
  ['react-dom-16', 'effects'],
])('%s loads as it is published, with %s', async (name, feature) => {
  expect(await failing(name, feature)).toEqual([]);
});

test('an aliased release needs no namesake beside it', async () => {
  project();
  install('preact', 'old');
  expect([await failing('old/compat', 'hooks'), await failing('old', 'hooks')]).toEqual([[], []]);
});

test("a user's package wins over a new built-in name, and no package changes an oracle", async () => {
  const fake = `${BOTH}export const version = 'mine'; export { h, render };`;
  const names = ['react', 'react15', 'react16'];
  project(Object.fromEntries(names.map((name) => [`node_modules/${name}/index.js`, fake])));
  expect([await versionOf('react15'), await versionOf('react16')]).toEqual([
    expect.stringMatching(/^15\./),
    'mine',
  ]);
});

test.each([
  ['./tiny', 'tiny', { main: 'dist/tiny.js' }],
  ['tiny', 'node_modules/tiny', { exports: { '.': { import: './dist/tiny.js' } } }],
])('%s, which has not been built, is called that', async (name, folder, manifest) => {
  project({ [`${folder}/package.json`]: JSON.stringify({ name: 'tiny', ...manifest }) });
  await expect(loadImplementation(name)).rejects.toThrow(/has not been built.*dist\/tiny\.js/);
});

const refusalOf = async (name) =>
  (await (await open(name)).inspect().catch((error) => error)).message;

test.each([
  [
    'exports',
    `${BOTH}export { h as makeNode, render as mount }; export const v = 1;`,
    'makeNode, mount',
  ],
  ['an object', `${BOTH}export const T = { el: h, draw: render };`, 'T.el, T.draw'],
  ['a default export', `${BOTH}export default { el: h, draw: render };`, 'el, draw'],
  [
    'a global',
    `(() => { ${BOTH}window.T = { el: h, draw: render }; })();`,
    'window.T.el, window.T.draw',
  ],
  ['a script', BOTH.replace('h(', 'createVNode(').replace('render', 'mount'), 'createVNode, mount'],
  [
    'no function for elements',
    `const text = (e) => e.props ? [e.props.children].flat().map(text).join('') : e;
     export const createRoot = (into) => ({ render(e) { into.textContent = e && text(e); } });`,
    'createRoot',
  ],
])(
  'for %s, the error lists what was found and prints an adapter that works',
  async (_, source, found) => {
    const { write } = project({ 'tiny.js': source });
    const message = await refusalOf('tiny.js');
    expect(message).toContain(`Its functions: ${found}.`);
    write('adapter.js', message.slice(message.indexOf('\n\n')));
    expect(await failing('./adapter.js')).toEqual([]);
  },
);

test('the printed adapter takes both halves', async () => {
  const { write } = project({
    'tiny/index.js': `export ${H}`,
    'tiny-dom/index.js': `import 'tiny'; ${RENDER} export { render as mount };`,
  });
  const message = await refusalOf('./tiny');
  write('adapter.js', message.slice(message.indexOf('\n\n')));
  expect(await failing('./adapter.js')).toEqual([]);
});

test('where nothing renders, no adapter is printed', async () => {
  project({ 'tiny.js': `export ${H}` });
  expect(await refusalOf('./tiny.js')).toMatch(/Its functions: h\.\nName the file that renders.*$/);
});

const recipes = Object.fromEntries(
  [...ours('docs/adapters.md').matchAll(/^### (.*)\n[^#]*?```js\n([\s\S]*?)```/gm)].map(
    ([, heading, code]) => [heading, code],
  ),
);

test.each([
  [
    'A library in several packages',
    ['inferno', 'inferno-create-element', 'inferno-vnode-flags'],
    ['set-state'],
  ],
  [
    'A server renderer in another package',
    ['preact', 'preact-render-to-string'],
    ['hydration', 'static-markup'],
  ],
  [
    'Rax',
    ['rax', 'driver-dom', 'style-unit', 'universal-env', '@uni', '@babel/runtime'],
    ['effects', 'set-state'],
  ],
  ['A library with its own text elements', [], ['holes', 'arrays', 'function-components']],
])('the recipe "%s" works', async (heading, packages, features) => {
  project({ 'adapter.js': recipes[heading], 'tiny.js': ours('impl/fixtures/text-elements.js') });
  for (const name of packages) install(name);
  expect(await failing('./adapter.js', ...features)).toEqual([]);
});

test.each(['react15', 'react16', 'react19', 'react', 'react-19', 'preact/compat'])(
  '%s renders to markup and takes that over',
  async (name) => {
    const code = caseOf(`
      step(() => { container.innerHTML = ReactDOM.renderToString(<p>a</p>); });
      step(() => ReactDOM.hydrate(<p>a</p>, container));
      step(() => ReactDOM.render(<p>b</p>, container));`);
    const { events } = await run(await open(name), code, ['dom', 'identity']);
    expect(events.map(({ roots: [[{ was, children }]] }) => [was, ...children])).toEqual([
      [undefined, 'a'],
      [1, 'a'],
      [1, 'b'],
    ]);
  },
);
