/** Duplicate keys come about by accident of edits, so they are looked for rather than marked. */
import { isView, mapParts, part, propOf, type Term, withParts } from './term.ts';

/** The keys that a child may bring into its list. Passed-through children bring the same ones twice. */
function keysOf(child: Term): string[] {
  if (child.sort === 'element') {
    const key = propOf(child, 'key');
    const given = key && part(key, 0);
    return given ? [(given.plain ?? given.text).replaceAll("'", '')] : [];
  }
  return child.text === 'this.props.children'
    ? [child.text]
    : child.parts.filter(isView).flatMap(keysOf);
}

/** Drops each child whose key an earlier sibling has. Returns the same tree if there is none. */
export function withoutDuplicateKeys(root: Term): Term {
  const whole = mapParts(root, withoutDuplicateKeys) as Term;
  if (whole.sort !== 'list' || whole.parts.length < 2 || !whole.parts.some(isView)) return whole;
  const taken = new Set<string>();
  const parts = whole.parts.filter((child) => {
    const keys = keysOf(child);
    if (keys.some((key) => taken.has(key))) return false;
    for (const key of keys) taken.add(key);
    return true;
  });
  return parts.length < whole.parts.length ? withParts(whole, parts) : whole;
}
