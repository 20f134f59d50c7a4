/** Which synthetic events a native event stands for. React calls each such rule a plugin. */

import type { Host } from '../host.ts';
import { hostAt, pathToRoot, type Reconciler } from '../host-tree.ts';
import { beforeInput } from './before-input.ts';
import { BASE_FIELDS, EVENT_TABLES } from './event-types.ts';
import { windowOf } from './fields.ts';
import { charCodeOf } from './keyboard.ts';
import { type Dispatch, listenersOn, twoPhase } from './propagation.ts';
import { select } from './select.ts';
import { acquire } from './synthetic-event.ts';

/** A native event, as one root sees it. */
interface Occurrence {
  native: Event;
  target: Host | null;
  reconciler: Reconciler;
  isInnermostRoot: boolean;
}

export type Plugin = (occurrence: Occurrence) => Dispatch[];

const simple: Plugin = ({ native, target, reconciler: { version } }) => {
  const type = EVENT_TABLES[version].simple.get(native.type);
  // Firefox used to send `click` for the right button, and `keypress` for keys that type nothing.
  const isSpurious =
    (native.type === 'click' && (native as MouseEvent).button === 2) ||
    (native.type === 'keypress' && charCodeOf(native as KeyboardEvent, version) === 0);
  if (!type || isSpurious) return [];
  return [twoPhase(acquire(type.fields, native, version), type.prop, target)];
};

/** Leave goes up from the old element, and enter down to the new one, below their common ancestor. */
const enterLeave: Plugin = ({ native, target, reconciler, isInnermostRoot }) => {
  const { version } = reconciler;
  const [, device, direction] = /^(mouse|pointer)(out|over)$/.exec(native.type) ?? [];
  const fields = EVENT_TABLES[version].simple.get(native.type)?.fields;
  const related = (native as MouseEvent).relatedTarget as Node | null;
  // "Out" names both ends of a move; "over" adds only an arrival from outside the window.
  if (!device || !fields || (direction === 'over' && related)) return [];
  const from = direction === 'out' ? target : null;
  const to = direction === 'out' ? hostAt(related, reconciler) : target;
  if (from === to) return [];

  const crossing = (name: 'Leave' | 'Enter', at: Host | null, other: Host | null): Dispatch => {
    const event = Object.assign(acquire(fields, native, version), {
      type: device + name.toLowerCase(),
      target: at?.node ?? windowOf(native),
      relatedTarget: other?.node ?? windowOf(native),
    });
    const shared = pathToRoot(other);
    const path = pathToRoot(at).filter((host) => !shared.includes(host));
    const prop = `on${device === 'mouse' ? 'Mouse' : 'Pointer'}${name}`;
    return { event, listeners: listenersOn(name === 'Enter' ? path.reverse() : path, prop) };
  };
  const both = [crossing('Leave', from, to), crossing('Enter', to, from)];
  // React 15 enters once for each root that it leaves.
  return isInnermostRoot || version === 15 ? both : both.slice(0, 1);
};

/** `onChange` is not the native `change`: each kind of control says which event means an edit. */
const change: Plugin = ({ native, target, reconciler: { version } }) => {
  const control = target?.control;
  if (native.type === 'blur') control?.didBlur?.();
  if (!control?.isChangedBy?.(native.type)) return [];
  // In React 15 that is left to the control's own handler, which a capturing one can stop.
  if (version === 16) control.restoreAfterEvent?.();
  const event = Object.assign(acquire(BASE_FIELDS, native, version), { type: 'change' });
  return [twoPhase(event, 'onChange', target)];
};

export const extractEvents: Plugin = (occurrence) =>
  [simple, enterLeave, change, select, beforeInput].flatMap((plugin) => plugin(occurrence));
