/** The events that scenarios fire, each as a browser sends it, and the fields that handlers read. */

export interface EventType {
  /** The handler's prop, without `on`. */
  name: string;
  /** Ways to construct it, the simplest first. Each is whole, so shrinking leaves it a real event. */
  variants: string[];
  fields: string[];
}

interface Family {
  native: string;
  /** Members of the initialiser, of which an event has one. */
  inits?: string[];
  /** What the browser's class of event has, where jsdom lacks that class. */
  own?: string;
  fields?: string;
}

const BUBBLES = 'bubbles: true';
const CANCELABLE = 'cancelable: true';
const BOTH = `${BUBBLES}, ${CANCELABLE}`;

export const nativeTypeOf = (name: string): string =>
  name === 'DoubleClick' ? 'dblclick' : name.toLowerCase();

function define(names: string, flags: string, family: Family): EventType[] {
  const { native, inits = [''], own, fields } = family;
  return names.split(' ').map((name) => {
    const variants = inits.map((init) => {
      const members = [flags, init].filter(Boolean).join(', ');
      const event = `new ${native}('${nativeTypeOf(name)}'${members && `, { ${members} }`})`;
      return own ? `Object.assign(${event}, { ${own} })` : event;
    });
    return { name, variants, fields: fields?.split(' ') ?? [] };
  });
}

const PLAIN: Family = { native: 'Event' };
const MOUSE = {
  native: 'MouseEvent',
  inits: ['', 'shiftKey: true', 'clientX: 3, screenY: 4', 'ctrlKey: true, view: window'],
  fields:
    "button buttons clientX screenY detail view shiftKey ctrlKey altKey metaKey getModifierState('Shift')",
};
const ANY_BUTTON: Family = { ...MOUSE, inits: [...MOUSE.inits, 'button: 2, detail: 1'] };
const DRAG: Family = { ...MOUSE, own: 'dataTransfer: {}', fields: 'dataTransfer clientX' };
const WHEEL: Family = {
  native: 'WheelEvent',
  inits: ['deltaY: 2', 'deltaX: 1'],
  fields: 'deltaX deltaY deltaMode clientX',
};
const TOUCH: Family = { native: 'UIEvent', own: 'touches: []', fields: 'touches detail' };
const COMPOSITION: Family = { native: 'CompositionEvent', inits: ["data: 'x'"], fields: 'data' };
const CLIPBOARD: Family = { ...PLAIN, own: 'clipboardData: {}', fields: 'clipboardData' };
const ANIMATION: Family = { ...PLAIN, own: 'elapsedTime: 1', fields: 'elapsedTime' };

/** An event of a type that these tables lack. */
export const customEvent = (name: string): EventType => define(name, BOTH, PLAIN)[0] as EventType;

export const CLICKS = [
  ...define('Click Click Click DoubleClick MouseMove', BOTH, MOUSE),
  ...define('MouseDown MouseUp', BOTH, ANY_BUTTON),
];

/** `mouseover` and `mouseout` never come alone, so they belong to the `movePointer` helper. */
export const BUBBLING = [
  ...CLICKS,
  ...define('Click Click Click', BOTH, MOUSE),
  ...define('ContextMenu', BOTH, ANY_BUTTON),
  ...define('Drag DragStart DragEnter DragOver Drop', BOTH, DRAG),
  ...define('DragEnd DragLeave', BUBBLES, DRAG),
  ...define('Wheel', BOTH, WHEEL),
  ...define('TouchStart TouchMove TouchEnd', BOTH, TOUCH),
  ...define('TouchCancel', BUBBLES, TOUCH),
  ...define('CompositionStart', BOTH, COMPOSITION),
  ...define('CompositionUpdate CompositionEnd', BUBBLES, COMPOSITION),
  ...define('Copy Cut Paste', BOTH, CLIPBOARD),
  ...define('AnimationStart AnimationEnd TransitionEnd', BUBBLES, ANIMATION),
  ...define('Input', BUBBLES, PLAIN),
];

const KEYBOARD = {
  native: 'KeyboardEvent',
  fields: 'key key keyCode charCode which shiftKey repeat',
};
const key = (name: string, code: number): string =>
  `key: '${name}', keyCode: ${code}, which: ${code}`;
const character = (name: string, code: number): string => `${key(name, code)}, charCode: ${code}`;

export const KEYS = [
  ...define('KeyDown KeyUp', BOTH, {
    ...KEYBOARD,
    inits: [
      key('a', 65),
      `${key('A', 65)}, shiftKey: true`,
      key('Enter', 13),
      key('ArrowLeft', 37),
      key('Unidentified', 229),
    ],
  }),
  ...define('KeyPress', BOTH, { ...KEYBOARD, inits: [character('a', 97), character('Enter', 13)] }),
];

/** What one movement of the hand sends, in order. */
export const GESTURES = [
  'MouseDown MouseUp Click',
  'MouseDown MouseUp Click MouseDown MouseUp Click DoubleClick',
  'TouchStart TouchEnd MouseDown MouseUp Click',
  'DragStart DragEnter DragOver Drop DragEnd',
  'CompositionStart CompositionUpdate CompositionEnd',
].map((names) =>
  names.split(' ').map((name) => BUBBLING.find((type) => type.name === name) as EventType),
);

const MEDIA = define('Play Pause Ended VolumeChange CanPlay TimeUpdate Error', '', PLAIN);
const INVALID = define('Invalid', CANCELABLE, PLAIN);

/** Events that only some elements send, by their tag. Only those of a form bubble. */
export const ELEMENT_EVENTS: Record<string, EventType[]> = {
  img: define('Load Error', '', PLAIN),
  form: [...define('Submit', BOTH, { native: 'SubmitEvent' }), ...define('Reset', BOTH, PLAIN)],
  video: MEDIA,
  audio: MEDIA,
  object: define('Load', '', PLAIN),
  source: define('Error', '', PLAIN),
  input: INVALID,
  select: INVALID,
  textarea: INVALID,
  div: define('Scroll', '', PLAIN),
};
