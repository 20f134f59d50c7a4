/** Timers, frames, idle callbacks and messages on a virtual clock: settling waits for nothing. */

type Callback = (...args: unknown[]) => void;

interface Timer {
  due: number;
  run(): void;
  interval?: number;
}

const FRAME = 16;
const READING = 2 ** -10;
const READINGS_OF_A_TASK = 50;
/** Between one step and the next, as between two things that a person does. */
const PAUSE = 1000;

const timers = new Map<number, Timer>();
let nextId = 1;
let elapsed = 0;
let readings = 0;

function schedule(run: () => void, delay: unknown, repeats = false): number {
  const wait = Math.max(0, Number(delay) || 0);
  timers.set(nextId, {
    due: elapsed + wait,
    run,
    interval: repeats ? Math.max(1, wait) : undefined,
  });
  return nextId++;
}

function cancel(id: number): void {
  timers.delete(id);
}

export function cancelAllTimers(): void {
  timers.clear();
  readings = 0;
}

/** Moves the clock to the earliest timer and returns its callback. Without one, the step is over. */
export function takeNextTimer(mayWait = true): (() => void) | undefined {
  let next: [number, Timer] | undefined;
  for (const entry of timers) if (!next || entry[1].due < next[1].due) next = entry;
  const isDue = next && next[1].due <= elapsed;
  readings = isDue ? readings + READINGS_OF_A_TASK : 0;
  if (!isDue && !mayWait) return undefined;
  if (!next) {
    elapsed = Math.floor(elapsed) + PAUSE;
    return undefined;
  }
  const [id, timer] = next;
  elapsed = Math.max(elapsed, timer.due);
  if (timer.interval) timer.due = elapsed + timer.interval;
  else cancel(id);
  return timer.run;
}

/** Passes time, as a slow render or a busy page does. */
export function work(milliseconds: number): void {
  elapsed += Math.max(0, Number(milliseconds) || 0);
}

/** A scheduler reads the clock as it works, so this measures the work done since there was last none. */
export const readingsSinceIdle = (): number => readings;

class VirtualPort extends EventTarget {
  other!: VirtualPort;
  onmessage: Callback | null = null;

  postMessage(data: unknown): void {
    schedule(() => {
      const event = new MessageEvent('message', { data });
      this.other.onmessage?.(event);
      this.other.dispatchEvent(event);
    }, 0);
  }

  start(): void {}
  close(): void {}
}

class VirtualChannel {
  port1 = new VirtualPort();
  port2 = new VirtualPort();

  constructor() {
    this.port1.other = this.port2;
    this.port2.other = this.port1;
  }
}

/**
 * No real time shows, or a scheduler that yields by the clock would make traces vary. Each reading
 * takes a moment, or code that spins until a deadline would spin for ever.
 */
function now(): number {
  elapsed += READING;
  readings++;
  return elapsed;
}

function idleDeadline(): IdleDeadline {
  return { didTimeout: false, timeRemaining: () => 50 };
}

export function installClock(): void {
  const start = Date.now();
  Date.now = () => start + Math.floor(now());
  performance.now = now;
  const VirtualDate = new Proxy(Date, {
    construct: (real, args, target) =>
      Reflect.construct(real, args.length > 0 ? args : [real.now()], target),
    apply: (real) => new real(real.now()).toString(),
  });
  Date.prototype.constructor = VirtualDate;
  Object.assign(globalThis, {
    Date: VirtualDate,
    setTimeout: (run: Callback, delay: number, ...args: unknown[]) =>
      schedule(() => run(...args), delay),
    setInterval: (run: Callback, delay: number, ...args: unknown[]) =>
      schedule(() => run(...args), delay, true),
    setImmediate: (run: Callback, ...args: unknown[]) => schedule(() => run(...args), 0),
    requestAnimationFrame: (run: Callback) => schedule(() => run(performance.now()), FRAME),
    requestIdleCallback: (run: Callback) => schedule(() => run(idleDeadline()), 1),
    clearTimeout: cancel,
    clearInterval: cancel,
    clearImmediate: cancel,
    cancelAnimationFrame: cancel,
    cancelIdleCallback: cancel,
    // A promise belongs to the window's own queue of microtasks, which the sandbox can drain.
    queueMicrotask: (run: Callback) => void Promise.resolve().then(() => run()),
    MessageChannel: VirtualChannel,
    postMessage: (data: unknown) =>
      schedule(
        () =>
          dispatchEvent(
            Object.defineProperty(new MessageEvent('message', { data }), 'source', {
              value: window,
            }),
          ),
        0,
      ),
  });
}
