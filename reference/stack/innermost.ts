import { CompositeInstance } from './composite.ts';
import type { HostInstance } from './host.ts';
import type { Description, Instance } from './instance.ts';
import type { LeafInstance } from './leaves.ts';

/** An instance that has a node of its own. */
export type NodeInstance = HostInstance | LeafInstance<Description>;

/** The instance at the end of a chain of composites, if the chain is mounted. */
export function innermost(start: Instance): NodeInstance | null {
  let instance: Instance | null = start;
  while (instance instanceof CompositeInstance) instance = instance.rendered;
  return instance as NodeInstance | null;
}
