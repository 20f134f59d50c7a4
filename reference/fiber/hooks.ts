/**
 * Hooks. A fiber keeps one record for each hook that its component calls, in the order of the calls,
 * which is all that tells them apart. A render reads the current twin's records and writes new ones.
 */
import type { Props } from '../core/element.ts';
import {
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
  const committed = fiber.alternate?.memoizedState ?? null;
  const run: Rendering = {
    fiber,
    previous: committed,
    ownActions: null,
    children: null,
    hasStateChanged: false,
  };
  rendering = run;
  currentDispatcher.current = dispatcher;
  try {
    // A component that sets its own state is called again at once, before its children are reached.
    for (let calls = 0; calls === 0 || run.ownActions?.size; calls++) {
      invariant(
        calls <= RERENDER_LIMIT,
        'Too many re-renders: a component always sets its own state.',
      );
      if (calls > 0) run.previous = fiber.memoizedState;
      fiber.memoizedState = fiber.updateQueue = null;
      run.children = component(props, second);
    }
  } finally {
    rendering = currentDispatcher.current = null;
  }
  const count = hookCount(fiber);
  invariant(
    count === 0 || count >= (committed?.length ?? 0),
    'Fewer hooks were called than last time.',
  );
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

function hookCount(fiber: FunctionFiber): number {
  return fiber.memoizedState?.length ?? 0;
}

/** The record that this call to a hook left last time. Null on a first render. */
function previousHook<Kind extends Hook>({ fiber, previous }: Rendering): Kind | null {
  if (!previous) return null;
  const hook = previous[hookCount(fiber)];
  invariant(hook, 'More hooks were called than last time.');
  return hook as Kind;
}

function keepHook<Kind extends Hook>({ fiber }: Rendering, hook: Kind): Kind {
  fiber.memoizedState ??= [];
  fiber.memoizedState.push(hook);
  return hook;
}

function areDepsEqual(previous: Deps, next: Deps): boolean {
  if (!previous || !next) return false;
  return next.every(
    (value, index) => index >= previous.length || Object.is(value, previous[index]),
  );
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
  return [keepHook(run, hook).state, hook.queue.dispatch];
}

function useMemo(compute: () => unknown, deps: Deps): unknown {
  const run = rendering as Rendering;
  const previous = previousHook<MemoHook>(run);
  const isFresh = previous && areDepsEqual(previous.deps, deps);
  return keepHook(run, isFresh ? previous : { value: compute(), deps }).value;
}

/** Nothing runs yet. Every effect is listed, even one that is not due, for the sake of the unmount. */
function declareEffect(kind: Effect['kind'], create: EffectCallback, deps: Deps): void {
  const run = rendering as Rendering;
  const { fiber } = run;
  const previous = previousHook<Effect>(run);
  const committed = fiber.alternate?.memoizedState?.[hookCount(fiber)] as Effect | undefined;
  const isDue = !areDepsEqual(committed?.deps, deps);
  const effect: Effect = { kind, create, destroy: committed?.destroy, deps, isDue };
  keepHook(run, isDue || !previous ? effect : previous);
  fiber.updateQueue ??= [];
  fiber.updateQueue.push(effect);
  if (isDue) fiber.flags |= kind === 'layout' ? Flag.Update : Flag.Passive;
}

const dispatcher = {
  useReducer,
  useMemo,
  useContext: (context) => readContext((rendering as Rendering).fiber, context),
  useEffect: (create, deps) => declareEffect('passive', create, deps),
  useLayoutEffect: (create, deps) => declareEffect('layout', create, deps),
} as Dispatcher;
