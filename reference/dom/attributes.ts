/** Writing one prop to a DOM element. */
import { ATTRIBUTES, type Kind } from './attribute-table.ts';

/** A name that XML allows. `setAttribute` would throw on any other; React skips it. */
const SAFE_NAME = /^[:_\p{L}][:_\p{L}\p{N}.\-\u00B7]*$/u;

export function setAttribute(node: Element, name: string, value: unknown): void {
  if (!SAFE_NAME.test(name)) return;
  if (value == null) node.removeAttribute(name);
  else node.setAttribute(name, `${value}`);
}

/** React 15 writes only the props that it knows, and `data-` and `aria-`. It drops all others. */
export function setProperty(node: Element, prop: string, value: unknown): void {
  const attribute = ATTRIBUTES.get(prop);
  if (!attribute) {
    if (/^(data|aria)-/.test(prop)) setAttribute(node, prop, value);
    return;
  }
  const { name, kind, namespace } = attribute;
  if (kind === 'live') {
    Reflect.set(node, prop, value || false);
  } else if (isAbsent(kind, value)) {
    node.removeAttribute(name);
  } else if (namespace) {
    node.setAttributeNS(namespace, name, `${value}`);
  } else if (prop !== 'value' || !isNumberBeingEdited(node as HTMLInputElement)) {
    const isFlag = kind === 'boolean' || (kind === 'overloaded' && value === true);
    node.setAttribute(name, isFlag ? '' : `${value}`);
  }
}

function isAbsent(kind: Kind, value: unknown): boolean {
  if (value == null) return true;
  switch (kind) {
    case 'boolean':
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

/** Writing the attribute then would make Chrome drop a trailing "."; it catches up on blur. */
function isNumberBeingEdited(node: HTMLInputElement): boolean {
  if (node.type !== 'number' || !node.hasAttribute('value')) return false;
  return !node.validity || node.validity.badInput || node.ownerDocument.activeElement === node;
}
