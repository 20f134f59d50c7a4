/** React 16's entry points: putting a tree into a container, and taking it out. */

import type { Callback } from '../core/component.ts';
import { invariant } from '../core/invariant.ts';
import { PORTAL, type Portal } from '../core/special-types.ts';
import { toText } from '../core/text.ts';
import { checkContainer, emptyContainer, firstNodeIn, ROOT_ATTRIBUTE } from '../dom/index.ts';
import { unbatchedUpdates } from './batching.ts';
import { reconciler } from './events.ts';
import { classes } from './features/class-component.ts';
import { isInstance } from './features/class-instance.ts';
import { contexts } from './features/context.ts';
import { errors } from './features/errors.ts';
import { functions } from './features/function-component.ts';
import { hydration } from './features/hydration.ts';
import { lazies } from './features/lazy.ts';
import { inheritLegacyContext } from './features/legacy-context.ts';
import { memos } from './features/memo.ts';
import { suspense } from './features/suspense.ts';
import { hostComponents } from './host-components.ts';
import { hostRoot, updateContainer } from './host-root.ts';
import { LegacyRoot } from './legacy-root.ts';
import { publicInstanceOf } from './refs.ts';
import { type FiberRoot, roots } from './root.ts';

export const FEATURES = [
  hostComponents,
  hostRoot,
  contexts,
  classes,
  functions,
  memos,
  errors,
  lazies,
  suspense,
];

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
  const existing = legacyRootIn(container);
  const root = existing ?? createLegacyRoot(container, hydrates);
  const withInstance =
    typeof callback === 'function' ? () => callback.call(rootInstanceOf(root)) : callback;
  const update = (): void => {
    inheritLegacyContext(root, parent);
    updateContainer(root, element, withInstance);
  };
  if (existing) update();
  else unbatchedUpdates(update);
  return rootInstanceOf(root);
}

/** `render` too keeps markup that is marked as a server's, as it did in React 15. */
function createLegacyRoot(container: HTMLElement, hydrates: boolean): FiberRoot {
  const first = firstNodeIn(container) as Element | null;
  if (hydrates || first?.hasAttribute?.(ROOT_ATTRIBUTE))
    return new LegacyRoot(container, [...FEATURES, hydration], reconciler);
  emptyContainer(container);
  return new LegacyRoot(container, FEATURES, reconciler);
}

function legacyRootIn(container: HTMLElement): FiberRoot | undefined {
  checkContainer(container);
  const root = roots.get(container);
  invariant(
    !root || root.isLegacy,
    "This container has a root from createRoot: call that root's methods.",
  );
  return root;
}

/** Synchronous even inside a batch. Returns whether there was anything to unmount. */
export function unmountComponentAtNode(container: HTMLElement): boolean {
  const root = legacyRootIn(container);
  if (!root) return false;
  unbatchedUpdates(() => updateContainer(root, null, () => roots.delete(container)));
  return true;
}

function rootInstanceOf({ current: { child } }: FiberRoot): unknown {
  return child && publicInstanceOf(child);
}

export function createPortal(children: unknown, containerInfo: HTMLElement, key?: unknown): Portal {
  checkContainer(containerInfo);
  return { $$typeof: PORTAL, key: key == null ? null : toText(key), children, containerInfo };
}
