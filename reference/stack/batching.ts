/**
 * Batching. An update only marks its component dirty; the outermost batch flushes the dirty
 * components as it ends. Nothing is ever left to a timer or a microtask.
 */

import type { Callback } from '../core/component.ts';
import type { CompositeInstance } from './composite.ts';
import { type MountReadyQueue, reconcile } from './reconcile.ts';
import { notifyAll, perform } from './transaction.ts';

let isBatching = false;
let batchNumber = 0;
const dirtyComponents: CompositeInstance[] = [];
const afterFlushQueue: Callback[] = [];

function endBatch(): void {
  isBatching = false;
}

/** The flush comes before the end of the batch, so updates made by hooks are batched as well. */
const BATCH_WRAPPERS = [{ close: flushBatchedUpdates }, { close: endBatch }];

export function batchedUpdates<Args extends unknown[], Result>(
  method: (...args: Args) => Result,
  ...args: Args
): Result {
  if (isBatching) return method(...args);
  isBatching = true;
  return perform(BATCH_WRAPPERS, () => method(...args));
}

export function enqueueUpdate(instance: CompositeInstance): void {
  if (isBatching) {
    dirtyComponents.push(instance);
    instance.batchNumber ??= batchNumber + 1;
  } else {
    // A batch of one: this is why `setState` outside a batch is synchronous.
    batchedUpdates(enqueueUpdate, instance);
  }
}

/** Runs `callback` when the updates of this batch are done. Controlled inputs are restored so. */
export function afterFlush(callback: Callback): void {
  afterFlushQueue.push(callback);
}

function flushBatchedUpdates(): void {
  while (dirtyComponents.length > 0 || afterFlushQueue.length > 0) {
    if (dirtyComponents.length > 0) flushDirtyComponents();
    notifyAll(afterFlushQueue);
  }
}

/** One flush. What its hooks make dirty is flushed, in a nested flush, before its callbacks run. */
function flushDirtyComponents(): void {
  const count = dirtyComponents.length;
  const callbacks: Callback[] = [];
  const flushNestedUpdates = (): void => {
    dirtyComponents.splice(0, count);
    if (dirtyComponents.length > 0) flushBatchedUpdates();
  };
  perform([{ close: flushNestedUpdates }, { close: () => notifyAll(callbacks) }], () =>
    reconcile((mountReady) => updateDirtyComponents(mountReady, callbacks)),
  );
}

function updateDirtyComponents(mountReady: MountReadyQueue, callbacks: Callback[]): void {
  // Parents mount before their children. A child that its parent re-renders takes its pending
  // state along at that point, and has nothing left to do when its own turn comes.
  const inMountOrder = [...dirtyComponents].sort((a, b) => a.mountOrder - b.mountOrder);
  batchNumber++;
  for (const instance of inMountOrder) {
    const pendingCallbacks = instance.pendingCallbacks;
    instance.pendingCallbacks = null;
    // If it was updated in this flush and then made dirty again, it waits for the next one.
    if (instance.batchNumber === batchNumber) instance.performUpdateIfNecessary(mountReady);
    for (const callback of pendingCallbacks ?? []) {
      callbacks.push(callback.bind(instance.getPublicInstance()));
    }
  }
}
