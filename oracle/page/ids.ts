/** An application relies on which ids of `useId` are the same, never on how they are spelt. */
import type { NodeSnapshot } from '../trace.ts';

let hasMarked = false;

/** The brackets let an id be found again, also as a part of a longer text. */
export function markId(id: unknown): string {
  hasMarked = true;
  return `⟦${id}⟧`;
}

/** Numbers the ids in a text by their first appearance. `seen` holds those of earlier texts. */
export function numberIds(text: string, seen: string[]): string {
  if (!hasMarked) return text;
  return text.replace(/⟦.*?⟧/g, (id) => `⟦id ${seen.indexOf(id) + 1 || seen.push(id)}⟧`);
}

/** For one root in one snapshot: ids may repeat across roots, and once their owner has gone. */
export function numberIdsIn(nodes: NodeSnapshot[], seen: string[] = []): NodeSnapshot[] {
  if (!hasMarked) return nodes;
  return nodes.map((node) => {
    if (typeof node === 'string') return numberIds(node, seen);
    const { attributes, children } = node;
    for (const name of Object.keys(attributes).sort())
      attributes[name] = numberIds(attributes[name] as string, seen);
    return { ...node, children: numberIdsIn(children, seen) };
  });
}
