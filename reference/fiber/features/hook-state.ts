/** `useState` and `useReducer`. The record of each is a queue, as a class has one. */
import { applyAction, type Reducer } from '../../core/hooks.ts';
import { type Fiber, NoLanes } from '../fiber.ts';
import { rootOf } from '../root.ts';
import {
  createQueue,
  enqueueUpdate,
  hasUpdates,
  processQueue,
  type Queue,
  type Update,
} from '../update-queue.ts';
import { keepHook, previousHook, type Run, running } from './hooks.ts';

type AnyReducer = Reducer<unknown, unknown>;

interface HookUpdate extends Update {
  action: unknown;
  /** The result, if it was worked out at the dispatch, and what it was worked out from. */
  eager: { reducer: AnyReducer; before: unknown; after: unknown } | null;
}

/** What the twins share. */
interface Setter {
  /** Made once, which is why a setter never changes. */
  dispatch(action: unknown): void;
  updates: { last: HookUpdate };
  /** Those of the last render. Without the reducer, no action is tried early. */
  reducer: AnyReducer | null;
  state: unknown;
}

interface StateHook {
  queue: Queue<unknown, HookUpdate>;
  setter: Setter;
}

export function useReducer(
  reducer: AnyReducer,
  seed: unknown,
  initialize?: (seed: unknown) => unknown,
): [unknown, unknown] {
  const run = running as Run;
  const previous = previousHook<StateHook>(run);
  const isSetInRender = !!previous && !!run.ownActions?.has(previous.setter);
  const hook = previous
    ? updateState(run, previous, reducer)
    : mountState(run.fiber, initialize ? initialize(seed) : seed);
  keepHook(run, hook);

  const { queue, setter } = hook;
  // A render that may be thrown away must not leave its own reducer, or its own state, to try with.
  const mayTryEarly = rootOf(run.fiber).isLegacy || (reducer === applyAction && !isSetInRender);
  setter.reducer = mayTryEarly ? reducer : null;
  setter.state = queue.state;
  return [queue.state, setter.dispatch];
}

function mountState(fiber: Fiber, state: unknown): StateHook {
  const queue = createQueue<unknown, HookUpdate>(state);
  const dispatch = (action: unknown): void => dispatchAction(fiber, setter, action);
  const setter: Setter = { dispatch, updates: queue.shared, reducer: null, state };
  return { queue, setter };
}

/** Actions are reduced during the render, with that render's reducer. */
function updateState(run: Run, previous: StateHook, reducer: AnyReducer): StateHook {
  let { queue, setter } = previous;
  const ownActions = run.ownActions?.get(setter);
  if (ownActions) {
    // They belong to this render alone, so they stay out of the list that the twins share.
    run.ownActions?.delete(setter);
    queue = { ...queue, backlog: [...queue.backlog, ...ownActions.map(createHookUpdate)] };
  }
  if (!hasUpdates(queue)) return previous;
  queue = processQueue(run.fiber, queue, applyUpdate, reducer);
  if (!Object.is(queue.state, previous.queue.state)) run.hasStateChanged = true;
  return { queue, setter };
}

function applyUpdate(state: unknown, { action, eager }: HookUpdate, reducer: AnyReducer): unknown {
  const isKnown = eager?.reducer === reducer && Object.is(eager.before, state);
  return isKnown ? eager.after : reducer(state, action);
}

function createHookUpdate(action: unknown): HookUpdate {
  return { action, eager: null, callback: null, next: null };
}

function dispatchAction(fiber: Fiber, setter: Setter, action: unknown): void {
  if (running && (running.fiber === fiber || running.fiber === fiber.alternate)) {
    running.ownActions ??= new Map();
    running.ownActions.set(setter, [...(running.ownActions.get(setter) ?? []), action]);
    return;
  }
  const update = createHookUpdate(action);
  enqueueUpdate(setter.updates, update);
  // A render clears the mark on one twin only. So after a real change, the next action is not
  // tried early, and the component is called once more even if nothing changes.
  const isNothingPending = (fiber.lanes | (fiber.alternate?.lanes ?? NoLanes)) === NoLanes;
  if (isNothingPending && changesNothing(setter, update)) return;
  rootOf(fiber).scheduleUpdate(fiber, update);
}

/** Tries the action at once. It stays in the queue, in case the next render has another reducer. */
function changesNothing({ reducer, state }: Setter, update: HookUpdate): boolean {
  if (!reducer) return false;
  try {
    update.eager = { reducer, before: state, after: reducer(state, update.action) };
  } catch {
    // It will throw again in the render, where a boundary can catch it.
    return false;
  }
  return Object.is(update.eager.after, state);
}
