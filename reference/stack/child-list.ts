/** The children of a host instance, and the diff that takes one list of them to the next. */

import type { Context } from '../core/context.ts';
import { type Child, type FlatChild, flattenChildren } from '../core/key-paths.ts';
import { canReceive, type Instance, mount, type Place, receive, unmount } from './instance.ts';
import { instantiate } from './instantiate.ts';
import type { MountReadyQueue } from './reconcile.ts';

interface Operation {
  type: 'insert' | 'move' | 'remove';
  /** A child's nodes. Only a text has more than one. */
  first: Node;
  last: Node;
  /** The node that comes before them in the new order, or null for the first child. */
  after: Node | null;
}

export class ChildList {
  instances: Instance[] = [];
  /** Whether their nodes have yet to be found; see `find-nodes.ts`. */
  isInMarkup: boolean;
  private readonly place: Place;

  constructor(place: Place) {
    this.place = place;
    this.isInMarkup = place.root.expectsMarkup;
  }

  mount(children: unknown, mountReady: MountReadyQueue, context: Context): (Node | null)[] {
    this.instances = flattenChildren(children).map(({ path, child }, index) =>
      instantiateAt(child, path, index),
    );
    const nodes: (Node | null)[] = [];
    for (const instance of this.instances)
      nodes.push(mount(instance, mountReady, this.place, context));
    return nodes;
  }

  /** First each child is updated, mounted or unmounted. Only then are their nodes put in order. */
  update(children: unknown, mountReady: MountReadyQueue, context: Context): void {
    const flat = flattenChildren(children);
    const unclaimed = indexByPath(this.instances, flat);
    const next: Instance[] = [];
    const newNodes: (Node | null)[] = [];
    const removals: Operation[] = [];

    for (const { path, child } of flat) {
      const old = unclaimed ? unclaimed.get(path) : this.instances[next.length];
      unclaimed?.delete(path);
      if (old && canReceive(old.description, child)) {
        receive(old, child, mountReady, context);
        next.push(old);
        continue;
      }
      if (old) removals.push(discard(old));
      const instance = instantiateAt(child, path, old?.mountIndex ?? 0);
      newNodes[next.length] = mount(instance, mountReady, this.place, context);
      next.push(instance);
    }
    // Children that have no successor are unmounted last, after the new ones have mounted.
    if (unclaimed) for (const old of unclaimed.values()) removals.push(discard(old));

    this.apply(placementsOf(next, newNodes));
    this.apply(removals);
    this.instances = next;
  }

  unmount(safely: boolean): void {
    for (const instance of this.instances) unmount(instance, safely);
  }

  /** The list's DOM changes only here, so hooks that ran during the diff saw the old order. */
  private apply(operations: Operation[]): void {
    for (const { type, first, last, after } of operations) {
      const parent = this.place.hostParent?.node as Node;
      const before = after ? after.nextSibling : parent.firstChild;
      // React 15 moves such a text in front of its own opening comment, and so takes it apart.
      if (type === 'move' && before === first && first !== last) continue;
      let node: Node | null = first;
      do {
        const next: Node | null = node === last ? null : node.nextSibling;
        if (type === 'remove') parent.removeChild(node);
        else parent.insertBefore(node, before);
        node = next;
      } while (node);
    }
  }
}

function instantiateAt(child: Child, path: string, mountIndex: number): Instance {
  const instance = instantiate(child);
  instance.path = path;
  instance.mountIndex = mountIndex;
  return instance;
}

/**
 * Walks the new list once. `lastIndex` is the furthest old position seen so far: a survivor from
 * before it has been overtaken and must move, and any other stays. So sending the first child to
 * the end takes one move, while bringing the last to the front moves all the others.
 */
function placementsOf(instances: Instance[], newNodes: (Node | null)[]): Operation[] {
  const placements: Operation[] = [];
  let lastIndex = 0;
  let after: Node | null = null;
  let index = 0;
  for (const instance of instances) {
    const node = newNodes[index];
    const last = instance.getLastNode();
    if (node) placements.push({ type: 'insert', first: node, last: node, after });
    else if (instance.mountIndex < lastIndex)
      placements.push({ type: 'move', first: instance.getHostNode(), last, after });
    lastIndex = Math.max(lastIndex, instance.mountIndex);
    instance.mountIndex = index++;
    after = last;
  }
  return placements;
}

/** Null if every child has kept its place, which is by far the commonest case and needs no map. */
function indexByPath(previous: Instance[], next: FlatChild[]): Map<string, Instance> | null {
  let index = 0;
  while (index < next.length && next[index]?.path === previous[index]?.path) index++;
  if (index === next.length && index === previous.length) return null;
  return new Map(previous.map((instance) => [instance.path, instance]));
}

function discard(instance: Instance): Operation {
  const first = instance.getHostNode();
  const last = instance.getLastNode();
  unmount(instance);
  return { type: 'remove', first, last, after: null };
}
