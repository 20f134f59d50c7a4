/** The events that React knows: their handler props, their native types, and their fields. */
import type { Version } from '../../core/version.ts';
import { words } from '../../core/words.ts';

/** The fields that a synthetic event copies from the native one. */
export type Fields = string[];

export interface EventTable {
  /** By native type: the events for which one native event makes one synthetic event. */
  simple: Map<string, { prop: string; fields: Fields }>;
  /** By handler prop: the native types to listen for. */
  nativeTypes: Map<string, string[]>;
}

export const BASE_FIELDS = words(
  'type target currentTarget eventPhase bubbles cancelable timeStamp defaultPrevented isTrusted',
);

export const TEXT_FIELDS = [...BASE_FIELDS, 'data'];

export const MEDIA_EVENTS = `
  Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended Error LoadedData
  LoadedMetadata LoadStart Pause Play Playing Progress RateChange Seeked Seeking Stalled Suspend
  TimeUpdate VolumeChange Waiting`;

/** Each of these is one deliberate act, unlike the steps of a movement or of a download. */
export const DISCRETE_TYPES = new Set(
  words(`
    auxclick blur cancel change click close compositionend compositionstart compositionupdate
    contextmenu copy cut dblclick dragend dragstart drop focus input invalid keydown keypress keyup
    mousedown mouseup paste pause play pointercancel pointerdown pointerup ratechange reset seeked
    selectionchange submit textInput touchcancel touchend touchstart volumechange`),
);

/** Events, and the fields that they have beyond the base. */
function simpleEvents(since16: (names: string) => string): [names: string, fields: string][] {
  const ui = 'view detail';
  const keys = `${ui} altKey ctrlKey metaKey shiftKey getModifierState`;
  const position = `clientX clientY pageX pageY screenX screenY ${since16('movementX movementY')}`;
  const mouse = `${keys} ${position} button buttons relatedTarget`;
  const pen = 'pressure tangentialPressure tiltX tiltY twist';
  return [
    [`${MEDIA_EVENTS} Input Invalid Load Reset Submit ${since16('Cancel Close Toggle')}`, ''],
    [
      `Click ContextMenu DoubleClick MouseDown MouseMove MouseOut MouseOver MouseUp
       ${since16('AuxClick')}`,
      mouse,
    ],
    [
      since16(`PointerCancel PointerDown PointerMove PointerOut PointerOver PointerUp
               GotPointerCapture LostPointerCapture`),
      `${mouse} ${pen} pointerId pointerType isPrimary width height`,
    ],
    ['Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop', `${mouse} dataTransfer`],
    ['Wheel', `${mouse} deltaX deltaY deltaZ deltaMode`],
    ['KeyDown KeyPress KeyUp', `${keys} key location locale repeat charCode keyCode which`],
    ['TouchCancel TouchEnd TouchMove TouchStart', `${keys} touches targetTouches changedTouches`],
    ['Blur Focus', `${ui} relatedTarget`],
    ['Scroll', ui],
    ['Copy Cut Paste', 'clipboardData'],
    ['CompositionEnd CompositionStart CompositionUpdate', 'data'],
    ['AnimationEnd AnimationIteration AnimationStart', 'animationName elapsedTime pseudoElement'],
    ['TransitionEnd', 'propertyName elapsedTime pseudoElement'],
  ];
}

/** Handlers that listen for more than their own type. Plugins work some of them out. */
function extraTypes(since16: (names: string) => string): [props: string, types: string][] {
  return [
    ['onBlur onBlurCapture onFocus onFocusCapture', 'focus blur'],
    ['onChange onChangeCapture', 'focus blur change click input keydown keyup selectionchange'],
    [
      `onCompositionEnd onCompositionEndCapture onCompositionStart onCompositionStartCapture
       onCompositionUpdate onCompositionUpdateCapture`,
      'focus blur keydown keypress keyup mousedown',
    ],
    [
      'onSelect onSelectCapture',
      `focus blur contextmenu keydown keyup mousedown mouseup selectionchange ${since16('dragend')}`,
    ],
    ['onBeforeInput onBeforeInputCapture', 'compositionend keypress paste textInput'],
    ['onMouseEnter onMouseLeave', 'mouseout mouseover'],
    [since16('onPointerEnter onPointerLeave'), 'pointerout pointerover'],
  ];
}

function buildTable(version: Version): EventTable {
  const since16 = (names: string): string => (version === 16 ? names : '');
  const { simple, nativeTypes }: EventTable = { simple: new Map(), nativeTypes: new Map() };
  for (const [names, extraFields] of simpleEvents(since16)) {
    const fields = extraFields ? [...BASE_FIELDS, ...words(extraFields)] : BASE_FIELDS;
    for (const name of words(names)) {
      const type = name === 'DoubleClick' ? 'dblclick' : name.toLowerCase();
      simple.set(type, { prop: `on${name}`, fields });
      nativeTypes.set(`on${name}`, [type]).set(`on${name}Capture`, [type]);
    }
  }
  for (const [props, types] of extraTypes(since16)) {
    for (const prop of words(props)) {
      nativeTypes.set(prop, [...(nativeTypes.get(prop) ?? []), ...words(types)]);
    }
  }
  return { simple, nativeTypes };
}

export const EVENT_TABLES = { 15: buildTable(15), 16: buildTable(16) };
