import { expect, test } from 'vitest';
import { covers, idOf, mayExplain } from './finding.ts';

const finding = (kind, ...features) => ({ kind, features, shows: 'always' });

test('ids never change, because baselines store them', () => {
  expect(idOf(finding('dom order', 'long-lists'))).toMatchInlineSnapshot(`"dom-order-81c584"`);
  expect(idOf(finding('missing componentDidUpdate', 'hook-updates', 'keys'))).toMatchInlineSnapshot(
    `"hook-updates-calls-f22fdf"`,
  );
});

test('the scaffolding that a case happens to need does not change its id', () => {
  expect(idOf(finding('dom order', 'arrays'))).toBe(idOf(finding('dom order', 'holes', 'keys')));
});

test.each([
  [finding('dom text', 'keys'), finding('dom text', 'keys', 'refs'), true],
  [finding('dom text', 'set-state'), finding('dom text', 'updaters'), true],
  [finding('dom text', 'keys', 'refs'), finding('dom text', 'keys'), false],
  [finding('dom text'), finding('dom order', 'long-lists'), false],
  [finding('dom extra node', 'duplicate-keys'), finding('dom order', 'duplicate-keys'), true],
  [finding('dom extra node', 'duplicate-keys'), finding('dom order', 'long-lists'), false],
  [finding('dom order', 'arrays'), finding('dom order', 'holes', 'keys'), true],
  [finding('dom order', 'arrays'), finding('dom order', 'long-lists'), false],
  [finding('dom text', 'set-state'), finding('missing render', 'set-state'), false],
  [finding('throws Error', 'arrays'), finding('throws Error', 'long-lists'), true],
  [finding('missing ref', 'refs'), finding('extra ref', 'refs'), false],
])('%j covers %j: %s', (known, other, result) => expect(covers(known, other)).toBe(result));

test('a common symptom that needs more is another finding, though it may explain a scenario', () => {
  const [known, other] = [
    finding('law screen nodes', 'arrays'),
    finding('law screen nodes', 'arrays', 'should-update', 'updaters'),
  ];
  expect([covers(known, other), mayExplain(known, other)]).toEqual([false, true]);
  expect(idOf(other)).toBe(idOf(finding('law screen nodes', 'set-state', 'should-update')));
});

test("the DOM's NotFoundError is a common symptom too, and keeps its id", () => {
  const [known, other] = [[], ['should-update']].map((features) =>
    finding('throws NotFoundError: The child can not be found in the parent.', ...features),
  );
  expect([covers(known, other), mayExplain(known, other)]).toEqual([false, true]);
  expect(idOf(known)).toBe('throws-not-found-error-child-d8ec04');
});

test('no ordinary difference covers a broken law', () => {
  for (const features of [[], ['set-state'], ['empty-renders']])
    expect(
      covers(finding('dom order', ...features), finding('law screen nodes', ...features)),
    ).toBe(false);
});

test('a fix never covers a regression with the same symptom', () => {
  const [fixed, regressed] = ['fixed', 'regressed'].map((change) => ({
    ...finding('dom text'),
    change,
  }));
  expect([covers(fixed, regressed), idOf(fixed) === idOf(regressed)]).toEqual([false, false]);
});
