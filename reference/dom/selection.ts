/** Moving a node takes the focus from it. This wrapper gives it back, with the selected text. */
import type { Wrapper } from '../transaction.ts';

type TextField = HTMLInputElement | HTMLTextAreaElement;

export function isTextField(node: Element | null): node is TextField {
  const tag = node?.localName;
  return tag === 'textarea' || (tag === 'input' && (node as TextField).type === 'text');
}

export function selectionRestoration(): Wrapper {
  let focused: Element | null = null;
  let range: [start: number | null, end: number | null] | null = null;
  return {
    initialize() {
      focused = document.activeElement;
      if (isTextField(focused)) range = [focused.selectionStart, focused.selectionEnd];
    },
    close() {
      if (focused === document.activeElement || !focused?.isConnected) return;
      if (range && isTextField(focused)) focused.setSelectionRange(...range);
      (focused as HTMLElement).focus?.();
    },
  };
}
