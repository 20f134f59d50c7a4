/** Creating DOM elements in the right namespace, and writing text into them. */
import type { Place } from '../instance.ts';

export const W3 = 'http://www.w3.org/';
const HTML = `${W3}1999/xhtml`;
const SVG = `${W3}2000/svg`;
const MATHML = `${W3}1998/Math/MathML`;

/** The namespace is inherited: `<svg>` and `<math>` leave HTML... */
export function namespaceFor(tag: string, { namespace }: Place): string {
  if (namespace !== HTML) return namespace;
  if (tag === 'svg') return SVG;
  return tag === 'math' ? MATHML : HTML;
}

/** ...and `<foreignObject>` returns to it. */
export function namespaceInside(tag: string, namespace: string | null): string {
  return !namespace || (namespace === SVG && tag === 'foreignobject') ? HTML : namespace;
}

export function createNode(type: string, tag: string, place: Place): HTMLElement {
  const { ownerDocument } = place.container;
  const namespace = namespaceFor(tag, place);
  if (namespace !== HTML) return ownerDocument.createElementNS(namespace, type) as HTMLElement;
  if (tag !== 'script') return ownerDocument.createElement(type);
  // A script that comes from the HTML parser does not run when it is inserted.
  const parent = ownerDocument.createElement('div');
  parent.innerHTML = '<script></script>';
  return parent.removeChild(parent.firstChild as HTMLElement);
}

/** Keeps the text node when there is one: that is faster than replacing it. */
export function setText(node: Node, text: string): void {
  const { firstChild } = node;
  if (text && firstChild?.nodeType === 3 && !firstChild.nextSibling) firstChild.nodeValue = text;
  else node.textContent = text;
}
