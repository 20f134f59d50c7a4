import { expect, test } from 'vitest';
import { Language, sample } from '../arbitrary.ts';
import { FEATURE_NAMES } from '../features.ts';
import { drawn } from '../fixtures/drawn.ts';
import { drawWorld } from './draw.ts';
import { newView } from './draw-app.ts';
import { CONCURRENT } from './features.ts';
import { predict } from './model.ts';
import { Printer } from './print.ts';
import { viewsIn } from './world.ts';

const view = (kind, fields) => newView(kind, '1', fields);
const state = (name) => ({ kind: 'state', name, of: '' });
const update = (target, step) => ({ actions: [{ kind: 'update', target }], ...step });

/** `Page` has the state `page` and shows `around(<User />)`. `User` has the state `user`. */
function lastStepOf(around, userHooks, ...steps) {
  const user = view('component', { name: 'User' });
  const components = [
    { name: 'User', hooks: [state('user'), ...userHooks], body: [view('value', { of: 'user' })] },
    { name: 'Page', hooks: [state('page')], body: [view('value', { of: 'page' }), around([user])] },
  ];
  const mount = { kind: 'render', root: 'container', tree: [view('component', { name: 'Page' })] };
  const checks = ['fallbacks', 'every step'];
  return predict({ components, checks, steps: [{ actions: [mount] }, ...steps] })?.steps.at(-1);
}

const inside = (kind) => (children) => view(kind, { of: 'page', isFlipped: true, children });
const UNFINISHED = { tasks: 0 };

test('updates apply in the order of dispatch, whatever their urgency', () => {
  const steps = [update('user', { ...UNFINISHED, isTransition: true }), update('user')];
  expect(lastStepOf(inside('fragment'), [], ...steps).expectations.shows).toBe(
    '<div><i>page=</i><i>user=ab</i></div>',
  );
});

test('a state that may or may not have been mounted anew is reset, and a hidden one is kept', () => {
  const steps = [update('user'), update('page', UNFINISHED), update('page')];
  expect(lastStepOf(inside('if'), [], ...steps)).toMatchObject({
    resets: ['user'],
    expectations: { shows: '<div><i>page=bc</i><i>user=</i></div>' },
  });
  expect(lastStepOf(inside('activity'), [], ...steps)).toMatchObject({
    resets: [],
    expectations: { shows: '<div><i>page=bc</i><i>user=a</i></div>' },
  });
});

test('what may have been unmounted is not updated', () => {
  expect(lastStepOf(inside('if'), [], update('page', UNFINISHED), update('user')).actions).toEqual(
    [],
  );
});

test('a fallback is forbidden only if nothing urgent can have brought it up', () => {
  const data = [{ kind: 'data', name: 'sort', of: 'user' }];
  const neverAfter = (...steps) =>
    lastStepOf(inside('suspense'), data, ...steps).expectations.never;
  const transition = update('user', { isTransition: true });
  expect(neverAfter(update('page', UNFINISHED), transition)).toEqual(['loading 1']);
  expect(neverAfter(update('user', UNFINISHED), transition)).toBeUndefined();
});

test('to suspend without a boundary is no valid program', () => {
  expect(
    lastStepOf(inside('fragment'), [{ kind: 'data', name: 'sort', of: 'user' }]),
  ).toBeUndefined();
});

test('two portals never share a container, whose order the model could not tell', () => {
  const portal = (name, children = []) => view('portal', { name, children });
  const beside = (name) => (children) =>
    view('fragment', { children: [portal('aside', children), portal(name)] });
  expect(lastStepOf(beside('footer'), [])).toBeDefined();
  expect(lastStepOf(beside('aside'), [])).toBeUndefined();
});

test("a second root's portal takes no container of the first one's", () => {
  const available = 'function-components hooks hook-values hook-updaters portals roots'.split(' ');
  const hasPortal = (views) => viewsIn(views).some(({ kind }) => kind === 'portal');
  const worlds = drawn('histories', 1, 1500, available).filter(
    ({ steps: [{ actions }] }) => actions.length === 2 && hasPortal(actions[0].tree),
  );
  expect(
    worlds.filter(({ components }) => components.some(({ body }) => hasPortal(body))),
  ).not.toEqual([]);
  expect(worlds.filter((world) => !predict(world))).toEqual([]);
});

test('no fallback is forbidden in an app whose render may fail', () => {
  const worlds = drawn('timelines', 1, 200);
  const mayFail = ({ components }) =>
    components.some(({ body }) => viewsIn(body).some(({ kind }) => kind === 'boundary'));
  const forbidding = (some) => new Set(some.map(({ checks }) => checks.includes('fallbacks')));
  expect(forbidding(worlds.filter(mayFail))).toEqual(new Set([false]));
  expect(forbidding(worlds)).toContain(true);
});

function featuresIn(available) {
  const printed = Array.from({ length: 200 }, (_, seed) => {
    const draw = new Language({
      options: { available: [] },
      draw: (random) => drawWorld(seed % 4 > 0, { available }, random),
    });
    const [[world, prediction]] = sample(draw, seed, 1);
    expect(predict(world)).toEqual(prediction);
    return [...new Printer(world, prediction, { available }).features];
  });
  return [...new Set(printed.flat())];
}

test('drawn worlds are valid, and use the whole concurrent API', () => {
  expect(featuresIn(FEATURE_NAMES)).toEqual(expect.arrayContaining(CONCURRENT));
});

test.each([
  [['components', 'set-state', 'updaters', 'keys', 'arrays']],
  [['function-components', 'hooks', 'hook-values', 'hook-updaters', 'effects', 'memo']],
])('they use nothing but %s', (available) => {
  expect(featuresIn(available).sort()).toEqual(available.toSorted());
});
