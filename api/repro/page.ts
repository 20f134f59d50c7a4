/** A jsdom window in which printed code is tried. It has the globals that vitest's own would have. */
import { Script } from 'node:vm';
import { type DOMWindow, JSDOM, VirtualConsole } from 'jsdom';
import type { Timers } from './timers.ts';

type Exports = Record<string, unknown>;
type Callback = (...values: unknown[]) => void;

export type ModuleBody = (module: { exports: Exports }, require?: unknown) => void;

const FRAME = 16;

/** A library is long, and is evaluated in many windows. */
const scripts = new Map<string, Script>();

export class Page {
  /** What was thrown and not caught. */
  readonly errors: unknown[] = [];
  /** The arguments of each `console.log`. */
  readonly logs: unknown[][] = [];
  private readonly dom: JSDOM;
  private readonly timers: Timers;
  private readonly pending = new Map<number, () => void>();
  private nextId = 1;
  private isClosed = false;

  constructor(timers: Timers) {
    const virtualConsole = new VirtualConsole().on('log', (...values) => this.logs.push(values));
    this.dom = new JSDOM('<!doctype html>', { runScripts: 'outside-only', virtualConsole });
    this.timers = timers;
    this.window.addEventListener('error', ({ error }) => this.errors.push(error));
    Object.assign(this.window, { TextEncoder, structuredClone });
    this.installTimers();
  }

  get window(): DOMWindow {
    return this.dom.window;
  }

  /** `code` is that of a CommonJS module. */
  compile(code: string, isReused = false): ModuleBody {
    const script = scripts.get(code) ?? new Script(`(function (module, require) {${code}\n})`);
    if (isReused) scripts.set(code, script);
    return script.runInContext(this.dom.getInternalVMContext());
  }

  /** Runs the window's tasks until the promise from `start` settles. */
  async run(start: () => Promise<unknown>): Promise<void> {
    const onRejection = (reason: unknown): void => this.report(reason);
    process.on('unhandledRejection', onRejection);
    try {
      await this.timers.until(start());
    } finally {
      process.off('unhandledRejection', onRejection);
    }
  }

  close(): void {
    for (const cancel of this.pending.values()) cancel();
    this.isClosed = true;
    this.window.close();
  }

  private report(error: unknown): void {
    this.window.dispatchEvent(new this.window.ErrorEvent('error', { error }));
  }

  private attempt(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.report(error);
    }
  }

  private later(run: () => void, delay?: number, id = this.nextId++): number {
    const fire = (): void => {
      this.pending.delete(id);
      this.attempt(run);
    };
    if (!this.isClosed) this.pending.set(id, this.timers.schedule(fire, delay));
    return id;
  }

  private installTimers(): void {
    const { window, timers } = this;
    const cancel = (id: number): void => this.pending.get(id)?.();
    const repeat = (run: () => void, delay: number, id?: number): number => {
      const own: number = this.later(() => [repeat(run, delay, own), run()], delay, id);
      return own;
    };
    const queueMicrotask = (run: () => void): void =>
      void Promise.resolve().then(() => this.attempt(run));
    const start = Date.now() - timers.now();
    window.Date.now = () => Math.floor(start + timers.now());
    window.performance.now = () => timers.now();
    Object.assign(window, {
      setTimeout: (run: Callback, delay: unknown, ...values: unknown[]) =>
        this.later(() => run(...values), Number(delay) || 1),
      setInterval: (run: Callback, delay: unknown) => repeat(run, Number(delay) || 1),
      setImmediate: (run: Callback, ...values: unknown[]) => this.later(() => run(...values)),
      requestAnimationFrame: (run: Callback) => this.later(() => run(timers.now()), FRAME),
      clearTimeout: cancel,
      clearInterval: cancel,
      clearImmediate: cancel,
      cancelAnimationFrame: cancel,
      queueMicrotask,
      MessageChannel: channelOn(window, (run) => this.later(run)),
      process: { env: { NODE_ENV: 'production' }, nextTick: queueMicrotask },
    });
  }
}

function channelOn(window: DOMWindow, later: (run: () => void) => void): unknown {
  class Port extends window.EventTarget {
    other = this;
    onmessage?: Callback;

    postMessage(data: unknown): void {
      const event = new window.MessageEvent('message', { data });
      later(() => [this.other.onmessage?.(event), this.other.dispatchEvent(event)]);
    }

    start(): void {}
    close(): void {}
  }
  return class {
    port1 = new Port();
    port2 = Object.assign(new Port(), { other: this.port1 });

    constructor() {
      this.port1.other = this.port2;
    }
  };
}
