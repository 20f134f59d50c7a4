/**
 * Several native events may report one edit, and some report none. So `onChange` fires only when
 * the value differs from the last one seen. An assignment by a script counts as seen, which is why
 * setting `node.value` and then dispatching `input` calls no handler.
 */
import { toText } from '../../core/text.ts';

type Field = HTMLInputElement | HTMLTextAreaElement;

export function isCheckable(node: Field): boolean {
  return node.type === 'checkbox' || node.type === 'radio';
}

const UNTYPED = /^(button|checkbox|file|hidden|image|radio|reset|submit)$/;

/** Whether its value is one that the user types or picks. */
export function isTextInput(node: Element): boolean {
  const tag = node.localName;
  return tag === 'input' ? !UNTYPED.test((node as Field).type) : tag === 'textarea';
}

const trackedProperty = (node: Field): string => (isCheckable(node) ? 'checked' : 'value');
const read = (node: Field): string => `${Reflect.get(node, trackedProperty(node))}`;

export class ValueTracker {
  private lastSeen = '';
  /** Undoes `start`; null until then. */
  stop: (() => void) | null = null;

  start(node: Field | null): void {
    if (!node || this.stop) return;
    const property = trackedProperty(node);
    // Another script has got there first. Then every event counts as an edit.
    if (Object.hasOwn(node, property)) return;
    const prototype: object = Object.getPrototypeOf(node);
    this.lastSeen = read(node);
    Object.defineProperty(node, property, {
      configurable: true,
      enumerable: true,
      get: () => Reflect.get(prototype, property, node),
      set: (value: unknown) => {
        this.lastSeen = toText(value);
        Reflect.set(prototype, property, value, node);
      },
    });
    this.stop = () => Reflect.deleteProperty(node, property);
  }

  /** Notes the node's value, and tells whether that was news. */
  update(node: Field): boolean {
    const isNews = !this.stop || read(node) !== this.lastSeen;
    this.start(node);
    this.lastSeen = read(node);
    return isNews;
  }
}
