/** Each promise has a planted fault that passes its probe, and that worlds catch later. */
import { expect, test } from 'vitest';
import { bundle } from '../../impl/loader/bundle.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { breachesOf } from '../../oracle/compare-laws.ts';
import { run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { featuresOn, sideOf } from '../../search/fixtures/in-process.ts';
import { sample } from '../arbitrary.ts';
import { FEATURE_NAMES, FEATURES } from '../features.ts';
import { findProperty } from '../properties.ts';
import { worlds } from '../worlds/worlds.ts';

const PROMISES = FEATURE_NAMES.filter((name) => FEATURES[name].promise);
const load = async (name) => sandboxOf(await loadImplementation(name));

async function promisesNotMadeBy(sandbox) {
  const made = await (await sideOf(sandbox)).working(PROMISES);
  return PROMISES.filter((name) => !made.includes(name));
}

test.each([
  ['react19', []],
  ['fiber', ['optimistic-values']],
  ['preact/compat', PROMISES.filter((name) => name !== 'layout-updates')],
])('%s makes every promise but %j', async (name, lacking) => {
  expect(await promisesNotMadeBy(await load(name))).toEqual(lacking);
});

test.each([
  ['useTransition: () => [false, base.useTransition()[1]]', ['pending-flags', 'awaited-actions']],
  ['useOptimistic: (value) => [value, () => {}]', ['optimistic-values']],
  ['useLayoutEffect: base.useEffect', ['layout-updates']],
  ['useDeferredValue: (value) => value', ['deferred-renders']],
])('React 19 with %s fails the probes of %j', async (member, lost) => {
  const contents = `import base from './impl/react19.js'; export const adapter = { ...base, ${member} };`;
  const alias = { react: 'react-19', 'react-dom': 'react-dom-19' };
  const planted = await bundle('planted', {
    stdin: { contents, resolveDir: inPackage('.') },
    alias,
  });
  expect(await promisesNotMadeBy(sandboxOf(planted))).toEqual(lost);
});

test.each([
  ['urgent', ['reducers']],
  ['pending', ['transitions']],
  ['optimistic', ['optimistic', 'suspense']],
  ['layout', ['effect-updates', 'transitions']],
  ['deferred', ['deferred-values']],
  ['yields', ['transitions']],
])('the fault for %s passes its probe, and a world catches it', async (law, focus) => {
  const library = await load(`./docs/laws/${law}.fault.js`);
  const available = await featuresOn(library);
  expect(available).toContain(PROMISES.find((name) => FEATURES[name].promise === law));
  const programs = sample(worlds(findProperty('timelines'), { available, focus }), 1, 400);
  const broken = [];
  for (const { code } of programs.filter((each) => each.code.includes(`"${law}":`))) {
    broken.push(...breachesOf(await run(library, code, ['paints'])).map((each) => each.law));
    if (broken.includes(law)) break;
  }
  expect(broken).toContain(law);
});
