import { expect, test } from 'vitest';
import { idOf } from '../properties/finding.ts';
import { adapter, caseFile, onSpan, project } from './fixtures/project.ts';

const LINE = './a.ts --only dom --runs 10 --baseline b.json';
const SPANS = "if (type === 'span') type = 'b';";
const TITLES = "if (props?.title) props = { ...props, title: 'z' };";
const faulty = (...faults) =>
  adapter(
    `export function createElement(type, props, ...rest) { ${faults.join(' ')} return base.createElement(type, props, ...rest); }`,
  );

test('known findings pass, a new one fails, a gone one is fixed, and reasons are kept', async () => {
  const { check, read, write } = project({ 'a.ts': faulty(SPANS) });
  expect((await check(`${LINE} --seed 5 --update-baseline`)).code).toBe(0);
  const written = JSON.parse(read('b.json'));
  const [id] = Object.keys(written.findings);
  expect(written).toMatchObject({
    version: 1,
    seed: 5,
    findings: { [id]: { reason: '', kind: 'dom wrong node' } },
  });

  // Saved again as a Windows editor would.
  const edited = read('b.json')
    .replace('"reason": ""', '"reason": "délibéré"')
    .replaceAll('\n', '\r\n');
  write('b.json', Buffer.from(`\uFEFF${edited}`, 'utf16le'));
  expect(await check(LINE)).toMatchObject({
    code: 0,
    report: { seed: 5, properties: [{ status: 'known' }] },
  });

  write('a.ts', faulty(SPANS, TITLES));
  const { code, report } = await check(LINE);
  expect([
    code,
    report.findings.filter(({ status }) => status === 'new').map(({ kind }) => kind),
  ]).toEqual([1, ['attribute value']]);
  await check(`${LINE} --update-baseline`);
  expect(JSON.parse(read('b.json')).findings[id].reason).toBe('délibéré');

  write('a.ts', faulty(TITLES));
  const last = await check(`${LINE} --update-baseline`);
  expect(last.report.fixed.map((fixed) => fixed.id)).toContain(id);
  expect(Object.values(JSON.parse(read('b.json')).findings).map(({ kind }) => kind)).toEqual([
    'attribute value',
  ]);
});

test('an entry whose own case passes does not accept the same symptom from another', async () => {
  const signature = { kind: 'dom wrong node', features: [], shows: 'always' };
  const id = idOf(signature);
  const source = caseFile('step(() => ReactDOM.render(<p />, container));');
  const entry = { title: 'p', property: 'dom', ...signature, case: source.split('\n') };
  const baseline = { version: 1, impl: 'a', oracle: 'react15', seed: 5, findings: { [id]: entry } };
  const { check } = project({ 'a.ts': faulty(SPANS), 'b.json': JSON.stringify(baseline) });
  expect(await check(`${LINE} --bail`)).toMatchObject({
    code: 1,
    report: {
      findings: [{ id, status: 'new' }],
      fixed: [],
      warnings: [expect.stringContaining(`case for ${id} passes now`)],
    },
  });
});

test.each([
  ['cut short', '{ "version": 1, "findings": {', /damaged: it is not valid JSON/],
  ['in conflict', '{\n<<<<<<< HEAD\n}', /line 2 has a merge conflict/],
  [
    'of another shape',
    '{ "version": 1, "impl": "a", "oracle": "b", "seed": 1, "findings": [] }',
    /damaged: at findings/,
  ],
  ['from a later version', '{ "version": 2 }', /format version 2.*Upgrade reconform/],
  ['nested too deep', '['.repeat(100_000), /limit of 200 levels/],
])('a baseline that is %s is refused, and not overwritten', async (_, text, message) => {
  const { run, read } = project({ 'a.ts': onSpan(''), 'b.json': text });
  expect(await run(`check ${LINE} --update-baseline`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect(read('b.json')).toBe(text);
});
