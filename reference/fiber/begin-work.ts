/** The way down: each fiber works out its children. Every function here returns the next to begin. */

import { hasContent } from '../dom/index.ts';
import { bailout, reconcileChildren } from './child-fibers.ts';
import { mountClassComponent, updateClassComponent } from './class-component.ts';
import { updateContextConsumer, updateContextProvider } from './context.ts';
import {
  type ClassFiber,
  type Fiber,
  Flag,
  type HostFiber,
  type RootFiber,
  retag,
} from './fiber.ts';
import { mountIndeterminateComponent, updateFunctionComponent } from './function-component.ts';
import { Hydration } from './hydration.ts';
import { updateMemoComponent, updateSimpleMemoComponent } from './memo.ts';
import { markRef } from './refs.ts';
import { scopeAbove, scopeBelow } from './scope.ts';
import {
  bailoutOfSuspense,
  mountAfresh,
  resolveLazyComponent,
  updateSuspenseComponent,
} from './suspense.ts';
import { processUpdateQueue } from './update-queue.ts';

export function beginWork(fiber: Fiber): Fiber | null {
  const current = fiber.alternate;
  // What its children inherit, such as a namespace or a context.
  fiber.scope = scopeBelow(fiber);
  // Elements are immutable, so the very same props object holds no news.
  const hasNewInput =
    !current ||
    current.memoizedProps !== fiber.pendingProps ||
    (fiber.tag !== 'HostRoot' && scopeAbove(fiber).hasLegacyContextChanged);
  const { hasWork } = fiber;
  if (!hasNewInput && !hasWork) {
    return fiber.tag === 'SuspenseComponent' ? bailoutOfSuspense(fiber) : bailout(fiber);
  }
  fiber.hasWork = false;
  return updateFiber(fiber, hasNewInput, hasWork);
}

function updateFiber(fiber: Fiber, hasNewInput: boolean, hadWork: boolean): Fiber | null {
  switch (fiber.tag) {
    case 'HostComponent':
      return updateHostComponent(fiber);
    case 'HostText':
      if (!fiber.alternate) fiber.scope.hydration?.claim(fiber);
      return null;
    case 'HostRoot':
      return updateHostRoot(fiber);
    case 'ClassComponent':
      return fiber.stateNode ? updateClassComponent(fiber) : mountClassComponent(fiber);
    case 'IndeterminateComponent':
      return mountIndeterminateComponent(mountAfresh(fiber));
    case 'FunctionComponent':
    case 'ForwardRef':
      return updateFunctionComponent(fiber, hasNewInput);
    case 'Fragment':
    case 'HostPortal':
      return reconcileChildren(fiber, fiber.pendingProps);
    case 'Mode':
      return reconcileChildren(fiber, fiber.pendingProps.children);
    case 'ContextProvider':
      return updateContextProvider(fiber);
    case 'ContextConsumer':
      return updateContextConsumer(fiber);
    case 'MemoComponent':
      return updateMemoComponent(fiber, hadWork);
    case 'SimpleMemoComponent':
      return updateSimpleMemoComponent(fiber, hadWork);
    case 'SuspenseComponent':
      return updateSuspenseComponent(fiber);
    case 'LazyComponent':
      return updateFiber(resolveLazyComponent(mountAfresh(fiber)), true, hadWork);
    case 'IncompleteClassComponent':
      return mountClassComponent(retag<ClassFiber>(mountAfresh(fiber), 'ClassComponent'));
  }
}

function updateHostRoot(fiber: RootFiber): Fiber | null {
  const previous = fiber.memoizedState ? fiber.memoizedState.element : null;
  processUpdateQueue(fiber, null, null);
  const element = fiber.memoizedState?.element;
  if (element === previous) return bailout(fiber);
  return fiber.stateNode.isHydrating
    ? hydrateRoot(fiber, element)
    : reconcileChildren(fiber, element);
}

/** Its children are in the container already, and are not placed. */
function hydrateRoot(fiber: RootFiber, element: unknown): Fiber | null {
  fiber.scope = { ...fiber.scope, hydration: new Hydration(fiber, fiber.stateNode.container) };
  reconcileChildren(fiber, element, null);
  for (let child = fiber.child; child; child = child.sibling) child.flags = Flag.Hydrating;
  return fiber.child;
}

/** A lone text gets no fiber: the DOM layer writes it as part of its parent. */
function updateHostComponent(fiber: HostFiber): Fiber | null {
  const current = fiber.alternate;
  if (!current) fiber.scope.hydration?.claim(fiber);
  markRef(fiber);
  if (holdsOnlyText(fiber)) return reconcileChildren(fiber, null);
  if (current && hasContent(current.memoizedProps)) fiber.flags |= Flag.ContentReset;
  return reconcileChildren(fiber, fiber.pendingProps.children);
}

export function holdsOnlyText({ type, pendingProps }: HostFiber): boolean {
  return (
    hasContent(pendingProps) || type === 'textarea' || type === 'option' || type === 'noscript'
  );
}
