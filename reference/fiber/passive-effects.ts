/**
 * The commit's fourth pass, for `useEffect`. It waits for a task of its own, so that the browser can
 * paint first, unless another render or a user's act comes before that.
 */
import { Phase, runInPhase } from './batching.ts';
import { forEachEffect } from './commit.ts';
import { type Fiber, Flag } from './fiber.ts';
import { createEffects, destroyEffects, isFunctionFiber } from './hook-effects.ts';
import type { FiberRoot } from './root.ts';
import { flushSyncQueue } from './scheduler.ts';

/** There is never more than one, since every commit runs the last one's effects first. */
let waitingRoot: FiberRoot | null = null;

export function deferPassiveEffects(root: FiberRoot): void {
  waitingRoot = root;
}

export function arePassiveEffectsWaiting(): boolean {
  return waitingRoot !== null;
}

export function flushPassiveEffects(): void {
  const root = waitingRoot;
  if (!root) return;
  waitingRoot = null;
  runInPhase(Phase.Commit, () => forEachEffect(root.current, Flag.Passive, commitPassiveEffect));
  flushSyncQueue();
}

function commitPassiveEffect(fiber: Fiber): void {
  if (!isFunctionFiber(fiber)) return;
  destroyEffects(fiber, 'passive');
  createEffects(fiber, 'passive');
}
