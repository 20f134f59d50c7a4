/**
 * Hydration: a first render that claims the nodes of a server's markup in place of making its own.
 * A cursor goes through the DOM in step with the work loop. Nothing is written before the commit:
 * a missing node is flagged for placement, a spare one for deletion, and a wrong text for an update.
 * Attributes are never compared.
 */
import { holdsOnlyText } from './begin-work.ts';
import { deleteChild } from './child-fibers.ts';
import { TEXT } from './element-types.ts';
import { createFiber, type Fiber, Flag, type RootFiber } from './fiber.ts';

export class Hydration {
  private readonly claimed = new Map<Fiber, ChildNode>();
  /** The fiber whose children are being matched, and the node that the next of them should get. */
  private parent: Fiber | null;
  private next: ChildNode | null;
  /** Inside a fiber that found no node, everything is made anew. */
  private isPaused = false;

  constructor(root: RootFiber, container: Node) {
    this.parent = root;
    this.next = skipComments(container.firstChild);
  }

  /** On the way down. It looks only one node ahead: if that fits, the one before it is spare. */
  claim(fiber: Fiber): void {
    if (this.isPaused) return;
    const first = this.next;
    const node = first && !fits(fiber, first) ? skipComments(first.nextSibling) : first;
    if (node && fits(fiber, node)) {
      if (node !== first) deleteNode(this.parent as Fiber, first as ChildNode);
      this.claimed.set(fiber, node);
      this.next = skipComments(node.firstChild);
    } else {
      fiber.flags = (fiber.flags & ~Flag.Hydrating) | Flag.Placement;
      this.isPaused = true;
    }
    this.parent = fiber;
  }

  /** Whether the cursor is still in step. A throw skips the way up, and React does not mend that. */
  isAt(fiber: Fiber): boolean {
    return fiber === this.parent;
  }

  /** On the way up. Returns the node that the fiber claimed, if any. */
  leave(fiber: Fiber): ChildNode | null {
    if (!this.isAt(fiber)) return null;
    this.parent = parentInDom(fiber);
    if (this.isPaused) {
      this.isPaused = false;
      return null;
    }
    if (!keepsSpareNodes(fiber)) {
      for (let spare = this.next; spare; spare = skipComments(spare.nextSibling))
        deleteNode(fiber, spare);
    }
    const node = this.claimed.get(fiber) ?? null;
    this.next = skipComments(node?.nextSibling ?? null);
    return node;
  }
}

/** Markup has no node for an empty text, and a `Suspense` is never in it. */
function fits(fiber: Fiber, node: Node): boolean {
  if (fiber.tag === 'HostText') return node.nodeType === 3 && fiber.pendingProps !== '';
  if (fiber.tag !== 'HostComponent') return false;
  return node.nodeType === 1 && node.nodeName.toLowerCase() === fiber.type.toLowerCase();
}

function skipComments(first: ChildNode | null): ChildNode | null {
  let node = first;
  while (node && node.nodeType !== 1 && node.nodeType !== 3) node = node.nextSibling;
  return node;
}

function parentInDom(fiber: Fiber): Fiber | null {
  let parent = fiber.return;
  while (parent && !/^(HostComponent|HostRoot|SuspenseComponent)$/.test(parent.tag))
    parent = parent.return;
  return parent;
}

/** Other scripts add to the head and the body. And an element's own content has no fibers. */
function keepsSpareNodes(fiber: Fiber): boolean {
  if (fiber.tag !== 'HostComponent') return false;
  return fiber.type === 'head' || fiber.type === 'body' || holdsOnlyText(fiber);
}

/** The commit deletes only fibers, so the node gets one. A text's is the kind with no clean-up. */
function deleteNode(parent: Fiber, node: ChildNode): void {
  const fiber = createFiber('HostText', TEXT, null, '');
  fiber.stateNode = node;
  fiber.return = parent;
  deleteChild(parent, fiber);
}
