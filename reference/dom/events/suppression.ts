/** Changing the DOM can fire events, such as `blur`. No handler runs on a half-updated tree. */
import type { Callback } from '../../core/component.ts';

let enabled = true;

export function areEventsEnabled(): boolean {
  return enabled;
}

/** Returns the function that ends the suppression. */
export function suppressEvents(): Callback {
  const wasEnabled = enabled;
  enabled = false;
  return () => {
    enabled = wasEnabled;
  };
}
