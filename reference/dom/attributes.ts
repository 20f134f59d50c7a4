/** Writing one prop to a DOM element. */
import type { Props } from '../core/element.ts';
import type { Version } from '../core/version.ts';
import { ATTRIBUTES, type Attribute, type Kind } from './attribute-table.ts';

/** A name that XML allows. `setAttribute` would throw on any other; React skips it. */
const SAFE_NAME = /^[:_\p{L}][:_\p{L}\p{N}.\-\u00B7]*$/u;

/** SVG and MathML have a few hyphenated tags of their own, which React 15 mistakes. */
const BUILT_IN =
  /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

export function isCustomElement(tag: string, { is }: Props, version: Version): boolean {
  if (version === 15) return tag.includes('-') || is != null;
  return tag.includes('-') ? !BUILT_IN.test(tag) : typeof is === 'string';
}

/** A custom element gets every prop as an attribute of that very name, even `className`. */
export function setCustomAttribute(
  node: Element,
  prop: string,
  value: unknown,
  version: Version,
): void {
  if (ATTRIBUTES[version].get(prop)?.kind === 'reserved' || !SAFE_NAME.test(prop)) return;
  if (value == null || isRefused(value, 'booleanish', version)) node.removeAttribute(prop);
  else node.setAttribute(prop, `${value}`);
}

export function setProperty(node: Element, prop: string, value: unknown, version: Version): void {
  const attribute = ATTRIBUTES[version].get(prop) ?? unlistedAttribute(prop, version);
  if (!attribute || attribute.kind === 'reserved') return;
  const { name, kind, namespace } = attribute;
  const isOff = isAbsent(kind, value) || isRefused(value, kind, version);
  if (kind === 'live') {
    Reflect.set(node, prop, !isOff);
  } else if (isOff) {
    node.removeAttribute(name);
  } else if (namespace) {
    node.setAttributeNS(namespace, name, `${value}`);
  } else if (prop !== 'value' || !isNumberBeingEdited(node as HTMLInputElement)) {
    const isFlag = kind === 'boolean' || (kind === 'overloaded' && value === true);
    node.setAttribute(name, isFlag ? '' : `${value}`);
  }
}

/**
 * Of the props that its table lacks, React 15 writes only `data-` and `aria-` ones. React 16 writes
 * all but those that could be inline handlers. Each is judged once, and then listed.
 */
function unlistedAttribute(name: string, version: Version): Attribute | null {
  const isData = (version === 15 ? /^(data|aria)-/ : /^(data|aria)-/i).test(name);
  const isWritten = isData || (version === 16 && !/^on./i.test(name));
  if (!isWritten || !SAFE_NAME.test(name)) return null;
  const attribute: Attribute = { name, kind: isData ? 'booleanish' : 'text' };
  ATTRIBUTES[version].set(name, attribute);
  return attribute;
}

function isAbsent(kind: Kind, value: unknown): boolean {
  if (value == null) return true;
  switch (kind) {
    case 'boolean':
    case 'live':
      return !value;
    case 'overloaded':
      return value === false;
    case 'numeric':
      return typeof value === 'symbol' || Number.isNaN(Number(value));
    case 'positive':
      return typeof value === 'symbol' || !(Number(value) >= 1);
    default:
      return false;
  }
}

/** React 15 makes text of anything. React 16 leaves out what is surely a mistake. */
function isRefused(value: unknown, kind: Kind, version: Version): boolean {
  if (version === 15) return false;
  if (typeof value !== 'boolean') return typeof value === 'function' || typeof value === 'symbol';
  return kind === 'text' || kind === 'numeric' || kind === 'positive';
}

/** Writing the attribute then would make Chrome drop a trailing "."; it catches up on blur. */
function isNumberBeingEdited(node: HTMLInputElement): boolean {
  if (node.type !== 'number' || !node.hasAttribute('value')) return false;
  return !node.validity || node.validity.badInput || node.ownerDocument.activeElement === node;
}
