/** Snapshots as text. */
import type { ElementSnapshot, NodeSnapshot } from './trace.ts';

export function openTag({ tag, attributes }: ElementSnapshot): string {
  const names = Object.keys(attributes).sort();
  return `<${tag}${names.map((name) => ` ${name}=${JSON.stringify(attributes[name])}`).join('')}>`;
}

/** Text is escaped, so that it cannot pass for an element or break a line. */
export function markup(node: NodeSnapshot): string {
  if (typeof node === 'string') return JSON.stringify(node).slice(1, -1).replaceAll('<', '&lt;');
  return `${openTag(node)}${node.children.map(markup).join('')}</${node.tag}>`;
}

/** One line for each element. `note` may add a remark to it. */
export function outline(
  nodes: NodeSnapshot[],
  note: (element: ElementSnapshot) => string,
  indent = '',
): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return indent + JSON.stringify(node);
    const remark = note(node) && `  (${note(node)})`;
    if (node.children.every((child) => typeof child === 'string'))
      return indent + markup(node) + remark;
    const children = outline(node.children, note, `${indent}  `);
    return [indent + openTag(node) + remark, ...children, `${indent}</${node.tag}>`];
  });
}
