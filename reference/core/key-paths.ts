/**
 * Children are any nesting of arrays and iterables. Each leaf is named by its key path: its key,
 * or failing that its index, at every level. In `[a, [b, <c key="x" />]]` the paths are `.0`,
 * `.1:0` and `.1:$x`. So a key counts only within its own array, and a hole keeps its index.
 */

import { type Element, isValidElement } from './element.ts';
import { invariant } from './invariant.ts';
import { itemsOf, iteratorOf } from './iterables.ts';
import { isPortal } from './special-types.ts';
import { isText, toText } from './text.ts';
import type { Version } from './version.ts';

export type Child = Element | string | number;

export interface FlatChild {
  path: string;
  child: Child;
}

/** Holes (`null`, `undefined` and booleans) are visited too, as `null`. */
type Visit = (child: Child | null, path: string) => void;

export function traverseChildren(children: unknown, version: Version, visit: Visit): void {
  if (children != null) traverse(children, '', version, visit);
}

/** The children that React 15 renders, with their key paths. Of two with the same path, the first wins. */
export function flattenChildren(children: unknown): FlatChild[] {
  const flat: FlatChild[] = [];
  let keyedPaths: Set<string> | undefined;
  traverseChildren(children, 15, (child, path) => {
    if (child === null || keyedPaths?.has(path)) return;
    // Only keys can collide, and most lists have none.
    if (path.includes('$')) keyedPaths = (keyedPaths ?? new Set<string>()).add(path);
    flat.push({ path, child });
  });
  return flat;
}

function traverse(node: unknown, path: string, version: Version, visit: Visit): void {
  // A lone child is named like the first of an array, so it survives getting siblings.
  if (Array.isArray(node)) {
    traverseList(node, path, version, visit);
  } else if (isText(node) || isValidElement(node)) {
    visit(node, path || pathOf('', node, 0));
  } else if (isPortal(node)) {
    visit(node as object as Element, path || pathOf('', node, 0));
  } else if (node == null || typeof node === 'boolean') {
    visit(null, path || '.0');
  } else if (typeof node === 'object') {
    traverseIterable(node, path, version, visit);
  }
  // What is left, functions and symbols, is passed over without a word.
}

function traverseList(list: unknown[], path: string, version: Version, visit: Visit): void {
  for (let index = 0; index < list.length; index++) {
    traverse(list[index], pathOf(path, list[index], index), version, visit);
  }
}

function traverseIterable(iterable: object, path: string, version: Version, visit: Visit): void {
  const iterate = iteratorOf(iterable);
  invariant(iterate, 'An object is not a valid child.');
  const items = itemsOf(iterable);
  if (version === 16 || iterate !== (iterable as { entries?: unknown }).entries) {
    traverseList(items, path, version, visit);
    return;
  }
  // In React 15, the keys of a Map serve as keys.
  for (const [key, child] of items.filter(Boolean) as [unknown, unknown][])
    traverse(child, pathOf(pathOf(path, { key: toText(key) }, 0), child, 0), version, visit);
}

/** The commonest paths by far. Reusing the strings makes them quick to compare. */
const TOP_PATHS: string[] = [];

function pathOf(parent: string, child: unknown, index: number): string {
  const key = typeof child === 'object' ? (child as Element | null)?.key : null;
  if (key != null) return (parent ? `${parent}:` : '.') + escapeKey(toText(key));
  if (parent) return `${parent}:${index.toString(36)}`;
  TOP_PATHS[index] ??= `.${index.toString(36)}`;
  return TOP_PATHS[index];
}

/** `$` tells key "0" from index 0, and `:` is escaped so that no key reads as a nested path. */
function escapeKey(key: string): string {
  return /[=:]/.test(key) ? `$${key.replaceAll('=', '=0').replaceAll(':', '=2')}` : `$${key}`;
}
