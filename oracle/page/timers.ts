/** Timers, animation frames, idle callbacks and microtasks, as the HTML standard has them. */
import { currentTime, work } from './clock.ts';
import { cancel, enqueue, firstDue } from './task-queue.ts';

type Callback = (...args: unknown[]) => void;

const FRAME = 16;
/** A timer that is nested deeper than this waits for at least `MIN_NESTED_DELAY`. */
const MAX_FREE_NESTING = 5;
const MIN_NESTED_DELAY = 4;
const MAX_IDLE_PERIOD = 50;
/** What a call of `timeRemaining` takes, so that a loop until the deadline ends soon. */
const DEADLINE_READING = 2 ** -6;

/** How many timers, each set by the one before, have led to the one that is running. */
let nesting = 0;
/** For each idle callback that has a timeout, the task that runs it then. */
const idleTimeouts = new Map<number, number>();

function setTimer(repeats: boolean, handler: unknown, delay: unknown, args: unknown[]): number {
  const callback = typeof handler === 'function' ? handler : new Function(String(handler));
  // A delay is a 32-bit integer, so 0.5 and Infinity are both 0.
  const asked = Math.max(0, Number(delay) | 0);
  const arm = (level: number, id?: number): number => {
    const wait = level > MAX_FREE_NESTING ? Math.max(asked, MIN_NESTED_DELAY) : asked;
    const run = (): void => {
      // It is queued before its callback runs, so that this can clear it.
      if (repeats) arm(level + 1, ownId);
      nesting = level + 1;
      try {
        callback.apply(window, args);
      } finally {
        nesting = 0;
      }
    };
    const isHeldBack = asked === 0;
    const ownId = enqueue({ kind: 'timer', due: currentTime() + wait, run, isHeldBack }, id);
    return ownId;
  };
  return arm(nesting);
}

function requestIdleCallback(callback: Callback, options?: IdleRequestOptions): number {
  const runUntil = (deadline: () => number, didTimeout: boolean) => (): void => {
    cancelIdleCallback(id);
    const end = deadline();
    const timeRemaining = (): number => {
      work(DEADLINE_READING);
      return Math.max(0, end - currentTime());
    };
    callback({ didTimeout, timeRemaining });
  };
  const id = enqueue({ kind: 'idle', due: currentTime() + 1, run: runUntil(endOfIdle, false) });
  const timeout = Number(options?.timeout);
  if (timeout > 0) {
    const run = runUntil(currentTime, true);
    idleTimeouts.set(id, enqueue({ kind: 'idle timeout', due: currentTime() + timeout, run }));
  }
  return id;
}

function endOfIdle(): number {
  const nextWork = firstDue(({ kind }) => kind === 'timer' || kind === 'frame');
  return Math.min(currentTime() + MAX_IDLE_PERIOD, nextWork);
}

function cancelIdleCallback(id: number): void {
  cancel('idle', id);
  cancel('idle timeout', idleTimeouts.get(id));
  idleTimeouts.delete(id);
}

const TIMERS = {
  setTimeout: (handler: unknown, delay: unknown, ...args: unknown[]) =>
    setTimer(false, handler, delay, args),
  setInterval: (handler: unknown, delay: unknown, ...args: unknown[]) =>
    setTimer(true, handler, delay, args),
  clearTimeout: (id: unknown) => cancel('timer', id),
  clearInterval: (id: unknown) => cancel('timer', id),
  requestAnimationFrame: (callback: Callback) =>
    enqueue({ kind: 'frame', due: currentTime() + FRAME, run: mustBeFunction(callback) }),
  cancelAnimationFrame: (id: unknown) => cancel('frame', id),
  requestIdleCallback: (callback: Callback, options?: IdleRequestOptions) =>
    requestIdleCallback(mustBeFunction(callback), options),
  cancelIdleCallback,
  queueMicrotask(callback: Callback): void {
    mustBeFunction(callback);
    // A promise belongs to the window's own queue of microtasks, which the sandbox can drain.
    void settled.then(() => callback());
  },
};

const settled = Promise.resolve();

function mustBeFunction(callback: Callback): Callback {
  if (typeof callback === 'function') return callback;
  throw new TypeError('The callback is not a function');
}

/** A browser refuses `scheduler.defer(run)` if `defer` is just `setTimeout`. */
function methodOfWindow(method: (...args: never[]) => unknown): typeof method {
  return function (this: unknown, ...args) {
    if (this != null && this !== window) throw new TypeError('Illegal invocation');
    return method(...args);
  };
}

export function installTimers(): void {
  for (const [name, method] of Object.entries(TIMERS))
    Reflect.set(globalThis, name, methodOfWindow(method));
  // No browser has these two, but a library that was tried only under Node may count on them.
  Object.assign(globalThis, {
    setImmediate: (callback: Callback, ...args: unknown[]) =>
      enqueue({ kind: 'immediate', due: currentTime(), run: () => callback(...args) }),
    clearImmediate: (id: unknown) => cancel('immediate', id),
  });
  // Chromium's `scheduler.postTask` would run on the real clock. It is not in the HTML standard.
  Reflect.deleteProperty(globalThis, 'scheduler');
}
