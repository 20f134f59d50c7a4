/** A pass means something: each property catches a fault planted in a reference, and shrinks it. */
import { expect, test } from 'vitest';
import { sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { FIBER, STACK } from '../properties/fixtures/references.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { findProperty, PROPERTIES } from '../properties/properties.ts';
import { featuresOn, sideOf } from './fixtures/in-process.ts';
import { searchOnce } from './fixtures/search.ts';
import { BATCH_SIZE } from './lanes.ts';
import { Pair } from './pair.ts';
import { defaultRuns } from './runs.ts';

/** By property: code in the reference's bundle, and what replaces it. */
const STACK_FAULTS = {
  dom: ['this.own.data = text;', ';'],
  identity: ['previous.key === next.key', 'previous.key === null && next.key === null'],
  moves: ['instance.mountIndex < lastIndex', 'true'],
  lifecycle: [
    'mountReady.push(component.componentDidMount',
    'mountReady.unshift(component.componentDidMount',
  ],
  batching: ['a.mountOrder - b.mountOrder', 'b.mountOrder - a.mountOrder'],
  refs: ['if (changesRef) detachRef(instance);', ''],
  context: ['return masked;', 'return context;'],
  events: ['[...path].reverse()', 'path'],
  forms: ['    this.restoreAfterEvent();', ''],
  attributes: ['isUnitless = value === 0 ||', 'isUnitless = value === 1 ||'],
  classes: ['[firstMixin, spec, lastMixin]', '[spec, firstMixin, lastMixin]'],
  children: ['prefix + newKey + path', 'prefix + path'],
  roots: ['if (!root) return false;', 'if (!root) return true;'],
  errors: ['      mountReady.length = checkpoint;', ''],
  server: ['return "&quot;";', 'return character;'],
  hydration: ['if (!hasChecksumOf(', 'if (true || !hasChecksumOf('],
  page: ['.defaultView', '.defaultView?.parent'],
  rarities: ['toText(config.key)', 'String(config.key)'],
  mixed: ['[selection, suppression,', '[selection,'],
};

/** The same, for the properties that React 15 lacks. */
const FIBER_FAULTS = {
  fragments: ['rendered.type === Fragment && rendered.key === null', 'false'],
  portals: ['removeSubtree(child, fiber.type);', ''],
  hooks: ['isNothingPending && changesNothing(setter, update)', 'false'],
  effects: ['destroyEffects(fiber, "passive");', ''],
  'create-context': ['dependencies.hasChanged = true;', ''],
  'did-catch': ['instance.componentDidCatch?.(error, info);', ''],
  suspense: ['else setHidden(fiber, false);', ''],
};

const FEATURES = new Map();
for (const pair of [STACK, FIBER]) FEATURES.set(pair, await featuresOn(pair.candidate));

function plant(pair, ...edits) {
  const code = edits.reduce((text, [from, to]) => {
    expect(text.includes(from), `the reference has: ${from}`).toBe(true);
    return text.replace(from, to);
  }, pair.bundle.code);
  const bundle = { ...pair.bundle, code };
  const contestants = {
    oracle: pair.oracle,
    candidate: sandboxOf(bundle),
    bundle,
    mayFindNodes: true,
  };
  return { contestants, available: FEATURES.get(pair) };
}

function search({ contestants, available }, property, options) {
  const { candidate, oracle } = contestants;
  return searchOnce(candidate, oracle, property, 1, { bail: true, available, ...options });
}

/** Worlds have planted faults of their own. */
const WIDE = PROPERTIES.filter(({ worldsPerRun }) => !worldsPerRun).map(({ name }) => name);

/** Within a default check's share of the property, and by a case that shows nothing else. */
async function expectCaught(pair, property, fault) {
  const planted = plant(pair, fault);
  let finding = null;
  for (let seed = 1; seed * BATCH_SIZE <= defaultRuns(property) && !finding; seed++)
    [finding] = (await search(planted, property, { seed })).findings;
  expect(finding?.source.split('\n').length).toBeLessThan(45);
  const sides = { candidate: await sideOf(pair.candidate), oracle: await sideOf(pair.oracle) };
  const unplanted = new Pair(sides, findProperty(property).facets);
  expect((await unplanted.run({ code: compileProgram(finding.source) })).differences).toEqual([]);
}

test.each(WIDE)('%s catches its fault', (property) => {
  const pair = property in STACK_FAULTS ? STACK : FIBER;
  return expectCaught(pair, property, STACK_FAULTS[property] ?? FIBER_FAULTS[property]);
});

test('a fault in the order of hooks does not fail dom', async () => {
  expect(await search(plant(STACK, STACK_FAULTS.lifecycle), 'dom')).toMatchObject({
    runs: 25,
    findings: [],
  });
});

test('a frequent fault is shrunk once, and does not hide a rarer one', async () => {
  const frequent = ['() => "class"', '() => "klass"'];
  const rare = [
    'instance.mountIndex < lastIndex',
    'instance.mountIndex < lastIndex && instance.mountIndex !== 9',
  ];
  const { findings } = await search(plant(STACK, frequent, rare), 'dom', {
    count: 100,
    bail: false,
  });
  // The rare fault breaks laws as well, and those are findings of their own.
  const differences = findings.map(({ kind }) => kind).filter((kind) => !kind.startsWith('law '));
  expect(differences.sort()).toEqual(['attribute missing', 'dom order']);
});
