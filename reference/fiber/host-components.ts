/**
 * The first kinds of fiber: DOM elements, text, and those that only group them. A new DOM node is
 * made on the way up, off screen, and takes in its children, which are complete by then. For one that
 * exists, the changes are only worked out, and left for the commit.
 */
import { Fragment, PORTAL, Profiler, StrictMode } from '../core/special-types.ts';
import { Host, hasContent, type Later, placeBelow, placeInContainer } from '../dom/index.ts';
import { reconcileChildren, TEXT } from './child-fibers.ts';
import { defineKind, type Feature } from './feature.ts';
import { type ElementFiber, Flag } from './fiber.ts';
import { insertHostNodes } from './placement.ts';
import { markRef, releaseRef } from './refs.ts';
import { rootOf, scopeAbove } from './root.ts';
import type { HostFiber, PortalFiber, TextFiber } from './tree.ts';

/** Whenever this reconciler calls the DOM layer, the element's children are already in place. */
export const atOnce: Later = (callback) => callback();

export const HostComponent = defineKind<HostFiber>({
  tag: 'HostComponent',

  enter(fiber) {
    const place = placeBelow(fiber.type, fiber.scope.place);
    if (place !== fiber.scope.place) fiber.scope = { ...fiber.scope, place };
  },

  begin(fiber) {
    const current = fiber.alternate;
    markRef(fiber);
    if (holdsOnlyText(fiber)) return reconcileChildren(fiber, null);
    if (current && hasContent(current.memoizedProps)) fiber.flags |= Flag.ContentReset;
    return reconcileChildren(fiber, fiber.pendingProps.children);
  },

  complete(fiber) {
    if (fiber.alternate) prepareHostUpdate(fiber, fiber.alternate);
    else mountHost(fiber);
  },

  mutate(fiber) {
    const { stateNode: host, updateQueue: update } = fiber;
    if (!update) return;
    fiber.updateQueue = null;
    host.commitProperties(update, atOnce);
    host.commitContent(update);
    host.finishUpdate(atOnce);
  },

  layout({ flags, alternate, stateNode: host }) {
    if (flags & Flag.Update && !alternate && host.wantsFocus) host.node?.focus();
  },

  unmount: releaseRef,
});

/** A lone text gets no fiber: the DOM layer writes it as part of its parent. */
export function holdsOnlyText({ type, pendingProps }: HostFiber): boolean {
  return (
    hasContent(pendingProps) || type === 'textarea' || type === 'option' || type === 'noscript'
  );
}

export function createHost(fiber: HostFiber): Host {
  const { type, pendingProps } = fiber;
  return new Host(rootOf(fiber).reconciler, fiber, type, pendingProps, scopeAbove(fiber).place);
}

function mountHost(fiber: HostFiber): void {
  const host = createHost(fiber);
  const node = host.createNode(fiber.type, atOnce);
  for (let child = fiber.child; child; child = child.sibling) insertHostNodes(child, node, null);
  host.finishMount(atOnce);
  fiber.stateNode = host;
  if (host.wantsFocus) fiber.flags |= Flag.Update;
}

function prepareHostUpdate(fiber: HostFiber, current: HostFiber): void {
  if (current.memoizedProps === fiber.pendingProps) return;
  fiber.updateQueue = fiber.stateNode.prepareUpdate(current.memoizedProps, fiber.pendingProps);
  if (fiber.updateQueue) fiber.flags |= Flag.Update;
}

export const HostText = defineKind<TextFiber>({
  tag: 'HostText',
  begin: () => null,

  complete(fiber) {
    const { alternate: current, pendingProps: text } = fiber;
    if (!current) fiber.stateNode = fiber.scope.place.document.createTextNode(text);
    else if (current.memoizedProps !== text) fiber.flags |= Flag.Update;
  },

  mutate(fiber) {
    fiber.stateNode.data = fiber.memoizedProps;
  },
});

const HostPortal = defineKind<PortalFiber>({
  tag: 'HostPortal',
  enter(fiber) {
    fiber.scope = { ...fiber.scope, place: placeInContainer(fiber.type) };
  },
  begin: (fiber) => reconcileChildren(fiber, fiber.pendingProps),
});

/** A `Fragment` or a nested array. Its props are its children. */
const HostFragment = defineKind({
  tag: 'Fragment',
  begin: (fiber) => reconcileChildren(fiber, fiber.pendingProps),
});

const Mode = defineKind<ElementFiber<symbol>>({
  tag: 'Mode',
  begin: (fiber) => reconcileChildren(fiber, fiber.pendingProps.children),
});

export const hostComponents: Feature = {
  kinds: [
    ['tag', HostComponent],
    [TEXT, HostText],
    [PORTAL, HostPortal],
    [Fragment, HostFragment],
    [StrictMode, Mode],
    [Profiler, Mode],
  ],
};
