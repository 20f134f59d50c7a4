import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { compare } from '../../oracle/compare.ts';
import { adapterBundle, react, run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { featuresOn } from '../../search/fixtures/in-process.ts';
import { searchOnce } from '../../search/fixtures/search.ts';
import { sample, scenarios } from '../generate/scenarios.ts';
import { compileProgram } from '../language/compile.ts';
import { printScenario } from '../language/print.ts';
import { findProperty } from '../properties.ts';
import { asScenario } from './as-scenario.ts';
import { playerFor, withTable } from './as-table.ts';
import { HISTORIES } from './property.ts';
import { worlds } from './world.ts';

const react16 = sandboxOf(await loadImplementation('react16'));
const ORACLES = { react15: react, react16 };
const AVAILABLE = { react15: await featuresOn(react), react16: await featuresOn(react16) };

const draw = (name, count) =>
  fc.sample(worlds(HISTORIES, AVAILABLE[name]), { seed: 1, numRuns: count });
const compiled = (scenario) => compileProgram(printScenario(scenario));

async function search(bundle, changes, oracle = 'react15') {
  const order = { available: AVAILABLE[oracle], ...changes };
  return searchOnce(sandboxOf(bundle), ORACLES[oracle], 'histories', 1, order);
}

test.each(Object.keys(ORACLES))(
  '%s keeps every law, and nearly every step is judged',
  async (name) => {
    let [steps, judged] = [0, 0];
    for (const world of draw(name, 20)) {
      const trace = await run(
        ORACLES[name],
        withTable(playerFor(world), world.histories.slice(0, 2)),
        ['laws'],
      );
      expect(trace.events).toEqual([]);
      [steps, judged] = [steps + trace.steps, judged + trace.judged.length];
    }
    expect(judged / steps).toBeGreaterThan(0.9);
  },
);

test('a table makes the same calls as its scenario', async () => {
  const recording = sandboxOf(
    await adapterBundle(`
      globalThis.calls = [];
      own.createElement = (type, config, ...children) => {
        calls.push([type.name ?? type, { ...config, ref: !!config?.ref }, children.map((child) => typeof child)]);
        return base.createElement(type, config, ...children);
      };
      own.render = (element, container) => { base.render(element, container); calls.push(container.textContent); };`),
  );
  const callsOf = async (code) => {
    await run(recording, code, []);
    return JSON.parse(JSON.stringify(recording.readGlobal('calls')));
  };
  for (const world of draw('react15', 10)) {
    const [history] = world.histories;
    const expected = await callsOf(compiled(asScenario(world.cast, history)));
    expect(expected.length).toBeGreaterThan(50);
    expect(await callsOf(withTable(playerFor(world), [history]))).toEqual(expected);
  }
});

test.each(Object.keys(ORACLES))('the witnesses change nothing that %s does', async (name) => {
  for (const scenario of sample(scenarios(findProperty('mixed'), AVAILABLE[name]), 1, 25)) {
    const [code, facets] = [compiled(scenario), ['dom', 'logs']];
    const plain = await run(ORACLES[name], code, facets);
    expect(compare(plain, await run(ORACLES[name], code, [...facets, 'laws']), facets)).toEqual([]);
  }
});

test.each(['screen', 'keys', 'unmount', 'refs', 'callbacks'])(
  'the fault against the law of %s is found, and shrinks to a short case',
  async (law) => {
    const bundle = await loadImplementation(`./docs/laws/${law}.fault.js`);
    const [finding] = (await search(bundle, { bail: true })).findings;
    expect(finding.kind).toMatch(`law ${law} `);
    expect(finding.source.split('\n').length).toBeLessThan(16);
    expect(finding.source).not.toContain('table');
  },
);

test('an implementation that renders nothing does not pass', async () => {
  const { runs, findings } = await search(await adapterBundle('own.render = () => {}'), {
    count: 2,
  });
  expect(runs === 0 || findings.length > 0).toBe(true);
});
