/**
 * `Suspense` under `createRoot`. A promise unwinds to its boundary as an error does, so nothing of an
 * unfinished tree is committed. The content that was there before stays, hidden. And a transition
 * that would hide any is not committed at all.
 */
import { Fragment, isThenable, Suspense } from '../../core/special-types.ts';
import { deleteChild, reuseOrCreate } from '../child-fibers.ts';
import { defineKind, type Feature } from '../feature.ts';
import type { Dependencies } from '../features/context.ts';
import {
  bailoutOfSuspense,
  isSuspense,
  notePromise,
  retryWhenSettled,
  type SuspenseFiber,
  showFallback,
} from '../features/suspense-boundary.ts';
import { type Fiber, Flag } from '../fiber.ts';
import type { ConcurrentRender } from './concurrent-render.ts';
import { hide, isHidden, setNodesHidden } from './hiding.ts';
import { DeferredLane, RetryLane, TransitionLanes } from './lanes.ts';

const ConcurrentSuspense = defineKind<SuspenseFiber>({
  tag: 'SuspenseComponent',
  begin: (fiber) => (fiber.flags & Flag.DidCapture ? keepOldContent(fiber) : tryContent(fiber)),
  bailout: bailoutOfSuspense,

  complete(fiber) {
    if (fiber.updateQueue || isToggled(fiber)) fiber.flags |= Flag.Update;
  },

  mutate(fiber) {
    const content = fiber.child as Fiber;
    if (fiber.memoizedState) hide(content);
    if (isToggled(fiber)) setNodesHidden(content, !!fiber.memoizedState);
    retryWhenSettled(fiber, RetryLane);
  },
});

export const concurrentSuspense: Feature = {
  kinds: [[Suspense, ConcurrentSuspense]],
  catchInRender: (source, thrown) => isThenable(thrown) && suspend(source, thrown),
};

function isToggled({ alternate: current, memoizedState }: SuspenseFiber): boolean {
  return memoizedState !== (current?.memoizedState ?? null);
}

/** The fragment around the content is always there, as a fresh copy of the one on screen. */
function contentOf(fiber: SuspenseFiber): Fiber {
  const old = fiber.alternate?.child ?? null;
  return reuseOrCreate(fiber, old, Fragment, null, fiber.pendingProps.children);
}

function tryContent(fiber: SuspenseFiber): Fiber {
  const content = contentOf(fiber);
  if (content.sibling) deleteChild(fiber, content.sibling);
  content.sibling = null;
  content.return = fiber;
  fiber.child = content;
  fiber.memoizedState = fiber.dependencies = null;
  return content;
}

function keepOldContent(fiber: SuspenseFiber): Fiber {
  // What the dropped try read is forgotten with it, so a change of any context is a reason to retry.
  const contexts = [...fiber.scope.provided.keys()];
  fiber.dependencies = { contexts, hasChanged: false } satisfies Dependencies;
  // So is the mark that a preview left for its final value.
  if ((fiber.scope.render as ConcurrentRender).hasPreview) fiber.lanes |= DeferredLane;
  return showFallback(fiber, contentOf(fiber));
}

function suspend(source: Fiber, promise: PromiseLike<unknown>): true {
  const render = source.scope.render as ConcurrentRender;
  const boundary = nearestSuspense(source);
  const keepsScreen = !boundary || (render.lane & TransitionLanes && showsContent(boundary));
  if (keepsScreen) render.blockers.add(promise);
  source.flags |= Flag.Incomplete;
  if (boundary) {
    notePromise(boundary, promise);
    boundary.flags |= Flag.ShouldCapture;
  }
  return true;
}

/** One that is rendering its fallback passes the promise on. */
function nearestSuspense(source: Fiber): SuspenseFiber | null {
  for (let fiber = source.return; fiber; fiber = fiber.return) {
    if (isSuspense(fiber) && !fiber.memoizedState) return fiber;
  }
  return null;
}

function showsContent({ alternate: current }: SuspenseFiber): boolean {
  return !!current && !current.memoizedState && !isHidden(current);
}
