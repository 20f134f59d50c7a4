/** The object that handlers receive. It is pooled: blanked after its dispatch, and used again. */

import type { Version } from '../../core/version.ts';
import type { Fields } from './event-types.ts';
import { readField } from './fields.ts';
import { keyboardFields } from './keyboard.ts';

export type Handler = (event: SyntheticEvent) => unknown;

const yes = (): boolean => true;
const no = (): boolean => false;

export class SyntheticEvent {
  [field: string]: unknown;
  nativeEvent: Event | null = null;
  isDefaultPrevented = no;
  isPropagationStopped = no;
  isPersistent = no;
  readonly _fields: Fields;

  constructor(fields: Fields) {
    this._fields = fields;
  }

  preventDefault(): void {
    this.defaultPrevented = true;
    if (!this.nativeEvent) return;
    this.nativeEvent.preventDefault();
    this.isDefaultPrevented = yes;
  }

  /** The native event is at the document by now, so listeners on elements have already run. */
  stopPropagation(): void {
    if (!this.nativeEvent) return;
    this.nativeEvent.stopPropagation();
    this.isPropagationStopped = yes;
  }

  /** Keeps this object out of the pool, so that it can be read later. */
  persist(): void {
    this.isPersistent = yes;
  }
}

/** One pool for each set of fields. */
const pools = new Map<Fields, SyntheticEvent[]>();

export function acquire(fields: Fields, native: Event, version: Version): SyntheticEvent {
  const event = pools.get(fields)?.pop() ?? new SyntheticEvent(fields);
  for (const field of fields) event[field] = readField(native, field, version);
  if (fields.includes('key'))
    Object.assign(event, keyboardFields(native as KeyboardEvent, version));
  event.nativeEvent = native;
  event.isDefaultPrevented = native.defaultPrevented ? yes : no;
  event.isPropagationStopped = no;
  return event;
}

export function release(event: SyntheticEvent, version: Version): void {
  if (event.isPersistent()) return;
  const fields = event._fields;
  for (const field of [...fields, 'nativeEvent']) event[field] = null;
  const answer = version === 15 ? null : no;
  Object.assign(event, { isDefaultPrevented: answer, isPropagationStopped: answer });
  pools.set(fields, [...(pools.get(fields) ?? []), event]);
}
