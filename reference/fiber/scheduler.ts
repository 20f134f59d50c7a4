/**
 * From an update to a render. An update marks its fiber and the path to the root, and queues that
 * root. Every render starts at a root and follows the marks, so there is no list of dirty components.
 */
import { invariant } from '../core/invariant.ts';
import { isIdle, isInPhase, isWorking, Phase } from './batching.ts';
import { commitRoot, flushPassiveEffects, hasPassiveEffects } from './commit.ts';
import { forgetFailedBoundaries, rethrowUncaughtError } from './errors.ts';
import { noteDiscreteUpdate } from './events.ts';
import type { Fiber, RootFiber } from './fiber.ts';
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
  while (hasPassiveEffects()) flushPassiveEffects();
  // ...and these may have rendered this very root again, and committed it.
  const finished = root.finishedWork;
  if (!finished) return;
  root.finishedWork = null;
  root.isScheduled = root.isExpired = false;
  root.hasWork = finished.hasWork || finished.childHasWork;
  commitRoot(root, finished);

  countNestedUpdates(root);
  if (!root.hasWork) forgetFailedBoundaries();
  ensureRootIsScheduled(root);
  rethrowUncaughtError();
}

/** A render throws only if the root's own element is invalid. Nothing is committed then. */
function renderOrGiveUp(root: FiberRoot): RootFiber {
  try {
    return renderRoot(root);
  } catch (error) {
    root.hasWork = root.isScheduled = root.isExpired = false;
    throw error;
  }
}

/** A component that sets state after every commit would otherwise hang the page. */
const NESTED_UPDATE_LIMIT = 50;
let nestedUpdates: { root: FiberRoot; count: number } | null = null;

function countNestedUpdates(root: FiberRoot): void {
  if (!root.hasWork) nestedUpdates = null;
  else if (nestedUpdates?.root === root) nestedUpdates.count++;
  else nestedUpdates = { root, count: 0 };
}

function checkForNestedUpdates(): void {
  const isRunaway = nestedUpdates !== null && nestedUpdates.count > NESTED_UPDATE_LIMIT;
  if (isRunaway) nestedUpdates = null;
  invariant(!isRunaway, 'Too many nested updates: a component sets state after every commit.');
}

/** Effects that keep causing each other must let the browser have a turn now and then. */
const JOBS_PER_TASK = 100;
let isTaskRequested = false;

/** Asks for a later task, to do whatever no flush has done by then. */
export function requestDeferredWork(): void {
  if (isTaskRequested) return;
  isTaskRequested = true;
  setTimeout(performDeferredWork);
}

function performDeferredWork(): void {
  const isPending = (): boolean => syncQueue.length > 0 || hasPassiveEffects();
  try {
    for (let jobs = 0; jobs < JOBS_PER_TASK && isPending(); jobs++) {
      if (syncQueue.length > 0) flushSyncQueue();
      else flushPassiveEffects();
    }
  } finally {
    isTaskRequested = false;
    if (isPending()) requestDeferredWork();
  }
}
