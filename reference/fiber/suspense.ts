/**
 * `Suspense` and `lazy`. A component that cannot render yet throws a promise. Under `ReactDOM.render`
 * nothing waits for it: the rest of the tree is committed around the gap, but hidden, and the fallback
 * is shown beside it. When the promise settles, the boundary is rendered again.
 *
 * While it shows its fallback, a boundary has two fragments as children: the hidden tree, then the
 * fallback. Otherwise its children are its own, like those of any fiber.
 */
import { invariant } from '../core/invariant.ts';
import { Fragment, readLazyType } from '../core/special-types.ts';
import { bailout, reconcileChildren } from './child-fibers.ts';
import { tagFor } from './element-types.ts';
import {
  createFiber,
  createWorkInProgress,
  type Fiber,
  Flag,
  type LazyFiber,
  retag,
  type SuspenseFiber,
} from './fiber.ts';
import { scheduleRetry } from './scheduler.ts';
import { hasNode, nextInWalk } from './tree.ts';
import { createUpdate, enqueueUpdate } from './update-queue.ts';

/** Returns whether a boundary took the promise. One that is rendering its fallback passes it on. */
export function suspend(source: Fiber, promise: PromiseLike<unknown>): boolean {
  for (let fiber = source.return; fiber; fiber = fiber.return) {
    if (fiber.tag !== 'SuspenseComponent') continue;
    if (fiber.memoizedState || fiber.memoizedProps.fallback === undefined) continue;
    fiber.updateQueue = (fiber.updateQueue ?? new Set<PromiseLike<unknown>>()).add(promise);
    fiber.flags |= Flag.DidCapture;
    leaveUnfinished(source);
    return true;
  }
  return false;
}

/** The component completes as if it had not begun, and keeps its mark for the next try. */
function leaveUnfinished(source: Fiber): void {
  const current = source.alternate;
  source.memoizedState = current ? current.memoizedState : null;
  source.updateQueue = current ? current.updateQueue : null;
  source.flags &= ~(Flag.Update | Flag.Callback | Flag.Ref | Flag.Snapshot | Flag.Passive);
  source.hasWork = true;
  if (source.tag !== 'ClassComponent') return;
  if (current) enqueueUpdate(source, createUpdate('force', null));
  else retag(source, 'IncompleteClassComponent');
}

/** A fiber that suspended as it mounted was committed empty. Its next try is a mount again. */
export function mountAfresh<Kind extends Fiber>(fiber: Kind): Kind {
  if (fiber.alternate) {
    fiber.alternate.alternate = null;
    fiber.alternate = null;
    fiber.flags |= Flag.Placement;
  }
  return fiber;
}

/** Throws until the component has loaded. Then the fiber becomes that component's. */
export function resolveLazyComponent(lazy: LazyFiber): Fiber {
  const type = readLazyType(lazy.type);
  const tag = tagFor(type);
  invariant(
    /^(Class|Indeterminate|Memo)Component|ForwardRef/.test(tag),
    'lazy must load a component.',
  );
  const fiber = retag(lazy, tag === 'IndeterminateComponent' ? 'FunctionComponent' : tag);
  fiber.type = type;
  return fiber;
}

/** Always tries the real children first. If one suspends, the boundary is begun a second time. */
export function updateSuspenseComponent(fiber: SuspenseFiber): Fiber | null {
  if (fiber.flags & Flag.DidCapture) return showFallback(fiber);
  const current = fiber.alternate;
  if (!current && fiber.pendingProps.fallback !== undefined) fiber.scope.hydration?.claim(fiber);
  const oldParent = current?.memoizedState ? current.child : current;
  fiber.memoizedState = null;
  return reconcileChildren(fiber, fiber.pendingProps.children, oldParent?.child ?? null);
}

function showFallback(fiber: SuspenseFiber): Fiber {
  const current = fiber.alternate;
  const oldHidden = current?.memoizedState ? (current.child as Fiber) : null;
  const hidden = fragmentFor(oldHidden, null);
  const fallback = fragmentFor(oldHidden?.sibling ?? null, fiber.pendingProps.fallback);
  if (current && !oldHidden) {
    fallback.flags |= Flag.Placement;
    // An update may climb by a child's old twin, and wakes the hidden tree only if it passes this
    // fragment. As in React, just the first child is led there; the others may wait for the promise.
    if (current.child) current.child.return = hidden;
  }

  // What the first try made is kept, effects and all. Its marks are not passed up, or it would loop.
  hidden.child = fiber.child;
  hidden.childHasWork = false;
  for (let child = hidden.child; child; child = child.sibling) child.return = hidden;
  hidden.sibling = fallback;
  hidden.return = fallback.return = fiber;
  fiber.child = hidden;
  fiber.memoizedState = 'timed out';
  fiber.flags &= ~Flag.DidCapture;
  return fallback;
}

function fragmentFor(old: Fiber | null, children: unknown): Fiber {
  return old
    ? createWorkInProgress(old, children)
    : createFiber('Fragment', Fragment, null, children);
}

/** An update inside the hidden tree is a reason to try it again. One inside the fallback is not. */
export function bailoutOfSuspense(fiber: SuspenseFiber): Fiber | null {
  if (!fiber.memoizedState) return bailout(fiber);
  if (fiber.child?.childHasWork) return updateSuspenseComponent(fiber);
  return bailout(fiber)?.sibling ?? null;
}

export function completeSuspenseComponent(fiber: SuspenseFiber): 'done' | 'begin again' {
  if (fiber.flags & Flag.DidCapture) {
    fiber.hasWork = true;
    return 'begin again';
  }
  const current = fiber.alternate;
  if (!current && fiber.pendingProps.fallback !== undefined) fiber.scope.hydration?.leave(fiber);
  if (current?.memoizedState && !fiber.memoizedState)
    deleteFallback(fiber, current.child?.sibling as Fiber);
  if (current?.memoizedState || fiber.memoizedState) fiber.flags |= Flag.Update;
  return 'done';
}

/** It goes before all else that happens below the boundary. */
function deleteFallback(fiber: SuspenseFiber, fallback: Fiber): void {
  fallback.flags = Flag.Deletion;
  fallback.nextEffect = fiber.firstEffect;
  fiber.firstEffect = fallback;
  fiber.lastEffect ??= fallback;
}

export function commitSuspenseComponent(fiber: SuspenseFiber): void {
  if (fiber.memoizedState) setHidden(fiber.child as Fiber, true);
  else setHidden(fiber, false);
  const promises = fiber.updateQueue ?? [];
  fiber.updateQueue = null;
  for (const promise of promises) retryWhenSettled(fiber, promise);
}

function setHidden(top: Fiber, isHidden: boolean): void {
  let fiber: Fiber | null = top;
  while (fiber) {
    if (fiber.tag === 'HostComponent') fiber.stateNode.setHidden(isHidden);
    else if (fiber.tag === 'HostText') fiber.stateNode.data = isHidden ? '' : fiber.memoizedProps;
    // What a nested boundary has hidden stays so.
    const staysHidden: boolean = fiber !== top && isHiddenTree(fiber);
    fiber = nextInWalk(fiber, top, !hasNode(fiber) && !staysHidden);
  }
}

function isHiddenTree(fiber: Fiber): boolean {
  const parent = fiber.return;
  return parent?.tag === 'SuspenseComponent' && !!parent.memoizedState && parent.child === fiber;
}

function retryWhenSettled(fiber: SuspenseFiber, promise: PromiseLike<unknown>): void {
  fiber.stateNode ??= new WeakSet();
  const awaited = fiber.stateNode;
  if (awaited.has(promise)) return;
  awaited.add(promise);
  const retry = (): void => {
    awaited.delete(promise);
    scheduleRetry(fiber);
  };
  promise.then(retry, retry);
}
