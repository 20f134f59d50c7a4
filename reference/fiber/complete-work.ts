/**
 * The way up. A new DOM node is made here, off screen, and takes in its children, which are complete
 * by now. For one that exists, the changes are only worked out, and left for the commit.
 */
import { Host, type Later } from '../dom/index.ts';
import { reconciler } from './events.ts';
import { type Fiber, Flag, type HostFiber, type RootFiber, type TextFiber } from './fiber.ts';
import { insertHostNodes } from './placement.ts';
import { scopeAbove } from './scope.ts';
import { completeSuspenseComponent } from './suspense.ts';

/** Whenever this reconciler calls the DOM layer, the element's children are already in place. */
export const atOnce: Later = (callback) => callback();

export function completeWork(fiber: Fiber): 'done' | 'begin again' {
  if (fiber.tag === 'HostComponent') {
    if (fiber.alternate) prepareHostUpdate(fiber, fiber.alternate);
    else mountHost(fiber);
  } else if (fiber.tag === 'HostText') {
    completeHostText(fiber);
  } else if (fiber.tag === 'SuspenseComponent') {
    return completeSuspenseComponent(fiber);
  } else if (fiber.tag === 'HostRoot') {
    completeHydration(fiber);
  }
  return 'done';
}

function mountHost(fiber: HostFiber): void {
  const { type, pendingProps } = fiber;
  const claimed = fiber.scope.hydration?.leave(fiber);
  const host = new Host(reconciler, fiber, type, pendingProps, scopeAbove(fiber).place);
  if (claimed) fiber.updateQueue = host.hydrate(claimed as HTMLElement, atOnce);
  else createNode(fiber, host);
  fiber.stateNode = host;
  if (claimed ? fiber.updateQueue : host.wantsFocus) fiber.flags |= Flag.Update;
}

function createNode(fiber: HostFiber, host: Host): void {
  const node = host.createNode(fiber.type, atOnce);
  for (let child = fiber.child; child; child = child.sibling) insertHostNodes(child, node, null);
  host.finishMount(atOnce);
}

function prepareHostUpdate(fiber: HostFiber, current: HostFiber): void {
  if (current.memoizedProps === fiber.pendingProps) return;
  fiber.updateQueue = fiber.stateNode.prepareUpdate(current.memoizedProps, fiber.pendingProps);
  if (fiber.updateQueue) fiber.flags |= Flag.Update;
}

function completeHostText(fiber: TextFiber): void {
  const { alternate: current, pendingProps: text } = fiber;
  if (!current) {
    const claimed = fiber.scope.hydration?.leave(fiber) as Text | null | undefined;
    fiber.stateNode = claimed ?? fiber.scope.place.document.createTextNode(text);
    if (claimed && claimed.data !== text) fiber.flags |= Flag.Update;
  } else if (current.memoizedProps !== text) {
    fiber.flags |= Flag.Update;
  }
}

function completeHydration(root: RootFiber): void {
  const { hydration } = root.scope;
  if (!hydration?.isAt(root) || root.alternate?.child) return;
  hydration.leave(root);
  root.flags |= Flag.Update;
}
