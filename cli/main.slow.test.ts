import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { adapter, caseFile, TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

test('a finding is printed, saved, replayed by its command, and replayed first by the next check', async () => {
  const { run, check, read } = user({ "it's.ts": TURNS_SPANS_INTO_B });
  const { code, stdout } = await run(
    "check ./it's.ts --only DOM --runs 5 --seed 1,000 --workers 1",
  );
  expect(code).toBe(1);
  expect(stdout).toContain(
    'In step 1, the container should hold `<span></span>` but holds `<b></b>`.',
  );
  expect(stdout).toContain('step(() => ReactDOM.render(<span />, container));');
  expect(stdout).toMatch(/^ {2}- {3}<span><\/span>\n {2}\+ {3}<b><\/b>$/m);
  expect(stdout).not.toContain('\u001b');

  const [, file] = /npx reconform replay (\S+) --impl '\.\/it'\\''s\.ts'$/m.exec(stdout);
  expect(read(file)).toMatch(
    /^\/\/ reconform case: version=1 property="dom" seed=1000 impl="\.\/it's\.ts"/,
  );
  expect(await run(`replay ${file}`)).toMatchObject({ code: 1, stderr: '' });

  const { report } = await check("./it's.ts --only dom --time 1m --seed 2 --bail");
  expect(report).toMatchObject({
    options: { time: 60 },
    scenarios: 0,
    findings: [{ file, from: 'earlier run' }],
  });
});

test('replay takes a folder, and says when it falls back on the reference', async () => {
  const { run } = user({
    'cases/a.jsx': caseFile('step(() => ReactDOM.render(<p />, container));'),
    'cases/b.jsx': caseFile("step(() => ReactDOM.render(<p />, container), { shows: '<p></p>' });"),
  });
  expect(await run('replay cases')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/reference agrees with react15.*\n.*agrees with the case/),
    stderr: expect.stringMatching(/2 cases named no implementation .* default, reference/),
  });
});

test('replay of several cases prints one line for each, and a total', async () => {
  const { run } = user({
    'a.ts': TURNS_SPANS_INTO_B,
    'cases/p.jsx': caseFile('step(() => ReactDOM.render(<p />, container));'),
    'cases/span.jsx': caseFile('step(() => ReactDOM.render(<span />, container));'),
  });
  expect(await run('replay cases --impl ./a.ts')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^✓ .*\n✗ .*\n\n2 cases: 1 same, 1 different\.\n$/),
  });
});

test.each([
  ['check ./throws.ts --workers 1', /fails as it is imported\. Error: early\n.*throws\.ts:3/],
  ['check --rusn 1', /unknown option '--rusn'/],
  ['check --html --json', /'--html <file>' argument '--json' is invalid\. Its value is missing/],
  ['check --html missing/', /Cannot write missing\/: that names a folder/],
  ['check --html throws.ts', /throws\.ts is a file that reconform did not write/],
  ['merge throws.ts --html throws.ts', /also uses throws\.ts/],
  [
    'check',
    /Cannot make a temporary folder in nowhere: .* Set TMPDIR/,
    { TMPDIR: 'nowhere', TEMP: 'nowhere' },
  ],
])('%s exits with 2 and a short message', async (line, message, env) => {
  const { run } = user({ 'throws.ts': adapter("throw new Error('early');") }, env);
  const { code, stdout, stderr } = await run(line);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/dist\/|node:internal/);
  expect(readdirSync('.')).toEqual(['throws.ts']);
});
