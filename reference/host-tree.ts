/** From DOM nodes back to host instances, and from those upwards. Events travel this way. */
import type { HostInstance } from './host.ts';

const INSTANCE = Symbol('instance');

type TaggedNode = Node & { [INSTANCE]?: HostInstance };

export function setHostInstance(node: TaggedNode, instance: HostInstance | undefined): void {
  node[INSTANCE] = instance;
}

export function hostInstanceOf(node: TaggedNode): HostInstance | undefined {
  return node[INSTANCE];
}

/** Nodes that React did not make, such as raw HTML, belong to the nearest one that it did. */
export function closestHostInstance(start: Node | null): HostInstance | null {
  for (let node = start; node; node = node.parentNode) {
    const instance = hostInstanceOf(node);
    if (instance) return instance;
  }
  return null;
}

/** An instance and its host ancestors within its root, innermost first. */
export function pathToRoot(start: HostInstance | null): HostInstance[] {
  const path: HostInstance[] = [];
  for (let instance = start; instance; instance = instance.place.hostParent) path.push(instance);
  return path;
}
