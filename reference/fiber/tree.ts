/** Ways through a tree of fibers. None recurses, so no tree is too deep. */
import { type Fiber, Flag, type HostFiber, type RootFiber, type TextFiber } from './fiber.ts';

export type Step = 'descend' | 'skip' | 'stop';

/**
 * Visits `top` and the fibers below it, parents first. A subtree that both trees share may point back
 * to the wrong twin of its parent, so each `return` is set right before it is needed.
 */
export function walk(top: Fiber, visit: (fiber: Fiber) => Step): void {
  let fiber = top;
  for (let step = visit(fiber); step !== 'stop'; step = visit(fiber)) {
    if (step === 'descend' && fiber.child) {
      fiber.child.return = fiber;
      fiber = fiber.child;
      continue;
    }
    while (fiber !== top && !fiber.sibling && fiber.return) fiber = fiber.return;
    if (fiber === top || !fiber.sibling) return;
    fiber.sibling.return = fiber.return;
    fiber = fiber.sibling;
  }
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
    if (fiber.flags & Flag.Placement) return true;
  }
  return false;
}
