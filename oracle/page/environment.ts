/** Prepares a window for code that cannot be trusted to behave, and wipes what that code leaves. */
import { installClock } from './clock.ts';
import { installMessages } from './messages.ts';
import { disconnectObservers, trackObservers } from './observers.ts';
import { cancelAll } from './task-queue.ts';
import { installTimers } from './timers.ts';

type Listener = Parameters<EventTarget['addEventListener']>;

const ignore = (): void => {};
const removeListeners: (() => void)[] = [];
/** What the window and the document had before any library touched them. */
let pristine: [target: object, keys: Set<PropertyKey>][] = [];

export function prepareWindow(onError: (error: unknown, isFromListener?: boolean) => void): void {
  installClock();
  installTimers();
  installMessages(onError);
  trackObservers(onError);
  for (const method of Object.keys(console)) Reflect.set(console, method, ignore);
  Reflect.set(globalThis, 'process', processStandIn(onError));
  addEventListener('error', (event) => {
    if (!(event instanceof ErrorEvent)) return;
    event.preventDefault();
    onError(event.error, true);
  });
  addEventListener('unhandledrejection', (event) => onError(event.reason));
  // Submitting a form would leave the page.
  addEventListener('submit', (event) => event.preventDefault());
  for (const target of [window, document, document.documentElement, document.body])
    trackListeners(target);
  pristine = [globalThis, document].map((target) => [target, new Set(Reflect.ownKeys(target))]);
}

/** Makes way for a fresh copy of the library, at a fraction of the cost of a new window. */
export function wipeWindow(): void {
  cancelAll();
  disconnectObservers();
  for (const remove of removeListeners.splice(0)) remove();
  for (const [target, keys] of pristine) {
    for (const key of Reflect.ownKeys(target))
      if (!keys.has(key)) Reflect.deleteProperty(target, key);
  }
}

/** What the library has put on the window. */
export function newGlobals(): Record<string, unknown> {
  const added = Object.keys(globalThis).filter((name) => !pristine[0]?.[1].has(name));
  return Object.fromEntries(added.map((name) => [name, Reflect.get(globalThis, name)]));
}

/** Even once the element is gone, jsdom would name `<body>` as the next focus event's `relatedTarget`. */
export function forgetFocus(): void {
  if (!document.hasFocus()) return;
  const button = document.body.appendChild(document.createElement('button'));
  button.focus();
  button.blur();
  button.remove();
}

function trackListeners(target: EventTarget): void {
  const add = target.addEventListener.bind(target);
  Object.defineProperty(target, 'addEventListener', {
    enumerable: false,
    writable: true,
    value: (...listener: Listener) => {
      add(...listener);
      removeListeners.push(() => target.removeEventListener(...listener));
    },
  });
}

function processStandIn(onError: (error: unknown) => void): object {
  const exit = (code?: unknown): never => {
    const error = new Error(`process.exit(${code ?? ''}) was called`);
    // Reported first, in case the caller catches it.
    onError(error);
    throw error;
  };
  const stream = { write: ignore };
  return {
    browser: true,
    env: { NODE_ENV: 'production' },
    nextTick: (run: (...args: unknown[]) => void, ...args: unknown[]) =>
      queueMicrotask(() => run(...args)),
    exit,
    abort: exit,
    stdout: stream,
    stderr: stream,
  };
}
