/** Unmounting a subtree: parents before children, and each while its DOM is still in place. */
import type { Fiber } from './fiber.ts';
import { domOf, getHostParent } from './placement.ts';
import { hasNode, isHost, isHostPortal, nextInWalk, nodeOf } from './tree.ts';

export function commitDeletion(fiber: Fiber): void {
  removeSubtree(fiber, domOf(getHostParent(fiber)));
  if (fiber.alternate) detachFiber(fiber.alternate);
  detachFiber(fiber);
}

/** Only the topmost nodes are removed. They take the others with them. */
function removeSubtree(top: Fiber, parent: Node): void {
  let fiber: Fiber | null = top;
  while (fiber) {
    if (hasNode(fiber)) {
      unmountSubtree(fiber);
      parent.removeChild(nodeOf(fiber));
    } else {
      commitUnmount(fiber);
    }
    fiber = nextInWalk(fiber, top, !hasNode(fiber) && !isHostPortal(fiber));
  }
}

function unmountSubtree(top: Fiber): void {
  let fiber: Fiber | null = top;
  while (fiber) {
    commitUnmount(fiber);
    fiber = nextInWalk(fiber, top, !isHostPortal(fiber));
  }
}

/** A portal's nodes are elsewhere, so no other node takes them with it. */
function commitUnmount(fiber: Fiber): void {
  fiber.kind.unmount?.(fiber);
  if (!isHostPortal(fiber)) return;
  for (let child = fiber.child; child; child = child.sibling) {
    child.return = fiber;
    removeSubtree(child, fiber.type);
  }
}

/** With no way up to a root, updates and events from inside the subtree come to nothing. */
function detachFiber(fiber: Fiber): void {
  fiber.return = fiber.child = fiber.alternate = null;
  if (isHost(fiber)) fiber.stateNode.release();
  else fiber.stateNode = null;
}
