import { describe, expect, test } from 'vitest';
import { PAIRS } from './fixtures/reacts.ts';

const kindsIn = (object) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, typeof value]));

/** What Fiber has of later Reacts. */
const LATER = `createRoot startTransition use useDeferredValue useId useInsertionEffect
  useSyncExternalStore useTransition`.split(/\s+/);

describe.each(PAIRS)('React $version', ({ version, reference, react }) => {
  test('the reference has the same exports, but for the secret internals', () => {
    const {
      default: _,
      __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: __,
      ...expected
    } = react;
    const added = version === 16 ? LATER.map((name) => [name, 'function']) : [];
    const { default: ___, ...own } = reference;
    expect(kindsIn(own)).toEqual({ ...kindsIn(expected), ...Object.fromEntries(added) });
    expect(reference.version).toBe(react.version);
  });

  test('and the same members in each', () => {
    for (const name of ['Children', 'DOM', 'PropTypes'])
      expect(kindsIn(reference[name] ?? {})).toEqual(kindsIn(react[name] ?? {}));
    expect(kindsIn(reference.Component.prototype)).toEqual(kindsIn(react.Component.prototype));
  });
});

const VALIDATORS = [
  ...'any array bool func number object string symbol element elementType node'
    .split(' ')
    .map((name) => (types) => types[name]),
  (types) => types.arrayOf(types.number.isRequired),
  (types) => types.objectOf(types.number),
  (types) => types.instanceOf(Set),
  (types) => types.oneOf([1, 'a']),
  (types) => types.oneOfType([types.string, types.shape({ a: types.number.isRequired })]),
  (types) => types.exact({ a: types.number }),
];

test("PropTypes accept what React 15's accept", () => {
  const verdicts = ({ PropTypes, createElement }) => {
    const values = [undefined, null, true, false, 1, 'a', Symbol(), Math.max, createElement('p')];
    values.push([], [1], [null], [{}], {}, { a: 1 }, { a: 'a' }, { a: 1, b: 1 }, new Set(['a']));
    return VALIDATORS.map((make) => make(PropTypes))
      .flatMap((validate) => [validate, validate.isRequired])
      .map((validate) => values.map((value) => validate({ value }, 'value') === null));
  };
  expect(verdicts(PAIRS[0].reference)).toEqual(verdicts(PAIRS[0].react));
});
