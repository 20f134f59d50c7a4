import { expect, test } from 'vitest';
import { sample } from '../arbitrary.ts';
import { features as ofWorlds } from '../features/concurrent.ts';
import { features as ofJsx } from '../features/jsx-runtime.ts';
import { FEATURE_NAMES, FEATURES, prerequisites } from '../features.ts';
import { drawn as draw } from '../fixtures/drawn.ts';
import { featuresOf } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import { findProperty, PROPERTIES } from '../properties.ts';
import { scenarios } from '../scenarios.ts';

const programs = (...args) => draw(...args).map((scenario) => printScenario(scenario));
const without = (feature) => FEATURE_NAMES.filter((name) => !prerequisites(name).includes(feature));

test('a seed gives the same programs, however many are drawn', () => {
  expect(programs('mixed', 7, 10)).toEqual(programs('mixed', 7, 20).slice(0, 10));
  expect(programs('mixed', 7, 10)).not.toEqual(programs('mixed', 8, 10));
});

test('every feature is generated', () => {
  let unseen = FEATURE_NAMES.filter(
    (name) => !FEATURES[name].isVariant && !(name in ofWorlds || name in ofJsx),
  );
  // As many as a default check draws, but only of the properties that still have something to show.
  for (let seed = 1; seed <= 12; seed++) {
    for (const { name, leansOn, mixesWith } of PROPERTIES.filter((each) => !each.worldsPerRun)) {
      if (![...leansOn, ...mixesWith].some((feature) => unseen.includes(feature))) continue;
      const used = draw(name, seed, 25).flatMap(featuresOf).flatMap(prerequisites);
      unseen = unseen.filter((feature) => !used.includes(feature));
    }
  }
  expect(unseen).toEqual([]);
});

const mixedAndErrors = (features) =>
  ['mixed', 'errors', 'children', 'hooks', 'create-context'].flatMap((name) =>
    programs(name, 1, 60, features),
  );
const everything = mixedAndErrors(FEATURE_NAMES);

test.each([
  ['batches', /batchedUpdates/],
  ['classes', /createClass/],
  ['children', /React\.Children/],
  ['clone-element', /cloneElement/],
  ['is-valid-element', /isValidElement/],
  ['consumers', /Consumer/],
  ['callback-hooks', /useCallback/],
  ['lazy', /React\.lazy/],
  ['hook-values', /set(Count|Level|N)(At\[[^\]]*\]\?\.)?\([^(]/],
  ['pure-components', /PureComponent/],
  ['find-dom-node', /findDOMNode/],
  ['subtrees', /renderSubtree/],
  ['components', /React\.Component|setState/],
  ['unmount', /unmountComponentAtNode/],
  ['function-components', /React\.(use|memo|forwardRef)/],
])('without %s, no program uses it', (feature, usage) => {
  const using = (drawn) => drawn.filter((program) => usage.test(program));
  expect(using(everything)).not.toEqual([]);
  expect(using(mixedAndErrors(without(feature)))).toEqual([]);
});

test('without classes, most scenarios still have components that hold state', () => {
  const stateful = programs('dom', 1, 60, without('components')).filter((each) =>
    /useState/.test(each),
  );
  expect(stateful.length).toBeGreaterThan(30);
});

test('most scenarios use a feature that they are asked to focus on, and few do otherwise', () => {
  const share = (focus) =>
    sample(scenarios(findProperty('mixed'), { available: FEATURE_NAMES, focus }), 1, 40).filter(
      (program) => program.features().flatMap(prerequisites).includes('portals'),
    ).length / 40;
  expect(share(['portals'])).toBeGreaterThan(0.7);
  expect(share([])).toBeLessThan(0.35);
});
