/** Calls that must not be cut short by a throw: event handlers, and an error boundary's clean-up. */
import type { Callback } from '../../core/component.ts';

let caughtErrors: unknown[] = [];

export function guard(callback: Callback): void {
  try {
    callback();
  } catch (error) {
    caughtErrors.push(error);
  }
}

/** Throws the first error that was held back. Only the end of an event's dispatch calls this. */
export function rethrowCaughtError(): void {
  if (caughtErrors.length === 0) return;
  const [first] = caughtErrors;
  caughtErrors = [];
  throw first;
}
