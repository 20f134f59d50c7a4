/** Ways through a tree of fibers. None recurses, so no tree is too deep. */
import { invariant } from '../core/invariant.ts';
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

/** Which twin is on screen? No fiber knows: it is the one that the root's current tree leads to. */
export function findCurrentFiber(start: Fiber): Fiber | null {
  const root = rootAbove(start);
  invariant(root, 'This component is unmounted.');
  if (!start.alternate) return isBeingInserted(start) ? null : start;
  const path: Fiber[] = [];
  for (let fiber = start; fiber.return; fiber = fiber.return) path.push(fiber);
  let current: Fiber = root.stateNode.current;
  // `Suspense` adds and removes a fragment, so the path may have a step too many, or too few.
  for (const step of path.reverse()) {
    const hidden: Fiber | null = current.tag === 'SuspenseComponent' ? current.child : null;
    current = twinAmongChildren(current, step) ?? twinAmongChildren(hidden, step) ?? current;
  }
  return current === start.alternate ? current : start;
}

function twinAmongChildren(parent: Fiber | null, fiber: Fiber): Fiber | null {
  let child = parent?.child ?? null;
  while (child && child !== fiber && child !== fiber.alternate) child = child.sibling;
  return child;
}
