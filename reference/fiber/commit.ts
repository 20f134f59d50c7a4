/**
 * The commit phase puts a finished tree on screen. It goes over the effect list three times, without
 * a pause: before mutation, mutation, and layout.
 */
import { saveSelection, suppressEvents } from '../dom/index.ts';
import { commitDidMountOrUpdate, commitSnapshot } from './class-component.ts';
import { atOnce } from './complete-work.ts';
import { commitDeletion } from './deletion.ts';
import { safely } from './errors.ts';
import { appendEffects, type Fiber, Flag, type HostFiber, type RootFiber } from './fiber.ts';
import { createEffects, destroyEffects, isFunctionFiber } from './hook-effects.ts';
import { commitContentReset, commitPlacement, forgetSiblings } from './placement.ts';
import { attachRef, detachRef } from './refs.ts';
import type { FiberRoot } from './root.ts';
import { commitSuspenseComponent } from './suspense.ts';
import { commitCallbacks } from './update-queue.ts';

const MUTATION_FLAGS =
  Flag.ContentReset | Flag.Ref | Flag.Placement | Flag.Update | Flag.Deletion | Flag.Hydrating;
const LAYOUT_FLAGS = Flag.Update | Flag.Callback | Flag.Ref;

/** All the flags of a finished tree. With them, a pass that has nothing to do is left out. */
export function flagsIn(tree: RootFiber): number {
  let { flags } = tree;
  for (let fiber = tree.firstEffect; fiber; fiber = fiber.nextEffect) flags |= fiber.flags;
  return flags;
}

export function commitRoot(root: FiberRoot, finished: RootFiber, flags: number): void {
  // No parent has added the root to the list.
  if (finished.flags) appendEffects(finished, finished, finished);
  if (finished.firstEffect) mutateDom(finished, flags);
  // The swap. `componentWillUnmount` saw the old tree, and the "did" methods will see the new.
  root.current = finished;
  if (flags & LAYOUT_FLAGS) forEachEffect(finished, LAYOUT_FLAGS, commitLayoutEffect);
}

/** The first two passes. Moving nodes can fire events and lose the focus, so both are guarded. */
function mutateDom(finished: RootFiber, flags: number): void {
  const restoreSelection = saveSelection(16);
  const resumeEvents = suppressEvents();
  if (flags & Flag.Snapshot) forEachEffect(finished, Flag.Snapshot, commitBeforeMutationEffect);
  forEachEffect(finished, MUTATION_FLAGS, commitMutationEffect);
  forgetSiblings();
  restoreSelection();
  resumeEvents();
}

/** A throw from one fiber goes to an error boundary, as an update. The pass carries on. */
export function forEachEffect(
  tree: RootFiber,
  flags: number,
  commit: (fiber: Fiber) => void,
): void {
  for (let fiber = tree.firstEffect; fiber; fiber = fiber.nextEffect) {
    if (fiber.flags & flags) safely(fiber, commit);
  }
}

function commitBeforeMutationEffect(fiber: Fiber): void {
  if (fiber.tag === 'ClassComponent') commitSnapshot(fiber);
}

function commitMutationEffect(fiber: Fiber): void {
  if (fiber.tag === 'HostComponent') commitContentReset(fiber);
  if (fiber.flags & Flag.Ref && fiber.alternate) detachRef(fiber.alternate);
  if (fiber.flags & Flag.Placement) commitPlacement(fiber);
  fiber.flags &= ~Flag.Hydrating;
  if (fiber.flags & Flag.Update) commitWork(fiber);
  if (fiber.flags & Flag.Deletion) commitDeletion(fiber);
}

/** Every old layout effect is cleaned up in this pass, before any new one runs in the next. */
function commitWork(fiber: Fiber): void {
  if (fiber.tag === 'HostComponent') commitHostUpdate(fiber);
  else if (fiber.tag === 'HostText') fiber.stateNode.data = fiber.memoizedProps;
  else if (fiber.tag === 'SuspenseComponent') commitSuspenseComponent(fiber);
  else if (fiber.tag === 'HostRoot') fiber.stateNode.isHydrating = false;
  else if (isFunctionFiber(fiber)) destroyEffects(fiber, 'layout');
}

function commitHostUpdate(fiber: HostFiber): void {
  const { stateNode: host, updateQueue: update } = fiber;
  if (!update) return;
  fiber.updateQueue = null;
  host.commitProperties(update, atOnce);
  host.commitContent(update);
  host.finishUpdate(atOnce);
}

/** The third pass. The DOM is complete, and the browser has not painted it yet. */
function commitLayoutEffect(fiber: Fiber): void {
  if (fiber.flags & Flag.Update) {
    if (fiber.tag === 'ClassComponent') commitDidMountOrUpdate(fiber);
    else if (isFunctionFiber(fiber)) createEffects(fiber, 'layout');
    else if (fiber.tag === 'HostComponent' && !fiber.alternate && fiber.stateNode.wantsFocus)
      fiber.stateNode.node?.focus();
  }
  if (fiber.tag === 'ClassComponent' || fiber.tag === 'HostRoot') commitCallbacks(fiber);
  if (fiber.flags & Flag.Ref) attachRef(fiber);
}
