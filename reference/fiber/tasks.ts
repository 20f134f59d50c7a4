/**
 * The ways to run something later, and the clock. As in React, they are taken as the module loads:
 * a test's fake timers may be thrown away, and whatever was left with them would never run.
 */
import type { Callback } from '../core/component.ts';

const { setImmediate, setTimeout, MessageChannel, queueMicrotask, performance } = globalThis;

export const now = (): number => (performance ?? Date).now();

export function postMicrotask(task: Callback): void {
  if (queueMicrotask) queueMicrotask(task);
  else Promise.resolve().then(task);
}

/** Browsers hold `setTimeout` back for 4 ms, so it comes last. In Node, a port would keep it running. */
export function postTask(task: Callback): void {
  if (setImmediate) setImmediate(task);
  else if (MessageChannel) postMessageTask(task);
  else setTimeout(task);
}

const tasks: Callback[] = [];
let channel: MessageChannel | null = null;

function postMessageTask(task: Callback): void {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => tasks.shift()?.();
  }
  tasks.push(task);
  channel.port2.postMessage(null);
}
