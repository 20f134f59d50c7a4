/**
 * The diff. It matches what a fiber rendered against its current children, and makes its new
 * children. It touches no DOM: it only notes what is to be placed, and what deleted.
 */

import { type Element, isValidElement } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { itemsOf, iteratorOf } from '../core/iterables.ts';
import { Fragment, isPortal, type Portal } from '../core/special-types.ts';
import { isText } from '../core/text.ts';
import { kindFor } from './feature.ts';
import { createWorkInProgress, Fiber, Flag } from './fiber.ts';
import { coerceRef } from './refs.ts';
import { deletionOf } from './root.ts';
import { isHostPortal } from './tree.ts';

/** Text is no element, but with a type of its own it can be matched like one. */
export const TEXT = Symbol('text');

/** Sets the fiber's children, and returns the first. `oldFirst` is the first of the current ones. */
export function reconcileChildren(
  parent: Fiber,
  rendered: unknown,
  oldFirst = parent.alternate?.child ?? null,
): Fiber | null {
  // A fragment around the whole result is no level of its own, so adding one remounts nothing.
  const isWrapped = isValidElement(rendered) && rendered.type === Fragment && rendered.key === null;
  const children = isWrapped ? rendered.props.children : rendered;
  parent.child = null;
  if (Array.isArray(children)) reconcileChildrenArray(parent, oldFirst, children);
  else if (isHole(children)) deleteRemainingChildren(parent, oldFirst);
  else if (isIterable(children)) reconcileChildrenArray(parent, oldFirst, itemsOf(children));
  else reconcileSingleChild(parent, oldFirst, children);
  return parent.child;
}

/**
 * For a fiber that has nothing to render. If no update waits below it either, the whole subtree is
 * skipped, and both trees share it. Otherwise the work goes on down, with the children as they were.
 */
export function bailout(parent: Fiber): Fiber | null {
  if (!(parent.childLanes & parent.scope.render.lanes)) return null;
  let previous: Fiber | null = null;
  for (let old = parent.child; old; old = old.sibling) {
    previous = link(parent, previous, createWorkInProgress(old, old.pendingProps));
  }
  return parent.child;
}

/** Only the first old child with the same key can survive. Text looks no further than the first. */
function reconcileSingleChild(parent: Fiber, oldFirst: Fiber | null, child: unknown): void {
  const key = keyOf(child);
  let old = oldFirst;
  for (; old && old.key !== key && !isText(child); old = old.sibling) deleteChild(parent, old);
  const fiber = link(parent, null, fiberFor(parent, child, old));
  fiber.index = 0;
  deleteRemainingChildren(parent, old && fiber.alternate ? old.sibling : old);
  if (!fiber.alternate) markPlacement(parent, fiber);
}

/** Goes through both lists in step while the keys agree. After that, old children are looked up. */
function reconcileChildrenArray(parent: Fiber, oldFirst: Fiber | null, children: unknown[]): void {
  let old = oldFirst;
  let previous: Fiber | null = null;
  let lastPlacedIndex = 0;
  let index = 0;
  for (; old && index < children.length; index++) {
    const child = children[index];
    // Where the old list had a hole, there is nothing to match.
    const slot: Fiber | null = old.index > index ? null : old;
    if (isHole(child) || keyOf(child) !== (slot ? slot.key : null)) break;
    previous = link(parent, previous, fiberFor(parent, child, slot));
    lastPlacedIndex = placeChild(parent, previous, index, lastPlacedIndex);
    if (!slot) continue;
    if (!previous.alternate) deleteChild(parent, slot);
    old = slot.sibling;
  }
  if (index === children.length) {
    deleteRemainingChildren(parent, old);
    return;
  }

  const unclaimed = old && mapRemainingChildren(old);
  for (; index < children.length; index++) {
    const child = children[index];
    if (isHole(child)) continue;
    const name = keyOf(child) ?? index;
    previous = link(parent, previous, fiberFor(parent, child, unclaimed?.get(name) ?? null));
    lastPlacedIndex = placeChild(parent, previous, index, lastPlacedIndex);
    if (previous.alternate) unclaimed?.delete(name);
  }
  if (unclaimed) for (const fiber of unclaimed.values()) deleteChild(parent, fiber);
}

/** A child without a key goes by its index. */
function mapRemainingChildren(first: Fiber): Map<string | number, Fiber> {
  const byName = new Map<string | number, Fiber>();
  for (let old: Fiber | null = first; old; old = old.sibling) byName.set(old.key ?? old.index, old);
  return byName;
}

/**
 * `lastPlacedIndex` is the furthest old position among the children that stay put. A survivor from
 * before it has been overtaken, and must move. Returns its new value.
 */
function placeChild(parent: Fiber, fiber: Fiber, index: number, lastPlacedIndex: number): number {
  const current = fiber.alternate;
  fiber.index = index;
  if (current && current.index >= lastPlacedIndex) return current.index;
  markPlacement(parent, fiber);
  return lastPlacedIndex;
}

/** A new subtree is put together off screen and inserted whole, so only its top needs the flag. */
function markPlacement(parent: Fiber, fiber: Fiber): void {
  if (parent.alternate || isHostPortal(parent)) fiber.flags |= Flag.Placement;
}

/** A deleted fiber is not in the new tree, and is never completed. So it joins the effects at once. */
export function deleteChild(parent: Fiber, old: Fiber): void {
  parent.scope.render.effects.push(deletionOf(old));
}

export function deleteRemainingChildren(parent: Fiber, first: Fiber | null): void {
  for (let old = first; old; old = old.sibling) deleteChild(parent, old);
}

function link(parent: Fiber, previous: Fiber | null, fiber: Fiber): Fiber {
  fiber.return = parent;
  fiber.sibling = null;
  if (previous) previous.sibling = fiber;
  else parent.child = fiber;
  return fiber;
}

/** The same-type rule: the twin of `old` if the child is of its type, and otherwise a new fiber. */
function fiberFor(parent: Fiber, child: unknown, old: Fiber | null): Fiber {
  if (isValidElement(child)) return fiberForElement(parent, child, old);
  if (isText(child)) return reuseOrCreate(parent, old, TEXT, null, `${child}`);
  if (isIterable(child)) return reuseOrCreate(parent, old, Fragment, null, child);
  invariant(isPortal(child), 'An object is not a valid child.');
  return fiberForPortal(parent, child, old);
}

function fiberForPortal(parent: Fiber, portal: Portal, old: Fiber | null): Fiber {
  const { containerInfo, key, children } = portal;
  if (old?.elementType !== containerInfo)
    return new Fiber(kindFor(parent, portal), containerInfo, key, children);
  // As in React, a portal whose only child is 0 shows it when it mounts, but not after an update.
  return createWorkInProgress(old, children || []);
}

function fiberForElement(parent: Fiber, element: Element, old: Fiber | null): Fiber {
  const { type, key, props } = element;
  if (type === Fragment) return reuseOrCreate(parent, old, type, key, props.children);
  const fiber = reuseOrCreate(parent, old, type, key, props);
  fiber.ref = element.ref === null ? null : coerceRef(element, old);
  return fiber;
}

export function reuseOrCreate(
  parent: Fiber,
  old: Fiber | null,
  type: unknown,
  key: string | null,
  props: unknown,
): Fiber {
  if (old && old.elementType === type) return createWorkInProgress(old, props);
  return new Fiber(kindFor(parent, type), type, key, props);
}

function keyOf(child: unknown): string | null {
  return isValidElement(child) || isPortal(child) ? child.key : null;
}

function isIterable(child: unknown): boolean {
  return !isValidElement(child) && iteratorOf(child) !== null;
}

/** `null`, `undefined` and booleans; and functions and symbols, which are passed over as well. */
function isHole(child: unknown): boolean {
  return typeof child === 'object' ? child === null : !isText(child);
}
