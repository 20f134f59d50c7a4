/** A synthetic event's fields. Most are copied; these stand in where the native event has none. */
import type { Version } from '../../core/version.ts';
import { documentOf } from '../nodes.ts';

/** Any native event, with whichever fields its class and its browser give it. */
type Native = Event & Record<string, unknown>;

export function targetOf(native: Event): Node {
  const target = native.target as Node;
  return target.nodeType === 3 ? (target.parentNode as Node) : target;
}

/** The window that the event happened in, which is not ours if the root is in a frame. */
export function windowOf(native: Event): Window | undefined {
  return documentOf(targetOf(native)).defaultView ?? undefined;
}

type Reader = (native: Native, value: unknown) => unknown;

const orZero: Reader = (_, value) => value || 0;

const IN_BOTH: Record<string, Reader> = {
  target: targetOf,
  currentTarget: () => null,
  timeStamp: (_, value) => value || Date.now(),
  relatedTarget: (native, value) =>
    /^(blur|focus)$/.test(native.type) ? value : value || otherEnd(native),
  deltaX: (native, value) => value ?? 0 - Number(native.wheelDeltaX ?? 0),
  deltaY: (native, value) => value ?? 0 - Number(native.wheelDeltaY ?? native.wheelDelta ?? 0),
  movementX: orZero,
  movementY: orZero,
  getModifierState: (native) => (key: string) => isModifierDown(native, key),
};

const IN_15: Record<string, Reader> = {
  view: (native, value) => value || windowOf(native),
  detail: orZero,
  button: orZero,
};

const READERS = {
  15: new Map(Object.entries({ ...IN_BOTH, ...IN_15 })),
  16: new Map(Object.entries(IN_BOTH)),
};

export function readField(native: Event, field: string, version: Version): unknown {
  const value = (native as Native)[field];
  const read = READERS[version].get(field);
  return read ? read(native as Native, value) : value;
}

function otherEnd({ fromElement, toElement, target }: Native): unknown {
  return fromElement === target ? toElement : fromElement;
}

function isModifierDown(native: Native, key: string): boolean {
  if (typeof native.getModifierState === 'function') return native.getModifierState(key);
  const field = { Alt: 'altKey', Control: 'ctrlKey', Meta: 'metaKey', Shift: 'shiftKey' }[key];
  return !!field && !!native[field];
}
