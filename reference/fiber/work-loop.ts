/**
 * The render phase. It builds the work-in-progress tree one fiber at a time, depth first:
 * `beginWork` on the way down, `completeWork` on the way up. It changes nothing on screen and keeps
 * no state outside that tree, so it can be paused between any two units, or thrown away.
 */
import { beginWork } from './begin-work.ts';
import { completeWork } from './complete-work.ts';
import { throwException, unwindWork } from './errors.ts';
import { appendEffects, createWorkInProgress, type Fiber, Flag, type RootFiber } from './fiber.ts';
import type { FiberRoot } from './root.ts';

/** Returns the finished tree. A concurrent renderer differs by looking at the clock in this loop. */
export function renderRoot(root: FiberRoot): RootFiber {
  const tree = createWorkInProgress(root.current, null);
  let next: Fiber | null = tree;
  while (next) next = performUnitOfWork(next);
  return tree;
}

/** Returns the fiber to work on next, or null when the whole tree is complete. */
export function performUnitOfWork(fiber: Fiber): Fiber | null {
  try {
    const child = beginWork(fiber);
    fiber.memoizedProps = fiber.pendingProps;
    if (child) return child;
  } catch (thrown) {
    throwException(fiber, thrown);
  }
  return completeUnitOfWork(fiber);
}

/** Completes a fiber and then its ancestors, as far as one that has a sibling yet to begin. */
function completeUnitOfWork(start: Fiber): Fiber | null {
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return) {
    // A boundary that has caught a throw is begun once more, to render its fallback.
    const beginsAgain = fiber.flags & Flag.Incomplete ? unwindWork(fiber) : complete(fiber);
    if (beginsAgain) return fiber;
    if (fiber.sibling) return fiber.sibling;
  }
  return null;
}

/** Returns whether the fiber has to be begun again instead. */
function complete(fiber: Fiber): boolean {
  try {
    if (completeWork(fiber) === 'begin again') return true;
  } catch (thrown) {
    throwException(fiber, thrown);
    return unwindWork(fiber);
  }
  fiber.childHasWork = anyChildHasWork(fiber);
  if (fiber.return) passEffectsUp(fiber, fiber.return);
  return false;
}

/** Nearly always false by now, but a component may have set state while it rendered. */
function anyChildHasWork(fiber: Fiber): boolean {
  for (let child = fiber.child; child; child = child.sibling) {
    if (child.hasWork || child.childHasWork) return true;
  }
  return false;
}

/**
 * A fiber's effects go after those of its children, which is the whole reason that children's "did"
 * methods run first. The root ends up with a list of all, and the commit visits nothing else.
 */
function passEffectsUp(fiber: Fiber, parent: Fiber): void {
  if (fiber.firstEffect) appendEffects(parent, fiber.firstEffect, fiber.lastEffect as Fiber);
  if (fiber.flags) appendEffects(parent, fiber, fiber);
}
