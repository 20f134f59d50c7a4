/** The two kinds of instance that have no children: empty and text. Comments hold their places. */

import { emptyMark, type Host, setText, TEXT_END, textStart } from '../dom/index.ts';
import { findChildNodes } from './find-nodes.ts';
import { type Description, Instance, type Place } from './instance.ts';
import type { MountReadyQueue } from './reconcile.ts';

export abstract class LeafInstance<Described extends Description> extends Instance<Described> {
  node: ChildNode | null = null;
  /** Where to look for its node, if that is in markup. */
  private hostParent: Host | null = null;

  protected abstract createNodes(document: Document): Node;

  mountComponent(_mountReady: MountReadyQueue, place: Place): Node | null {
    this.id = place.root.nextId++;
    this.hostParent = place.hostParent;
    return place.root.expectsMarkup ? null : this.createNodes(place.document);
  }

  unmountComponent(): void {
    this.node = null;
  }

  getHostNode(): ChildNode {
    if (!this.node) findChildNodes(this.hostParent);
    return this.node as ChildNode;
  }

  getPublicInstance(): null {
    return null;
  }
}

/** What a component that renders `null` or `false` leaves behind. */
export class EmptyInstance extends LeafInstance<null> {
  protected createNodes(document: Document): Node {
    this.node = document.createComment(emptyMark(this.id));
    return this.node;
  }

  receiveComponent(): void {}
}

/**
 * Text that has siblings. A text node cannot be held on to: a parser joins it with the next, and a
 * translator splits or wraps it. So the text is whatever lies between `node` and `end`.
 */
export class TextInstance extends LeafInstance<string | number> {
  end: ChildNode | null = null;
  /** The node that it made, which is nearly always still the only one there. */
  private own: Text | null = null;

  protected createNodes(document: Document): Node {
    this.node = document.createComment(textStart(this.id));
    this.end = document.createComment(TEXT_END);
    const fragment = document.createDocumentFragment();
    if (this.description !== '') this.own = document.createTextNode(`${this.description}`);
    for (const node of [this.node, this.own, this.end]) if (node) fragment.appendChild(node);
    return fragment;
  }

  receiveComponent(next: string | number): void {
    const previous = this.description;
    this.description = next;
    if (next !== previous && `${next}` !== `${previous}`) this.write(`${next}`);
  }

  override getLastNode(): ChildNode {
    // Both comments are found together.
    this.getHostNode();
    return this.end as ChildNode;
  }

  /** The first node between the comments takes the text, and any others go. */
  private write(text: string): void {
    const start = this.getHostNode();
    const end = this.getLastNode();
    const first = start.nextSibling as ChildNode;
    if (first === end) {
      if (text) end.before(text);
      return;
    }
    if (text && first === this.own) this.own.data = text;
    else if (text) setText(first, text);
    const kept = text ? first : start;
    while (kept.nextSibling !== end) (kept.nextSibling as ChildNode).remove();
  }
}
