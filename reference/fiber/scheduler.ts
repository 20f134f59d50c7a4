/**
 * From an update to a render. An update marks its fiber and the path to the root, and queues that
 * root. Every render starts at a root and follows the marks, so there is no list of dirty components.
 */
import { isIdle, isInPhase, isWorking, Phase, runInPhase } from './batching.ts';
import { commitRoot, flagsIn } from './commit.ts';
import { requestDeferredWork } from './deferred-work.ts';
import { forgetFailedBoundaries, rethrowUncaughtError } from './errors.ts';
import { noteDiscreteUpdate } from './events.ts';
import { type Fiber, Flag, type RootFiber } from './fiber.ts';
import { checkForNestedUpdates, countNestedUpdates } from './nested-updates.ts';
import {
  arePassiveEffectsWaiting,
  deferPassiveEffects,
  flushPassiveEffects,
} from './passive-effects.ts';
import type { FiberRoot } from './root.ts';
import { renderRoot } from './work-loop.ts';

const syncQueue: FiberRoot[] = [];
let isFlushing = false;

export function scheduleUpdateOnFiber(fiber: Fiber): void {
  checkForNestedUpdates();
  const root = markUpdateFromFiberToRoot(fiber);
  if (!root) return;
  if (isInPhase(Phase.Unbatched) && !isWorking()) {
    performSyncWorkOnRoot(root);
  } else {
    ensureRootIsScheduled(root);
    // This is why `setState` outside a batch is synchronous.
    if (isIdle()) flushSyncQueue();
  }
  if (isInPhase(Phase.DiscreteEvent)) noteDiscreteUpdate(root);
}

/** For React's own updates, after an error or a promise. They wait for whichever flush comes next. */
export function scheduleRetry(fiber: Fiber): void {
  const root = markUpdateFromFiberToRoot(fiber);
  if (root) ensureRootIsScheduled(root);
}

/** Both twins are marked, since there is no telling which is current. Null if it is unmounted. */
function markUpdateFromFiberToRoot(start: Fiber): FiberRoot | null {
  markWork(start);
  let fiber = start;
  while (fiber.return) {
    fiber = fiber.return;
    markChildWork(fiber);
  }
  if (fiber.tag !== 'HostRoot') return null;
  fiber.stateNode.hasWork = true;
  return fiber.stateNode;
}

export function markWork(fiber: Fiber): void {
  fiber.hasWork = true;
  if (fiber.alternate) fiber.alternate.hasWork = true;
}

export function markChildWork(fiber: Fiber): void {
  fiber.childHasWork = true;
  if (fiber.alternate) fiber.alternate.childHasWork = true;
}

export function ensureRootIsScheduled(root: FiberRoot): void {
  const needsRender = root.isExpired || (root.hasWork && !root.isScheduled);
  if (!needsRender) return;
  root.isScheduled = true;
  syncQueue.push(root);
  requestDeferredWork();
}

export function isAnyRootQueued(): boolean {
  return syncQueue.length > 0;
}

/** Renders the queued roots, and those that their commits queue in turn. */
export function flushSyncQueue(): void {
  if (isFlushing) return;
  isFlushing = true;
  try {
    for (let root = syncQueue.shift(); root; root = syncQueue.shift()) performSyncWorkOnRoot(root);
  } finally {
    isFlushing = false;
  }
}

/** One whole update: the last commit's passive effects, the render phase, the commit phase. */
function performSyncWorkOnRoot(root: FiberRoot): void {
  flushPassiveEffects();
  root.finishedWork = renderOrGiveUp(root);
  // Those effects may have caused commits with passive effects of their own...
  while (arePassiveEffectsWaiting()) flushPassiveEffects();
  // ...and these may have rendered this very root again, and committed it.
  if (root.finishedWork) commitFinishedWork(root, root.finishedWork);
}

export function commitFinishedWork(root: FiberRoot, finished: RootFiber): void {
  root.finishedWork = null;
  root.isScheduled = root.isExpired = false;
  root.hasWork = finished.hasWork || finished.childHasWork;

  const flags = flagsIn(finished);
  const leavesEffects = flags & Flag.Passive;
  if (leavesEffects) requestDeferredWork();
  runInPhase(Phase.Commit, () => commitRoot(root, finished, flags));
  if (leavesEffects) deferPassiveEffects(root);

  countNestedUpdates(root);
  if (!root.hasWork) forgetFailedBoundaries();
  // State that the "did" methods have set is rendered in this same flush.
  ensureRootIsScheduled(root);
  rethrowUncaughtError();
}

/** A render throws only if the root's own element is invalid. Nothing is committed then. */
function renderOrGiveUp(root: FiberRoot): RootFiber {
  try {
    return runInPhase(Phase.Render, () => renderRoot(root));
  } catch (error) {
    root.hasWork = root.isScheduled = root.isExpired = false;
    throw error;
  }
}
