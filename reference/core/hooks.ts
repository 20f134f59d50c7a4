/**
 * The hooks, as applications call them. Six are handed on to whichever renderer is calling a
 * component just now. The others are made from those six.
 */
import { type RefObject, type RefTarget, setRef } from './element.ts';
import { invariant } from './invariant.ts';
import type { ReactContext } from './special-types.ts';

export type Deps = readonly unknown[] | null | undefined;
export type Reducer<State, Action> = (state: State, action: Action) => State;
/** May return its clean-up. */
export type EffectCallback = () => unknown;

export interface Dispatcher {
  useReducer<State, Action, Seed>(
    reducer: Reducer<State, Action>,
    seed: Seed,
    initialize?: (seed: Seed) => State,
  ): [State, (action: Action) => void];
  useMemo<Value>(compute: () => Value, deps?: Deps): Value;
  useCallback<Method>(callback: Method, deps?: Deps): Method;
  useContext<Value>(context: ReactContext<Value>): Value;
  useEffect(create: EffectCallback, deps?: Deps): void;
  useLayoutEffect(create: EffectCallback, deps?: Deps): void;
}

/** Set while a function component runs. */
export const currentDispatcher: { current: Dispatcher | null } = { current: null };

function dispatcher(): Dispatcher {
  invariant(
    currentDispatcher.current,
    'A hook can be called only while a function component renders.',
  );
  return currentDispatcher.current;
}

export const useReducer: Dispatcher['useReducer'] = (reducer, seed, initialize) =>
  dispatcher().useReducer(reducer, seed, initialize);
export const useMemo: Dispatcher['useMemo'] = (compute, deps) =>
  dispatcher().useMemo(compute, deps);
export const useCallback: Dispatcher['useCallback'] = (callback, deps) =>
  dispatcher().useCallback(callback, deps);
export const useContext: Dispatcher['useContext'] = (context) => dispatcher().useContext(context);
export const useEffect: Dispatcher['useEffect'] = (create, deps) =>
  dispatcher().useEffect(create, deps);
export const useLayoutEffect: Dispatcher['useLayoutEffect'] = (create, deps) =>
  dispatcher().useLayoutEffect(create, deps);

type SetState<State> = State | ((previous: State) => State);

export function applyAction<State>(state: State, action: SetState<State>): State {
  return typeof action === 'function' ? (action as (previous: State) => State)(state) : action;
}

function initialState<State>(initial: State | (() => State)): State {
  return typeof initial === 'function' ? (initial as () => State)() : initial;
}

export function useState<State>(
  initial: State | (() => State),
): [State, (action: SetState<State>) => void] {
  return useReducer(applyAction<State>, initial, initialState<State>);
}

export function useRef<Value>(initial: Value): RefObject<Value> {
  return useMemo(() => ({ current: initial }), []);
}

export function useImperativeHandle(
  ref: RefTarget | null | undefined,
  create: () => unknown,
  deps?: Deps,
): void {
  useLayoutEffect(
    () => {
      if (ref == null) return undefined;
      setRef(ref, create());
      return () => setRef(ref, null);
    },
    deps && [...deps, ref],
  );
}

/** Labels a hook for the developer tools, which have nothing to attach to here. */
export function useDebugValue(): void {}

export function areDepsEqual(previous: Deps, next: Deps): boolean {
  if (!previous || !next) return false;
  for (let index = 0; index < previous.length && index < next.length; index++) {
    if (!Object.is(previous[index], next[index])) return false;
  }
  return true;
}
