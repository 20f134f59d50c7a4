/**
 * The render phase. It builds the work-in-progress tree one fiber at a time, depth first:
 * `beginWork` on the way down, `completeWork` on the way up. It changes nothing on screen. In the
 * current tree it changes only marks, which say where to look, and which twin a `return` points to.
 * So it can be paused between any two units, or thrown away.
 */
import { bailout } from './child-fibers.ts';
import { handleThrow } from './feature.ts';
import { type Fiber, Flag, type Lanes, NoLanes } from './fiber.ts';
import { type Render, scopeAbove } from './root.ts';

export function renderRoot(render: Render): void {
  let next: Fiber | null = render.tree;
  while (next) next = performUnitOfWork(next);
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

function beginWork(fiber: Fiber): Fiber | null {
  const { alternate: current, kind } = fiber;
  const scope = scopeAbove(fiber);
  const { effects, lanes } = scope.render;
  fiber.scope = scope;
  fiber.firstEffect = effects.length;
  kind.enter?.(fiber);

  // Elements are immutable, so the very same props object holds no news.
  const hasNewInput =
    !current || current.memoizedProps !== fiber.pendingProps || scope.forbidsBailout;
  const isMarked = (fiber.lanes & lanes) !== NoLanes;
  if (!hasNewInput && !isMarked) return kind.bailout ? kind.bailout(fiber) : bailout(fiber);
  fiber.lanes &= ~lanes;
  return kind.begin(fiber, hasNewInput, isMarked);
}

const FAILED = Flag.Incomplete | Flag.ShouldCapture;

/** Completes a fiber and then its ancestors, as far as one that has a sibling yet to begin. */
function completeUnitOfWork(start: Fiber): Fiber | null {
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return) {
    const beginsAgain = fiber.flags & FAILED ? unwindWork(fiber) : completeWork(fiber);
    if (beginsAgain) {
      fiber.lanes |= fiber.scope.render.lanes;
      return fiber;
    }
    if (fiber.sibling) return fiber.sibling;
  }
  return null;
}

/**
 * A fiber joins the effect list after its children, which is the whole reason that a child's
 * `componentDidMount` runs before its parent's. Returns whether it has to be begun again instead.
 */
function completeWork(fiber: Fiber): boolean {
  try {
    if (fiber.kind.complete?.(fiber) === 'begin again') return true;
  } catch (thrown) {
    throwException(fiber, thrown);
    return unwindWork(fiber);
  }
  fiber.childLanes = lanesBelow(fiber);
  if (fiber.flags) fiber.scope.render.effects.push(fiber);
  return false;
}

/** The marks that this render has not followed, or that were made while it ran. */
function lanesBelow(fiber: Fiber): Lanes {
  let lanes = NoLanes;
  for (let child = fiber.child; child; child = child.sibling)
    lanes |= child.lanes | child.childLanes;
  return lanes;
}

/** A feature may flag the source as `Incomplete`, and an ancestor, the *boundary*, to capture. */
function throwException(source: Fiber, thrown: unknown): void {
  dropEffects(source);
  handleThrow('catchInRender', source, thrown);
}

/**
 * Takes the place of `completeWork` between a throw and its boundary. Siblings on the way are still
 * rendered. Returns whether this is the boundary, which is begun again to render something else.
 */
function unwindWork(fiber: Fiber): boolean {
  if (!(fiber.flags & Flag.ShouldCapture)) {
    if (fiber.return) fiber.return.flags |= Flag.Incomplete;
    return false;
  }
  dropEffects(fiber);
  fiber.flags = (fiber.flags & ~FAILED) | Flag.DidCapture;
  return true;
}

function dropEffects(fiber: Fiber): void {
  fiber.scope.render.effects.length = fiber.firstEffect;
}
