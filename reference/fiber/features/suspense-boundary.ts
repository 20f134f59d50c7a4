/**
 * `Suspense`. A component that cannot render yet throws a promise. The nearest boundary then has two
 * fragments as its children: its content, which is hidden, and its fallback. When the promise
 * settles, the content is tried again. This much is the same on both kinds of root.
 */
import { Fragment } from '../../core/special-types.ts';
import { bailout, reuseOrCreate } from '../child-fibers.ts';
import { type ElementFiber, type Fiber, Flag, type Lanes } from '../fiber.ts';
import { rootOf } from '../root.ts';
import { hasNode, isHost, isHostText, nextInWalk } from '../tree.ts';

export interface SuspenseFiber extends ElementFiber<symbol> {
  /** The promises that it is listening to. */
  stateNode: WeakSet<PromiseLike<unknown>> | null;
  memoizedState: 'shows its fallback' | null;
  /** The promises that were thrown below it in this render. */
  updateQueue: Set<PromiseLike<unknown>> | null;
}

export const isSuspense = (fiber: Fiber): fiber is SuspenseFiber =>
  fiber.kind.tag === 'SuspenseComponent';

export function isHiddenContent(fiber: Fiber): boolean {
  const parent = fiber.return;
  return !!parent && isSuspense(parent) && !!parent.memoizedState && parent.child === fiber;
}

export function notePromise(fiber: SuspenseFiber, promise: PromiseLike<unknown>): void {
  fiber.updateQueue = (fiber.updateQueue ?? new Set<PromiseLike<unknown>>()).add(promise);
}

/** Gives a boundary its two children. The work goes on at the fallback, which this returns. */
export function showFallback(fiber: SuspenseFiber, content: Fiber): Fiber {
  const current = fiber.alternate;
  const old = current?.memoizedState ? (current.child?.sibling as Fiber) : null;
  const fallback = reuseOrCreate(fiber, old, Fragment, null, fiber.pendingProps.fallback);
  if (current && !old) fallback.flags |= Flag.Placement;
  // This render has followed the content's marks as far as it can. To pass them up would be to loop.
  content.childLanes &= ~fiber.scope.render.lanes;
  content.sibling = fallback;
  content.return = fallback.return = fiber;
  fiber.child = content;
  fiber.memoizedState = 'shows its fallback';
  fiber.flags &= ~Flag.DidCapture;
  return fallback;
}

/** An update inside hidden content is a reason to try it again. One inside the fallback is not. */
export function bailoutOfSuspense(fiber: SuspenseFiber): Fiber | null {
  if (!fiber.memoizedState) return bailout(fiber);
  const isContentMarked = (fiber.child as Fiber).childLanes & fiber.scope.render.lanes;
  return isContentMarked
    ? fiber.kind.begin(fiber, false, false)
    : (bailout(fiber)?.sibling ?? null);
}

/** Hides or shows the topmost nodes below `top`. What a nested boundary has hidden stays so. */
export function setHidden(top: Fiber, isHidden: boolean): void {
  let fiber: Fiber | null = top;
  while (fiber) {
    if (isHost(fiber)) fiber.stateNode.setHidden(isHidden);
    else if (isHostText(fiber)) fiber.stateNode.data = isHidden ? '' : fiber.memoizedProps;
    const staysHidden: boolean = fiber !== top && isHiddenContent(fiber);
    fiber = nextInWalk(fiber, top, !hasNode(fiber) && !staysHidden);
  }
}

export function retryWhenSettled(fiber: SuspenseFiber, lane: Lanes): void {
  const promises = fiber.updateQueue;
  if (!promises) return;
  fiber.updateQueue = null;
  fiber.stateNode ??= new WeakSet();
  const awaited = fiber.stateNode;
  for (const promise of promises) {
    if (awaited.has(promise)) continue;
    awaited.add(promise);
    const retry = (): void => {
      awaited.delete(promise);
      rootOf(fiber).scheduleRetry(fiber, lane);
    };
    promise.then(retry, retry);
  }
}
