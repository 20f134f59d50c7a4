/** Whether a finding counts as one that an ordinary application would meet. */
import { expect, test } from 'vitest';
import { usageOf } from '../features.ts';
import { drawn, languageFor, shrunk } from '../fixtures/drawn.ts';
import { featuresOf, withoutFeature } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import { Scenario } from '../scenarios.ts';

const all = ['attributes', 'rarities', 'forms', 'dom', 'context', 'batching', 'errors', 'server']
  .flatMap((name) => drawn(name, 1, 200))
  .map((scenario) => ({ scenario, source: printScenario(scenario) }));

const usagesWith = (pattern) =>
  all
    .filter(({ source }) => pattern.test(source))
    .map(({ scenario }) => usageOf(featuresOf(scenario)));

test.each([
  ['a selection that only looks like an array', /alue=\{(\{ length: 1|new Set|\[\{)/],
  ['MathML right inside SVG', /<svg( \w+="\w*")*><math/],
  ['a word for a flag', / (draggable|hidden|disabled|spellCheck|required|open)="[xy]"/],
  ['an attribute of another element', /<(div|span|p)( \w+="\w*")* (htmlFor|href|disabled)=/],
  ['raw HTML that is no text', /__html: (null|0)/],
  [
    'an update in componentWillUpdate',
    /\ncomponentWillUpdate\(\) \{ if \([^()]*\) \{ \S*\.setState/,
  ],
  ['a ref that throws', /ref=\{\(\) => \{ if [^{]*\{ throw/],
  ["an update of a server's instance", /renderToString.*\nstep\(\(\) => at\S*\.setState/],
  ['an object as text', /valueOf: /],
  ['a field with both a value and a default', /<input[^<>]* value=[^<>]* defaultValue=/],
])('%s is not ordinary', (_, pattern) => {
  expect(usagesWith(pattern)).not.toEqual([]);
  expect(usagesWith(pattern)).not.toContain('ordinary');
});

test.each([
  ['legacy context', /getChildContext/],
  ['a list with keys', /\.map\(/],
  ['an update of itself before it mounts', /componentWillMount\(\) \{[^{}]*this\.setState/],
  ['a drawing', /<svg/],
])('%s can be ordinary', (_, pattern) => expect(usagesWith(pattern)).toContain('ordinary'));

test.each(['odd-values', 'odd-calls'])(
  '%s can be taken out, to see whether a finding needs them',
  (name) => {
    const odd = all.filter(({ scenario }) => featuresOf(scenario).includes(name));
    const left = odd.flatMap(({ scenario }) => featuresOf(withoutFeature(scenario, name)));
    expect(odd.length).toBeGreaterThan(50);
    expect(left).not.toContain(name);
  },
);

test('an attribute that matters ends up on an element that has it', () => {
  const { scenario } = all.find(
    ({ source }) => /<div[^<>]* htmlFor="x"/.test(source) && !/x-box/.test(source),
  );
  const hasIt = (program) => program.print().includes('htmlFor');
  const small = shrunk(languageFor('attributes'), new Scenario(scenario), hasIt);
  expect(small.print()).toContain('<label htmlFor=');
  expect(usageOf(small.features())).toBe('ordinary');
});
