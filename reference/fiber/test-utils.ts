/** `act`, for tests: it does at once all the work that would otherwise wait for a task. */
import { isThenable } from '../core/special-types.ts';
import { batchedUpdates, isInPhase, Phase } from './batching.ts';
import { neverYield, scheduledRoots } from './concurrent/concurrent-root.ts';
import { isWorkDeferred, performDeferredWork } from './passive-effects.ts';
import { postTask } from './tasks.ts';

/** A test's timers may have been fake since before this module loaded. Node's own module has real ones. */
const postRealTask = globalThis.process?.getBuiltinModule?.('timers').setImmediate ?? postTask;

/** Returns whether there was any work. */
function flushWork(): boolean {
  const hasWork = (): boolean => isWorkDeferred() || scheduledRoots.size > 0;
  const hadWork = hasWork();
  while (hasWork()) {
    if (isWorkDeferred()) performDeferredWork();
    for (const root of [...scheduledRoots]) root.performWork(neverYield);
  }
  return hadWork;
}

/** To await it is also to wait for what promises that have settled go on to do. */
export function act<Result>(action: () => Result): PromiseLike<Awaited<Result>> {
  const result = batchedUpdates(action);
  const isAsync = isThenable(result);
  if (!isAsync && !isInPhase(Phase.Batch)) flushWork();
  const settle = async (): Promise<Awaited<Result>> => {
    const value = await result;
    // Ahead of the root's own task, so that an error reaches whoever awaits this.
    flushWork();
    do await new Promise<void>((resolve) => postRealTask(resolve));
    while (flushWork());
    return value;
  };
  // biome-ignore lint/suspicious/noThenProperty: an act that nobody awaits must leave nothing running
  return isAsync ? settle() : { then: (...callbacks) => settle().then(...callbacks) };
}
