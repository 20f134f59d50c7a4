import { expect, test } from 'vitest';
import { FEATURE_NAMES, family, lineage } from '../features.ts';
import { featuresOf } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import { findProperty, PROPERTIES } from '../properties.ts';
import { sample, scenarios } from './scenarios.ts';

const draw = (name, seed, count, available = FEATURE_NAMES) =>
  sample(scenarios(findProperty(name), available), seed, count);
const programs = (...args) => draw(...args).map((scenario) => printScenario(scenario));

test('a seed gives the same programs, however many are drawn', () => {
  expect(programs('mixed', 7, 10)).toEqual(programs('mixed', 7, 20).slice(0, 10));
  expect(programs('mixed', 7, 10)).not.toEqual(programs('mixed', 8, 10));
});

test('every feature is generated', () => {
  const used = new Set(
    PROPERTIES.flatMap(({ name }) => draw(name, 1, 60).flatMap(featuresOf).flatMap(lineage)),
  );
  expect(FEATURE_NAMES.filter((feature) => !used.has(feature))).toEqual([]);
});

test.each([
  ['batches', /batchedUpdates/],
  ['classes', /createClass/],
  ['children', /React\.(Children|cloneElement|isValidElement)/],
  ['pure-components', /PureComponent/],
  ['find-dom-node', /findDOMNode/],
  ['subtrees', /renderSubtree/],
  ['components', /React\.Component|setState/],
])('without %s, no program uses it', (feature, usage) => {
  const available = FEATURE_NAMES.filter((name) => !family(feature).includes(name));
  const using = (features) =>
    ['mixed', 'errors']
      .flatMap((name) => programs(name, 1, 60, features))
      .filter((program) => usage.test(program));
  expect(using(FEATURE_NAMES)).not.toEqual([]);
  expect(using(available)).toEqual([]);
});
