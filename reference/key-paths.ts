/**
 * Children are any nesting of arrays and iterables. Each leaf is named by its key path: its key,
 * or failing that its index, at every level. In `[a, [b, <c key="x" />]]` the paths are `.0`,
 * `.1:0` and `.1:$x`. So a key counts only within its own array, and a hole keeps its index.
 */
import { type Element, isValidElement } from './element.ts';
import { invariant } from './invariant.ts';

export type Child = Element | string | number;

/** Holes (`null`, `undefined` and booleans) are visited too, as `null`. */
type Visit = (child: Child | null, path: string) => void;

export function traverseChildren(children: unknown, visit: Visit): void {
  if (children != null) traverse(children, '', visit);
}

/** The children that render, by key path. Of two with the same path, the first wins. */
export function flattenChildren(children: unknown): Map<string, Child> {
  const flat = new Map<string, Child>();
  traverseChildren(children, (child, path) => {
    if (child !== null && !flat.has(path)) flat.set(path, child);
  });
  return flat;
}

function traverse(node: unknown, path: string, visit: Visit): void {
  // A lone child is named like the first of an array, so it survives getting siblings.
  if (typeof node === 'string' || typeof node === 'number' || isValidElement(node)) {
    visit(node, path || `.${nameOf(node, 0)}`);
  } else if (node == null || typeof node === 'boolean') {
    visit(null, path || '.0');
  } else if (typeof node === 'object') {
    traverseCollection(node, path ? `${path}:` : '.', visit);
  }
  // What is left, functions and symbols, is passed over without a word.
}

function traverseCollection(collection: object, prefix: string, visit: Visit): void {
  const { [Symbol.iterator]: iterate, entries } = collection as Map<unknown, unknown>;
  invariant(typeof iterate === 'function', 'An object is not a valid child.');
  if (iterate === entries) {
    // A Map: its keys serve as keys.
    for (const [key, child] of collection as Map<unknown, unknown>) {
      traverse(child, `${prefix}${escapeKey(key)}:${nameOf(child, 0)}`, visit);
    }
    return;
  }
  let index = 0;
  for (const child of collection as Iterable<unknown>) {
    traverse(child, prefix + nameOf(child, index++), visit);
  }
}

function nameOf(child: unknown, index: number): string {
  const key = typeof child === 'object' ? (child as Element | null)?.key : null;
  return key != null ? escapeKey(key) : index.toString(36);
}

/** `$` tells key "0" from index 0, and `:` is escaped so that no key reads as a nested path. */
function escapeKey(key: unknown): string {
  return `$${`${key}`.replace(/[=:]/g, (character) => (character === '=' ? '=0' : '=2'))}`;
}
