/** The entry points: putting a tree into a container, taking it out, and finding its nodes. */

import type { Callback } from '../core/component.ts';
import { Component, type ComponentType } from '../core/component.ts';
import { type Context, EMPTY_CONTEXT } from '../core/context.ts';
import { createElement, type Element, isValidElement } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { checkCallback } from '../core/validate.ts';
import { checkContainer, emptyContainer, firstNodeIn, placeInContainer } from '../dom/index.ts';
import { batchedUpdates, enqueueUpdate } from './batching.ts';
import { CompositeInstance } from './composite.ts';
import { HostInstance } from './host.ts';
import { innermost } from './innermost.ts';
import { canReceive, type Instance, mount, type Place, rootsByNode, unmount } from './instance.ts';
import { type MountReadyQueue, reconcile } from './reconcile.ts';
import { holdsServerMarkup, takeOver } from './reuse-markup.ts';
import { addCallback, internalInstances } from './update-queue.ts';

/** Makes every root a composite, so that rendering it again is an update like any other. */
class TopLevelWrapper extends Component {
  render(): unknown {
    return this.props.child;
  }
}

export function render(element: Element, container: HTMLElement, callback?: Callback): unknown {
  return renderRoot(element, container, EMPTY_CONTEXT, callback);
}

/** Like `render`, but the new root inherits the context that `parent` gives its children. */
export function renderSubtreeIntoContainer(
  parent: object,
  element: Element,
  container: HTMLElement,
  callback?: Callback,
): unknown {
  const instance = internalInstances.get(parent);
  invariant(instance, 'The parent of a subtree must be a mounted component.');
  return renderRoot(
    element,
    container,
    instance.childContext(instance.context as Context),
    callback,
  );
}

function renderRoot(
  element: Element,
  container: HTMLElement,
  context: Context,
  callback?: Callback,
): unknown {
  checkCallback(callback);
  invariant(isValidElement(element), 'render takes an element.');
  const wrapped = createElement(TopLevelWrapper, { child: element }) as Element<ComponentType>;
  const root = rootIn(container);
  if (root && canReceive(root.description.props.child as Element, element)) {
    return updateRoot(root, wrapped, context, callback);
  }
  unmountComponentAtNode(container);
  return mountRoot(new CompositeInstance(wrapped), container, context, callback);
}

/** A first mount is synchronous even inside a batch, and so is its callback. */
function mountRoot(
  root: CompositeInstance,
  container: HTMLElement,
  context: Context,
  callback?: Callback,
): unknown {
  const shared = { top: root, nextId: 1, expectsMarkup: holdsServerMarkup(container) };
  const place = { ...placeInContainer(container), hostParent: null, root: shared };
  batchedUpdates(reconcile, (mountReady) => mountIntoContainer(place, mountReady, context));
  const component = publicInstanceOf(root);
  if (callback) callback.call(component);
  return component;
}

function mountIntoContainer(place: Place, mountReady: MountReadyQueue, context: Context): void {
  const { container, root } = place;
  const node = mount(root.top, mountReady, place, context);
  if (root.expectsMarkup) {
    root.expectsMarkup = false;
    rootsByNode.set(takeOver(root.top, container), root);
  } else {
    invariant(
      container.nodeType !== 9,
      "A document can be rendered into only over a server's markup.",
    );
    emptyContainer(container);
    container.appendChild(node as Node);
  }
}

/** A later render is only a request, and waits for the end of the batch as `setState` does. */
function updateRoot(
  root: CompositeInstance,
  wrapped: Element<ComponentType>,
  context: Context,
  callback?: Callback,
): unknown {
  const component = publicInstanceOf(root);
  root.pendingElement = wrapped;
  root.context = context;
  enqueueUpdate(root);
  if (callback) {
    addCallback(root, callback.bind(component));
    enqueueUpdate(root);
  }
  return component;
}

/** Synchronous even inside a batch. Returns whether there was anything to unmount. */
export function unmountComponentAtNode(container: HTMLElement): boolean {
  const root = rootIn(container);
  if (!root) return false;
  batchedUpdates(() => {
    unmount(root);
    emptyContainer(container);
  });
  return true;
}

/** Only the first child is asked: if other code has put a node before it, the root is forgotten. */
function rootIn(container: HTMLElement): CompositeInstance | null {
  checkContainer(container);
  const node = firstNodeIn(container);
  const top = node && rootsByNode.get(node)?.top;
  return top && innermost(top)?.node === node ? (top as CompositeInstance) : null;
}

function publicInstanceOf(root: CompositeInstance): unknown {
  return (root.rendered as Instance).getPublicInstance();
}

export function findDOMNode(component: object | null | undefined): Node | null {
  if (component == null) return null;
  if ((component as Node).nodeType === 1) return component as Node;
  const instance = internalInstances.get(component);
  invariant(instance, 'findDOMNode takes a mounted component or a DOM element.');
  const host = innermost(instance);
  // The comment that stands for an empty render is not shown.
  return host instanceof HostInstance ? host.getHostNode() : null;
}
