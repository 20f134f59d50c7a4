/** The fiber at the top. Its state is an element, so to render into a container is to set that. */
import type { Callback } from '../core/component.ts';
import { bailout, reconcileChildren } from './child-fibers.ts';
import { defineKind, type Feature } from './feature.ts';
import type { FiberRoot } from './root.ts';
import type { RootFiber } from './tree.ts';
import {
  commitCallbacks,
  createQueue,
  enqueueUpdate,
  processQueue,
  type Queue,
  type Update,
} from './update-queue.ts';

export interface RootUpdate extends Update {
  element: unknown;
}

export interface HostRootFiber extends RootFiber {
  updateQueue: Queue<unknown, RootUpdate>;
}

export function updateContainer(
  root: FiberRoot,
  element: unknown,
  callback: Callback | null = null,
): void {
  const fiber = root.current as HostRootFiber;
  const update: RootUpdate = { element, callback, next: null };
  fiber.updateQueue ??= createQueue(null);
  enqueueUpdate(fiber.updateQueue.shared, update);
  root.scheduleUpdate(fiber, update);
}

/** Returns whether the updates have brought another element. */
export function takeElement(fiber: HostRootFiber): boolean {
  const previous = fiber.updateQueue;
  fiber.updateQueue = processQueue(fiber, previous, (_, { element }) => element, null);
  return fiber.updateQueue.state !== previous.state;
}

export const HostRoot = defineKind<HostRootFiber>({
  tag: 'HostRoot',
  begin: (fiber) =>
    takeElement(fiber) ? reconcileChildren(fiber, fiber.updateQueue.state) : bailout(fiber),
  layout: (fiber) => commitCallbacks(fiber.updateQueue, fiber.stateNode),
});

export const hostRoot: Feature = { kinds: [['root', HostRoot]] };
