/** A class's state: the way from `setState` to the fiber's queue, and from there to a new state. */

import type {
  Callback,
  ComponentType,
  PublicInstance,
  State,
  Updater,
} from '../../core/component.ts';
import type { Context } from '../../core/context.ts';
import type { Props } from '../../core/element.ts';
import { type ElementFiber, type Fiber, Flag } from '../fiber.ts';
import { rootOf } from '../root.ts';
import { isMounted } from '../tree.ts';
import {
  createQueue,
  enqueueUpdate,
  hasUpdates,
  processQueue,
  type Queue,
  type Update,
} from '../update-queue.ts';

export interface ClassFiber extends ElementFiber<ComponentType> {
  stateNode: PublicInstance;
  memoizedState: State;
  updateQueue: Queue<State, ClassUpdate>;
}

export const isClassFiber = (fiber: Fiber): fiber is ClassFiber =>
  fiber.kind.tag === 'ClassComponent';

export interface ClassUpdate extends Update {
  /** To `capture` is to merge in the state of a class that has caught a throw. */
  kind: 'merge' | 'replace' | 'force' | 'capture';
  /** A state, or a function that returns one. */
  payload: unknown;
}

export function createUpdate(
  kind: ClassUpdate['kind'],
  payload: unknown,
  callback: Callback | null = null,
): ClassUpdate {
  return { kind, payload, callback, next: null };
}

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
  fiber.updateQueue = createQueue(fiber.memoizedState);
}

function request(
  instance: object,
  kind: ClassUpdate['kind'],
  payload: unknown,
  callback?: Callback,
): void {
  const { fiber } = internalsOf(instance);
  const update = createUpdate(kind, payload, callback);
  // An instance whose first render was abandoned has lost its queue.
  if (fiber.updateQueue) enqueueUpdate(fiber.updateQueue.shared, update);
  rootOf(fiber).scheduleUpdate(fiber, update);
}

export const updater: Updater = {
  isMounted: (instance) => isInstance(instance) && isMounted(internalsOf(instance).fiber),
  enqueueSetState: (instance, change, callback) => request(instance, 'merge', change, callback),
  enqueueReplaceState: (instance, state, callback) => request(instance, 'replace', state, callback),
  enqueueForceUpdate: (instance, callback) => request(instance, 'force', null, callback),
};

/** Folds the waiting updates into the fiber's state. Returns whether one was a `forceUpdate`. */
export function processUpdateQueue(fiber: ClassFiber, props: Props): boolean {
  if (!hasUpdates(fiber.updateQueue)) return false;
  const pass: Pass = { fiber, props, isForced: false };
  fiber.updateQueue = processQueue(fiber, fiber.updateQueue, applyUpdate, pass);
  fiber.memoizedState = fiber.updateQueue.state;
  // What the component has just set for itself has been dealt with too.
  fiber.lanes &= ~fiber.scope.render.lanes;
  return pass.isForced;
}

interface Pass {
  fiber: ClassFiber;
  props: Props;
  isForced: boolean;
}

function applyUpdate(state: State, { kind, payload, callback }: ClassUpdate, pass: Pass): State {
  const { fiber, props } = pass;
  const change =
    typeof payload === 'function' ? payload.call(fiber.stateNode, state, props) : payload;
  if (kind === 'force') pass.isForced = true;
  // One whose callback has been called is only being rebased.
  if (kind === 'capture' && callback) fiber.flags |= Flag.DidCapture;
  if (kind === 'replace') return change;
  return change == null ? state : { ...state, ...change };
}
