/**
 * Internal instances: the tree that lasts from one render to the next. There are four kinds (empty,
 * text, host and composite), and three things happen to each: mount, receive and unmount. All three
 * recurse on the call stack and cannot be paused, hence the name "stack reconciler".
 */
import type { Context } from '../core/context.ts';
import type { Element } from '../core/element.ts';
import type { Child } from '../core/key-paths.ts';
import type { Place as DomPlace, Host } from '../dom/index.ts';
import type { MountReadyQueue } from './reconcile.ts';
import { attachRef, detachRef, hasRef, refChanged } from './refs.ts';

/** What an instance stands for: an element, text, or nothing. */
export type Description = Child | null;

/** Where an instance lives in the DOM. Siblings share one. */
export interface Place extends DomPlace {
  /** The nearest DOM element above, within the same root. */
  hostParent: Host | null;
  root: Root;
}

/** What all the instances of one tree share. */
export interface Root {
  top: Instance;
  nextId: number;
  /** While this is set, a mount makes no nodes; see `reuse-markup.ts`. */
  expectsMarkup: boolean;
}

/** React knows a root by its node, not by its container. */
export const rootsByNode = new WeakMap<Node, Root>();

export abstract class Instance<Described extends Description = Description> {
  description: Described;
  /** The unmasked context. Only composites keep it, so only they can bail out in `receive`. */
  context: Context | null = null;
  /** Its key path and its position among its siblings, as of the last pass. */
  path = '';
  mountIndex = 0;
  /** The number of its node, by which it is found in markup. Composites have none. */
  id = 0;

  constructor(description: Described) {
    this.description = description;
  }

  /** Builds the DOM of this subtree and returns it, for the caller to insert. Null over markup. */
  abstract mountComponent(mountReady: MountReadyQueue, place: Place, context: Context): Node | null;
  abstract receiveComponent(next: Described, mountReady: MountReadyQueue, context: Context): void;
  /** Runs hooks and lets go of the DOM. The caller removes it. `safely`: hooks may not throw. */
  abstract unmountComponent(safely: boolean): void;
  abstract getHostNode(): ChildNode;
  /** What a ref to this instance receives. */
  abstract getPublicInstance(): unknown;

  /** Only a text has more than one node. */
  getLastNode(): ChildNode {
    return this.getHostNode();
  }
}

export function mount(
  instance: Instance,
  mountReady: MountReadyQueue,
  place: Place,
  context: Context,
): Node | null {
  const node = instance.mountComponent(mountReady, place, context);
  if (!place.hostParent && node) rootsByNode.set(node, place.root);
  if (hasRef(instance.description)) mountReady.push(() => attachRef(instance));
  return node;
}

export function receive(
  instance: Instance,
  next: Description,
  mountReady: MountReadyQueue,
  context: Context,
): void {
  // The bail-out: elements are immutable, so the same one in the same context has no news.
  if (next === instance.description && context === instance.context) return;
  const changesRef = refChanged(instance.description, next);
  if (changesRef) detachRef(instance);
  instance.receiveComponent(next, mountReady, context);
  if (changesRef && hasRef(next)) mountReady.push(() => attachRef(instance));
}

export function unmount(instance: Instance, safely = false): void {
  detachRef(instance);
  instance.unmountComponent(safely);
}

/** The same-type-and-key rule: may the instance of `previous` receive `next`, or must it go? */
export function canReceive(previous: Description, next: Description): boolean {
  if (previous === null || next === null) return previous === next;
  if (typeof previous !== 'object') return typeof next !== 'object';
  return previous.type === (next as Element).type && previous.key === (next as Element).key;
}
