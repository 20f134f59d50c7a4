/**
 * A cursor that goes through a server's markup in step with the work loop, and finds each new fiber
 * its node. Nothing is written before the commit: a missing node is flagged for placement, and a spare
 * one listed for deletion. Attributes are never compared.
 */
import { deleteChild, TEXT } from '../child-fibers.ts';
import { Fiber, Flag } from '../fiber.ts';
import { HostText, holdsOnlyText } from '../host-components.ts';
import { isHost, isHostText } from '../tree.ts';

export class Cursor {
  private readonly claimed = new Map<Fiber, ChildNode>();
  private readonly spareNodes = new Map<Fiber, ChildNode[]>();
  /** The fiber whose children are being matched, and the node that the next of them should get. */
  private parent: Fiber | null;
  private next: ChildNode | null;
  /** Inside a fiber that found no node, everything is made anew. */
  private isPaused = false;
  /** How many ids the components have asked for, as they did on the server. */
  ids = 0;

  constructor(root: Fiber, container: Node) {
    this.parent = root;
    this.next = skipComments(container.firstChild);
  }

  /** On the way down. It looks only one node ahead: if that fits, the one before it is spare. */
  claim(fiber: Fiber): void {
    if (this.isPaused) return;
    const first = this.next;
    const node = first && !fits(fiber, first) ? skipComments(first.nextSibling) : first;
    if (node && fits(fiber, node)) {
      if (node !== first) this.noteSpare(this.parent as Fiber, first as ChildNode);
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
        this.noteSpare(fiber, spare);
    }
    const node = this.claimed.get(fiber) ?? null;
    this.next = skipComments(node?.nextSibling ?? null);
    return node;
  }

  private noteSpare(parent: Fiber, node: ChildNode): void {
    const nodes = this.spareNodes.get(parent) ?? [];
    nodes.push(node);
    this.spareNodes.set(parent, nodes);
  }

  /** The commit deletes only fibers, so each node gets one. A text's is the kind with no clean-up. */
  deleteSpareNodes(parent: Fiber): void {
    for (const node of this.spareNodes.get(parent) ?? []) {
      const fiber = new Fiber(HostText, TEXT, null, '');
      Object.assign(fiber, { stateNode: node, return: parent, scope: parent.scope });
      deleteChild(parent, fiber);
    }
  }
}

/** Markup has no node for an empty text, and a `Suspense` is never in it. */
function fits(fiber: Fiber, node: Node): boolean {
  if (isHostText(fiber)) return node.nodeType === 3 && fiber.pendingProps !== '';
  if (!isHost(fiber)) return false;
  return node.nodeType === 1 && node.nodeName.toLowerCase() === fiber.type.toLowerCase();
}

function skipComments(first: ChildNode | null): ChildNode | null {
  let node = first;
  while (node && node.nodeType !== 1 && node.nodeType !== 3) node = node.nextSibling;
  return node;
}

function parentInDom(fiber: Fiber): Fiber | null {
  let parent = fiber.return;
  while (parent && !/^(HostComponent|HostRoot|SuspenseComponent)$/.test(parent.kind.tag))
    parent = parent.return;
  return parent;
}

/** Other scripts add to the head and the body. And an element's own content has no fibers. */
function keepsSpareNodes(fiber: Fiber): boolean {
  if (!isHost(fiber)) return false;
  return fiber.type === 'head' || fiber.type === 'body' || holdsOnlyText(fiber);
}
