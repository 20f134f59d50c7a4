/** From DOM nodes back to their hosts, and from those upwards. Events travel this way. */
import type { Callback } from '../core/component.ts';
import type { Version } from '../core/version.ts';
import type { Host } from './host.ts';

/** What the DOM layer needs to know of a reconciler and its tree. */
export interface Reconciler {
  version: Version;
  /** The nearest host above, within the same root. A portal makes that differ from the DOM's parent. */
  parentOf(host: Host): Host | null;
  /** The container of the host's root, or null if the host is not mounted. */
  containerOf(host: Host): Node | null;
  /** React 15 only: gives hosts to the nodes of server markup on the way to this one. */
  findNodesDownTo?(node: Node): void;
  /** React 16 only: whether a root has been rendered into this node. */
  isContainer?(node: Node): boolean;
  /** Whether events stay readable after their handlers, as they do from React 17 on. */
  keepsEvents?: boolean;
  /** Runs an event's handlers as one batch. A discrete event is one act of the user's, like a click. */
  batchEvent(dispatch: Callback, isDiscrete: boolean): void;
  /** Runs `callback` once the updates that this event caused are on screen. */
  afterEvent(callback: Callback): void;
}

const HOST = Symbol('host');

type TaggedNode = Node & { [HOST]?: Host };

export function setHost(node: TaggedNode, host: Host | undefined): void {
  node[HOST] = host;
}

export function hostOf(node: TaggedNode): Host | undefined {
  return node[HOST];
}

/** Nodes that the reconciler did not make, such as raw HTML, belong to the nearest one that it did. */
export function closestHost(start: Node | null, reconciler: Reconciler): Host | null {
  if (start) reconciler.findNodesDownTo?.(start);
  for (let node = start; node; node = node.parentNode) {
    const host = hostOf(node);
    if (host?.reconciler === reconciler) return reconciler.containerOf(host) ? host : null;
  }
  return null;
}

/** The same for an event's node. In React 16, one that lies loose in a container belongs to no host. */
export function hostAt(start: Node | null, reconciler: Reconciler): Host | null {
  for (let node = start; node && hostOf(node)?.reconciler !== reconciler; node = node.parentNode) {
    if (node.parentNode && reconciler.isContainer?.(node.parentNode)) return null;
  }
  return closestHost(start, reconciler);
}

/** A host and its ancestors within its root, innermost first. */
export function pathToRoot(start: Host | null): Host[] {
  const path: Host[] = [];
  for (let host = start; host; host = host.reconciler.parentOf(host)) path.push(host);
  return path;
}
