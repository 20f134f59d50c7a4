import { expect, test } from 'vitest';
import { caseFile, project, TURNS_SPANS_INTO_B } from './fixtures/project.ts';
import { replay, replayAll } from './replay.ts';

const HOOKS = caseFile(`
  const { useState, Fragment } = React;
  const A = () => <Fragment>{useState('é')[0]}</Fragment>;
  step(() => ReactDOM.render(<A />, container));`);

test('cases written by hand run, in any encoding and at any path', async () => {
  const source = caseFile('step(() => ReactDOM.render(<span>é</span>, container));');
  const files = {
    'a cäse.jsx': `\uFEFF${source}`.replaceAll('\n', '\r\n'),
    'wide.jsx': Buffer.from(`\uFEFF${source}`, 'utf16le'),
    'LOUD.TSX': `${source}\ntype Typed = string;`,
    'edited.jsx': `/* reconform case: version=1 impl='./my adàpter.TS' */\n${source}`,
  };
  project({ ...files, 'my adàpter.TS': Buffer.from(`\uFEFF${TURNS_SPANS_INTO_B}`, 'utf16le') });
  const results = await replayAll(Object.keys(files).slice(0, 3), { impl: './my adàpter.TS' });
  for (const { evidence } of [...results, await replay('edited.jsx')])
    expect(evidence.difference).toContain('should hold `<span>é</span>` but holds `<b>é</b>`');
});

test('a case may use whatever both sides export', async () => {
  project({ 'hooks.jsx': HOOKS });
  expect(await replay('hooks.jsx', { impl: 'fiber' })).toMatchObject({
    oracle: 'react16',
    status: 'same',
    isDefaultImpl: false,
  });
});

test('a second argument that is no object leaves a case to the oracle', async () => {
  const source = caseFile('[() => ReactDOM.render(<span />, container)].forEach(step);');
  project({ 'case.jsx': source, 'a.ts': TURNS_SPANS_INTO_B });
  expect(await replay('case.jsx', { impl: './a.ts' })).toMatchObject({ status: 'differs' });
});

test('a case that compares nothing does not pass', async () => {
  const files = {
    'hooks.jsx': HOOKS,
    'slip.jsx': caseFile('step(() => ReactDOM.render(<Nope />, container));'),
    'idle.jsx': caseFile(''),
  };
  project(files);
  expect(await replayAll(Object.keys(files), {})).toMatchObject([
    { status: 'unsupported', reason: expect.stringContaining('not export useState, Fragment') },
    { status: 'invalid', reason: expect.stringContaining('Nope is not defined') },
    { status: 'invalid', reason: expect.stringContaining('has no steps') },
  ]);
});

test.each([
  ["() => {}, { show: 'a' }", 'has no option show, only tasks, shows'],
  ['() => {}, { tasks: -1 }', 'tasks must be a whole number'],
  ['() => {}, { shows: <p /> }', 'shows must be a string'],
  ["() => {}, { effects: 'a' }", 'effects must be an array of strings'],
  ["ReactDOM.render(<p />, container), { shows: '<p></p>' }", 'takes a function'],
  ["() => sett(1), { shows: '' }", 'its own code throws in step 1: ReferenceError: sett'],
])('step(%s) neither passes nor counts against the library', async (parts, reason) => {
  project({ 'case.jsx': caseFile(`step(${parts});`) });
  expect(await replayAll(['case.jsx'], { impl: 'fiber' })).toMatchObject([
    { status: 'invalid', reason: expect.stringContaining(reason) },
  ]);
});

test.each([
  ['no default export', 'export const a = 1;', /no default export/],
  ['a syntax error', 'export default <p>;', /case\.jsx:1:\d+/],
  ['a later version', `// reconform case: version=4\n${caseFile('')}`, /version 4.*Upgrade/],
  ['an unknown property', '// reconform case: version=1 property="no"', /damaged: at property/],
  // Unfinished, so that the bundler would refuse them in other words.
  ['deep brackets', `export default ${'['.repeat(50_000)}`, /limit of 200 levels/],
  ['deep elements', `export default ${'<b>'.repeat(50_000)}</b>`, /limit of 200 levels/],
  ['a deep import', "export { default } from './deep.js';", /deep\.js nests deeper/],
])('a case with %s is refused', async (_, text, message) => {
  project({ 'case.jsx': text, 'deep.js': '('.repeat(50_000) });
  await expect(replay('case.jsx')).rejects.toThrow(message);
});
