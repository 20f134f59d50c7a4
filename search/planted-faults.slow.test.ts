/** A pass means something: each property catches a fault planted in a reference, and shrinks it. */
import { expect, test } from 'vitest';
import { loadImplementation } from '../impl/loader/load.ts';
import { sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { OracleJudge } from '../oracle/judges/oracle.ts';
import { FIBER, STACK } from '../properties/fixtures/references.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { findProperty, PROPERTIES } from '../properties/properties.ts';
import { featuresOn, sideOf } from './fixtures/in-process.ts';
import { searchOnce } from './fixtures/search.ts';
import { BATCH_SIZE } from './plan.ts';
import { defaultRuns } from './runs.ts';

/** By property: code in the reference's bundle, what replaces it, and the kind of finding to expect. */
const STACK_FAULTS = {
  dom: ['this.own.data = text;', ';', /^dom /],
  identity: [
    'previous.key === next.key',
    'previous.key === null && next.key === null',
    /^(node recreated|instances)/,
  ],
  moves: ['instance.mountIndex < lastIndex', 'true', /^moves/],
  lifecycle: [
    'mountReady.push(component.componentDidMount',
    'mountReady.unshift(component.componentDidMount',
    /^order of/,
  ],
  batching: [
    'a.mountOrder - b.mountOrder',
    'b.mountOrder - a.mountOrder',
    /render|updater|callback/,
  ],
  refs: ['if (changesRef) detachRef(instance);', '', /ref/],
  context: ['return masked;', 'return context;', /context/i],
  events: ['[...path].reverse()', 'path', /handler/],
  forms: ['    this.restoreAfterEvent();', '', /^live /],
  attributes: [
    'isUnitless = value === 0 ||',
    'isUnitless = value === 1 ||',
    /^attribute (value|missing)/,
  ],
  classes: ['[firstMixin, spec, lastMixin]', '[spec, firstMixin, lastMixin]', /^isMounted/],
  children: ['prefix + newKey + path', 'prefix + path', /^Children/],
  roots: ['if (!root) return false;', 'if (!root) return true;', /^unmount returns/],
  errors: ['      mountReady.length = checkpoint;', '', /^extra (componentDidMount|ref)/],
  server: ['return "&quot;";', 'return character;', /^(attribute|dom|live|law escaping) /],
  hydration: [
    'if (!hasChecksumOf(',
    'if (true || !hasChecksumOf(',
    /^(node recreated|live |missing handler)/,
  ],
  page: ['.defaultView', '.defaultView?.parent', /^handler/],
  rarities: ['toText(config.key)', 'String(config.key)', /key|^dom |^missing render/],
  mixed: ['[selection, suppression,', '[selection,', /^(extra|order of|missing render)/],
};

/** The same, for the properties that React 15 lacks. */
const FIBER_FAULTS = {
  fragments: [
    'rendered.type === Fragment && rendered.key === null',
    'false',
    /^(node recreated|node reused|instances)/,
  ],
  portals: ['removeSubtree(child, fiber.type);', '', /^dom /],
  hooks: [
    'isNothingPending && changesNothing(setter, update)',
    'false',
    /^(extra render|render id)/,
  ],
  effects: ['destroyEffects(fiber, "passive");', '', /cleanup|effect/],
  'create-context': [
    'dependencies.hasChanged = true;',
    '',
    /^(dom |law context|missing (render|componentWill))/,
  ],
  'did-catch': [
    'instance.componentDidCatch?.(error, info);',
    '',
    /^(missing caught|dom missing node)/,
  ],
  suspense: ['else setHidden(fiber, false);', '', /^(attribute|dom) /],
};

/** No reference has these, so the faults are planted in React 19 itself. */
const REACT_19_FAULTS = {
  'action-props': [
    'HostTransitionContext._currentValue = stateHook.memoizedState',
    '0',
    /^(dom text|during an action)/,
  ],
  'suspense-markup': [
    'getNextHydratable(suspenseInstance.nextSibling)',
    'null',
    /^(node recreated|dom missing node)/,
  ],
};

const bundle19 = await loadImplementation('react19');
const REACT_19 = { oracle: sandboxOf(bundle19), candidate: sandboxOf(bundle19), bundle: bundle19 };
const FAULTS = new Map([
  [STACK, STACK_FAULTS],
  [FIBER, FIBER_FAULTS],
  [REACT_19, REACT_19_FAULTS],
]);

const FEATURES = new Map();
for (const pair of FAULTS.keys()) FEATURES.set(pair, await featuresOn(pair.candidate));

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
  expect(finding?.kind).toMatch(fault[2]);
  expect(finding.source.split('\n').length).toBeLessThan(45);
  const sides = { candidate: await sideOf(pair.candidate), oracle: await sideOf(pair.oracle) };
  const unplanted = new OracleJudge(sides, findProperty(property).traceParts);
  expect((await unplanted.judge({ code: compileProgram(finding.source) })).differences).toEqual([]);
}

test.each(WIDE)('%s catches its fault', (property) => {
  const [pair, faults] = [...FAULTS].find(([, each]) => property in each);
  return expectCaught(pair, property, faults[property]);
});

test.each([
  [
    'refs',
    'a string ref that keeps its name and place under another owner',
    ['previous._owner !== next._owner', 'false', /^refs/],
  ],
  [
    'context',
    'an updater that is given the old context',
    [
      'this.takePendingState(props, context);',
      'this.takePendingState(props, component.context);',
      /^updater/,
    ],
  ],
])('%s catches %s', (property, _, fault) => expectCaught(STACK, property, fault));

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
