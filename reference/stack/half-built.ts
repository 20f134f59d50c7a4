/**
 * React 15 does not clean up after a throw. The instances whose mount it cut short, or never
 * reached, stay in the tree half-built, and a pending update or an error boundary may come to them.
 * React then crashes on the first part that it needs and that was never made. So does this.
 */
import { invariant } from '../core/invariant.ts';

export function built<Part>(part: Part | null): Part {
  invariant(part, 'An earlier error left this element half-built.');
  return part;
}
