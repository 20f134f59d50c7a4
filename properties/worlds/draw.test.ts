import { expect, test } from 'vitest';
import { sample } from '../arbitrary.ts';
import { FEATURE_NAMES } from '../features.ts';
import { languageFor, shrunk } from '../fixtures/drawn.ts';
import { findProperty } from '../properties.ts';
import { worlds } from './worlds.ts';

function timelines(focus, available = FEATURE_NAMES) {
  return sample(worlds(findProperty('timelines'), { available, focus }), 1, 40);
}

const countWith = (calls, programs) =>
  programs.filter(({ code }) => calls.every((call) => code.includes(call))).length;

test.each([
  [['optimistic'], ['useOptimistic']],
  [['lazy'], ['React.lazy']],
  [['portals'], ['createPortal']],
  [['context-type'], ['contextType']],
  [
    ['stores', 'activity'],
    ['useSyncExternalStore', 'React.Activity'],
  ],
])('a focus on %s draws that far more often', (focus, calls) => {
  const count = countWith(calls, timelines(focus));
  expect(count).toBeGreaterThan(5);
  expect(count).toBeGreaterThan(2 * countWith(calls, timelines()));
});

test('a focus brings in nothing that the library lacks', () => {
  const available = FEATURE_NAMES.filter((feature) => feature !== 'stores');
  expect(countWith(['useSyncExternalStore'], timelines(['stores'], available))).toBe(0);
});

test('every component logs its renders, until shrinking finds no need for it', () => {
  const language = languageFor('timelines');
  const [program] = sample(language, 1, 1);
  expect(program.code.match(/log\('render', '\w+'\)/g)).toHaveLength(
    program.data.components.length,
  );
  const small = shrunk(language, program, ({ data }) => data.components.length > 0);
  expect(small.code).not.toContain("log('render'");
});
