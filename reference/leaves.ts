/** The two kinds of instance that have no children: empty and text. */
import { type Description, Instance, type Place } from './instance.ts';
import { invariant } from './invariant.ts';
import type { MountReadyQueue } from './reconcile.ts';

export abstract class LeafInstance<Described extends Description> extends Instance<Described> {
  node!: CharacterData;

  unmountComponent(): void {}

  getHostNode(): ChildNode {
    invariant(this.node, 'This element was never mounted.');
    return this.node;
  }

  getPublicInstance(): null {
    return null;
  }
}

/** What a component that renders `null` or `false` leaves behind: a comment that holds its place. */
export class EmptyInstance extends LeafInstance<null> {
  mountComponent(_mountReady: MountReadyQueue, { container }: Place): Node {
    this.node = container.ownerDocument.createComment('');
    return this.node;
  }

  receiveComponent(): void {}
}

/**
 * Text that has siblings. React fences it with two comments, to find it again in markup from a
 * server. There is no such markup here, so holding on to the text node is enough.
 */
export class TextInstance extends LeafInstance<string | number> {
  mountComponent(_mountReady: MountReadyQueue, { container }: Place): Node {
    this.node = container.ownerDocument.createTextNode(`${this.description}`);
    return this.node;
  }

  receiveComponent(next: string | number): void {
    if (next !== this.description) this.node.data = `${next}`;
    this.description = next;
  }
}
