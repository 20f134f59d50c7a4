/**
 * The commit phase puts a finished tree on screen. It goes over the effect list three times, without
 * a pause: before mutation, mutation, and layout.
 */
import { saveSelection, suppressEvents } from '../dom/index.ts';
import { commitDeletion } from './deletion.ts';
import { safely } from './feature.ts';
import { type Fiber, Flag } from './fiber.ts';
import { commitContentReset, commitPlacement, forgetSiblings } from './placement.ts';
import { attachRef, detachRef } from './refs.ts';
import type { Render } from './root.ts';

const MUTATION_FLAGS =
  Flag.ContentReset | Flag.Ref | Flag.Placement | Flag.Update | Flag.Deletion | Flag.Hydrating;
const LAYOUT_FLAGS = Flag.Update | Flag.Callback | Flag.Ref;

export function commitRoot(render: Render): void {
  if (render.effects.length > 0) mutateDom(render);
  // The swap. What unmounted saw the old tree, and the layout pass will see the new.
  render.root.current = render.tree;
  forEachEffect(render, LAYOUT_FLAGS, commitLayoutEffect);
}

/** The first two passes. Moving nodes can fire events and lose the focus, so both are guarded. */
function mutateDom(render: Render): void {
  const restoreSelection = saveSelection(16);
  const resumeEvents = suppressEvents();
  forEachEffect(render, Flag.Snapshot, commitBeforeMutationEffect);
  forEachEffect(render, MUTATION_FLAGS, commitMutationEffect);
  forgetSiblings();
  restoreSelection();
  resumeEvents();
}

function forEachEffect({ effects }: Render, flags: number, commit: (fiber: Fiber) => void): void {
  for (const effect of effects) {
    if (!(effect.flags & flags)) continue;
    if ('deleted' in effect) safely(effect.deleted, commitDeletion);
    else safely(effect, commit);
  }
}

function commitBeforeMutationEffect(fiber: Fiber): void {
  fiber.kind.snapshot?.(fiber);
}

function commitMutationEffect(fiber: Fiber): void {
  commitContentReset(fiber);
  if (fiber.flags & Flag.Ref && fiber.alternate) detachRef(fiber.alternate);
  if (fiber.flags & Flag.Placement) commitPlacement(fiber);
  fiber.flags &= ~Flag.Hydrating;
  if (fiber.flags & Flag.Update) fiber.kind.mutate?.(fiber);
}

/** The third pass. The DOM is complete, and the browser has not painted it yet. */
function commitLayoutEffect(fiber: Fiber): void {
  fiber.kind.layout?.(fiber);
  if (fiber.flags & Flag.Ref) attachRef(fiber);
}
