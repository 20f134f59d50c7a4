/**
 * React 16's `Suspense`. Nothing waits for the component that suspends: the rest of the content is
 * committed around the gap, effects and all, and only hidden. A boundary that shows its content has
 * no fragment around that.
 */
import { Fragment, isThenable, Suspense } from '../../core/special-types.ts';
import { reconcileChildren, reuseOrCreate } from '../child-fibers.ts';
import { defineKind, type Feature, type Kind } from '../feature.ts';
import { type Fiber, Flag, SyncLane } from '../fiber.ts';
import { markRefOutdated, reattachReturnedRef } from '../refs.ts';
import { deletionOf } from '../root.ts';
import { enqueueUpdate } from '../update-queue.ts';
import { createUpdate, isClassFiber } from './class-instance.ts';
import { restoreDependencies } from './context.ts';
import { captureRenderPhaseError } from './errors.ts';
import {
  bailoutOfSuspense,
  isSuspense,
  notePromise,
  retryWhenSettled,
  type SuspenseFiber,
  setHidden,
  showFallback,
} from './suspense-boundary.ts';

export const SuspenseComponent = defineKind<SuspenseFiber>({
  tag: 'SuspenseComponent',
  begin: updateSuspenseComponent,
  bailout: bailoutOfSuspense,
  complete: completeSuspenseComponent,

  mutate(fiber) {
    if (fiber.memoizedState) setHidden(fiber.child as Fiber, true);
    else setHidden(fiber, false);
    retryWhenSettled(fiber, SyncLane);
  },

  layout(fiber) {
    if (!fiber.memoizedState) forEachShownBelow(fiber, reattachReturnedRef);
  },
});

export const suspense: Feature = {
  kinds: [[Suspense, SuspenseComponent]],
  catchInRender: (source, thrown) => isThenable(thrown) && suspend(source, thrown),
};

/** A boundary that is rendering its fallback passes the promise on. */
function suspend(source: Fiber, promise: PromiseLike<unknown>): boolean {
  for (let fiber = source.return; fiber; fiber = fiber.return) {
    if (!isSuspense(fiber)) continue;
    if (fiber.memoizedState || fiber.memoizedProps.fallback === undefined) continue;
    notePromise(fiber, promise);
    fiber.flags |= Flag.DidCapture;
    leaveUnfinished(source);
    return true;
  }
  const error = new Error('A component suspended, with no Suspense above it.');
  return captureRenderPhaseError(source, error);
}

/** The component completes as if it had not begun, and keeps its mark for the next try. */
function leaveUnfinished(source: Fiber): void {
  const current = source.alternate;
  source.memoizedState = current ? current.memoizedState : null;
  source.updateQueue = current ? current.updateQueue : null;
  restoreDependencies(source);
  if (current) forEachShownBelow(current, markRefOutdated);
  source.flags &= ~(Flag.Update | Flag.Callback | Flag.Ref | Flag.Snapshot | Flag.Passive);
  source.lanes |= SyncLane;
  if (current && isClassFiber(source))
    enqueueUpdate(source.updateQueue.shared, createUpdate('force', null));
  else if (/^(Class|Indeterminate|Lazy)Component/.test(source.kind.tag))
    source.kind = unfinished(source.kind);
}

/** Unlike `nextInWalk`, it changes no `return`, and so no update's way up. */
function forEachShownBelow(top: Fiber, visit: (fiber: Fiber) => void): void {
  const parents = [top];
  for (const parent of parents) {
    const isHiding = isSuspense(parent) && parent.memoizedState;
    for (
      let child = isHiding ? parent.child?.sibling : parent.child;
      child;
      child = child.sibling
    ) {
      visit(child);
      parents.push(child);
    }
  }
}

/** A fiber that suspends as it mounts is committed empty. Its next try is a mount again. */
function unfinished(kind: Kind): Kind {
  return {
    tag: 'IncompleteComponent',
    begin(fiber, _, wasMarked) {
      if (fiber.alternate) {
        fiber.alternate.alternate = null;
        fiber.alternate = null;
        fiber.flags |= Flag.Placement;
      }
      fiber.kind = kind;
      fiber.stateNode = fiber.dependencies = null;
      return kind.begin(fiber, true, wasMarked);
    },
  };
}

/** Always tries the content first. If that suspends, the boundary is begun a second time. */
function updateSuspenseComponent(fiber: SuspenseFiber): Fiber | null {
  if (fiber.flags & Flag.DidCapture) return showFallback(fiber, wrapContent(fiber));
  const current = fiber.alternate;
  const oldParent = current?.memoizedState ? current.child : current;
  fiber.memoizedState = null;
  return reconcileChildren(fiber, fiber.pendingProps.children, oldParent?.child ?? null);
}

/** Puts a fragment around what the first try made. */
function wrapContent(fiber: SuspenseFiber): Fiber {
  const current = fiber.alternate;
  const old = current?.memoizedState ? current.child : null;
  const content = reuseOrCreate(fiber, old, Fragment, null, null);
  // An update may climb by a child's old twin, and wakes the content only if it passes this
  // fragment. As in React, just the first child is led there; the others may wait for the promise.
  if (!old && current?.child) current.child.return = content;
  content.scope = fiber.scope;
  content.child = fiber.child;
  for (let child = content.child; child; child = child.sibling) child.return = content;
  return content;
}

function completeSuspenseComponent(fiber: SuspenseFiber): 'begin again' | 'done' {
  if (fiber.flags & Flag.DidCapture) return 'begin again';
  const current = fiber.alternate;
  if (current?.memoizedState && !fiber.memoizedState) {
    // The fallback goes before all else that happens below the boundary.
    const fallback = deletionOf(current.child?.sibling as Fiber);
    fiber.scope.render.effects.splice(fiber.firstEffect, 0, fallback);
  }
  if (current?.memoizedState || fiber.memoizedState) fiber.flags |= Flag.Update;
  return 'done';
}
