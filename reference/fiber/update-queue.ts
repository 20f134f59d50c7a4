/**
 * A state and its updates. The updates form one list, which both twins share and which only grows.
 * Each twin has a `Queue` that says how far it has read, so a render that is thrown away loses none.
 *
 * A render may skip an update that can wait, and apply a later one. The state must still end up as if
 * all had been applied in order. So the skipped update and all after it are kept in a backlog, to be
 * applied again to the state from before them. That is called *rebasing*.
 */
import type { Callback } from '../core/component.ts';
import { invariant } from '../core/invariant.ts';
import { type Fiber, Flag } from './fiber.ts';

export interface Update {
  /** Called by the first commit that shows the update. */
  callback: Callback | null;
  next: this | null;
}

export interface Queue<State, Own extends Update> {
  shared: { last: Own };
  lastRead: Own;
  state: State;
  backlog: readonly Own[];
  /** The state from before the backlog. */
  baseState: State;
  /** The updates with a callback that this render has applied. */
  toCall: Own[] | null;
}

export function createQueue<State, Own extends Update>(state: State): Queue<State, Own> {
  const last = { callback: null, next: null } as Own;
  return { shared: { last }, lastRead: last, state, backlog: NONE, baseState: state, toCall: null };
}

const NONE: readonly never[] = [];

export function enqueueUpdate<Own extends Update>(shared: { last: Own }, update: Own): void {
  shared.last.next = update;
  shared.last = update;
}

export function hasUpdates({ lastRead, backlog }: Queue<unknown, Update>): boolean {
  return lastRead.next !== null || backlog.length > 0;
}

/** Returns the queue as this render leaves it. The one that it is given stays as it was. */
export function processQueue<State, Own extends Update, Input>(
  fiber: Fiber,
  queue: Queue<State, Own>,
  reduce: (state: State, update: Own, input: Input) => State,
  input: Input,
): Queue<State, Own> {
  let { lastRead, baseState, baseState: state, toCall } = queue;
  let backlog: Own[] | null = null;
  for (let index = 0; index < queue.backlog.length || lastRead.next; index++) {
    if (index >= queue.backlog.length) lastRead = lastRead.next as Own;
    const update = index < queue.backlog.length ? (queue.backlog[index] as Own) : lastRead;
    if (fiber.scope.render.skips(update)) {
      backlog ??= [];
    } else {
      state = reduce(state, update, input);
      if (update.callback !== null) {
        toCall ??= [];
        toCall.push(update);
        fiber.flags |= Flag.Callback;
      }
    }
    if (backlog) backlog.push(update);
    else baseState = state;
  }
  return { shared: queue.shared, lastRead, state, backlog: backlog ?? NONE, baseState, toCall };
}

export function commitCallbacks(queue: Queue<unknown, Update>, self: unknown): void {
  const { toCall } = queue;
  if (!toCall) return;
  queue.toCall = null;
  for (const update of toCall) {
    const { callback } = update;
    update.callback = null;
    if (callback === null) continue;
    invariant(typeof callback === 'function', 'A callback must be a function.');
    callback.call(self);
  }
}
