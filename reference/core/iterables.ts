/** Iterables as React knows them: by the symbol, or by the name that older libraries use for it. */

type Iterate = (this: unknown) => Iterator<unknown>;

export function iteratorOf(value: unknown): Iterate | null {
  if (typeof value !== 'object' || value === null) return null;
  const members = value as Record<string | symbol, unknown>;
  const iterate = members[Symbol.iterator] || members['@@iterator'];
  return typeof iterate === 'function' ? (iterate as Iterate) : null;
}

export function itemsOf(iterable: unknown): unknown[] {
  return [...{ [Symbol.iterator]: () => (iteratorOf(iterable) as Iterate).call(iterable) }];
}
