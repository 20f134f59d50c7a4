/**
 * Node reports an unhandled rejection only after the whole program has run. To put it at its place
 * in the trace, each promise is stamped, as it settles, with how far the trace had got.
 */
import { setImmediate } from 'node:timers/promises';
import { promiseHooks } from 'node:v8';
import type { Recorder } from './page/recorder.ts';
import { isExpected } from './trace.ts';

interface Stamp {
  recorder: Recorder;
  length: number;
  step: number;
  wasOpen: boolean;
}

const stamps = new WeakMap<object, Stamp>();

function onRejection(reason: unknown, promise: Promise<unknown>): void {
  const stamp = stamps.get(promise);
  if (!stamp) {
    // A promise of Node's own realm is not the implementation's.
    if (promise instanceof Promise) throw reason;
    return;
  }
  if (isExpected(reason)) return;
  const { recorder, length, step, wasOpen } = stamp;
  const { trace } = recorder;
  // A failure that came earlier stands.
  if (
    wasOpen &&
    trace.events.slice(0, length).every(({ kind }) => kind !== 'failure') &&
    length <= trace.events.length
  ) {
    trace.events.length = length;
    trace.steps = step;
    recorder.isOpen = true;
  }
  recorder.failWith(reason);
}

/** Runs `action`, which is synchronous, and ends the trace at its first unhandled rejection. */
export async function recordingRejections(recorder: Recorder, action: () => void): Promise<void> {
  if (!process.listeners('unhandledRejection').includes(onRejection)) {
    process.on('unhandledRejection', onRejection);
  }
  let anySettled = false;
  const stop = promiseHooks.onSettled((promise) => {
    anySettled = true;
    const { trace, step, isOpen } = recorder;
    stamps.set(promise, { recorder, length: trace.events.length, step, wasOpen: isOpen });
  });
  try {
    action();
  } finally {
    stop();
  }
  if (anySettled) await setImmediate();
}
