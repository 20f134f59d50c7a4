/** What React 15 demands of a component, on a client as on a server. */
import { type Element, isValidElement } from './element.ts';
import { invariant } from './invariant.ts';

/** A component renders one element or nothing: no text, no array, and not `undefined`. */
export function checkRendered(result: unknown): Element | null {
  if (result === null || result === false) return null;
  invariant(isValidElement(result), 'A component must render an element, null or false.');
  return result;
}

export function checkComponentType(type: unknown): void {
  invariant(typeof type === 'function', 'An element type must be a tag or a component.');
}

export function checkState(state: unknown): void {
  invariant(typeof state === 'object' && !Array.isArray(state), 'State must be an object or null.');
}

export function checkCallback(callback: unknown): void {
  invariant(!callback || typeof callback === 'function', 'A callback must be a function.');
}
