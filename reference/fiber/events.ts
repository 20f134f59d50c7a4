/** What the DOM layer is told of this reconciler: the way up its tree, and how events are batched. */
import type { Callback } from '../core/component.ts';
import type { Host, Reconciler } from '../dom/index.ts';
import { isInPhase, isWorking, Phase, runBatch } from './batching.ts';
import type { Fiber } from './fiber.ts';
import { flushPassiveEffects } from './passive-effects.ts';
import { type FiberRoot, roots } from './root.ts';
import { ensureRootIsScheduled, flushSyncQueue } from './scheduler.ts';
import { isBeingInserted, rootAbove } from './tree.ts';

const controlsToRestore: Callback[] = [];
const rootsWithDiscreteUpdates = new Set<FiberRoot>();
let isInEvent = false;
let isInDiscreteEvent = false;

export const reconciler: Reconciler = {
  version: 16,

  /** By fibers, not by nodes. That is all it takes for an event to bubble out of a portal. */
  parentOf(host: Host): Host | null {
    let fiber = (host.owner as Fiber).return;
    while (fiber && fiber.tag !== 'HostComponent') fiber = fiber.return;
    return fiber?.stateNode ?? null;
  },

  containerOf(host: Host): Node | null {
    const fiber = host.owner as Fiber;
    return isBeingInserted(fiber) ? null : (rootAbove(fiber)?.stateNode.container ?? null);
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

export function noteDiscreteUpdate(root: FiberRoot): void {
  rootsWithDiscreteUpdates.add(root);
}

/** A noted root is rendered even if it has been since, which flushes one more round of effects. */
function flushDiscreteUpdates(): void {
  if (isWorking() || isInPhase(Phase.Batch)) return;
  if (rootsWithDiscreteUpdates.size > 0) {
    for (const root of rootsWithDiscreteUpdates) {
      root.isExpired = true;
      ensureRootIsScheduled(root);
    }
    rootsWithDiscreteUpdates.clear();
    flushSyncQueue();
  }
  flushPassiveEffects();
}
