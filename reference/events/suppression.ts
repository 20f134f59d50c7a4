/** Changing the DOM can fire events, such as `blur`. No handler runs on a half-updated tree. */
import type { Wrapper } from '../transaction.ts';

let enabled = true;

export function areEventsEnabled(): boolean {
  return enabled;
}

export function eventSuppression(): Wrapper {
  let wasEnabled = true;
  return {
    initialize() {
      wasEnabled = enabled;
      enabled = false;
    },
    close() {
      enabled = wasEnabled;
    },
  };
}
