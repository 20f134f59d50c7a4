/**
 * Error boundaries. An error becomes an update on the nearest one, or else on the root, which then
 * renders nothing. In the render phase the boundary is begun again with that update, so the failed
 * work never reaches the screen. A commit cannot be taken back, so there it makes another render.
 */
import type { Feature } from '../feature.ts';
import { type Fiber, Flag, NoLanes, SyncLane } from '../fiber.ts';
import type { RootUpdate } from '../host-root.ts';
import { rootOf } from '../root.ts';
import { isRoot } from '../tree.ts';
import { enqueueUpdate, type Queue, type Update } from '../update-queue.ts';
import { type ClassFiber, createUpdate, isClassFiber } from './class-instance.ts';
import { componentStack } from './component-stack.ts';

/** A class or a root. */
interface Boundary extends Fiber {
  updateQueue: Queue<unknown, Update>;
}

/** The first error that reached a root, to be thrown once the commit is over. */
let uncaught: { error: unknown } | null = null;

/** Boundaries with only `componentDidCatch` get one chance to recover, until all work is done. */
const failedBoundaries = new Set<object>();

export const errors: Feature = {
  catchInRender: captureRenderPhaseError,
  catchInCommit: captureCommitPhaseError,

  afterCommit(root) {
    if (root.pendingLanes === NoLanes) failedBoundaries.clear();
    rethrowUncaughtError();
  },
};

/** Returns false only if the root's own element is invalid. */
export function captureRenderPhaseError(source: Fiber, error: unknown): boolean {
  // A boundary whose fallback throws passes the error on.
  const boundary = nearestBoundary(source.return, Flag.DidCapture);
  if (!boundary) return false;
  // The update belongs to this render alone. Of several, React 16 applies the latest first.
  const queue = boundary.updateQueue;
  const update = createErrorUpdate(boundary, source, error);
  const backlog = rootOf(source).isLegacy ? [update, ...queue.backlog] : [...queue.backlog, update];
  boundary.updateQueue = { ...queue, backlog };
  source.flags |= Flag.Incomplete;
  boundary.flags |= Flag.ShouldCapture;
  return true;
}

function captureCommitPhaseError(source: Fiber, error: unknown): boolean {
  const boundary = nearestBoundary(isRoot(source) ? source : source.return, 0);
  if (boundary) {
    enqueueUpdate(boundary.updateQueue.shared, createErrorUpdate(boundary, source, error));
    rootOf(boundary).scheduleRetry(boundary, SyncLane);
  }
  return true;
}

function nearestBoundary(start: Fiber | null, unlessFlagged: number): Boundary | null {
  for (let fiber = start; fiber; fiber = fiber.return) {
    if (isRoot(fiber)) return fiber as Boundary;
    if (isClassFiber(fiber) && canCatch(fiber) && !(fiber.flags & unlessFlagged)) return fiber;
  }
  return null;
}

function canCatch({ type, stateNode: instance }: ClassFiber): boolean {
  if (type.getDerivedStateFromError) return true;
  return !!instance.componentDidCatch && !failedBoundaries.has(instance);
}

/** Whoever takes an error, it is logged. */
function createErrorUpdate(boundary: Fiber, source: Fiber, error: unknown): Update {
  if (!isClassFiber(boundary)) return createRootErrorUpdate(error);
  const { stateNode: instance } = boundary;
  const { getDerivedStateFromError } = boundary.type;
  const info = { componentStack: componentStack(source) };
  const deriveState = (): unknown => {
    logError(error);
    return getDerivedStateFromError?.(error);
  };
  return createUpdate('capture', getDerivedStateFromError && deriveState, () => {
    if (!getDerivedStateFromError) {
      failedBoundaries.add(instance);
      logError(error);
    }
    instance.componentDidCatch?.(error, info);
  });
}

function createRootErrorUpdate(error: unknown): RootUpdate {
  const callback = (): void => {
    uncaught ??= { error };
    logError(error);
  };
  return { element: null, callback, next: null };
}

/** Tests often make the console throw. That is reported later, so that the error is still handled. */
function logError(error: unknown): void {
  try {
    console.error(error);
  } catch (thrown) {
    setTimeout(() => {
      throw thrown;
    });
  }
}

function rethrowUncaughtError(): void {
  if (!uncaught) return;
  const { error } = uncaught;
  uncaught = null;
  throw error;
}
