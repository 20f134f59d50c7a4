/** The link from a class's instance back to its fiber, by which `setState` finds its queue. */

import type { Callback, PublicInstance, Updater } from '../core/component.ts';
import type { Context } from '../core/context.ts';
import type { ClassFiber } from './fiber.ts';
import { scheduleUpdateOnFiber } from './scheduler.ts';
import { isBeingInserted, rootAbove } from './tree.ts';
import { createUpdate, enqueueUpdate, initializeUpdateQueue, type Update } from './update-queue.ts';

/** What React keeps for an instance, and not for either of its twins. */
interface Internals {
  /** The fiber that it mounted with. From then on that is current at every other commit. */
  fiber: ClassFiber;
  /** What `getSnapshotBeforeUpdate` returned. */
  snapshot?: unknown;
  /** Legacy context: the last that it inherited, its own view of that, and what it handed down. */
  unmaskedContext?: Context;
  maskedContext?: Context;
  childContext?: Context;
}

const INTERNALS = Symbol('internals');

export function isInstance(value: unknown): value is PublicInstance {
  return INTERNALS in Object(value);
}

export function internalsOf(instance: object): Internals {
  return (instance as { [INTERNALS]: Internals })[INTERNALS];
}

/** Until this, the instance has no updater, so `setState` in a constructor does nothing. */
export function adoptClassInstance(
  fiber: ClassFiber,
  instance: PublicInstance & { [INTERNALS]?: Internals },
): void {
  instance[INTERNALS] = { fiber };
  instance.updater = updater;
  fiber.stateNode = instance;
  fiber.memoizedState = instance.state ?? null;
  initializeUpdateQueue(fiber);
}

function request(
  instance: object,
  kind: Update['kind'],
  payload: unknown,
  callback?: Callback,
): void {
  const { fiber } = internalsOf(instance);
  enqueueUpdate(fiber, createUpdate(kind, payload, callback));
  scheduleUpdateOnFiber(fiber);
}

function isMounted(instance: object): boolean {
  if (!isInstance(instance)) return false;
  const { fiber } = internalsOf(instance);
  return rootAbove(fiber) !== null && !isBeingInserted(fiber);
}

export const updater: Updater = {
  isMounted,
  enqueueSetState: (instance, change, callback) => request(instance, 'merge', change, callback),
  enqueueReplaceState: (instance, state, callback) => request(instance, 'replace', state, callback),
  enqueueForceUpdate: (instance, callback) => request(instance, 'force', null, callback),
};
