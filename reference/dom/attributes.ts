/** Writing one prop to a DOM element. */

import type { Props } from '../core/element.ts';
import { toText } from '../core/text.ts';
import type { Version } from '../core/version.ts';
import { ATTRIBUTES, type Attribute, type Kind } from './attribute-table.ts';

const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
const XML_NAME = new RegExp(
  `^[${NAME_START}][\\u0300-\\u036F${NAME_START}.\\d\\xB7\\u203F\\u2040-]*$`,
);

/** A name that XML allows. Any other would make `setAttribute` throw, or break out of markup. */
export function isSafeName(name: string): boolean {
  return XML_NAME.test(name);
}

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
  if (ATTRIBUTES[version].get(prop)?.kind === 'reserved' || !isSafeName(prop)) return;
  if (value == null || isRefused(value, 'booleanish', version)) node.removeAttribute(prop);
  else node.setAttribute(prop, toText(value));
}

export function setProperty(node: Element, prop: string, value: unknown, version: Version): void {
  const attribute = attributeFor(prop, version);
  if (!attribute) return;
  const { name, kind, namespace } = attribute;
  const text = attributeText(attribute, value, version);
  if (kind === 'live') Reflect.set(node, prop, text !== null);
  else if (text === null) node.removeAttribute(name);
  else if (namespace) node.setAttributeNS(namespace, name, text);
  else if (prop !== 'value' || !isNumberBeingEdited(node as HTMLInputElement))
    node.setAttribute(name, text);
}

/** Null for a prop that is never written. */
export function attributeFor(prop: string, version: Version): Attribute | null {
  const attribute = ATTRIBUTES[version].get(prop) ?? unlistedAttribute(prop, version);
  return attribute?.kind === 'reserved' ? null : attribute;
}

/** Null if, with this value, the attribute is left out. */
export function attributeText(
  { kind }: Attribute,
  value: unknown,
  version: Version,
): string | null {
  if (isRefused(value, kind, version) || isAbsent(kind, value)) return null;
  const isFlag = kind === 'boolean' || kind === 'live' || (kind === 'overloaded' && value === true);
  return isFlag ? '' : toText(value);
}

/**
 * Of the props that its table lacks, React 15 writes only `data-` and `aria-` ones. React 16 writes
 * all but those that could be inline handlers. Each is judged once, and then listed.
 */
function unlistedAttribute(name: string, version: Version): Attribute | null {
  const isData = (version === 15 ? /^(data|aria)-/ : /^(data|aria)-/i).test(name);
  const isWritten = isData || (version === 16 && !/^on./i.test(name));
  if (!isWritten || !isSafeName(name)) return null;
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
      return Number.isNaN(Number(value));
    case 'positive':
      return !(Number(value) >= 1);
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
