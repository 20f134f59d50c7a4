/** The events that React knows: their handler props, their native types, and their fields. */
import { words } from '../words.ts';

/** The fields that a synthetic event copies from the native one. */
export type Fields = string[];

export const BASE_FIELDS = words(
  'type target currentTarget eventPhase bubbles cancelable timeStamp defaultPrevented isTrusted',
);
const withBase = (fields: string): Fields => [...BASE_FIELDS, ...words(fields)];

const UI = 'view detail';
const MODIFIERS = `${UI} altKey ctrlKey metaKey shiftKey getModifierState`;
const MOUSE = `${MODIFIERS} button buttons relatedTarget clientX clientY pageX pageY screenX screenY`;
export const MOUSE_FIELDS = withBase(MOUSE);

export const MEDIA_EVENTS = `
  Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended Error LoadedData
  LoadedMetadata LoadStart Pause Play Playing Progress RateChange Seeked Seeking Stalled Suspend
  TimeUpdate VolumeChange Waiting`;

/** By native type: the events for which one native event makes one synthetic event. */
export const SIMPLE_EVENTS = new Map<string, { prop: string; fields: Fields }>();

/** By handler prop: the native types to listen for. */
const dependencies = new Map<string, string[]>();

function defineHandler(prop: string, nativeTypes: string): void {
  dependencies.set(prop, words(nativeTypes)).set(`${prop}Capture`, words(nativeTypes));
}

function define(names: string, fields: Fields): void {
  for (const name of words(names)) {
    const nativeType = name === 'DoubleClick' ? 'dblclick' : name.toLowerCase();
    SIMPLE_EVENTS.set(nativeType, { prop: `on${name}`, fields });
    defineHandler(`on${name}`, nativeType);
  }
}

define(`${MEDIA_EVENTS} Input Invalid Load Reset Submit`, BASE_FIELDS);
define(
  'Click ContextMenu DoubleClick MouseDown MouseMove MouseOut MouseOver MouseUp',
  MOUSE_FIELDS,
);
define(
  'Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop',
  withBase(`${MOUSE} dataTransfer`),
);
define('Wheel', withBase(`${MOUSE} deltaX deltaY deltaZ deltaMode`));
define(
  'KeyDown KeyPress KeyUp',
  withBase(`${MODIFIERS} key location repeat charCode keyCode which`),
);
define(
  'TouchCancel TouchEnd TouchMove TouchStart',
  withBase(`${MODIFIERS} touches targetTouches changedTouches`),
);
define('Blur Focus', withBase(`${UI} relatedTarget`));
define('Scroll', withBase(UI));
define('Copy Cut Paste', withBase('clipboardData'));
define('CompositionEnd CompositionStart CompositionUpdate', withBase('data'));
define(
  'AnimationEnd AnimationIteration AnimationStart',
  withBase('animationName elapsedTime pseudoElement'),
);
define('TransitionEnd', withBase('propertyName elapsedTime pseudoElement'));

// These are worked out from other events; see `plugins.ts`.
defineHandler('onChange', 'blur change click input');
for (const prop of ['onMouseEnter', 'onMouseLeave'])
  dependencies.set(prop, ['mouseout', 'mouseover']);

export function isHandlerName(prop: string): boolean {
  return dependencies.has(prop);
}

export function nativeTypesFor(prop: string): string[] {
  const types = dependencies.get(prop) ?? [];
  // Asking for either of these two gets both.
  return types.includes('focus') || types.includes('blur') ? [...types, 'focus', 'blur'] : types;
}
