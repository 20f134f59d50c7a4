import { expect, test } from 'vitest';
import { Terminal } from '../../reports/terminal.ts';
import { adapter, caseFile, project } from '../fixtures/project.ts';
import { replayAll } from '../replay.ts';
import { check } from './check.ts';

const OPTIONS = { only: ['dom'], without: ['components'], runs: 15, seed: 1, workers: 1 };

const faulty = (...faults) =>
  adapter(
    `export function createElement(type, props, ...rest) { ${faults.join(' ')} return base.createElement(type, props, ...rest); }`,
  );
const turns = (from, to) => `if (type === '${from}') type = '${to}';`;
const DELIBERATE = "if (typeof type === 'string') props = { ...props, lang: 'en' };";

const compareBuilds = (options) =>
  check('./new.ts', { ...OPTIONS, previous: './old.ts', ...options });

test('each difference goes its own way, beside a deliberate one on every element', async () => {
  project({
    'old.ts': faulty(DELIBERATE, turns('span', 'em')),
    'new.ts': faulty(DELIBERATE, turns('p', 'em')),
  });
  const { findings, fixed } = await compareBuilds();
  expect(findings).toMatchObject([
    { change: 'regressed', harm: 'wrong', source: expect.stringContaining('<p') },
  ]);
  expect(fixed).toMatchObject([{ file: expect.stringContaining('fixed-') }]);
  expect(await replayAll([findings[0].file, fixed[0].file], {})).toMatchObject([
    { previous: './old.ts', evidence: { change: 'regressed' } },
    { previous: './old.ts', evidence: { change: 'fixed' } },
  ]);
});

test('a fix alone passes, and a change to something else again fails', async () => {
  const { write } = project({
    'old.ts': faulty(DELIBERATE, "if (type === 'span') throw new TypeError('old');"),
    'new.ts': faulty(DELIBERATE),
  });
  expect(await compareBuilds({ bail: true })).toMatchObject({
    findings: [],
    fixed: [{ title: expect.stringContaining('TypeError: old') }],
    properties: [{ status: 'passed' }],
  });
  write('old.ts', faulty(turns('span', 'em')));
  write('new.ts', faulty(turns('span', 'q')));
  expect((await compareBuilds()).findings).toMatchObject([{ change: 'changed' }]);
});

test('builds that are unsteady alike, and leak alike, do not differ', async () => {
  const wayward = `let count = 0;\n${faulty(
    "if (type === 'span' && Math.random() < 0.5) type = 'em';",
    "if (type === 'ul') props = { ...props, title: Math.random() };",
    "if (type === 'p' && ++count > 8) type = 'em';",
  )}`;
  project({ 'old.ts': wayward, 'new.ts': wayward });
  expect(await compareBuilds({ runs: 10 })).toMatchObject({ findings: [], fixed: [] });
});

test('an export that has gone is a finding, though the oracle never had it either', async () => {
  const { write, read } = project();
  const fiber = adapter().replaceAll('reference/index.ts', 'reference/fiber/index.ts');
  write('old.ts', fiber);
  write('new.ts', `${read('old.ts')}export const memo = undefined;`);
  const { findings } = await compareBuilds({ without: [], runs: 1 });
  expect(findings).toMatchObject([{ features: ['memo'], change: 'regressed' }]);
});

const withKeys = (code) => faulty(`if (props?.key != null) { ${code} }`);
const IGNORE_KEY = 'props = { ...props, key: undefined };';

test('a feature that both builds get wrong is still compared', async () => {
  const { write } = project({ 'old.ts': withKeys(IGNORE_KEY), 'new.ts': withKeys(IGNORE_KEY) });
  const options = { without: [] };
  expect(await compareBuilds(options)).toMatchObject({ findings: [], fixed: [] });

  write('new.ts', withKeys(`${IGNORE_KEY} if (type === 'span') type = 'em';`));
  expect((await compareBuilds(options)).findings).toMatchObject([
    { change: 'regressed', from: 'search', features: ['keys'] },
  ]);

  write('new.ts', withKeys('oops;'));
  expect((await compareBuilds({ ...options, out: 'empty' })).findings).toMatchObject([
    { change: 'regressed', from: 'probe', title: expect.stringContaining('oops') },
  ]);
});

test('to trip where React rejects a program is no fix', async () => {
  const lenient = "if (typeof type === 'number') type = 'div';";
  const { write } = project({
    'old.ts': faulty(lenient),
    'new.ts': faulty("if (typeof type === 'number') oops;"),
    'case.jsx': caseFile('step(() => ReactDOM.render(React.createElement(1), container));'),
  });
  const change = async () =>
    (await replayAll(['case.jsx'], { impl: './new.ts', previous: './old.ts' }))[0].evidence.change;
  expect(await change()).toBe('changed');
  write('new.ts', adapter());
  expect(await change()).toBe('fixed');
});

test('replay judges each step by itself', async () => {
  const renders = ['<span />', '<div />', '<p />'].map(
    (tree) => `step(() => ReactDOM.render(${tree}, container));`,
  );
  project({
    'old.ts': faulty(turns('span', 'em')),
    'new.ts': faulty(turns('p', 'em')),
    'case.jsx': caseFile(renders.join('\n')),
  });
  const options = { impl: './new.ts', previous: './old.ts', allSteps: true };
  const [{ evidence, steps }] = await replayAll(['case.jsx'], options);
  expect(steps.map(({ change }) => change)).toEqual(['fixed', 'regressed']);
  // The fix that comes first must not let the case pass.
  expect(evidence.change).toBe('regressed');
});

test('nothing says that an oracle which is no React is right', async () => {
  project({ 'a.ts': faulty(turns('span', 'em')) });
  const report = await check('reference', { ...OPTIONS, oracle: './a.ts' });
  const text = new Terminal(false, 'linux').report(report);
  expect(text).toContain('holds `<span></span>`, but `<em></em>` with ./a.ts');
  expect(text).toContain('React 15, 16 and 19 side with reference.');
  expect(text).not.toMatch(/should|expected|rules/);
});
