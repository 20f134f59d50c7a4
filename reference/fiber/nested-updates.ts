/** A component that sets state after every commit would hang the page. So it is made to throw. */
import { invariant } from '../core/invariant.ts';
import type { FiberRoot } from './root.ts';

const LIMIT = 50;

/** The commits in a row that have left work on one root. */
let streak: { root: FiberRoot; count: number } | null = null;

export function countNestedUpdates(root: FiberRoot): void {
  if (!root.hasWork) streak = null;
  else if (streak?.root === root) streak.count++;
  else streak = { root, count: 0 };
}

export function checkForNestedUpdates(): void {
  const isRunaway = streak !== null && streak.count > LIMIT;
  if (isRunaway) streak = null;
  invariant(!isRunaway, 'Too many nested updates: a component sets state after every commit.');
}
