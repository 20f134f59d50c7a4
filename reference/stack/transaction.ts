/**
 * A transaction runs a method between the `initialize` and the `close` of each of its wrappers.
 * React builds batches, flushes and passes over the tree from this one mechanism.
 */
import type { Callback } from '../core/component.ts';

export interface Wrapper {
  initialize?(): void;
  close(): void;
}

/**
 * Wrappers close in the order in which they opened. Every wrapper that opened is closed, whatever
 * throws, and the first error is the one that the caller sees.
 */
export function perform<Result>(wrappers: Wrapper[], method: () => Result): Result {
  const errors: unknown[] = [];
  const succeeds = (action: Callback): boolean => {
    try {
      action();
      return true;
    } catch (error) {
      errors.push(error);
      return false;
    }
  };

  let result: Result | undefined;
  const opened = wrappers.filter((wrapper) => succeeds(() => wrapper.initialize?.()));
  if (errors.length === 0) {
    succeeds(() => {
      result = method();
    });
  }
  for (const wrapper of opened) succeeds(wrapper.close);
  if (errors.length > 0) throw errors[0];
  return result as Result;
}

/** Empties a queue and calls what it held. A callback that throws drops those after it. */
export function notifyAll(queue: Callback[]): void {
  for (const callback of queue.splice(0)) callback();
}
