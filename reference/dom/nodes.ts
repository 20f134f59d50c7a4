/** Creating DOM elements, in the right document and namespace. */
import type { Version } from '../core/version.ts';

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** What a node inherits from where it stands. */
export interface Place {
  container: HTMLElement;
  document: Document;
  namespace: string;
}

export function documentOf(node: Node): Document {
  return node.ownerDocument ?? (node as Document);
}

/** Where a root's node stands. In a document, that is after the doctype. */
export function firstNodeIn(container: Node): ChildNode | null {
  return container.nodeType === 9 ? (container as Document).documentElement : container.firstChild;
}

/** Not by `replaceChildren`, which older DOMs lack. */
export function emptyContainer(container: Node): void {
  while (container.lastChild) container.removeChild(container.lastChild);
}

/** The place of a container's children. */
export function placeInContainer(container: HTMLElement): Place {
  const own = container.namespaceURI ?? HTML;
  // Our constant, not the DOM's equal string: every element compares it, and that is then quick.
  const namespace = own === HTML ? HTML : namespaceInside(container.nodeName, own);
  return { container, document: documentOf(container), namespace };
}

/** The place of an element's children. It is nearly always the element's own. */
export function placeBelow(tag: string, place: Place): Place {
  const namespace = namespaceInside(tag, namespaceFor(tag, place));
  return namespace === place.namespace ? place : { ...place, namespace };
}

/** The namespace is inherited: `<svg>` and `<math>` leave HTML... */
function namespaceFor(tag: string, { namespace }: Place): string {
  if (namespace !== HTML) return namespace;
  if (tag === 'svg') return SVG;
  return tag === 'math' ? MATHML : HTML;
}

/** ...and `<foreignObject>` returns to it. */
function namespaceInside(tag: string, namespace: string): string {
  return namespace === SVG && tag.toLowerCase() === 'foreignobject' ? HTML : namespace;
}

export function isInteractive(tag: string): boolean {
  return tag === 'button' || tag === 'input' || tag === 'select' || tag === 'textarea';
}

/** `is` names a customised built-in element. React 15 passes it in a form that browsers now ignore. */
export function creationOptions(is: unknown, version: Version): unknown {
  return version === 15 ? is : typeof is === 'string' && { is };
}

export function createNode(type: string, tag: string, place: Place, options: unknown): HTMLElement {
  const { document } = place;
  const namespace = namespaceFor(tag, place);
  if (namespace !== HTML) return document.createElementNS(namespace, type) as HTMLElement;
  if (tag === 'script') return createInertScript(document);
  return options
    ? document.createElement(type, options as ElementCreationOptions)
    : document.createElement(type);
}

/** A script that comes from the HTML parser does not run when it is inserted. */
function createInertScript(document: Document): HTMLElement {
  const parent = document.createElement('div');
  parent.innerHTML = '<script></script>';
  return parent.removeChild(parent.firstChild as HTMLElement);
}
