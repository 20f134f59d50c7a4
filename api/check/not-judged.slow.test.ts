/** What a check could not judge is counted and said, and to lose the means of judging is a regression. */
import { describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { FEATURE_NAMES, lackingExports } from '../../properties/features.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import { probesOf } from '../../properties/probe/ladder.ts';
import { sourceOf } from '../../properties/probe/probe.ts';
import { PROPERTIES } from '../../properties/properties.ts';
import { markdownSummary } from '../../reports/markdown.ts';
import { isFault } from '../../search/finding.ts';
import { loadSide } from '../../search/fixtures/in-process.ts';
import { replay } from '../../search/replay.ts';
import { ProbedSide } from '../../search/side.ts';
import { survey } from '../../search/survey.ts';
import { adapter, onSpan, project, TURNS_SPANS_INTO_B } from '../fixtures/project.ts';
import { merge } from '../merge.ts';
import { check } from './check.ts';
import { findBreaks } from './ladder.ts';
import { Scope } from './scope.ts';

const QUICK = { only: ['dom'], runs: 5, seed: 1, workers: 1 };

describe('against the Fiber reference as the previous build', async () => {
  const fiber = await loadImplementation('fiber');
  const oracle = await loadSide('react16');
  /** No fresh copies, which would take most of the time. */
  const sideWith = (sandbox, exported, alter = (trace) => trace) =>
    new ProbedSide(
      fiber,
      { run: async (job) => alter(await sandbox.run({ ...job, fresh: undefined }), job) },
      exported,
    );
  const sandbox = sandboxOf(fiber);
  const previous = sideWith(sandbox, await sandbox.inspect());
  const before = await previous.survey(FEATURE_NAMES);

  /** The findings of a default check's probes. Only `suspects` are probed anew. */
  async function faultsOf(candidate, suspects) {
    const known = Object.fromEntries(
      Object.entries(before).filter(([name]) => !suspects.includes(name)),
    );
    const now = await survey(candidate.runner, candidate.exported, suspects, known);
    const abilities = {
      candidate: { exported: candidate.exported, survey: now },
      expected: { exported: previous.exported, survey: before },
    };
    const pool = { perform: (_, sides, [stored]) => replay(sides, stored) };
    const scope = new Scope(PROPERTIES, FEATURE_NAMES, abilities, 'previous');
    const breaks = await findBreaks(
      { pool, scope, sides: { candidate, oracle, previous } },
      () => {},
    );
    return breaks
      .filter(({ finding, under }) => isFault(finding) && under.length > 0)
      .map(({ finding }) => finding);
  }

  const required = ['createElement', '__esModule', 'jsxFragment'];
  test.each(previous.exported.filter((name) => !required.includes(name)))(
    'to lose the export %s fails',
    async (name) => {
      const less = `{ ...module.exports.adapter, ${name}: null }`;
      const without = sandboxOf({
        ...fiber,
        code: `${fiber.code}\nmodule.exports = { ...module.exports, adapter: ${less} };`,
      });
      const candidate = sideWith(without, await without.inspect());
      const suspects = FEATURE_NAMES.filter((each) =>
        lackingExports(
          each,
          previous.exported.filter((one) => one !== name),
        ).includes(name),
      );
      expect(await faultsOf(candidate, suspects)).not.toEqual([]);
    },
  );

  test.each(
    FEATURE_NAMES.filter((name) => before[name].status === 'works' && probesOf(name).length > 0),
  )('to fail the probe of %s fails', async (name) => {
    const codes = probesOf(name).map((probe) => compileProgram(sourceOf(probe)));
    const failsProbe = (trace, { code, skipsSteps }) => {
      if (!codes.includes(code) || skipsSteps) return trace;
      const events = trace.events.filter(({ kind }) => kind !== 'failure');
      const failure = {
        kind: 'failure',
        step: trace.steps,
        cause: 'throw',
        message: 'Error: gone',
      };
      return {
        ...trace,
        events: events.length < trace.events.length ? events : [...events, failure],
      };
    };
    const faults = await faultsOf(sideWith(sandbox, previous.exported, failsProbe), [name]);
    expect(faults).toContainEqual(expect.objectContaining({ features: [name] }));
  });
});

const FIBER = JSON.stringify(inPackage('reference/fiber/index.ts'));
const fiberWith = (source) =>
  `import * as fiber from ${FIBER};\nexport * from ${FIBER};\n${source}`;

test.each([
  ['export const useTransition = null;', 'No longer exported: useTransition'],
  [
    'export const startTransition = (action) => action();',
    'Does not work at all: transitions that wait',
  ],
])('the whole gate fails on: %s', async (source, title) => {
  project({ 'a.js': fiberWith(source) });
  const report = await check('./a.js', {
    ...QUICK,
    only: ['timelines'],
    runs: 1,
    previous: 'fiber',
    oracle: 'react16',
  });
  const titles = report.findings
    .flatMap((each) => [each, ...each.examples])
    .map((each) => each.title);
  expect(titles).toContainEqual(expect.stringContaining(title));
  expect([report.verdict.fails, report.properties[0].status]).toEqual([true, 'failed']);
});

test('a law that both builds break excuses nothing else', async () => {
  const marked = `export function createRoot(container) {
    const root = fiber.createRoot(container);
    const mark = (element) => fiber.createElement(fiber.Fragment, null, element, fiber.createElement('template'));
    return { render: (element) => root.render(mark(element)), unmount: () => root.unmount() };
  }`;
  // Its probe passes, so only a timeline can show it.
  const stale = `export function useDeferredValue(value, ...rest) {
    const [first, deferred] = [fiber.useRef(value).current, fiber.useDeferredValue(value, ...rest)];
    return String(value).includes('=') ? first : deferred;
  }`;
  project({ 'old.js': fiberWith(marked), 'new.js': fiberWith(marked + stale) });
  const options = { ...QUICK, only: ['timelines'], previous: './old.js', oracle: 'react16' };
  expect((await check('./new.js', options)).findings).toMatchObject([
    { from: 'search', harm: 'wrong', features: expect.arrayContaining(['deferred-values']) },
  ]);
});

test('programs on which both builds throw are counted as not judged, and the summary says so', async () => {
  const throws = onSpan("throw new TypeError('both');");
  project({ 'old.ts': throws, 'new.ts': throws });
  const report = await check('./new.ts', {
    ...QUICK,
    only: ['dom', 'hooks'],
    runs: 25,
    previous: './old.ts',
  });
  expect(report.properties[0].discards['both builds throw before the end']).toBeGreaterThan(0);
  expect(markdownSummary(report, 'linux')).toMatch(
    /Not judged: 1 of 2 properties \(hooks\).*could not be judged, since .*both builds throw/s,
  );
});

test('a property that the time did not reach is no pass', async () => {
  project();
  await expect(check('reference', { time: 0.01, seed: 1, workers: 1 })).rejects.toThrow(
    /was compared: the time ran out with \d+ of \d+ properties not reached .*Give --time more/,
  );
});

test('merge refuses the shards of different builds', async () => {
  const { write } = project();
  for (const [index, source] of [adapter(), TURNS_SPANS_INTO_B].entries()) {
    write('a.ts', source);
    const report = await check('./a.ts', {
      ...QUICK,
      runs: 1,
      shard: { index: index + 1, count: 2 },
    });
    write(`${index}.json`, JSON.stringify(report));
  }
  expect(() => merge(['0.json', '1.json'])).toThrow('differ in their build of the implementation');
});
