/** The fibers that have to do with the DOM, and ways through a tree. None recurses. */
import type { Host, HostUpdate } from '../dom/index.ts';
import {
  type ElementFiber,
  type Fiber,
  Flag,
  type Lanes,
  markChildLanes,
  markLanes,
} from './fiber.ts';
import { type FiberRoot, rootOf } from './root.ts';

/** The top of a tree. */
export interface RootFiber extends Fiber {
  stateNode: FiberRoot;
}

/** A DOM element. Its `updateQueue` holds the changes for the commit to write. */
export interface HostFiber extends ElementFiber<string> {
  stateNode: Host;
  updateQueue: HostUpdate | null;
}

export interface TextFiber extends Fiber {
  stateNode: Text;
  pendingProps: string;
  memoizedProps: string;
}

/** Its props are its children, and its type is the other container that they go into. */
export interface PortalFiber extends Fiber {
  type: HTMLElement;
}

export const isRoot = (fiber: Fiber): fiber is RootFiber => fiber.kind.tag === 'HostRoot';
export const isHost = (fiber: Fiber): fiber is HostFiber => fiber.kind.tag === 'HostComponent';
export const isHostText = (fiber: Fiber): fiber is TextFiber => fiber.kind.tag === 'HostText';
export const isHostPortal = (fiber: Fiber): fiber is PortalFiber => fiber.kind.tag === 'HostPortal';

export function hasNode(fiber: Fiber): fiber is HostFiber | TextFiber {
  return isHost(fiber) || isHostText(fiber);
}

export function nodeOf(fiber: HostFiber | TextFiber): ChildNode {
  return isHost(fiber) ? (fiber.stateNode.node as HTMLElement) : fiber.stateNode;
}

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

/**
 * Every render starts at a root and follows the marks, so there is no list of dirty components.
 * Returns false if the fiber has been deleted.
 */
export function markUpdateFromFiberToRoot(start: Fiber, lane: Lanes): boolean {
  markLanes(start, lane);
  let fiber = start;
  while (fiber.return) {
    fiber = fiber.return;
    markChildLanes(fiber, lane);
  }
  if (isRoot(fiber)) fiber.stateNode.pendingLanes |= lane;
  return isRoot(fiber);
}

/** Whether the fiber, or one above it, has been deleted. */
export function isDeleted(start: Fiber): boolean {
  let fiber = start;
  while (fiber.return) fiber = fiber.return;
  return !isRoot(fiber);
}

/** Whether a commit has inserted the fiber, and none has deleted it. */
export function isMounted(start: Fiber): boolean {
  if (start.alternate) return !isDeleted(start);
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return) {
    // One that has a twin is only being moved. React 16 does not tell that from an insertion.
    if (fiber.alternate && !rootOf(start).isLegacy) break;
    if (fiber.flags & (Flag.Placement | Flag.Hydrating)) return false;
  }
  return !isDeleted(start);
}
