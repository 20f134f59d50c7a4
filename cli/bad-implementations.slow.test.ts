/** Half-written reconcilers are the ordinary input. Each kind ends in a finding, shrunk like any other. */
import { expect, test } from 'vitest';
import { adapter, onSpan } from '../api/fixtures/project.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { user } from './fixtures/user.ts';

const ONE_SPAN =
  /^export default .*\n {2}step\(\(\) => ReactDOM\.render\(<span \/>, container\)\);\n\}\n$/;

/** Scenarios that are small from the start: each shrinking step on a hang waits out a time limit. */
const SMALL = '--only dom --without components,keys,arrays --runs 3 --seed 1';

async function firstFinding(source, line = SMALL) {
  const folder = user({ 'a.ts': source });
  const { code, report } = await folder.check(`./a.ts ${line} --bail`);
  expect(code).toBe(1);
  return { ...folder, finding: report.findings[0] };
}

test.each([
  ['a throw', "throw new Error('now');", /throws Error: now/],
  [
    'a throw from a timer',
    "setTimeout(() => { throw new Error('later'); }, 50);",
    /throws Error: later/,
  ],
  ['an unhandled rejection', "Promise.reject(new Error('unhandled'));", /throws Error: unhandled/],
  ['process.exit', 'try { process.exit(0); } catch {}', /process\.exit\(0\) was called/],
  [
    'a stack overflow',
    '(function deeper() { deeper(); })();',
    /never finishes.*Maximum call stack/,
  ],
])('%s is a finding, with its stack in its own source', async (_, code, sentence) => {
  const { finding } = await firstFinding(onSpan(code));
  expect(finding).toMatchObject({
    difference: expect.stringMatching(sentence),
    source: expect.stringMatching(ONE_SPAN),
  });
  expect(finding.stack[0]).toMatch(/\(?a\.ts:4:\d+/);
});

test.each([
  ['an endless chain of promises', '(function again() { Promise.resolve().then(again); })();'],
  [
    'runaway memory',
    'const hoard = []; for (;;) hoard.push(new Array(1e6).fill(0), new Uint8Array(1e7).fill(1));',
  ],
])('%s is a finding, and is shrunk', async (_, code) => {
  const { finding } = await firstFinding(onSpan(code));
  expect(finding).toMatchObject({
    kind: 'never finishes',
    source: expect.stringMatching(ONE_SPAN),
  });
});

test('endless re-rendering is a finding', async () => {
  const source = adapter(`let timer;
    export function render(element, container) {
      clearTimeout(timer);
      timer = setTimeout(() => container.firstChild && render(base.cloneElement(element), container));
      return base.render(element, container);
    }`);
  const { report } = await user({ 'a.ts': source }).check(
    './a.ts --only lifecycle --without hook-updates,keys --runs 10 --seed 1',
  );
  expect(report.findings.map(({ difference }) => difference)).toContainEqual(
    expect.stringMatching(/never finishes: it was still rendering/),
  );
});

test('noise on the console stays out of the output', async () => {
  const { check } = user({
    'a.ts': onSpan("console.log('noise'); console.error('noise'); process.stdout.write('noise');"),
  });
  const { code, stdout, stderr } = await check(`./a.ts ${SMALL}`);
  expect([code, stdout + stderr]).toEqual([0, expect.not.stringContaining('noise')]);
});

test('state that leaks between scenarios is called that, and its case replays', async () => {
  const source = adapter(`let first;
    export function render(element, container) {
      first ??= container;
      return base.render(first === container ? element : base.createElement('hr'), container);
    }`);
  const { finding, run } = await firstFinding(source);
  expect(finding).toMatchObject({ shows: 'after earlier scenarios', earlier: 1 });
  expect((await run(`replay ${finding.file}`)).code).toBe(1);
  expect((await run(`replay ${finding.file} --impl reference`)).code).toBe(0);
});

test('a fault that only a fresh copy shows is shrunk all the same', async () => {
  const { finding } = await firstFinding(
    `${onSpan("if (!isWarm) type = 'b'; setTimeout(() => { isWarm = true; });")}let isWarm = false;`,
  );
  expect(finding).toMatchObject({ shows: 'always', source: expect.stringMatching(ONE_SPAN) });
});

test('a fault that shows only sometimes is called that', async () => {
  // The count outlives each copy of the library, so it is as good as random to the search, yet repeatable.
  const { finding } = await firstFinding(
    adapter(`const turn = (Math.turn = (Math.turn ?? 0) + 1);
    export const render = (element, container) => base.render(turn % 3 ? base.createElement('hr') : element, container);`),
  );
  expect(finding).toMatchObject({
    shows: 'sometimes',
    title: expect.stringContaining('only sometimes'),
  });
});

test('under vitest, an endless loop fails its own property, shrunk, and the others still run', async () => {
  const { start } = user({
    'a.ts': adapter(
      "export function createElement(type, ...rest) { while (type === 'textarea'); return base.createElement(type, ...rest); }",
    ),
    'a.test.js': `import { describeConformance } from ${JSON.stringify(inPackage('dist/api/vitest.js'))};
      describeConformance('./a.ts', { only: ['dom', 'forms'], without: ['components', 'keys'], runs: 8, workers: 1 });`,
  });
  const { code, stdout, stderr } = await start(
    ['run', '--reporter=verbose', '--no-color'],
    inPackage('node_modules/vitest/vitest.mjs'),
  ).done;
  expect([code, stdout]).toEqual([1, expect.stringMatching(/✓.*dom: [\s\S]*×.*forms: /)]);
  expect(stdout + stderr).toMatch(
    /never finishes[\s\S]*step\(\(\) => ReactDOM\.render\(<textarea \/>, container\)\);\n\s*\}/,
  );
});
