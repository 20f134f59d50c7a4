/** The events that scenarios fire, and the fields of each that handlers read. */

export interface EventType {
  /** The handler's prop, without `on`. */
  name: string;
  /** The class of the native event. */
  native: string;
  /** Members for the event's initialiser, of which each firing takes some. */
  init: string[];
  fields: string[];
}

function define(names: string, native: string, init: string[], fields: string): EventType[] {
  return names
    .split(' ')
    .map((name) => ({ name, native, init, fields: fields.split(' ').filter(Boolean) }));
}

export const nativeTypeOf = ({ name }: EventType): string =>
  name === 'DoubleClick' ? 'dblclick' : name.toLowerCase();

const MODIFIERS = "shiftKey ctrlKey altKey metaKey getModifierState('Shift')";
const MOUSE_INIT = ['button: 2', 'shiftKey: true', 'clientX: 3', 'detail: 1'];
const MOUSE_FIELDS = `button buttons clientX screenY detail view ${MODIFIERS}`;

export const CLICKS = define(
  'Click Click Click DoubleClick MouseDown MouseUp MouseMove',
  'MouseEvent',
  MOUSE_INIT,
  MOUSE_FIELDS,
);

export const BUBBLING = [
  ...CLICKS,
  ...define(
    'Click Click Click ContextMenu MouseOver MouseOut Drag DragStart DragEnd DragEnter DragExit DragLeave DragOver Drop',
    'MouseEvent',
    MOUSE_INIT,
    MOUSE_FIELDS,
  ),
  ...define('Wheel', 'WheelEvent', ['deltaX: 1', 'deltaY: 2'], 'deltaX deltaY deltaMode clientX'),
  ...define('TouchStart TouchMove TouchEnd TouchCancel', 'UIEvent', ['detail: 1'], 'detail'),
  ...define(
    'CompositionStart CompositionUpdate CompositionEnd',
    'CompositionEvent',
    ["data: 'x'"],
    'data',
  ),
  ...define(
    'Input Copy Cut Paste Scroll AnimationStart AnimationEnd TransitionEnd',
    'Event',
    [],
    '',
  ),
];

const KEY_INIT = [
  "key: 'a'",
  "key: 'Esc'",
  "key: 'Unidentified'",
  'keyCode: 13',
  'keyCode: 37',
  'keyCode: 65',
  'charCode: 97',
  'charCode: 9',
  'shiftKey: true',
];

export const KEYS = define(
  'KeyDown KeyPress KeyUp',
  'KeyboardEvent',
  KEY_INIT,
  'key key keyCode charCode which shiftKey repeat',
);

/** Events that do not bubble, by the element that fires them. */
export const ELEMENT_EVENTS = Object.entries({
  img: 'Load Error Submit',
  form: 'Submit Reset Invalid',
  video: 'Play Pause Ended VolumeChange',
  audio: 'CanPlay TimeUpdate Error',
  object: 'Load Play',
  source: 'Error Load',
  link: 'Load',
  input: 'Invalid',
  select: 'Invalid',
  textarea: 'Invalid',
  div: 'Scroll Load',
}).flatMap(([tag, names]) => define(names, 'Event', [], '').map((type) => ({ tag, type })));

/** One event for each way in which an element comes to listen for itself. */
export const SELF_HEARD = define('Load Error Submit Reset Invalid Play', 'Event', [], '');
