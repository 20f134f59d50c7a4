/** Ways through a tree of fibers. None recurses, so no tree is too deep. */
import { type Fiber, Flag, type HostFiber, type RootFiber, type TextFiber } from './fiber.ts';

/**
 * The next fiber in a walk of `top` and all below it, parents first. A subtree that both trees share
 * may point back to the wrong twin of its parent, so each `return` is set right before it is needed.
 *
 * Callers write the loop themselves. A visitor would be a new closure each time, and the engine
 * drops a closure's optimised code along with the garbage.
 */
export function nextInWalk(fiber: Fiber, top: Fiber, descends = true): Fiber | null {
  if (descends && fiber.child) {
    fiber.child.return = fiber;
    return fiber.child;
  }
  let done = fiber;
  while (done !== top && !done.sibling && done.return) done = done.return;
  if (done === top || !done.sibling) return null;
  done.sibling.return = done.return;
  return done.sibling;
}

export function hasNode(fiber: Fiber): fiber is HostFiber | TextFiber {
  return fiber.tag === 'HostComponent' || fiber.tag === 'HostText';
}

export function nodeOf(fiber: HostFiber | TextFiber): ChildNode {
  return fiber.tag === 'HostText' ? fiber.stateNode : (fiber.stateNode.node as HTMLElement);
}

/** Null for a fiber that has been deleted, or is inside one that has. */
export function rootAbove(start: Fiber): RootFiber | null {
  let fiber = start;
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === 'HostRoot' ? fiber : null;
}

/** Whether a new fiber is still waiting for the commit that inserts it. */
export function isBeingInserted(start: Fiber): boolean {
  if (start.alternate) return false;
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return) {
    if (fiber.flags & (Flag.Placement | Flag.Hydrating)) return true;
  }
  return false;
}
