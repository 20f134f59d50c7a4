/** Calls that must not be cut short by a throw: event handlers, and an error boundary's clean-up. */
import type { Callback } from '../../core/component.ts';

let caught: { error: unknown } | null = null;

export function guard(callback: Callback): void {
  try {
    callback();
  } catch (error) {
    caught ??= { error };
  }
}

/** Throws the first error that was held back. Only the end of an event's dispatch calls this. */
export function rethrowCaughtError(): void {
  if (!caught) return;
  const { error } = caught;
  caught = null;
  throw error;
}
