/** Whether a finding counts as one that an ordinary application would meet. */
import { expect, test } from 'vitest';
import { FEATURE_NAMES, usageOf } from '../features.ts';
import { sample, scenarios } from '../generate/scenarios.ts';
import { featuresOf, withoutFeature } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import { findProperty } from '../properties.ts';

const drawn = ['attributes', 'rarities', 'forms', 'dom', 'context']
  .flatMap((name) => sample(scenarios(findProperty(name), FEATURE_NAMES), 1, 200))
  .map((scenario) => ({ scenario, source: printScenario(scenario) }));

const usagesWith = (pattern) =>
  drawn
    .filter(({ source }) => pattern.test(source))
    .map(({ scenario }) => usageOf(featuresOf(scenario)));

test.each([
  ['a selection that only looks like an array', /alue=\{(\{ length: 1|new Set|\[\{)/],
  ['MathML right inside SVG', /<svg( \w+="\w*")*><math/],
  ['a word for a flag', / (draggable|hidden|disabled|spellCheck|required|open)="[xy]"/],
  ['an object as text', /valueOf: /],
  ['a field with both a value and a default', /<input[^<>]* value=[^<>]* defaultValue=/],
])('%s is not ordinary', (_, pattern) => {
  expect(usagesWith(pattern)).not.toEqual([]);
  expect(usagesWith(pattern)).not.toContain('ordinary');
});

test.each([
  ['legacy context', /getChildContext/],
  ['a list with keys', /\.map\(/],
  ['a drawing', /<svg/],
])('%s can be ordinary', (_, pattern) => expect(usagesWith(pattern)).toContain('ordinary'));

test('odd values can be taken out, to see whether a finding needs them', () => {
  const odd = drawn.filter(({ scenario }) => featuresOf(scenario).includes('odd-values'));
  const left = odd.flatMap(({ scenario }) => featuresOf(withoutFeature(scenario, 'odd-values')));
  expect(odd.length).toBeGreaterThan(50);
  expect(left).not.toContain('odd-values');
});
