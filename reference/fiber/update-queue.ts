/**
 * The updates of a class or of a root. They form one list, which both twins share and which only
 * grows. Each twin remembers how far it has read, so a render that is thrown away loses none.
 */
import type { Callback, State } from '../core/component.ts';
import type { Props } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { type ClassFiber, Flag, type RootFiber } from './fiber.ts';

type Stateful = ClassFiber | RootFiber;

export interface Update {
  /** To `capture` is to merge in the state of an error boundary that has caught something. */
  kind: 'merge' | 'replace' | 'force' | 'capture';
  /** A state, or a function that returns one. */
  payload: unknown;
  callback: Callback | null;
  next: Update | null;
}

export interface UpdateQueue {
  shared: { last: Update };
  lastProcessed: Update;
  /** The state as of `lastProcessed`. */
  baseState: State;
  /** Errors that were caught in this render. They belong to it alone, and go first. */
  captured: Update[] | null;
  /** The callbacks of the processed updates, for the commit. */
  callbacks: Callback[] | null;
}

export function createUpdate(
  kind: Update['kind'],
  payload: unknown,
  callback: Callback | null = null,
): Update {
  return { kind, payload, callback, next: null };
}

export function initializeUpdateQueue(fiber: Stateful): void {
  const head = createUpdate('merge', null);
  fiber.updateQueue = {
    shared: { last: head },
    lastProcessed: head,
    baseState: fiber.memoizedState,
    captured: null,
    callbacks: null,
  };
}

export function enqueueUpdate({ updateQueue: queue }: Stateful, update: Update): void {
  // A class that suspended as it mounted has lost its queue.
  if (!queue) return;
  queue.shared.last.next = update;
  queue.shared.last = update;
}

export function enqueueCapturedUpdate(fiber: Stateful, update: Update): void {
  const queue = ownQueue(fiber);
  queue.captured = [update, ...(queue.captured ?? [])];
}

/** A work in progress shares its twin's queue, until it has something to change in it. */
export function ownQueue(fiber: Stateful): UpdateQueue {
  if (fiber.updateQueue === fiber.alternate?.updateQueue)
    fiber.updateQueue = { ...fiber.updateQueue };
  return fiber.updateQueue;
}

/** Folds the waiting updates into the fiber's state. Returns whether one was a `forceUpdate`. */
export function processUpdateQueue(
  fiber: Stateful,
  props: Props | null,
  instance: object | null,
): boolean {
  if (!fiber.updateQueue.captured && !fiber.updateQueue.lastProcessed.next) return false;
  const queue = ownQueue(fiber);
  let isForced = false;
  for (let update = takeUpdate(queue); update; update = takeUpdate(queue)) {
    const { kind, payload, callback } = update;
    const change =
      typeof payload === 'function' ? payload.call(instance, queue.baseState, props) : payload;
    if (kind === 'replace') queue.baseState = change;
    else if (change != null) queue.baseState = { ...queue.baseState, ...change };
    if (kind === 'force') isForced = true;
    if (kind === 'capture') fiber.flags |= Flag.DidCapture;
    if (callback !== null) {
      queue.callbacks ??= [];
      queue.callbacks.push(callback);
      fiber.flags |= Flag.Callback;
    }
  }
  fiber.memoizedState = queue.baseState;
  fiber.hasWork = false;
  return isForced;
}

function takeUpdate(queue: UpdateQueue): Update | null {
  const captured = queue.captured?.shift();
  if (captured) return captured;
  queue.captured = null;
  const { next } = queue.lastProcessed;
  if (next) queue.lastProcessed = next;
  return next;
}

export function commitCallbacks({ updateQueue: queue, stateNode }: Stateful): void {
  const { callbacks } = queue;
  if (!callbacks) return;
  queue.callbacks = null;
  for (const callback of callbacks) {
    invariant(typeof callback === 'function', 'A callback must be a function.');
    callback.call(stateNode);
  }
}
