/** Which synthetic events a native event stands for. React calls each such rule a plugin. */
import { InputControl } from '../forms/input.ts';
import type { HostInstance } from '../host.ts';
import { closestHostInstance, pathToRoot } from '../host-tree.ts';
import { BASE_FIELDS, MOUSE_FIELDS, SIMPLE_EVENTS } from './event-types.ts';
import { charCodeOf } from './keyboard.ts';
import { type Dispatch, listenersOn, twoPhase } from './propagation.ts';
import { acquire } from './synthetic-event.ts';

type Plugin = (native: Event, target: HostInstance | null) => Dispatch[];

const simple: Plugin = (native, target) => {
  const type = SIMPLE_EVENTS.get(native.type);
  // Firefox used to send `click` for the right button, and `keypress` for keys that type nothing.
  const isSpurious =
    (native.type === 'click' && (native as MouseEvent).button === 2) ||
    (native.type === 'keypress' && charCodeOf(native as KeyboardEvent) === 0);
  return type && !isSpurious ? [twoPhase(acquire(type.fields, native), type.prop, target)] : [];
};

/** Leave goes up from the old element, and enter down to the new one, below their common ancestor. */
const enterLeave: Plugin = (native, target) => {
  const related = (native as MouseEvent).relatedTarget as Node | null;
  // `mouseout` names both ends of a move; `mouseover` adds only an arrival from outside the window.
  const isOut = native.type === 'mouseout';
  if (!isOut && (native.type !== 'mouseover' || related)) return [];
  const from = isOut ? target : null;
  const to = isOut ? closestHostInstance(related) : target;

  const crossing = (type: string, at: HostInstance | null, other: HostInstance | null) => {
    const event = acquire(MOUSE_FIELDS, native);
    Object.assign(event, {
      type,
      target: at?.node ?? window,
      relatedTarget: other?.node ?? window,
    });
    const shared = pathToRoot(other);
    return { event, path: pathToRoot(at).filter((host) => !shared.includes(host)) };
  };
  const leave = crossing('mouseleave', from, to);
  const enter = crossing('mouseenter', to, from);
  return [
    { event: leave.event, listeners: listenersOn(leave.path, 'onMouseLeave') },
    { event: enter.event, listeners: listenersOn(enter.path.reverse(), 'onMouseEnter') },
  ];
};

/** `onChange` is not the native `change`: each kind of control says which event means an edit. */
const change: Plugin = (native, target) => {
  const control = target?.control;
  if (native.type === 'blur' && control instanceof InputControl) control.didBlur();
  if (!control?.isChangedBy?.(native.type)) return [];
  const event = Object.assign(acquire(BASE_FIELDS, native), { type: 'change' });
  return [twoPhase(event, 'onChange', target)];
};

export const extractEvents: Plugin = (native, target) =>
  [simple, enterLeave, change].flatMap((plugin) => plugin(native, target));
