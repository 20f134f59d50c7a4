import { expect, test } from 'vitest';
import { accepts, idOf, kindOf, symptomOfKind } from './released.ts';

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
])('an entry %j accepts %j: %s', (known, other, result) =>
  expect(accepts(known, other)).toBe(result),
);

test('a common symptom that needs more is another finding', () => {
  const [known, other] = [
    finding('law screen nodes', 'arrays'),
    finding('law screen nodes', 'arrays', 'should-update', 'updaters'),
  ];
  expect(accepts(known, other)).toBe(false);
  expect(idOf(other)).toBe(idOf(finding('law screen nodes', 'set-state', 'should-update')));
});

test("the DOM's NotFoundError is accepted whatever it needs, and keeps its id", () => {
  const [known, other] = [[], ['should-update']].map((features) =>
    finding('throws NotFoundError: The child can not be found in the parent.', ...features),
  );
  expect(accepts(known, other)).toBe(true);
  expect(idOf(known)).toBe('throws-not-found-error-child-d8ec04');
});

test('no ordinary difference accepts a broken law', () => {
  for (const features of [[], ['set-state'], ['empty-renders']])
    expect(
      accepts(finding('dom order', ...features), finding('law screen nodes', ...features)),
    ).toBe(false);
});

test('a fix never accepts a regression with the same symptom', () => {
  const [fixed, regressed] = ['fixed', 'regressed'].map((change) => ({
    ...finding('dom text'),
    change,
  }));
  expect([accepts(fixed, regressed), idOf(fixed) === idOf(regressed)]).toEqual([false, false]);
});

test.each([
  [
    'law unmount called afterwards',
    { aspect: 'law', subject: 'unmount', how: 'called afterwards' },
  ],
  ['throws Error: a b', { aspect: 'failure', how: 'throws', subject: 'Error: a b' }],
  ['never finishes', { aspect: 'failure', how: 'never finishes' }],
  [
    'order of log a and render phase',
    { aspect: 'calls', how: 'order', subject: 'log a', field: 'render phase' },
  ],
  [
    'state is an object instead of null',
    { aspect: 'convention', how: 'an object', subject: 'null', field: 'state' },
  ],
  [
    'render returns value',
    { aspect: 'values', how: 'value', subject: 'render returns', field: 'value' },
  ],
  ['live checked', { aspect: 'live', how: 'value', field: 'checked' }],
  ['node reused', { aspect: 'identity', how: 'node reused' }],
])('the kind "%s" is read and written', (kind, symptom) => {
  expect([symptomOfKind(kind), kindOf(symptom)]).toEqual([symptom, kind]);
});
