/**
 * Putting a fiber's DOM in its place. The fiber tree has more levels than the DOM, so the parent, the
 * next sibling and the nodes themselves all have to be searched for.
 */
import { type Fiber, Flag } from './fiber.ts';
import {
  type HostFiber,
  hasNode,
  isHost,
  isHostPortal,
  isRoot,
  nextInWalk,
  nodeOf,
  type PortalFiber,
  type RootFiber,
} from './tree.ts';

type HostParent = HostFiber | PortalFiber | RootFiber;

/** For one commit: the node that goes after each fiber that a search has passed over. */
const knownSiblings = new Map<Fiber, Node | null>();

export function forgetSiblings(): void {
  knownSiblings.clear();
}

export function commitPlacement(fiber: Fiber): void {
  const parent = getHostParent(fiber);
  // The parent's own turn comes later, and would wipe out this child along with the text.
  commitContentReset(parent);
  insertHostNodes(fiber, domOf(parent), getHostSibling(fiber));
  fiber.flags &= ~Flag.Placement;
}

export function commitContentReset(fiber: Fiber): void {
  if (fiber.flags & Flag.ContentReset) nodeOf(fiber as HostFiber).textContent = '';
  fiber.flags &= ~Flag.ContentReset;
}

/** Inserts the topmost nodes of a subtree. A portal's are elsewhere, and are placed on their own. */
export function insertHostNodes(top: Fiber, parent: Node, before: Node | null): void {
  let fiber: Fiber | null = top;
  while (fiber) {
    if (hasNode(fiber)) parent.insertBefore(nodeOf(fiber), before);
    fiber = nextInWalk(fiber, top, !hasNode(fiber) && !isHostPortal(fiber));
  }
}

function isHostParent(fiber: Fiber): fiber is HostParent {
  return isHost(fiber) || isRoot(fiber) || isHostPortal(fiber);
}

export function getHostParent(fiber: Fiber): HostParent {
  let parent = fiber.return as Fiber;
  while (!isHostParent(parent)) parent = parent.return as Fiber;
  return parent;
}

export function domOf(parent: HostParent): Node {
  if (isHost(parent)) return nodeOf(parent);
  return isRoot(parent) ? parent.stateNode.container : parent.type;
}

/**
 * The next node that is staying where it is. The fibers passed on the way, which are yet to be placed,
 * all go before that same node. React searches anew for each, and so is quadratic in a run of them.
 */
function getHostSibling(start: Fiber): Node | null {
  const remembered = knownSiblings.get(start);
  if (remembered !== undefined) return remembered;
  const passed: Fiber[] = [];
  let sibling: Node | undefined | null;
  for (let fiber = nextCandidate(start); fiber; fiber = nextCandidate(fiber)) {
    const isMoving = fiber.flags & Flag.Placement;
    if (isMoving) sibling = knownSiblings.get(fiber);
    else if (hasNode(fiber)) sibling = nodeOf(fiber);
    if (sibling !== undefined) break;
    if (isMoving) passed.push(fiber);
  }
  for (const fiber of passed) knownSiblings.set(fiber, sibling ?? null);
  return sibling ?? null;
}

/** The next fiber in the order of the DOM, within the same DOM parent. */
function nextCandidate(start: Fiber): Fiber | null {
  if (start.child && !isHostPortal(start) && !(start.flags & Flag.Placement)) {
    start.child.return = start;
    return start.child;
  }
  let fiber = start;
  while (!fiber.sibling) {
    if (!fiber.return || isHostParent(fiber.return)) return null;
    fiber = fiber.return;
  }
  fiber.sibling.return = fiber.return;
  return fiber.sibling;
}
