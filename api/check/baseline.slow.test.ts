import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { idOf } from '../files/released.ts';
import { adapter, caseFile, onSpan, project } from '../fixtures/project.ts';
import { check } from './check.ts';

const OPTIONS = {
  only: ['dom'],
  without: ['components', 'keys'],
  runs: 10,
  baseline: 'b.json',
  workers: 1,
};
const checkIt = (options) => check('./a.ts', { ...OPTIONS, ...options });
const update = (options) => checkIt({ updateBaseline: true, ...options });

const SPANS = "if (type === 'span') type = 'b';";
const TITLES = "if (props?.title) props = { ...props, title: 'z' };";
const faulty = (...faults) =>
  adapter(
    `export function createElement(type, props, ...rest) { ${faults.join(' ')} return base.createElement(type, props, ...rest); }`,
  );

test('known findings pass, a regression fails, a gone one is fixed, and reasons are kept', async () => {
  const { read, write } = project({ 'a.ts': faulty(SPANS) });
  expect((await update({ seed: 5 })).properties[0].status).toBe('known');
  const written = JSON.parse(read('b.json'));
  const [id] = Object.keys(written.findings);
  expect(written).toMatchObject({
    version: 2,
    seed: 5,
    findings: { [id]: { reason: '', kind: 'dom wrong node' } },
  });

  // Saved again as a Windows editor would.
  const edited = read('b.json').replace('"reason": ""', '"reason": "délibéré"');
  const onWindows = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  write('b.json', onWindows(edited));
  write('b.build.json', onWindows(read('b.build.json')));
  write('a.ts', faulty(SPANS, TITLES));
  const { seed, findings } = await checkIt();
  const outcomes = findings.map(({ status, change, kind }) => `${change ?? status}: ${kind}`);
  expect([seed, outcomes.sort()]).toEqual([
    5,
    ['known: dom wrong node', 'regressed: attribute value'],
  ]);
  await update();
  expect(JSON.parse(read('b.json')).findings[id].reason).toBe('délibéré');

  write('a.ts', faulty(TITLES));
  expect((await update()).fixed.map((fixed) => fixed.id)).toContain(id);
  expect(Object.values(JSON.parse(read('b.json')).findings).map(({ kind }) => kind)).toEqual([
    'attribute value',
  ]);
});

test('an accepted symptom does not hide a regression that has it too', async () => {
  const { write } = project({ 'a.ts': faulty(SPANS) });
  await update({ seed: 5 });
  expect((await checkIt({ seed: 6, runs: 30 })).findings).toMatchObject([{ status: 'known' }]);
  write('a.ts', faulty(SPANS, "if (type === 'p') type = 'b';"));
  expect((await checkIt({ runs: 30 })).findings).toContainEqual(
    expect.objectContaining({ status: 'new', change: 'regressed', kind: 'dom wrong node' }),
  );
});

test('entries that turn out to share a cause keep their reasons and added fields', async () => {
  const entry = (kind, reason, ...trees) => ({
    title: 't',
    reason,
    owner: reason.toUpperCase(),
    property: 'dom',
    kind,
    features: ['duplicate-keys'],
    case: caseFile(
      trees.map((tree) => `step(() => ReactDOM.render(${tree}, container));`).join(''),
    ).split('\n'),
  });
  const findings = {
    first: entry('dom extra node', 'one', '<p><b key="k" /><b key="k" /></p>'),
    second: entry('dom extra node', 'two', '<p><i key="j" /><i key="j" /></p>'),
  };
  const baseline = {
    version: 1,
    impl: 'react16',
    oracle: 'react15',
    seed: 5,
    note: 'mine',
    findings,
  };
  const { read } = project({ 'b.json': JSON.stringify(baseline) });
  const options = { ...OPTIONS, without: ['components'], runs: 1 };
  expect((await check('react16', options)).warnings).toEqual([
    expect.stringMatching(/no accepted build.*--update-baseline/),
  ]);
  for (const _ of ['merged', 'read again']) {
    await check('react16', { ...options, updateBaseline: true });
    expect(JSON.parse(read('b.json'))).toMatchObject({
      note: 'mine',
      findings: {
        first: {
          reason: 'one',
          owner: 'ONE',
          sameCause: { second: { reason: 'two', owner: 'TWO' } },
        },
      },
    });
  }
});

test.each([
  ['missing', undefined, /b\.build\.json is missing.*--update-baseline/],
  ['another', '{ "version": 1, "code": [] }', /b\.build\.json is another/],
  ['damaged', '{ "version": 1,', /build b\.build\.json is damaged/],
])('a baseline whose build is %s is refused', async (_, build, message) => {
  const baseline = {
    version: 2,
    impl: 'a',
    oracle: 'b',
    seed: 5,
    acceptedBuild: '0',
    findings: {},
  };
  project({ 'b.json': JSON.stringify(baseline), ...(build && { 'b.build.json': build }) });
  await expect(checkIt()).rejects.toThrow(message);
});

test('an entry whose own case passes does not accept the same symptom from another', async () => {
  const signature = { kind: 'dom wrong node', features: [], shows: 'always' };
  const id = idOf(signature);
  const source = caseFile('step(() => ReactDOM.render(<p />, container));');
  const entry = { title: 'p', property: 'dom', ...signature, case: source.split('\n') };
  const baseline = { version: 1, impl: 'a', oracle: 'react15', seed: 5, findings: { [id]: entry } };
  project({ 'a.ts': faulty(SPANS), 'b.json': JSON.stringify(baseline) });
  expect(await checkIt({ bail: true })).toMatchObject({
    findings: [{ id, status: 'new' }],
    fixed: [],
    warnings: expect.arrayContaining([expect.stringContaining(`case for ${id} passes now`)]),
  });
});

test('an entry that a worse fault hides is not fixed, and keeps its reason', async () => {
  const source = caseFile('step(() => ReactDOM.render(<span ref={() => {}} />, container));');
  const signature = { kind: 'dom wrong node', features: ['refs'] };
  const findings = {
    mine: { title: 't', reason: 'r', property: ' DOM', ...signature, case: source.split('\n') },
  };
  const { read } = project({
    'a.ts': faulty('if (props?.ref) props = { ...props, ref: undefined };'),
    'b.json': JSON.stringify({ version: 1, impl: 'a', oracle: 'react15', seed: 5, findings }),
  });
  expect((await update({ runs: 1 })).fixed).toEqual([]);
  expect(JSON.parse(read('b.json')).findings.mine).toMatchObject({ reason: 'r', property: 'dom' });
});

test('a case that imports a module goes into the baseline whole', async () => {
  const { path } = project({
    'a.ts': faulty("if (type === 'mark') type = 'b';"),
    '.reconform/tag.ts': "export const Tag: string = 'mark';",
    '.reconform/mine.jsx': `// reconform case: version=1 property="dom"\nimport { Tag } from './tag.ts';\n${caseFile('step(() => ReactDOM.render(<Tag />, container));')}`,
  });
  const [{ id }] = (await update({ runs: 1, seed: 1 })).findings;
  rmSync(path('.reconform'), { recursive: true });
  expect((await checkIt({ runs: 1 })).findings).toMatchObject([{ id, status: 'known' }]);
});

test.each([
  ['cut short', '{ "version": 1, "findings": {', /damaged: it is not valid JSON/],
  ['in conflict', '{\n<<<<<<< HEAD\n}', /line 2 has a merge conflict/],
  [
    'of another shape',
    '{ "version": 1, "impl": "a", "oracle": "b", "seed": 1, "findings": [] }',
    /damaged: at findings/,
  ],
  ['from a later version', '{ "version": 3 }', /format version 3.*Upgrade reconform/],
  ['nested too deep', '['.repeat(100_000), /limit of 200 levels/],
])('a baseline that is %s is refused, and not overwritten', async (_, text, message) => {
  const { read } = project({ 'a.ts': onSpan(''), 'b.json': text });
  await expect(update()).rejects.toThrow(message);
  expect(read('b.json')).toBe(text);
});
