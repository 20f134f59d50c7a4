/** Unmounting a subtree: parents before children, and each while its DOM is still in place. */
import { commitWillUnmount } from './class-component.ts';
import { safely } from './errors.ts';
import type { Fiber, FunctionFiber } from './fiber.ts';
import { destroyEffect } from './hook-effects.ts';
import { domOf, getHostParent } from './placement.ts';
import { detachRef } from './refs.ts';
import { hasNode, nextInWalk, nodeOf } from './tree.ts';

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
    fiber = nextInWalk(fiber, top, !hasNode(fiber) && fiber.tag !== 'HostPortal');
  }
}

function unmountSubtree(top: Fiber): void {
  let fiber: Fiber | null = top;
  while (fiber) {
    commitUnmount(fiber);
    fiber = nextInWalk(fiber, top, fiber.tag !== 'HostPortal');
  }
}

/** A throw here goes to an error boundary, and does not cut the unmount short. */
function commitUnmount(fiber: Fiber): void {
  switch (fiber.tag) {
    case 'HostComponent':
      if (fiber.ref) safely(fiber, detachRef);
      break;
    case 'ClassComponent':
      if (fiber.ref) safely(fiber, detachRef);
      if (fiber.stateNode.componentWillUnmount) safely(fiber, commitWillUnmount);
      break;
    case 'FunctionComponent':
    case 'SimpleMemoComponent':
    case 'ForwardRef':
      destroyAllEffects(fiber);
      break;
    case 'HostPortal':
      for (let child = fiber.child; child; child = child.sibling) {
        child.return = fiber;
        removeSubtree(child, fiber.type);
      }
  }
}

/** Passive effects too are cleaned up at once. React 17 came to defer them. */
function destroyAllEffects(fiber: FunctionFiber): void {
  for (const effect of fiber.updateQueue ?? []) safely(fiber, () => destroyEffect(effect));
}

/** With no way up to a root, updates and events from inside the subtree come to nothing. */
function detachFiber(fiber: Fiber): void {
  fiber.return = fiber.child = fiber.alternate = null;
  if (fiber.tag === 'HostComponent') fiber.stateNode.release();
  else fiber.stateNode = null;
}
