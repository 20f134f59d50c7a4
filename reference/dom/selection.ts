/** Moving a node takes the focus from it. React gives it back, with the selected text. */
import type { Callback } from '../core/component.ts';
import type { Version } from '../core/version.ts';

type TextField = HTMLInputElement | HTMLTextAreaElement;

const TYPES_WITH_SELECTION = { 15: /^text$/, 16: /^(password|search|tel|text|url)$/ };

function isTextField(node: Element | null, version: Version): node is TextField {
  const tag = node?.localName;
  if (tag !== 'input') return tag === 'textarea';
  return TYPES_WITH_SELECTION[version].test((node as TextField).type);
}

/** Returns the function that restores it. */
export function saveSelection(version: Version): Callback {
  const focused = document.activeElement;
  const range = isTextField(focused, version)
    ? ([focused.selectionStart, focused.selectionEnd] as const)
    : null;
  return () => {
    if (focused === document.activeElement || !focused?.isConnected) return;
    if (range && isTextField(focused, version)) focused.setSelectionRange(...range);
    (focused as HTMLElement).focus?.({ preventScroll: version === 16 });
  };
}
