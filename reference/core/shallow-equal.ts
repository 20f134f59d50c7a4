type Fields = Record<string, unknown> | null;

/** The comparison behind `PureComponent`: the same keys, with the same values by `Object.is`. */
export function shallowEqual(a: Fields, b: Fields): boolean {
  if (Object.is(a, b)) return true;
  // State may have been assigned anything, and a number has as few keys as `{}`.
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) if (!Object.hasOwn(b, key) || !Object.is(a[key], b[key])) return false;
  return true;
}
