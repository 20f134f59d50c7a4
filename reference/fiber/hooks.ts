/**
 * Hooks. A fiber keeps one record for each hook that its component calls, in the order of the calls,
 * which is all that tells them apart. A render reads the current twin's records and writes new ones.
 */
import type { Props } from '../core/element.ts';
import {
  areDepsEqual,
  currentDispatcher,
  type Deps,
  type Dispatcher,
  type EffectCallback,
  type Reducer,
} from '../core/hooks.ts';
import { invariant } from '../core/invariant.ts';
import { readContext } from './context.ts';
import { Flag, type FunctionFiber } from './fiber.ts';
import type { Effect } from './hook-effects.ts';
import { type HookQueue, mountState, type StateHook, updateState } from './hook-state.ts';

interface MemoHook {
  value: unknown;
  deps: Deps;
}

export type Hook = StateHook | MemoHook | Effect;

export interface Rendered {
  children: unknown;
  hasStateChanged: boolean;
}

/** The component that is running. */
interface Rendering extends Rendered {
  fiber: FunctionFiber;
  /** The records that this call carries on from. Null on a first render. */
  previous: Hook[] | null;
  /** How many hooks it has called so far. */
  index: number;
  /** What the component has dispatched to itself while it runs. */
  ownActions: Map<HookQueue, unknown[]> | null;
}

let rendering: Rendering | null = null;

const RERENDER_LIMIT = 25;

export function renderWithHooks<Second>(
  fiber: FunctionFiber,
  component: (props: Props, second: Second) => unknown,
  props: Props,
  second: Second,
): Rendered {
  const run: Rendering = {
    fiber,
    previous: null,
    index: 0,
    ownActions: null,
    children: null,
    hasStateChanged: false,
  };
  rendering = run;
  currentDispatcher.current = dispatcher;
  try {
    // A component that sets its own state is called again at once, before its children are reached.
    for (let calls = 0; calls === 0 || run.ownActions?.size; calls++) {
      invariant(calls <= RERENDER_LIMIT, 'A component sets its own state on every render.');
      run.previous = fiber.memoizedState;
      run.index = 0;
      fiber.updateQueue = null;
      run.children = component(props, second);
    }
  } finally {
    rendering = currentDispatcher.current = null;
  }
  // React does not notice when a component goes from some hooks to none.
  if (run.index === 0) fiber.memoizedState = null;
  else invariant(run.index === fiber.memoizedState?.length, 'A hook was left out this time.');
  return run;
}

/** The render came to nothing, so the effects that it declared are dropped. */
export function bailoutHooks(fiber: FunctionFiber, current: FunctionFiber): void {
  fiber.updateQueue = current.updateQueue;
  fiber.flags &= ~(Flag.Update | Flag.Passive);
  current.hasWork = false;
}

/** Keeps an action for the next call, if it comes from the component that owns the state. */
export function deferOwnAction(fiber: FunctionFiber, queue: HookQueue, action: unknown): boolean {
  if (!rendering || (rendering.fiber !== fiber && rendering.fiber !== fiber.alternate))
    return false;
  rendering.ownActions ??= new Map();
  rendering.ownActions.set(queue, [...(rendering.ownActions.get(queue) ?? []), action]);
  return true;
}

/** The record that this call to a hook left last time. Null on a first render. */
function previousHook<Kind extends Hook>({ previous, index }: Rendering): Kind | null {
  invariant(!previous || index < previous.length, 'More hooks were called than last time.');
  return previous && (previous[index] as Kind);
}

/** The twins share one list of records, until a hook has a new one to put in it. */
function keepHook(run: Rendering, hook: Hook): void {
  const { fiber, previous } = run;
  const index = run.index++;
  if (previous?.[index] === hook) return;
  if (fiber.memoizedState === previous) fiber.memoizedState = previous ? previous.slice() : [hook];
  (fiber.memoizedState as Hook[])[index] = hook;
}

function useReducer(
  reducer: Reducer<unknown, unknown>,
  seed: unknown,
  initialize?: (seed: unknown) => unknown,
): [unknown, unknown] {
  const run = rendering as Rendering;
  const previous = previousHook<StateHook>(run);
  let hook: StateHook;
  if (previous) {
    const ownActions = run.ownActions?.get(previous.queue);
    run.ownActions?.delete(previous.queue);
    hook = updateState(previous, reducer, ownActions);
    if (!Object.is(hook.state, previous.state)) run.hasStateChanged = true;
  } else {
    hook = mountState(run.fiber, reducer, initialize ? initialize(seed) : seed);
  }
  keepHook(run, hook);
  return [hook.state, hook.queue.dispatch];
}

function useMemo(compute: () => unknown, deps: Deps): unknown {
  const run = rendering as Rendering;
  const previous = previousHook<MemoHook>(run);
  const hook =
    previous && areDepsEqual(previous.deps, deps) ? previous : { value: compute(), deps };
  keepHook(run, hook);
  return hook.value;
}

/** Nothing runs yet. Every effect is listed, even one that is not due, for the sake of the unmount. */
function declareEffect(kind: Effect['kind'], create: EffectCallback, deps: Deps): void {
  const run = rendering as Rendering;
  const { fiber } = run;
  const previous = previousHook<Effect>(run);
  const committed = fiber.alternate?.memoizedState?.[run.index] as Effect | undefined;
  const isDue = !areDepsEqual(committed?.deps, deps);
  const effect: Effect = { kind, create, destroy: committed?.destroy, deps, isDue };
  keepHook(run, previous && !isDue ? previous : effect);
  if (fiber.updateQueue) fiber.updateQueue.push(effect);
  else fiber.updateQueue = [effect];
  if (isDue) fiber.flags |= kind === 'layout' ? Flag.Update : Flag.Passive;
}

const dispatcher = {
  useReducer,
  useMemo,
  useCallback: (callback, deps) => useMemo(() => callback, deps),
  useContext: (context) => readContext((rendering as Rendering).fiber, context),
  useEffect: (create, deps) => declareEffect('passive', create, deps),
  useLayoutEffect: (create, deps) => declareEffect('layout', create, deps),
} as Dispatcher;
