import { expect, onTestFinished, test, vi } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { caseFile, project, TURNS_SPANS_INTO_B } from './fixtures/project.ts';

const HOOKS = caseFile(`
  const { useState, Fragment } = React;
  const A = () => <Fragment>{useState('é')[0]}</Fragment>;
  step(() => ReactDOM.render(<A />, container));`);

test('cases written by hand run, in any encoding and at any path', async () => {
  const source = caseFile('step(() => ReactDOM.render(<span>é</span>, container));');
  const files = {
    'a cäse.jsx': `\uFEFF${source}`.replaceAll('\n', '\r\n'),
    'wide.jsx': Buffer.from(`\uFEFF${source}`, 'utf16le'),
  };
  const { run } = project({
    ...files,
    'my adàpter.ts': Buffer.from(`\uFEFF${TURNS_SPANS_INTO_B}`, 'utf16le'),
  });
  const { code, stdout } = await run([
    'replay',
    ...Object.keys(files),
    '--impl',
    './my adàpter.ts',
  ]);
  expect([
    code,
    stdout.match(/should hold `<span>é<\/span>` but holds `<b>é<\/b>`/g).length,
  ]).toEqual([1, 2]);
});

test('a case may use whatever both sides export, and is unsupported otherwise', async () => {
  const { run } = project({ 'hooks.jsx': HOOKS });
  const sides = ['--impl', inPackage('impl/preact.js'), '--oracle', inPackage('impl/react16.js')];
  expect((await run(['replay', 'hooks.jsx', ...sides])).code).toBe(0);
  expect(await run('replay hooks.jsx')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('does not export useState, Fragment'),
  });
});

test('a case that compares nothing does not pass', async () => {
  const { run } = project({
    'slip.jsx': caseFile('step(() => ReactDOM.render(<Nope />, container));'),
    'idle.jsx': caseFile(''),
  });
  const { code, stderr } = await run('replay slip.jsx idle.jsx');
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/Nope is not defined.*\n.*has no steps/),
  ]);
});

test.each([
  ['export const a = 1;', /no default export/],
  ['export default <p>;', /case\.jsx:1:\d+/],
  [`// reconform case: version=2\n${caseFile('')}`, /format version 2.*Upgrade/],
  [`// reconform case: version=1 property="nope"\n${caseFile('')}`, /damaged: at property/],
])('%j is refused', async (text, message) => {
  expect(await project({ 'case.jsx': text }).run('replay case.jsx')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('the reference handles trees that are too deep for React 15', async () => {
  const nested = (depth, wrap) =>
    caseFile(`
      const F = ({ children }) => children;
      class C extends React.Component { render() { return this.props.children; } }
      const tree = (text) => { let node = <b>{text}</b>; for (let i = 0; i < ${depth}; i++) node = ${wrap}; return node; };
      const detached = document.createElement('div');
      step(() => { for (const text of 'ab') ReactDOM.render(tree(text), detached); ReactDOM.unmountComponentAtNode(detached); });`);
  const files = {
    'f.jsx': nested(1250, '<F>{node}</F>'),
    'c.jsx': nested(1250, '<C>{node}</C>'),
    'div.jsx': nested(900, '<div>{node}</div>'),
  };
  const { run } = project(files);
  // The size of a stack frame depends on how far V8 has optimised its function.
  vi.stubEnv('NODE_OPTIONS', '--jitless');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(
    (await run(['replay', ...Object.keys(files)])).stderr.match(/Maximum call stack/g),
  ).toHaveLength(3);
  expect((await run(['replay', ...Object.keys(files), '--oracle', 'reference'])).code).toBe(0);
});
