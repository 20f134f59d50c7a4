/**
 * The state behind `useState` and `useReducer`. As for a class, its updates form one list that both
 * twins share, and each twin remembers how far it has read.
 */
import type { Reducer } from '../core/hooks.ts';
import type { FunctionFiber } from './fiber.ts';
import { deferOwnAction } from './hooks.ts';
import { scheduleUpdateOnFiber } from './scheduler.ts';

type AnyReducer = Reducer<unknown, unknown>;

interface HookUpdate {
  action: unknown;
  /** The result, if it was worked out at the dispatch, and the reducer that gave it. */
  eagerState: unknown;
  eagerReducer: AnyReducer | null;
  next: HookUpdate | null;
}

export interface HookQueue {
  last: HookUpdate;
  /** Made once, which is why a setter never changes. */
  dispatch(action: unknown): void;
  lastRenderedReducer: AnyReducer;
  lastRenderedState: unknown;
}

export interface StateHook {
  state: unknown;
  queue: HookQueue;
  lastProcessed: HookUpdate;
}

function createHookUpdate(action: unknown): HookUpdate {
  return { action, eagerState: null, eagerReducer: null, next: null };
}

export function mountState(fiber: FunctionFiber, reducer: AnyReducer, state: unknown): StateHook {
  const queue: HookQueue = {
    last: createHookUpdate(null),
    dispatch: (action) => dispatchAction(fiber, queue, action),
    lastRenderedReducer: reducer,
    lastRenderedState: state,
  };
  return { state, queue, lastProcessed: queue.last };
}

/** Actions are reduced during the render, with that render's reducer. */
export function updateState(
  previous: StateHook,
  reducer: AnyReducer,
  ownActions?: unknown[],
): StateHook {
  const { queue } = previous;
  let { state, lastProcessed } = previous;
  queue.lastRenderedReducer = reducer;
  if (!lastProcessed.next && !ownActions) return previous;
  for (let update = lastProcessed.next; update; update = update.next) {
    state = update.eagerReducer === reducer ? update.eagerState : reducer(state, update.action);
    lastProcessed = update;
  }
  if (ownActions) for (const action of ownActions) state = reducer(state, action);
  queue.lastRenderedState = state;
  return { state, queue, lastProcessed };
}

function dispatchAction(fiber: FunctionFiber, queue: HookQueue, action: unknown): void {
  if (deferOwnAction(fiber, queue, action)) return;
  const update = createHookUpdate(action);
  queue.last.next = update;
  queue.last = update;
  // A render clears the mark on one twin only. So after a real change, the next action is not
  // tried early, and the component is called once more even if nothing changes.
  const isNothingPending = !fiber.hasWork && !fiber.alternate?.hasWork;
  if (isNothingPending && changesNothing(queue, update)) return;
  scheduleUpdateOnFiber(fiber);
}

/** Tries the action at once. It stays in the queue, in case the next render has another reducer. */
function changesNothing(queue: HookQueue, update: HookUpdate): boolean {
  const { lastRenderedReducer: reducer, lastRenderedState: state } = queue;
  try {
    update.eagerState = reducer(state, update.action);
  } catch {
    // It will throw again in the render, where a boundary can catch it.
    return false;
  }
  update.eagerReducer = reducer;
  return Object.is(update.eagerState, state);
}
