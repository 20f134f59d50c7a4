/** The one thing that waits for the event loop: a task that does whatever no flush has done by then. */
import { arePassiveEffectsWaiting, flushPassiveEffects } from './passive-effects.ts';
import { flushSyncQueue, isAnyRootQueued } from './scheduler.ts';

/** Effects that keep causing each other must let the browser have a turn now and then. */
const JOBS_PER_TASK = 100;

let isRequested = false;

export function requestDeferredWork(): void {
  if (isRequested) return;
  isRequested = true;
  setTimeout(performDeferredWork);
}

function performDeferredWork(): void {
  const isPending = (): boolean => isAnyRootQueued() || arePassiveEffectsWaiting();
  try {
    for (let jobs = 0; jobs < JOBS_PER_TASK && isPending(); jobs++) {
      if (isAnyRootQueued()) flushSyncQueue();
      else flushPassiveEffects();
    }
  } finally {
    isRequested = false;
    if (isPending()) requestDeferredWork();
  }
}
