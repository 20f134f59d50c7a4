/**
 * After a take-over, only the root knows its node. Any other is looked for when it is first needed,
 * among its parent's children, by the number that both sides gave it.
 */
import { invariant } from '../core/invariant.ts';
import { emptyMark, type Host, hostOf, ID_ATTRIBUTE, TEXT_END, textStart } from '../dom/index.ts';
import { HostInstance } from './host.ts';
import { innermost, type NodeInstance } from './innermost.ts';
import { TextInstance } from './leaves.ts';

/** One may be missing: a parser mends what HTML forbids, such as a row directly in a table. */
export function findChildNodes(parent: Host | null): void {
  invariant(parent, 'The markup has not been taken over yet.');
  const { children } = parent.owner as HostInstance;
  if (!children?.isInMarkup) return;
  let node = (parent.node as Node).firstChild;
  for (const child of children.instances) {
    const instance = innermost(child) as NodeInstance;
    node = findFrom(node, (each) => hasId(each, instance.id));
    invariant(node, 'A node is not where its markup put it. Is the nesting valid HTML?');
    adopt(instance, node);
  }
  children.isInMarkup = false;
}

/** The other direction, as for an event: up to a node that is known, and from there down again. */
export function findNodesDownTo(target: Node): void {
  const path: Node[] = [];
  let node: Node | null = target;
  for (; node && hostOf(node)?.version !== 15; node = node.parentNode) path.push(node);
  let host = node && hostOf(node);
  for (const below of path.reverse()) {
    if (!host) return;
    findChildNodes(host);
    host = hostOf(below);
  }
}

export function adopt(instance: NodeInstance, node: ChildNode): void {
  if (instance instanceof HostInstance) instance.host?.attach(node as HTMLElement);
  else instance.node = node;
  if (instance instanceof TextInstance)
    instance.end = findFrom(node, (each) => commentIn(each) === TEXT_END);
}

function findFrom(first: ChildNode | null, test: (node: Node) => boolean): ChildNode | null {
  let node = first;
  while (node && !test(node)) node = node.nextSibling;
  return node;
}

function hasId(node: Node, id: number): boolean {
  if (node.nodeType === 1) return (node as Element).getAttribute(ID_ATTRIBUTE) === `${id}`;
  return commentIn(node) === textStart(id) || commentIn(node) === emptyMark(id);
}

function commentIn(node: Node): string | null {
  return node.nodeType === 8 ? node.nodeValue : null;
}
