/** The fields of a keyboard event, evened out across the browsers of React 15's day. */
import type { Version } from '../../core/version.ts';
import { words } from '../../core/words.ts';

const STANDARD_NAMES: Record<string, string> = {
  Apps: 'ContextMenu',
  Del: 'Delete',
  Down: 'ArrowDown',
  Esc: 'Escape',
  Left: 'ArrowLeft',
  Menu: 'ContextMenu',
  Right: 'ArrowRight',
  Scroll: 'ScrollLock',
  Spacebar: ' ',
  Up: 'ArrowUp',
  Win: 'OS',
};

/** Runs of consecutive key codes, by the first code of each. */
const KEY_CODE_RUNS = {
  8: 'Backspace Tab',
  12: 'Clear Enter',
  16: 'Shift Control Alt Pause CapsLock',
  27: 'Escape',
  32: 'Spacebar PageUp PageDown End Home Left Up Right Down',
  45: 'Insert Delete',
  112: 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12',
  144: 'NumLock Scroll',
  224: 'Meta',
};

function nameOfCode(keyCode: number): string {
  const names = Object.entries(KEY_CODE_RUNS).map(([first, run]) => words(run)[keyCode - +first]);
  return names.find(Boolean) ?? 'Unidentified';
}

/** Control characters other than Enter count as none. React 16 knows that Ctrl+Enter gives 10. */
export function charCodeOf({ charCode, keyCode }: KeyboardEvent, version: Version): number {
  const code = charCode === 0 && keyCode === 13 ? 13 : (charCode ?? keyCode);
  if (code === 10 && version === 16) return 13;
  return code >= 32 || code === 13 ? code : 0;
}

/** `keypress` tells the character; `keydown` and `keyup` tell the key. */
export function keyboardFields(native: KeyboardEvent, version: Version): object {
  const isPress = native.type === 'keypress';
  const charCode = isPress ? charCodeOf(native, version) : 0;
  const keyCode = isPress ? 0 : native.keyCode;
  let { key } = native;
  if (!key || key === 'Unidentified') {
    key =
      isPress && charCode !== 13 ? String.fromCharCode(charCode) : nameOfCode(charCode || keyCode);
  }
  return { key: STANDARD_NAMES[key] ?? key, charCode, keyCode, which: charCode || keyCode };
}
