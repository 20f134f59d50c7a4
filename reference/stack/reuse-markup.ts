/**
 * Taking over a server's markup. The tree is mounted without making its elements, and written out
 * as the server would have. If the checksums agree, the page is kept as it is; if not, all of it is
 * replaced. Either way, each instance then finds its node by the number that both sides gave it.
 */
import { invariant } from '../core/invariant.ts';
import {
  contentOf,
  elementMarks,
  emptyMark,
  emptyMarkup,
  endTag,
  firstNodeIn,
  hasChecksumOf,
  hostOf,
  ID_ATTRIBUTE,
  keepFirstNewline,
  startTag,
  TEXT_END,
  textMarkup,
  textStart,
} from '../dom/index.ts';
import { built } from './half-built.ts';
import { HostInstance } from './host.ts';
import { innermost, type NodeInstance } from './innermost.ts';
import type { Instance, Place } from './instance.ts';
import { TextInstance } from './leaves.ts';

/** Markup that a root has taken over already, further out, does not count. */
export function holdsServerMarkup(container: HTMLElement): boolean {
  const first = firstNodeIn(container) as Element | null;
  return !!first?.getAttribute?.(ID_ATTRIBUTE) && hostOf(first)?.version !== 15;
}

/** Returns the root's node. */
export function takeOver(root: Instance, container: HTMLElement): ChildNode {
  const top = built(innermost(root));
  const markup = markupOf(top);
  if (!hasChecksumOf(firstNodeIn(container) as Element, markup)) {
    invariant(container.nodeType !== 9, "A document must render just as the server's did.");
    container.innerHTML = markup;
  }
  const node = firstNodeIn(container);
  adopt(top, node);
  return node as ChildNode;
}

function childrenOf({ children }: HostInstance): NodeInstance[] {
  return (children?.instances ?? []).map((child) => built(innermost(child)));
}

function markupOf(instance: NodeInstance): string {
  const { id } = instance;
  if (instance instanceof TextInstance) return textMarkup(`${instance.description}`, id);
  if (!(instance instanceof HostInstance)) return emptyMarkup(id);
  const host = built(instance.host);
  const props = host.hostProps(host.props);
  const marks = elementMarks(id, !(host.place as Place).hostParent);
  const content = contentOf(props) ?? childrenOf(instance).map(markupOf).join('');
  const { tag } = host;
  const { type } = instance.description;
  return startTag(type, tag, props, marks, 15) + keepFirstNewline(tag, content) + endTag(type, tag);
}

function adopt(instance: NodeInstance, node: ChildNode | null): void {
  if (instance instanceof HostInstance) {
    instance.adopt(node as HTMLElement | null);
    const children = childrenOf(instance);
    const nodes = findNodes(children, node);
    for (const [index, child] of children.entries()) adopt(child, nodes[index] ?? null);
    return;
  }
  instance.node = node;
  if (instance instanceof TextInstance)
    instance.end = findFrom(node, (each) => commentIn(each) === TEXT_END);
}

/** All or none. One is missing where a parser has mended what HTML forbids, like a `<p>` in a `<p>`. */
function findNodes(children: NodeInstance[], parent: Node | null): ChildNode[] {
  const nodes: ChildNode[] = [];
  for (const { id } of children) {
    const node = findFrom(nodes.at(-1) ?? parent?.firstChild ?? null, (each) => hasId(each, id));
    if (!node) return [];
    nodes.push(node);
  }
  return nodes;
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
