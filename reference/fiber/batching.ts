/**
 * Batching. An update is rendered at once, unless React is in the middle of something: then it
 * waits until the outermost such thing is over. React calls this set of phases the execution context.
 */
import type { Callback } from '../core/component.ts';
import { invariant } from '../core/invariant.ts';

export const Phase = {
  /** Inside `unstable_batchedUpdates`. */
  Batch: 1 << 0,
  /** Inside an event's handlers. A *discrete* event is one act of the user's, such as a click. */
  Event: 1 << 1,
  DiscreteEvent: 1 << 2,
  /** Inside a first `render` or an `unmountComponentAtNode`, which do not wait for a batch. */
  Unbatched: 1 << 3,
  Render: 1 << 4,
  Commit: 1 << 5,
  /** Along with the others, if the root at work is not a legacy one. */
  Concurrent: 1 << 6,
} as const;

let phases = 0;

export function isIdle(): boolean {
  return phases === 0;
}

export function isInPhase(anyOf: number): boolean {
  return (phases & anyOf) !== 0;
}

/** Whether a tree is being rendered or committed. No other render can start meanwhile. */
export function isWorking(): boolean {
  return isInPhase(Phase.Render | Phase.Commit);
}

/** Adds the phases `entered`, and takes away those `left`, for as long as `action` runs. */
export function runInPhase<Result>(entered: number, action: () => Result, left = 0): Result {
  const outer = phases;
  phases = (outer & ~left) | entered;
  try {
    return action();
  } finally {
    phases = outer;
  }
}

const syncQueue: Callback[] = [];
let isFlushing = false;

export function queueSyncWork(work: Callback): void {
  syncQueue.push(work);
}

export function isSyncWorkQueued(): boolean {
  return syncQueue.length > 0;
}

/** Does the renders that wait, and those that their commits queue in turn. */
export function flushSyncQueue(): void {
  if (isFlushing) return;
  isFlushing = true;
  try {
    for (let work = syncQueue.shift(); work; work = syncQueue.shift()) work();
  } finally {
    isFlushing = false;
  }
}

/** Like `runInPhase`; and if React is idle after it, the updates that waited are rendered. */
export function runBatch<Result>(entered: number, action: () => Result, left = 0): Result {
  try {
    return runInPhase(entered, action, left);
  } finally {
    if (isIdle()) flushSyncQueue();
  }
}

export function batchedUpdates<Result, Argument>(
  action: (argument?: Argument) => Result,
  argument?: Argument,
): Result {
  return runBatch(Phase.Batch, () => action(argument));
}

export function unbatchedUpdates(action: () => void): void {
  runBatch(Phase.Unbatched, action, Phase.Batch);
}

/** A batch that is flushed as it ends, even inside another. */
export function flushSync<Result, Argument>(
  action: (argument?: Argument) => Result,
  argument?: Argument,
): Result {
  invariant(!isWorking(), 'flushSync cannot be called while React is rendering.');
  try {
    return runInPhase(Phase.Batch, () => action(argument));
  } finally {
    flushSyncQueue();
  }
}
