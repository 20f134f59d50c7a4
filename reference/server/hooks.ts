/**
 * Hooks on the server. No effect runs and no update comes, so a hook's record is needed only while
 * its component runs: one that sets its own state is called again at once.
 */
import { areDepsEqual, currentDispatcher, type Deps, type Dispatcher } from '../core/hooks.ts';
import { invariant } from '../core/invariant.ts';
import { type Provided, readProvided } from '../core/special-types.ts';

interface StateHook {
  state: unknown;
  actions: unknown[];
  dispatch(action: unknown): void;
}

interface MemoHook {
  value: unknown;
  deps: Deps;
}

/** The component that is running. */
interface Run {
  provided: Provided;
  hooks: object[];
  index: number;
  repeats: number;
  hasSetState: boolean;
}

let running: Run | null = null;

const REPEAT_LIMIT = 25;

/** A component may itself render to markup, on a client too, so what was running is put back. */
export function callWithHooks(component: () => unknown, provided: Provided): unknown {
  const [outerRun, outerDispatcher] = [running, currentDispatcher.current];
  const run: Run = { provided, hooks: [], index: 0, repeats: 0, hasSetState: false };
  running = run;
  currentDispatcher.current = dispatcher;
  try {
    let rendered = component();
    while (run.hasSetState) {
      Object.assign(run, { index: 0, repeats: run.repeats + 1, hasSetState: false });
      rendered = component();
    }
    return rendered;
  } finally {
    running = outerRun;
    currentDispatcher.current = outerDispatcher;
  }
}

/** The record of this call to a hook. It is made by the component's first call. */
function nextHook<Hook extends object>(create: (run: Run) => Hook): Hook {
  const run = running as Run;
  const index = run.index++;
  invariant(run.hooks[index] || run.repeats === 0, 'More hooks were called than last time.');
  run.hooks[index] ??= create(run);
  return run.hooks[index] as Hook;
}

function createState(run: Run, state: unknown): StateHook {
  const actions: unknown[] = [];
  const dispatch = (action: unknown): void => {
    if (running !== run) return;
    invariant(run.repeats < REPEAT_LIMIT, 'A component sets its own state on every render.');
    actions.push(action);
    run.hasSetState = true;
  };
  return { state, actions, dispatch };
}

function useReducer(
  reducer: (state: unknown, action: unknown) => unknown,
  seed: unknown,
  initialize?: (seed: unknown) => unknown,
): [unknown, unknown] {
  const hook = nextHook((run) => createState(run, initialize ? initialize(seed) : seed));
  for (const action of hook.actions.splice(0)) hook.state = reducer(hook.state, action);
  return [hook.state, hook.dispatch];
}

function useMemo(compute: () => unknown, deps: Deps): unknown {
  const hook = nextHook((): MemoHook => ({ value: null, deps: null }));
  if (!areDepsEqual(hook.deps, deps)) Object.assign(hook, { value: compute(), deps });
  return hook.value;
}

const dispatcher = {
  useReducer,
  useMemo,
  useCallback: (callback) => callback,
  useContext: (context) => readProvided((running as Run).provided, context),
  useEffect() {},
  useLayoutEffect() {},
} as Dispatcher;
