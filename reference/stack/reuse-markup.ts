/**
 * Taking over a server's markup. The tree is mounted without making its elements, and written out
 * as the server would have. If the checksums agree, the page is kept as it is; if not, all of it is
 * replaced.
 */

import { invariant } from '../core/invariant.ts';
import {
  contentOf,
  elementMarks,
  emptyMarkup,
  endTag,
  firstNodeIn,
  type Host,
  hasChecksumOf,
  hostOf,
  ID_ATTRIBUTE,
  keepFirstNewline,
  startTag,
  textMarkup,
} from '../dom/index.ts';
import { adopt, findNodesDownTo } from './find-nodes.ts';
import { HostInstance } from './host.ts';
import { innermost, type NodeInstance } from './innermost.ts';
import type { Instance, Place } from './instance.ts';
import { TextInstance } from './leaves.ts';

/** Markup that a root has taken over already, further out, does not count. */
export function holdsServerMarkup(container: HTMLElement): boolean {
  const first = firstNodeIn(container) as Element | null;
  if (!first?.getAttribute?.(ID_ATTRIBUTE)) return false;
  findNodesDownTo(first);
  return hostOf(first)?.version !== 15;
}

/** Returns the root's node. */
export function takeOver(root: Instance, container: HTMLElement): ChildNode {
  const top = innermost(root) as NodeInstance;
  const markup = markupOf(top);
  if (!hasChecksumOf(firstNodeIn(container) as Element, markup)) {
    invariant(container.nodeType !== 9, "A document must render just as the server's did.");
    container.innerHTML = markup;
  }
  const node = firstNodeIn(container) as ChildNode;
  adopt(top, node);
  return node;
}

function childrenOf({ children }: HostInstance): NodeInstance[] {
  return (children?.instances ?? []).map((child) => innermost(child) as NodeInstance);
}

function markupOf(instance: NodeInstance): string {
  const { id } = instance;
  if (instance instanceof TextInstance) return textMarkup(`${instance.description}`, id);
  if (!(instance instanceof HostInstance)) return emptyMarkup(id);
  const { start, content } = instance.ownMarkup as OwnMarkup;
  const { tag } = instance.host as Host;
  const inner = content ?? childrenOf(instance).map(markupOf).join('');
  return start + keepFirstNewline(tag, inner) + endTag(instance.description.type, tag);
}

export interface OwnMarkup {
  start: string;
  content: string | null;
}

/** It is written as the element mounts, since a later `render` may change its style in place. */
export function ownMarkupOf({ description, host: mounting, id }: HostInstance): OwnMarkup {
  const host = mounting as Host;
  const props = host.hostProps(host.props);
  const marks = elementMarks(id, !(host.place as Place).hostParent);
  return {
    start: startTag(description.type, host.tag, props, marks, 15),
    content: contentOf(props),
  };
}
