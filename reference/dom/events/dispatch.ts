/** From a native event to the handlers. All of it runs in one batch, so their updates do too. */

import type { Host } from '../host.ts';
import { closestHost, hostAt, type Reconciler } from '../host-tree.ts';
import { DISCRETE_TYPES } from './event-types.ts';
import { targetOf } from './fields.ts';
import { guard, rethrowCaughtError } from './guard.ts';
import { extractEvents } from './plugins.ts';
import type { Dispatch } from './propagation.ts';
import { areEventsEnabled } from './suppression.ts';
import { release } from './synthetic-event.ts';

export function dispatchNativeEvent(native: Event, reconciler: Reconciler): void {
  if (!areEventsEnabled()) return;
  reconciler.batchEvent(() => dispatchToRoots(native, reconciler), DISCRETE_TYPES.has(native.type));
}

/** Each root dispatches an event of its own, so `stopPropagation` does not stop an outer root. */
function dispatchToRoots(native: Event, reconciler: Reconciler): void {
  const { version } = reconciler;
  for (const [index, target] of targetInEachRoot(native, reconciler).entries()) {
    const dispatches = extractEvents({ native, target, reconciler, isInnermostRoot: index === 0 });
    for (const dispatch of dispatches) {
      runHandlers(dispatch);
      if (!reconciler.keepsEvents) release(dispatch.event, version);
    }
    if (dispatches.length > 0 || version === 15) rethrowCaughtError();
  }
}

/** The host under the event in its own root, then in each root that holds that one. */
function targetInEachRoot(native: Event, reconciler: Reconciler): (Host | null)[] {
  let target = hostAt(targetOf(native), reconciler);
  if (!target) return [null];
  const targets: Host[] = [];
  while (target) {
    targets.push(target);
    target = closestHost(reconciler.containerOf(target), reconciler);
  }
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
}
