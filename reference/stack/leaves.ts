/** The two kinds of instance that have no children: empty and text. */

import { built } from './half-built.ts';
import { type Description, Instance, type Place } from './instance.ts';
import type { MountReadyQueue } from './reconcile.ts';

export abstract class LeafInstance<Described extends Description> extends Instance<Described> {
  node: CharacterData | null = null;

  unmountComponent(): void {}

  getHostNode(): ChildNode {
    return built(this.node);
  }

  getPublicInstance(): null {
    return null;
  }
}

/** What a component that renders `null` or `false` leaves behind: a comment that holds its place. */
export class EmptyInstance extends LeafInstance<null> {
  mountComponent(_mountReady: MountReadyQueue, { document }: Place): Node {
    this.node = document.createComment('');
    return this.node;
  }

  receiveComponent(): void {}
}

/**
 * Text that has siblings. React fences it with two comments, to find it again in markup from a
 * server. There is no such markup here, so holding on to the text node is enough.
 */
export class TextInstance extends LeafInstance<string | number> {
  mountComponent(_mountReady: MountReadyQueue, { document }: Place): Node {
    this.node = document.createTextNode(`${this.description}`);
    return this.node;
  }

  receiveComponent(next: string | number): void {
    if (next !== this.description) built(this.node).data = `${next}`;
    this.description = next;
  }
}
