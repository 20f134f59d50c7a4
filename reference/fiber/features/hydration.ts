/**
 * Hydration: a first render that claims the nodes of a server's markup in place of making its own.
 * It replaces four kinds of fiber, on the roots that need it. Later renders have no cursor, and each
 * kind then does what it always did.
 */
import { Suspense } from '../../core/special-types.ts';
import { bailout, reconcileChildren, TEXT } from '../child-fibers.ts';
import { defineKind, type Feature } from '../feature.ts';
import { type Fiber, Flag } from '../fiber.ts';
import { atOnce, createHost, HostComponent, HostText } from '../host-components.ts';
import { HostRoot, type HostRootFiber, takeElement } from '../host-root.ts';
import type { FiberRoot, Render } from '../root.ts';
import type { HostFiber, TextFiber } from '../tree.ts';
import { Cursor } from './hydration-cursor.ts';
import { SuspenseComponent } from './suspense.ts';
import type { SuspenseFiber } from './suspense-boundary.ts';

const cursors = new WeakMap<Render, Cursor>();
const hydratedRoots = new WeakSet<FiberRoot>();

/** Only a new fiber looks for a node. */
export function cursorFor(fiber: Fiber): Cursor | undefined {
  return fiber.alternate ? undefined : cursors.get(fiber.scope.render);
}

const HydratingRoot = defineKind<HostRootFiber>({
  ...HostRoot,

  begin(fiber, ...news) {
    if (hydratedRoots.has(fiber.stateNode)) return HostRoot.begin(fiber, ...news);
    if (!takeElement(fiber)) return bailout(fiber);
    cursors.set(fiber.scope.render, new Cursor(fiber, fiber.stateNode.container));
    reconcileChildren(fiber, fiber.updateQueue.state, null);
    for (let child = fiber.child; child; child = child.sibling) child.flags = Flag.Hydrating;
    return fiber.child;
  },

  complete(fiber) {
    const cursor = cursors.get(fiber.scope.render);
    cursors.delete(fiber.scope.render);
    if (cursor?.isAt(fiber) && !fiber.alternate?.child) {
      cursor.leave(fiber);
      fiber.flags |= Flag.Update;
    }
    cursor?.deleteSpareNodes(fiber);
  },

  mutate(fiber) {
    hydratedRoots.add(fiber.stateNode);
  },
});

const HydratingComponent = defineKind<HostFiber>({
  ...HostComponent,

  begin(fiber, ...news) {
    cursorFor(fiber)?.claim(fiber);
    return HostComponent.begin(fiber, ...news);
  },

  complete(fiber) {
    const cursor = cursorFor(fiber);
    const node = cursor?.leave(fiber);
    cursor?.deleteSpareNodes(fiber);
    if (!node) return HostComponent.complete?.(fiber);
    const host = createHost(fiber);
    fiber.updateQueue = host.hydrate(node as HTMLElement, atOnce);
    fiber.stateNode = host;
    if (fiber.updateQueue) fiber.flags |= Flag.Update;
  },
});

const HydratingText = defineKind<TextFiber>({
  ...HostText,

  begin(fiber) {
    cursorFor(fiber)?.claim(fiber);
    return null;
  },

  complete(fiber) {
    const node = cursorFor(fiber)?.leave(fiber) as Text | null | undefined;
    if (!node) return HostText.complete?.(fiber);
    fiber.stateNode = node;
    if (node.data !== fiber.pendingProps) fiber.flags |= Flag.Update;
  },
});

/** It is never in the markup, so all that it holds is made anew. */
const HydratingSuspense = defineKind<SuspenseFiber>({
  ...SuspenseComponent,

  begin(fiber, ...news) {
    if (movesCursor(fiber)) cursorFor(fiber)?.claim(fiber);
    return SuspenseComponent.begin(fiber, ...news);
  },

  complete(fiber) {
    if (movesCursor(fiber)) cursorFor(fiber)?.leave(fiber);
    return SuspenseComponent.complete?.(fiber);
  },
});

/** One that is begun twice moves it once each way. One without a fallback is no boundary. */
function movesCursor({ flags, pendingProps }: SuspenseFiber): boolean {
  return pendingProps.fallback !== undefined && !(flags & Flag.DidCapture);
}

export const hydration: Feature = {
  kinds: [
    ['root', HydratingRoot],
    ['tag', HydratingComponent],
    [TEXT, HydratingText],
    [Suspense, HydratingSuspense],
  ],
};
