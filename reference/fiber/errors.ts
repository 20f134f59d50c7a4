/**
 * Error boundaries. An error becomes an update on the nearest one, or else on the root, which then
 * renders nothing. In the render phase the boundary is begun again with that update, so the failed
 * work never reaches the screen. A commit cannot be taken back, so there it makes another render.
 */
import { isThenable } from '../core/special-types.ts';
import { componentStack } from './component-stack.ts';
import { type ClassFiber, type Fiber, Flag, type RootFiber } from './fiber.ts';
import { scheduleRetry } from './scheduler.ts';
import { suspend } from './suspense.ts';
import { createUpdate, enqueueCapturedUpdate, enqueueUpdate, type Update } from './update-queue.ts';

type Boundary = ClassFiber | RootFiber;

/** The first error that reached a root, to be thrown once the commit is over. */
let uncaught: { error: unknown } | null = null;

/** Boundaries with only `componentDidCatch` get one chance to recover, until all work is done. */
const failedBoundaries = new Set<object>();

/** For a throw in the render phase. The work loop then unwinds to the boundary that this marks. */
export function throwException(source: Fiber, thrown: unknown): void {
  if (!source.return) throw thrown;
  source.firstEffect = source.lastEffect = null;
  if (isThenable(thrown) && suspend(source, thrown)) return;

  const error = isThenable(thrown)
    ? new Error('A component suspended, with no Suspense above it.')
    : thrown;
  // A boundary whose fallback throws passes the error on.
  const boundary = nearestBoundary(source.return, Flag.DidCapture) as Boundary;
  source.flags |= Flag.Incomplete;
  boundary.flags |= Flag.ShouldCapture;
  boundary.hasWork = true;
  enqueueCapturedUpdate(boundary, createErrorUpdate(boundary, source, error));
}

/**
 * Takes the place of `completeWork` between a throw and its boundary, and drops the effects. Siblings
 * on the way are still rendered. Returns whether this is the boundary.
 */
export function unwindWork(fiber: Fiber): boolean {
  fiber.firstEffect = fiber.lastEffect = null;
  if (!(fiber.flags & Flag.ShouldCapture)) {
    (fiber.return as Fiber).flags |= Flag.Incomplete;
    return false;
  }
  fiber.flags = (fiber.flags & ~(Flag.ShouldCapture | Flag.Incomplete)) | Flag.DidCapture;
  return true;
}

/** Does one fiber's part of a commit. */
export function safely<Kind extends Fiber>(source: Kind, commit: (fiber: Kind) => void): void {
  try {
    commit(source);
  } catch (error) {
    captureCommitPhaseError(source, error);
  }
}

function captureCommitPhaseError(source: Fiber, error: unknown): void {
  const boundary = nearestBoundary(source.tag === 'HostRoot' ? source : source.return, 0);
  if (!boundary) return;
  enqueueUpdate(boundary, createErrorUpdate(boundary, source, error));
  scheduleRetry(boundary);
}

function nearestBoundary(start: Fiber | null, unlessFlagged: number): Boundary | null {
  for (let fiber = start; fiber; fiber = fiber.return) {
    if (fiber.tag === 'HostRoot') return fiber;
    if (fiber.tag === 'ClassComponent' && canCatch(fiber) && !(fiber.flags & unlessFlagged))
      return fiber;
  }
  return null;
}

function canCatch({ type, stateNode: instance }: ClassFiber): boolean {
  if (type.getDerivedStateFromError) return true;
  return !!instance.componentDidCatch && !failedBoundaries.has(instance);
}

function createErrorUpdate(boundary: Boundary, source: Fiber, error: unknown): Update {
  if (boundary.tag === 'HostRoot') {
    return createUpdate('capture', { element: null }, () => {
      uncaught ??= { error };
    });
  }
  const { stateNode: instance } = boundary;
  const { getDerivedStateFromError } = boundary.type;
  const info = { componentStack: componentStack(source) };
  return createUpdate(
    'capture',
    () => getDerivedStateFromError?.(error),
    () => {
      console.error(error);
      if (!getDerivedStateFromError) failedBoundaries.add(instance);
      instance.componentDidCatch?.(error, info);
    },
  );
}

export function forgetFailedBoundaries(): void {
  failedBoundaries.clear();
}

export function rethrowUncaughtError(): void {
  if (!uncaught) return;
  const { error } = uncaught;
  uncaught = null;
  throw error;
}
