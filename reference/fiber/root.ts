/** The entry points: putting a tree into a container, and taking it out. */

import type { Callback } from '../core/component.ts';
import { type Context, EMPTY_CONTEXT } from '../core/context.ts';
import { invariant } from '../core/invariant.ts';
import { PORTAL, type Portal } from '../core/special-types.ts';
import { toText } from '../core/text.ts';
import { checkContainer, firstNodeIn, ROOT_ATTRIBUTE } from '../dom/index.ts';
import { unbatchedUpdates } from './batching.ts';
import { internalsOf, isInstance } from './class-instance.ts';
import { createFiber, type RootFiber } from './fiber.ts';
import { contextForSubtree } from './legacy-context.ts';
import { publicInstanceOf } from './refs.ts';
import { scheduleUpdateOnFiber } from './scheduler.ts';
import { createUpdate, enqueueUpdate, initializeUpdateQueue } from './update-queue.ts';

/** One for each container. It stands outside both trees, and says which of them is on screen. */
export class FiberRoot {
  current = createFiber('HostRoot', null, null, null) as RootFiber;
  /** A tree that has been rendered, and is about to be committed. */
  finishedWork: RootFiber | null = null;
  readonly container: HTMLElement;
  /** Until a commit has taken over the server's markup in it; see `hydration.ts`. */
  isHydrating = false;
  legacyContext = EMPTY_CONTEXT;

  /** Whether an update waits in the tree, and whether the root is in the queue for it. */
  hasWork = false;
  isScheduled = false;
  /** To be rendered whether or not it has work; see `events.ts`. */
  isExpired = false;

  constructor(container: HTMLElement) {
    this.container = container;
    this.current.stateNode = this;
    initializeUpdateQueue(this.current);
  }
}

export const roots = new WeakMap<Node, FiberRoot>();

export function render(element: unknown, container: HTMLElement, callback?: Callback): unknown {
  return renderIntoContainer(element, container, null, callback);
}

/** Like `render`, but a new root keeps the markup that it finds in the container. */
export function hydrate(element: unknown, container: HTMLElement, callback?: Callback): unknown {
  return renderIntoContainer(element, container, null, callback, true);
}

/** Like `render`, but the new root inherits the legacy context that `parent` gives its children. */
export function renderSubtreeIntoContainer(
  parent: object,
  element: unknown,
  container: HTMLElement,
  callback?: Callback,
): unknown {
  invariant(isInstance(parent), 'The parent of a subtree must be a mounted component.');
  return renderIntoContainer(element, container, parent, callback);
}

/** A first render is synchronous even inside a batch. A later one is an update like any other. */
function renderIntoContainer(
  element: unknown,
  container: HTMLElement,
  parent: object | null,
  callback?: Callback,
  hydrates = false,
): unknown {
  checkContainer(container);
  const existing = roots.get(container);
  const root = existing ?? createRoot(container, hydrates);
  const withInstance =
    typeof callback === 'function' ? () => callback.call(rootInstanceOf(root)) : callback;
  const update = (): void => {
    const context = parent ? contextForSubtree(internalsOf(parent).fiber) : EMPTY_CONTEXT;
    updateContainer(root, element, context, withInstance);
  };
  if (existing) update();
  else unbatchedUpdates(update);
  return rootInstanceOf(root);
}

/** `render` too keeps markup that is marked as a server's, as it did in React 15. */
function createRoot(container: HTMLElement, hydrates: boolean): FiberRoot {
  const root = new FiberRoot(container);
  const first = firstNodeIn(container) as Element | null;
  root.isHydrating = hydrates || !!first?.hasAttribute?.(ROOT_ATTRIBUTE);
  if (!root.isHydrating) container.replaceChildren();
  roots.set(container, root);
  return root;
}

/** The element is the root fiber's state, so to render is to set that state. */
function updateContainer(
  root: FiberRoot,
  element: unknown,
  legacyContext: Context,
  callback?: Callback,
): void {
  root.legacyContext = legacyContext;
  enqueueUpdate(root.current, createUpdate('merge', { element }, callback));
  scheduleUpdateOnFiber(root.current);
}

/** Synchronous even inside a batch. Returns whether there was anything to unmount. */
export function unmountComponentAtNode(container: HTMLElement): boolean {
  checkContainer(container);
  const root = roots.get(container);
  if (!root) return false;
  unbatchedUpdates(() => updateContainer(root, null, EMPTY_CONTEXT, () => roots.delete(container)));
  return true;
}

function rootInstanceOf({ current: { child } }: FiberRoot): unknown {
  return child && publicInstanceOf(child);
}

export function createPortal(children: unknown, containerInfo: HTMLElement, key?: unknown): Portal {
  checkContainer(containerInfo);
  return { $$typeof: PORTAL, key: key == null ? null : toText(key), children, containerInfo };
}
