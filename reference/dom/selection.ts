/** Moving a node takes the focus from it. React gives it back, with the selected text. */
import type { Callback } from '../core/component.ts';
import type { Version } from '../core/version.ts';

type TextField = HTMLInputElement | HTMLTextAreaElement;

const TYPES_WITH_SELECTION = { 15: /^text$/, 16: /^(password|search|tel|text|url)$/ };

export function isTextField(node: Element | null, version: Version): node is TextField {
  const tag = node?.localName;
  if (tag !== 'input') return tag === 'textarea';
  return TYPES_WITH_SELECTION[version].test((node as TextField).type);
}

/** Returns the function that restores it. */
export function saveSelection(version: Version): Callback {
  const focused = focusedElement(version);
  const reselect = focused && saveRange(focused, version);
  return () => {
    if (focused === focusedElement(version) || !focused?.isConnected) return;
    reselect?.();
    focused.focus?.({ preventScroll: version === 16 });
  };
}

/** React 16 follows the focus into frames, as far as it may look. React 15 stops at the first. */
function focusedElement(version: Version): HTMLElement | null {
  let focused = document.activeElement;
  while (version === 16 && focused?.localName === 'iframe') {
    const inner = (focused as HTMLIFrameElement).contentDocument;
    if (!inner) break;
    focused = inner.activeElement;
  }
  return focused as HTMLElement | null;
}

function saveRange(node: HTMLElement, version: Version): Callback | null {
  if (!isTextField(node, version))
    return node.contentEditable === 'true' ? saveEditableRange(node) : null;
  const { selectionStart, selectionEnd } = node;
  return () => {
    if (isTextField(node, version)) node.setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Its nodes may be replaced meanwhile, so each end is kept as a count of characters. */
function saveEditableRange(root: HTMLElement): Callback {
  const selection = root.ownerDocument.getSelection();
  const anchor = charactersBefore(root, selection?.anchorNode, selection?.anchorOffset);
  const focus = charactersBefore(root, selection?.focusNode, selection?.focusOffset);
  return () => {
    const [start, end] = [pointAfter(root, anchor), pointAfter(root, focus)];
    if (start && end) selection?.setBaseAndExtent(...start, ...end);
  };
}

function charactersBefore(root: HTMLElement, node?: Node | null, offset = 0): number {
  if (!node || !root.contains(node)) return 0;
  const range = root.ownerDocument.createRange();
  range.setStart(root, 0);
  range.setEnd(node, offset);
  return range.toString().length;
}

function pointAfter(root: HTMLElement, characters: number): [Node, number] | null {
  const texts = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  let left = Math.min(characters, root.textContent.length);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    if (left <= text.length) return [text, left];
    left -= text.length;
  }
  return null;
}
