/** `onBeforeInput` is older than the native `beforeinput`. It tells what text is about to go in. */
import { TEXT_FIELDS } from './event-types.ts';
import type { Plugin } from './plugins.ts';
import { twoPhase } from './propagation.ts';
import { acquire } from './synthetic-event.ts';

let hasSpaceBeenPressed = false;

export const beforeInput: Plugin = ({ native, target, reconciler: { version } }) => {
  const data = 'TextEvent' in window ? reportedText(native) : guessedText(native);
  if (!data) return [];
  const event = Object.assign(acquire(TEXT_FIELDS, native, version), { data });
  return [twoPhase(event, 'onBeforeInput', target)];
};

/** A space is taken from its `keypress`: to prevent its `textInput` would make the page scroll. */
function reportedText(native: Event): string | null {
  if (native.type === 'keypress' && (native as KeyboardEvent).which === 32) {
    hasSpaceBeenPressed = true;
    return ' ';
  }
  if (native.type !== 'textInput') return null;
  const { data } = native as InputEvent;
  return data === ' ' && hasSpaceBeenPressed ? null : data;
}

/** For a DOM without `textInput`. Ctrl and Alt together are AltGr, which types and is no command. */
function guessedText(native: Event): string | null {
  if (native.type === 'compositionend') return (native as CompositionEvent).data;
  if (native.type !== 'keypress') return null;
  const { which, ctrlKey, altKey, metaKey } = native as KeyboardEvent;
  const isCommand = (ctrlKey || altKey || metaKey) && !(ctrlKey && altKey);
  return which && !isCommand ? String.fromCharCode(which) : null;
}
