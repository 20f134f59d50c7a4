import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle } from '../impl/loader/bundle.ts';
import { loadImplementation } from '../impl/loader/load.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { breachesOf } from '../oracle/compare-laws.ts';
import { compile, reference, run, sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { OracleJudge } from '../oracle/judges/oracle.ts';
import { withoutJsx } from '../properties/through-jsx.ts';
import { featuresOn, sideOf } from './fixtures/in-process.ts';
import { searchOnce } from './fixtures/search.ts';
import { pursue } from './pursue.ts';

const fiber = sandboxOf(await loadImplementation('fiber'));
/** An adapter in these tests has no `jsx-runtime`. */
const { available } = withoutJsx({ available: await featuresOn(fiber) });

const faulty = async (law) => sandboxOf(await loadImplementation(`./docs/laws/${law}.fault.js`));

/** `members` may use `base`. */
async function fiberWith(members) {
  const from = JSON.stringify(inPackage('impl/fiber.ts'));
  const contents = `import * as base from ${from}; export const adapter = { ...base, ${members} };`;
  return sandboxOf(await bundle('faults', { stdin: { contents, resolveDir: inPackage('.') } }));
}

test.each([
  ['histories', 'stack', reference],
  ['histories', 'fiber', fiber],
  ['timelines', 'fiber', fiber],
])('%s accuses the %s reference of nothing', async (property, _, library) => {
  const order = { available: await featuresOn(library), count: 15 };
  expect(await searchOnce(library, library, property, 1, order)).toMatchObject({
    runs: 15,
    findings: [],
  });
});

test('a library is accused even if it is the oracle, in a short case that React 19 passes', async () => {
  const library = await faulty('atomic');
  const { findings } = await searchOnce(library, library, 'timelines', 1, {
    available,
    bail: true,
  });
  expect(findings).toMatchObject([
    { judge: 'model', shows: 'always', reacts: { react19: 'expected' } },
  ]);
  expect(findings[0].source.split('\n').length).toBeLessThan(35);
  expect(breachesOf(await run(library, compile(findings[0].source), ['paints']))).toHaveLength(1);
});

test('a bug that ends most worlds hides no other', async () => {
  const library = await fiberWith(`
    memo: (type) => base.memo(type, () => true),
    useEffect: (effect, deps) => base.useEffect(() => void effect(), deps),
  `);
  const { findings } = await searchOnce(library, fiber, 'timelines', 1, { available, count: 10 });
  expect(findings).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        kind: 'law screen stale',
        features: expect.arrayContaining(['memo']),
      }),
      expect.objectContaining({ kind: 'law effects left over' }),
    ]),
  );
});

test('what `use` returns is judged', async () => {
  const library = await fiberWith(`
    use(source) {
      const value = base.use(source);
      return source.then ? base.useState(value)[0] : value;
    },
  `);
  const order = { available, bail: true };
  const { findings } = await searchOnce(library, fiber, 'timelines', 1, order);
  expect(findings).toMatchObject([{ source: expect.stringContaining('{loadedPage}') }]);
});

test('a subscription that never ends is an effect left over', async () => {
  const library = await fiberWith(`
    useSyncExternalStore: (subscribe, get) =>
      base.useSyncExternalStore(base.useCallback((listener) => void subscribe(listener), [subscribe]), get),
  `);
  const order = { available, bail: true };
  const { findings } = await searchOnce(library, fiber, 'timelines', 1, order);
  expect(findings).toMatchObject([{ kind: 'law effects left over', features: ['stores'] }]);
});

test('what a world cannot show again is no finding', async () => {
  const library = await fiberWith(`
    createElement: ((calls) => (...parts) => (++calls === 5000 ? oops : base.createElement(...parts)))(0),
  `);
  const failures = [];
  const run = library.run.bind(library);
  library.run = async (job) => {
    const trace = await run(job);
    failures.push(...trace.events.filter(({ kind }) => kind === 'failure'));
    return trace;
  };
  const { findings } = await searchOnce(library, fiber, 'timelines', 1, { available });
  expect(failures).not.toEqual([]);
  expect(findings).toEqual([]);
});

test("an error of the DOM's is traced to the library's call", async () => {
  const library = await fiberWith(`
    useState() { document.body.removeChild(new Text()); },
  `);
  const order = { available, bail: true };
  const { findings } = await searchOnce(library, fiber, 'timelines', 1, order);
  expect(findings).toMatchObject([{ thrownAt: expect.stringContaining('reference/fiber/') }]);
});

test.each(readdirSync('properties/regressions/laws'))(
  'the reference keeps the laws in %s',
  async (file) => {
    const code = compile(readFileSync(`properties/regressions/laws/${file}`, 'utf8'));
    const { events } = await run(file.startsWith('stack') ? reference : fiber, code, ['paints']);
    expect(new Set(events.map(({ kind }) => kind))).toEqual(new Set(['paint']));
  },
);

test('where React breaks a law, nobody is held to its trace', async () => {
  const source = readFileSync('bench/releases/cases/react-17356.jsx', 'utf8');
  const oracle = await sideOf(sandboxOf(await loadImplementation('react16')));
  const candidate = await sideOf(sandboxOf(await loadImplementation('react19')));
  const judge = new OracleJudge({ candidate, oracle }, ['dom']);
  const program = { code: compile(source) };
  const verdict = await judge.judge(program);
  const difference = verdict.differences.find(({ step }) => step === 3);
  expect(difference).toMatchObject({ aspect: 'dom' });
  expect(await pursue({ judge }, { ...verdict, difference, program, earlier: [] })).toBeUndefined();
});
