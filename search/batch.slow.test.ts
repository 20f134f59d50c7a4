import { expect, test } from 'vitest';
import { loadImplementation } from '../impl/loader/load.ts';
import { adapterBundle, react, referenceBundle, sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { includesFeatures } from '../properties/features.ts';
import { withoutJsx } from '../properties/through-jsx.ts';
import { featuresOn } from './fixtures/in-process.ts';
import { searchOnce } from './fixtures/search.ts';

/** An adapter in these tests has no `jsx-runtime`. */
const { available } = withoutJsx({ available: await featuresOn(react) });

const search = (bundle, property, changes) =>
  searchOnce(sandboxOf(bundle), react, property, 1, { available, count: 10, ...changes });

test.each([
  ['moves', 'own.render = () => {}'],
  ['identity', 'own.render = () => {}'],
  ['moves', 'own.render = (e, c) => { base.unmountComponentAtNode(c); return base.render(e, c); }'],
])('%s compares nothing where %s', async (property, fault) => {
  const only = available.filter((feature) => ['keys', 'holes', 'arrays'].includes(feature));
  const result = await search(await adapterBundle(fault), property, { available: only });
  expect(result).toMatchObject({ runs: 0, discards: { 'the nodes already differ': 10 } });
});

test('a scenario that asks nothing is replaced, not counted', async () => {
  const result = await search(referenceBundle, 'identity', { count: 25 });
  expect(result).toMatchObject({ runs: 25, discards: {} });
});

test('a broken law is a finding beside the ordinary difference that it causes', async () => {
  const bundle = await loadImplementation('./docs/laws/screen.fault.js');
  const kinds = (await search(bundle, 'dom', { count: 3 })).findings.map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(['dom order', 'law screen nodes']));
});

test('a known cause of a wrong screen does not hide one that needs more', async () => {
  const symptom = { aspect: 'law', subject: 'screen', how: 'misplaced' };
  const known = [{ symptom, features: [], shows: 'always' }];
  const losesOwnUpdates = await adapterBundle(`
    let isOwn = false;
    const { replaceChild } = Node.prototype;
    Node.prototype.replaceChild = function (next, old) {
      return isOwn ? (this.removeChild(old), this.appendChild(next)) : replaceChild.call(this, next, old);
    };
    own.Component = class extends base.Component {
      setState(...args) { isOwn = true; super.setState(...args); isOwn = false; }
    };`);
  const { findings } = await search(losesOwnUpdates, 'histories', { known, bail: true });
  expect(findings).toMatchObject([{ symptom }]);
  expect(includesFeatures(findings[0].features, ['set-state'])).toBe(true);
});

test('whatever runs before a case runs on both sides, so a counter of one build is no difference', async () => {
  const bundle = await adapterBundle(`let count = 0;
    own.createElement = (type, props, ...rest) =>
      base.createElement(type, typeof type === 'string' ? { ...props, lang: count++ } : props, ...rest)`);
  const order = { available, count: 15 };
  for (const property of ['dom', 'errors']) {
    const { findings, runs } = await searchOnce(
      sandboxOf(bundle),
      sandboxOf(bundle),
      property,
      1,
      order,
    );
    expect([findings, runs > 0]).toEqual([[], true]);
  }
});

test('past its ration of mild differences, a batch says so, and still shrinks the others', async () => {
  const unbatched = await adapterBundle('own.unstable_batchedUpdates = (work) => work()');
  const mild = await search(unbatched, 'batching', { count: 30, mildToShrink: 1 });
  expect(mild).toMatchObject({ mildToShrink: 0, hasPassedOver: true });
  const wrong = await loadImplementation('./docs/laws/screen.fault.js');
  const { findings } = await search(wrong, 'dom', { count: 3, mildToShrink: 0 });
  expect(findings.map(({ kind }) => kind)).toContain('dom order');
});
