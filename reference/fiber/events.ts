/** What the DOM layer is told of this reconciler: the way up its tree, and how events are batched. */
import type { Callback } from '../core/component.ts';
import type { Host, Reconciler } from '../dom/index.ts';
import { Phase, runBatch } from './batching.ts';
import type { Fiber } from './fiber.ts';
import { flushDiscreteUpdates } from './legacy-root.ts';
import { rootOf, roots } from './root.ts';
import { isHost, isMounted } from './tree.ts';

const controlsToRestore: Callback[] = [];
let isInEvent = false;
let isInDiscreteEvent = false;

export const reconciler: Reconciler = {
  version: 16,

  /** By fibers, not by nodes. That is all it takes for an event to bubble out of a portal. */
  parentOf(host: Host): Host | null {
    for (let fiber = (host.owner as Fiber).return; fiber; fiber = fiber.return) {
      if (isHost(fiber)) return fiber.stateNode;
    }
    return null;
  },

  containerOf(host: Host): Node | null {
    const fiber = host.owner as Fiber;
    return isMounted(fiber) ? rootOf(fiber).container : null;
  },

  isContainer: (node) => roots.has(node),

  batchEvent(dispatch: Callback, isDiscrete: boolean): void {
    if (isDiscrete) discreteUpdates(() => batchedEventUpdates(dispatch));
    else batchedEventUpdates(dispatch);
  },

  afterEvent(callback: Callback): void {
    controlsToRestore.push(callback);
  },
};

function batchedEventUpdates(dispatch: Callback): void {
  const isOutermost = !isInEvent;
  isInEvent = true;
  try {
    runBatch(Phase.Event, dispatch);
  } finally {
    if (isOutermost) {
      isInEvent = false;
      restoreControls();
    }
  }
}

/** A user's act must meet all the results of the act before it, passive effects included. */
function discreteUpdates(dispatch: Callback): void {
  const isOutermost = !isInDiscreteEvent;
  if (isOutermost) flushDiscreteUpdates();
  isInDiscreteEvent = true;
  try {
    runBatch(Phase.DiscreteEvent, dispatch);
  } finally {
    if (isOutermost) {
      isInDiscreteEvent = false;
      restoreControls();
    }
  }
}

/** A controlled field is set back to its props, so the event's updates must be rendered first. */
function restoreControls(): void {
  if (controlsToRestore.length === 0) return;
  flushDiscreteUpdates();
  for (const restore of controlsToRestore.splice(0)) restore();
}
