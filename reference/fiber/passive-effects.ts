/**
 * The commit's fourth pass. It waits for a task of its own, so that the browser can paint first,
 * unless another render or a user's act comes before that.
 */
import type { Callback } from '../core/component.ts';
import { flushSyncQueue, isSyncWorkQueued, Phase, runInPhase } from './batching.ts';
import { safely } from './feature.ts';
import type { Fiber } from './fiber.ts';
import { postTask } from './tasks.ts';

/** There is never more than one, since every commit runs the last one's effects first. */
let waitingPass: Callback | null = null;

export function deferPassiveEffects(pass: Callback): void {
  waitingPass = pass;
}

export function flushPassiveEffects(): void {
  const pass = waitingPass;
  if (!pass) return;
  waitingPass = null;
  runInPhase(Phase.Commit, pass);
  flushSyncQueue();
}

/** The effects may cause commits with passive effects of their own. */
export function flushAllPassiveEffects(): void {
  while (waitingPass) flushPassiveEffects();
}

export function commitPassiveEffects(fibers: Fiber[]): void {
  for (const fiber of fibers) safely(fiber, commitPassiveEffect);
}

function commitPassiveEffect(fiber: Fiber): void {
  fiber.kind.passive?.(fiber);
}

/** Effects that keep causing each other must let the browser have a turn now and then. */
const JOBS_PER_TASK = 100;

let isRequested = false;

/** Asks for a task that does whatever no flush has done by then. */
export function requestDeferredWork(): void {
  if (isRequested) return;
  isRequested = true;
  postTask(performDeferredWork);
}

export function isWorkDeferred(): boolean {
  return isSyncWorkQueued() || waitingPass !== null;
}

export function performDeferredWork(): void {
  try {
    for (let jobs = 0; jobs < JOBS_PER_TASK && isWorkDeferred(); jobs++) {
      if (isSyncWorkQueued()) flushSyncQueue();
      else flushPassiveEffects();
    }
  } finally {
    isRequested = false;
    if (isWorkDeferred()) requestDeferredWork();
  }
}
