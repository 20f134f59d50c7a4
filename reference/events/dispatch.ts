/** From a native event to the handlers. All of it runs in one batch, so their updates do too. */
import { batchedUpdates } from '../batching.ts';
import { guard, rethrowCaughtError } from '../guard.ts';
import type { HostInstance } from '../host.ts';
import { closestHostInstance } from '../host-tree.ts';
import { extractEvents } from './plugins.ts';
import type { Dispatch } from './propagation.ts';
import { areEventsEnabled } from './suppression.ts';
import { release, targetOf } from './synthetic-event.ts';

export function dispatchNativeEvent(native: Event): void {
  if (!areEventsEnabled()) return;
  batchedUpdates(() => {
    // Each root dispatches an event of its own, so `stopPropagation` does not stop an outer root.
    for (const target of targetInEachRoot(native)) {
      for (const dispatch of extractEvents(native, target)) runHandlers(dispatch);
      rethrowCaughtError();
    }
  });
}

/** The instance under the event in its own root, then in each root that holds that one. */
function targetInEachRoot(native: Event): (HostInstance | null)[] {
  let target = closestHostInstance(targetOf(native));
  if (!target) return [null];
  const targets: HostInstance[] = [];
  for (; target; target = closestHostInstance(target.place.container)) targets.push(target);
  return targets;
}

/** The handlers were listed beforehand: what one of them changes does not alter who is next. */
function runHandlers({ event, listeners }: Dispatch): void {
  for (const { host, handler } of listeners) {
    if (event.isPropagationStopped()) break;
    event.currentTarget = host.node;
    guard(() => handler(event));
    event.currentTarget = null;
  }
  release(event);
}
