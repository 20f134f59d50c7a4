type Fields = Record<string, unknown> | null;

/** The comparison behind `PureComponent`: the same keys, with the same values by `Object.is`. */
export function shallowEqual(a: Fields, b: Fields): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) if (!Object.hasOwn(b, key) || !Object.is(a[key], b[key])) return false;
  return true;
}
