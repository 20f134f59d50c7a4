/**
 * Hooks. A fiber keeps one record for each hook that its component calls, in the order of the calls,
 * which is all that tells them apart. A render reads the current twin's records and writes new ones.
 */
import type { Props } from '../../core/element.ts';
import { areDepsEqual, currentDispatcher, type Deps, type Dispatcher } from '../../core/hooks.ts';
import { invariant } from '../../core/invariant.ts';
import type { Fiber } from '../fiber.ts';

export interface HooksFiber extends Fiber {
  memoizedState: object[] | null;
}

/** One render of a function component. */
export interface Run {
  fiber: HooksFiber;
  /** The records that this call carries on from. Null on a first render. */
  previous: object[] | null;
  /** How many hooks it has called so far. */
  index: number;
  /** What the component has dispatched to itself while it runs, for each of its states. */
  ownActions: Map<object, unknown[]> | null;
  hasStateChanged: boolean;
  children: unknown;
}

export let running: Run | null = null;

const RERENDER_LIMIT = 25;

export function renderWithHooks<Second>(
  fiber: HooksFiber,
  dispatcher: Dispatcher,
  component: (props: Props, second: Second) => unknown,
  props: Props,
  second: Second,
): Run {
  const run: Run = {
    fiber,
    previous: null,
    index: 0,
    ownActions: null,
    hasStateChanged: false,
    children: null,
  };
  running = run;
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
    running = currentDispatcher.current = null;
  }
  // React does not notice when a component goes from some hooks to none.
  if (run.index === 0) fiber.memoizedState = null;
  else invariant(run.index === fiber.memoizedState?.length, 'A hook was left out this time.');
  return run;
}

/** The record that this call to a hook left last time. Null on a first render. */
export function previousHook<Hook>({ previous, index }: Run): Hook | null {
  invariant(!previous || index < previous.length, 'More hooks were called than last time.');
  return previous && (previous[index] as Hook);
}

/** The record that belongs to what is on screen. It is another if the component is called again. */
export function committedHook<Hook>({ fiber, index }: Run): Hook | undefined {
  return fiber.alternate?.memoizedState?.[index] as Hook | undefined;
}

/** The twins share one list of records, until a hook has a new one to put in it. */
export function keepHook(run: Run, hook: object): void {
  const { fiber, previous } = run;
  const index = run.index++;
  if (previous?.[index] === hook) return;
  if (fiber.memoizedState === previous) fiber.memoizedState = previous ? previous.slice() : [hook];
  (fiber.memoizedState as object[])[index] = hook;
}

/** The simplest hook. The others have the same three steps. */
export function useMemo(compute: () => unknown, deps: Deps): unknown {
  const run = running as Run;
  const previous = previousHook<{ value: unknown; deps: Deps }>(run);
  const hook =
    previous && areDepsEqual(previous.deps, deps) ? previous : { value: compute(), deps };
  keepHook(run, hook);
  return hook.value;
}
