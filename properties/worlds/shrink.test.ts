import { expect, test } from 'vitest';
import { sample } from '../arbitrary.ts';
import { languageFor, shrunk } from '../fixtures/drawn.ts';
import { predict } from './model.ts';
import { hooksOf, treesOf, viewsIn } from './world.ts';

const timelines = languageFor('timelines');
const histories = languageFor('histories');

/** What the first two drawn programs that fail are shrunk to. */
function smallest(language, fails) {
  const failing = sample(language, 1, 60).filter(fails).slice(0, 2);
  expect(failing).toHaveLength(2);
  return failing.map((program) => shrunk(language, program, fails));
}

const calling =
  (...names) =>
  ({ code }) =>
    names.every((name) => code.includes(name));

test('one hook that fails is left alone, in one component and one step', () => {
  for (const { data } of smallest(timelines, calling('useDeferredValue'))) {
    expect(data.components).toMatchObject([{ hooks: [{ kind: 'deferred' }], body: [] }]);
    expect(data.steps).toHaveLength(1);
    expect(data.checks).toEqual([]);
  }
});

test('hooks of two components end up in one, and are named from the start of the list', () => {
  for (const { data } of smallest(timelines, calling('useSyncExternalStore', 'useState'))) {
    expect(data.components).toHaveLength(1);
    expect(hooksOf(data).map(({ name }) => name)).toEqual(['page', 'user']);
  }
});

test('what suspends keeps one boundary above it', () => {
  for (const program of smallest(timelines, calling('React.use(load')))
    expect(program.code.match(/React\.Suspense/g)).toHaveLength(1);
});

test('a step loses whatever about it does not matter', () => {
  for (const { code } of smallest(timelines, calling('startTransition')))
    expect(code).toMatch(
      /createElement; step\(\(\) => React.startTransition\(\(\) => { +}\), {"shows":""}\); }$/,
    );
});

test('a view is taken out of those around it', () => {
  for (const { data } of smallest(histories, ({ data }) =>
    viewsIn(treesOf(data).flat()).some(({ kind }) => kind === 'portal'),
  ))
    expect(treesOf(data)).toMatchObject([[{ kind: 'portal', children: [] }]]);
});

test('every world that is tried is valid, and none is tried twice', () => {
  const program = sample(timelines, 2, 9).find(({ jsx }) => !jsx);
  const tried = [...timelines.shrink(program, undefined).take(150)].map(({ value }) => value);
  expect(tried.filter(({ data }) => !predict(data))).toEqual([]);
  const texts = tried.map(({ key }) => key).filter((key) => key !== program.key);
  expect(new Set(texts).size).toBe(texts.length);
});
