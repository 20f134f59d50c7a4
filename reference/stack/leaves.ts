/** The two kinds of instance that have no children: empty and text. Comments hold their places. */
import { emptyMark, setText, TEXT_END, textStart } from '../dom/index.ts';
import { built } from './half-built.ts';
import { type Description, Instance, type Place } from './instance.ts';
import type { MountReadyQueue } from './reconcile.ts';

export abstract class LeafInstance<Described extends Description> extends Instance<Described> {
  node: ChildNode | null = null;

  unmountComponent(): void {}

  getHostNode(): ChildNode {
    return built(this.node);
  }

  getPublicInstance(): null {
    return null;
  }
}

/** What a component that renders `null` or `false` leaves behind. */
export class EmptyInstance extends LeafInstance<null> {
  mountComponent(_mountReady: MountReadyQueue, { document, root }: Place): Node {
    this.id = root.nextId++;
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

  mountComponent(_mountReady: MountReadyQueue, { document, root }: Place): Node {
    this.id = root.nextId++;
    this.node = document.createComment(textStart(this.id));
    this.end = document.createComment(TEXT_END);
    const fragment = document.createDocumentFragment();
    if (this.description === '') fragment.append(this.node, this.end);
    else fragment.append(this.node, `${this.description}`, this.end);
    return fragment;
  }

  receiveComponent(next: string | number): void {
    const previous = this.description;
    this.description = next;
    if (next !== previous && `${next}` !== `${previous}`) this.write(`${next}`);
  }

  /** The first node between the comments takes the text, and any others go. */
  private write(text: string): void {
    const start = this.getHostNode();
    const end = built(this.end);
    const first = start.nextSibling as ChildNode;
    if (first === end) {
      if (text) end.before(text);
      return;
    }
    if (text) setText(first, text);
    const kept = text ? first : start;
    while (kept.nextSibling !== end) (kept.nextSibling as ChildNode).remove();
  }
}
