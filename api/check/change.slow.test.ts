/** A check against a previous build follows the change. */
import { cpSync, existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { htmlReport } from '../../reports/html.ts';
import { markdownSummary } from '../../reports/markdown.ts';
import { Terminal } from '../../reports/terminal.ts';
import { adapter, commitAll, project } from '../fixtures/project.ts';
import { replay } from '../replay.ts';
import { check } from './check.ts';

const OPTIONS = { previous: './old.ts', only: ['dom', 'attributes', 'refs'], seed: 1, workers: 1 };
const printed = (report) => new Terminal(false, 'linux').report(report);

/** Its third line is the first of `lines`. */
const creating = (...lines) =>
  adapter(
    [
      'export function createElement(type, props, ...rest) {',
      ...lines,
      'return base.createElement(type, props, ...rest); }',
    ].join('\n'),
  );

test('it says what ran, names what never did, and does not fail for that', async () => {
  const unused = 'if (rest.length > 1000) {\n  rest.length = 0;\n  props = null;\n}';
  project({ 'old.ts': creating(), 'new.ts': creating(unused) });
  const report = await check('./new.ts', { ...OPTIONS, runs: 5 });
  expect(report.changedLines).toEqual([
    { file: 'new.ts', line: 4, programs: expect.toSatisfy((count) => count >= 15) },
    ...[5, 6].map((line) => ({ file: 'new.ts', line, programs: 0 })),
  ]);
  expect([report.verdict.fails, report.rules]).toEqual([false, undefined]);
  for (const text of [
    printed(report),
    markdownSummary(report, 'linux'),
    htmlReport(report, 'linux'),
  ])
    expect(text).toMatch(/3 lines\. Of those, 1 ran.*Never ran.*new\.ts:5-6/s);
});

test('the search goes to the property that runs the change, and is the same on any workers', async () => {
  const inRefs =
    'export function findDOMNode(instance) {\n  return base.findDOMNode(instance) || null;\n}';
  project({
    'old.ts': adapter(inRefs.replace(' || null', '')),
    'new.ts': adapter(inRefs.replace('null', '(0, null)').replace('||', '??')),
  });
  const options = { ...OPTIONS, only: ['moves', 'refs'] };
  const [one, two] = [
    await check('./new.ts', options),
    await check('./new.ts', { ...options, workers: 2 }),
  ];
  const [moves, refs] = one.properties.map(({ runs }) => runs);
  expect(refs).toBeGreaterThan(4 * moves);
  expect(moves + refs).toBeLessThanOrEqual(600);
  expect(two).toEqual(one);
});

test('the same build gets only the short even round, and is silent', async () => {
  const { write } = project();
  const fiber = adapter().replaceAll('reference/index.ts', 'reference/fiber/index.ts');
  write('old.ts', fiber);
  write('new.ts', `// A comment\n${fiber}`);
  const report = await check('./new.ts', { ...OPTIONS, only: ['dom', 'histories', 'timelines'] });
  expect(report).toMatchObject({ changedLines: [], findings: [], fixed: [], scenarios: 24 });
});

test.each([
  ['line breaks', '{\n  a: "b c",\n}', { changedLines: [], scenarios: 8 }],
  ['a space in a string', '{ a: "bc" }', { changedLines: [{ file: 'new.ts' }] }],
])('of spaces, only those in the code are a change: %s', async (_, value, expected) => {
  const holding = (object) => adapter(`globalThis.options = ${object};`);
  project({ 'old.ts': holding('{ a: "b c" }'), 'new.ts': holding(value) });
  expect(await check('./new.ts', { ...OPTIONS, only: ['dom'] })).toMatchObject(expected);
});

test('one change is one finding on one screen, with its lines and what it fixes', async () => {
  const { read, write } = project();
  cpSync(inPackage('reference'), 'lib', { recursive: true });
  const file = 'lib/stack/child-list.ts';
  const commit = commitAll();
  write(
    file,
    read(file).replace('instance.mountIndex < lastIndex', 'instance.mountIndex > lastIndex'),
  );
  const report = await check('./lib/index.ts', { previous: 'git:main', seed: 1, workers: 1 });
  expect(report.findings).toMatchObject([
    { change: 'regressed', changedLines: [{ file, text: expect.stringContaining('> lastIndex') }] },
  ]);
  expect(report.scenarios).toBeLessThan(400);
  const lines = printed(report).split('\n');
  expect(lines.length).toBeLessThan(50);
  expect(lines.slice(0, 4).join('\n')).toMatch(
    new RegExp(
      `^Checked .*${commit.slice(0, 12)}.*\nFindings .*\nChanged +1 line.*\nRules +Now breaks`,
    ),
  );
});

test('two changes are two findings with titles of their own, and a fix is counted beside its lines', async () => {
  const apart = '\n'.repeat(5);
  const variant = (span, p, ul) =>
    creating(
      `if (type === 'span') {\n  ${span}\n}`,
      apart,
      `if (type === 'p') {\n  ${p}\n}`,
      apart,
      `if (type === 'ul') {\n  ${ul}\n}`,
    );
  project({
    'old.ts': variant('rest.at(0);', "type = rest.length > 0 ? 'q' : type;", "type = 'ol';"),
    'new.ts': variant("type = 'b';", "type = rest.length < 1 ? 'q' : type;", 'rest.at(0);'),
  });
  const report = await check('./new.ts', {
    ...OPTIONS,
    only: ['dom'],
    without: ['components'],
    runs: 100,
  });
  const { findings, fixed } = report;
  expect(findings.map(({ changedLines }) => changedLines.map(({ line }) => line)).sort()).toEqual([
    [14],
    [5],
  ]);
  expect(new Set(findings.map(({ title }) => title)).size).toBe(2);
  expect(fixed.filter(({ beside }) => !beside)).toHaveLength(1);
  expect(fixed.map(({ beside }) => beside)).toContain(
    findings.find((each) => each.changedLines[0].line === 14).id,
  );
  expect(fixed.every(({ file }) => existsSync(file))).toBe(true);
});

test("an attribute that only the change names is tried, so the change's own words find it", async () => {
  const drops = "if (props && 'glimmer' in props) props = { ...props, glimmer: 'x', title: 'x' };";
  project({ 'old.ts': creating(), 'new.ts': creating(drops) });
  const { findings } = await check('./new.ts', { ...OPTIONS, only: ['attributes'] });
  expect(findings).toMatchObject([{ source: expect.stringContaining('glimmer') }]);
});

test('a build that only renders more often differs in timing, and its case replays', async () => {
  const fiber = adapter().replaceAll('reference/index.ts', 'reference/fiber/index.ts');
  // Probes do not name their states so, and so pass.
  const again = `export function useState(initial) {
    const [state, set] = base.useState(initial);
    const [, count] = base.useState(0);
    base.useEffect(() => { if (/=$/.test(state)) count(1); }, []);
    return [state, set];
  }`;
  project({ 'old.ts': fiber, 'new.ts': fiber + again });
  const { findings } = await check('./new.ts', {
    ...OPTIONS,
    oracle: 'react16',
    only: ['timelines'],
    runs: 2,
  });
  expect(findings).toMatchObject([{ harm: 'timing', change: 'changed' }]);
  expect((await replay(findings[0].file)).evidence.kind).toBe(findings[0].kind);
});
