/** The entry points: putting a tree into a container, taking it out, and finding its nodes. */

import type { Callback } from '../core/component.ts';
import { Component, type ComponentType } from '../core/component.ts';
import { type Context, EMPTY_CONTEXT } from '../core/context.ts';
import { createElement, type Element, isValidElement } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { placeInContainer } from '../dom/index.ts';
import { batchedUpdates, enqueueUpdate } from './batching.ts';
import { CompositeInstance } from './composite.ts';
import { HostInstance } from './host.ts';
import { canReceive, type Description, type Instance, mount, unmount } from './instance.ts';
import type { LeafInstance } from './leaves.ts';
import { reconcile } from './reconcile.ts';
import { addCallback, internalInstances, validateCallback } from './update-queue.ts';

/** Makes every root a composite, so that rendering it again is an update like any other. */
class TopLevelWrapper extends Component {
  render(): unknown {
    return this.props.child;
  }
}

const roots = new WeakMap<Node, CompositeInstance>();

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
  validateCallback(callback);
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
  const place = { ...placeInContainer(container), hostParent: null };
  batchedUpdates(reconcile, (mountReady) => {
    container.replaceChildren(mount(root, mountReady, place, context));
    roots.set(container, root);
  });
  const component = publicInstanceOf(root);
  if (callback) callback.call(component);
  return component;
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
    container.replaceChildren();
  });
  return true;
}

/** React knows a root by the container's first child: if other code cleared that, it is forgotten. */
function rootIn(container: HTMLElement): CompositeInstance | null {
  const type = container?.nodeType;
  invariant(type === 1 || type === 11, 'A container must be a DOM element.');
  const root = roots.get(container);
  const node = root && innermost(root)?.node;
  return root && node && node === container.firstChild ? root : null;
}

function publicInstanceOf(root: CompositeInstance): unknown {
  return (root.rendered as Instance).getPublicInstance();
}

/** The instance at the end of a chain of composites, if the chain is mounted. */
function innermost(start: Instance): HostInstance | LeafInstance<Description> | null {
  let instance: Instance | null = start;
  while (instance instanceof CompositeInstance) instance = instance.rendered;
  return instance as HostInstance | LeafInstance<Description> | null;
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
