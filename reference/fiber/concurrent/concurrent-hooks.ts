/** The hooks that came with `createRoot`. They work on a legacy root and on a server too. */
import type { Callback } from '../../core/component.ts';
import {
  currentDispatcher,
  type Deps,
  type EffectCallback,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from '../../core/hooks.ts';
import { invariant } from '../../core/invariant.ts';
import { CONTEXT, isThenable, type ReactContext } from '../../core/special-types.ts';
import { dispatcher } from '../features/function-component.ts';
import { declareEffect } from '../features/hook-effects.ts';
import { committedHook, keepHook, type Run, running } from '../features/hooks.ts';
import { cursorFor } from '../features/hydration.ts';
import { SyncLane } from '../fiber.ts';
import { ConcurrentRender } from './concurrent-render.ts';
import {
  DeferredLane,
  outsideTransition,
  startTransition,
  TransitionLane,
  TransitionLanes,
  withLane,
} from './lanes.ts';

/** Null on a server. */
function currentRun(): Run | null {
  invariant(currentDispatcher.current, 'A hook can be called only while a component renders.');
  return currentDispatcher.current === dispatcher ? running : null;
}

/** Keeps a value that is no state, and yet stops the component from bailing out when it changes. */
function keepValue<Value>(run: Run, value: Value): Value {
  if (!Object.is(committedHook<{ value: Value }>(run)?.value, value)) run.hasStateChanged = true;
  keepHook(run, { value });
  return value;
}

/** Counts its transitions: up in an urgent lane, and down along with the transition, once its action is over. */
export function useTransition(): [boolean, (action: () => unknown) => void] {
  const [count, setCount] = useState(0);
  const start = useCallback((action: () => unknown) => {
    const finish = (): void => startTransition(() => setCount((n: number) => n - 1));
    outsideTransition(() => setCount((n: number) => n + 1));
    let result: unknown;
    try {
      result = withLane(TransitionLane, action);
    } finally {
      if (isThenable(result)) Promise.resolve(result).finally(finish);
      else finish();
    }
  }, []);
  return [count > 0, start];
}

/** An urgent render gets the value that is on screen, and leaves a mark for a later one. */
export function useDeferredValue<Value>(value: Value, initialValue?: Value): Value {
  const run = currentRun();
  if (!run) return initialValue === undefined ? value : initialValue;
  const { render } = run.fiber.scope;
  const committed = committedHook<{ value: Value }>(run);
  const old = committed ? committed.value : initialValue;
  const mayWait = committed
    ? !(render.lanes & TransitionLanes)
    : initialValue !== undefined && !(render.lanes & DeferredLane);
  if (render.root.isLegacy || !mayWait || Object.is(old, value)) return keepValue(run, value);
  run.fiber.lanes |= DeferredLane;
  if (!committed) (render as ConcurrentRender).hasPreview = true;
  return keepValue(run, old as Value);
}

/**
 * A store has no queue, so its changes cannot be skipped. Its readers agree for two reasons: a change
 * is always rendered in `SyncLane`, and a render that has paused checks what it read before it commits.
 */
export function useSyncExternalStore<Value>(
  subscribe: (onChange: Callback) => Callback,
  getSnapshot: () => Value,
  getServerSnapshot: () => Value = getSnapshot,
): Value {
  const run = currentRun();
  if (!run) return getServerSnapshot();
  const value = keepValue(run, cursorFor(run.fiber) ? getServerSnapshot() : getSnapshot());
  const isUnchanged = (): boolean => {
    try {
      return Object.is(getSnapshot(), value);
    } catch {
      // It will throw again in the render, if the component is still there by then.
      return false;
    }
  };
  const { render } = run.fiber.scope;
  if (render instanceof ConcurrentRender) render.checks.push(isUnchanged);

  // The store may also return to what is on screen, after a value that suspended.
  const checks = useRef({ shown: isUnchanged, lastRead: isUnchanged }).current;
  checks.lastRead = isUnchanged;
  const [, forceRender] = useReducer((count: number, _: null) => count + 1, 0);
  const onChange = (): void => {
    if (!checks.shown() || !checks.lastRead()) withLane(SyncLane, () => forceRender(null));
  };
  useLayoutEffect(() => {
    checks.shown = isUnchanged;
    onChange();
  }, [value, getSnapshot]);
  useEffect(() => {
    const unsubscribe = subscribe(onChange);
    onChange();
    return unsubscribe;
  }, [subscribe]);
  return value;
}

export function useInsertionEffect(create: EffectCallback, deps?: Deps): void {
  if (currentRun()) declareEffect('insertion', create, deps);
}

let clientIds = 0;

/** A server and the render that hydrates its markup meet the components in the same order. */
export function useId(): string {
  const run = currentRun();
  return useMemo(() => {
    const counter = run ? cursorFor(run.fiber) : serverIds;
    return counter ? `_R_${counter.ids++}_` : `_r_${clientIds++}_`;
  }, []);
}

let serverIds = { ids: 0 };

/** Has a function that renders to markup count its ids from the start. */
export function withOwnIds(render: (element: unknown) => string): (element: unknown) => string {
  return (element) => {
    const outer = serverIds;
    serverIds = { ids: 0 };
    try {
      return render(element);
    } finally {
      serverIds = outer;
    }
  };
}

/** React's own convention, by which a cache can hand over a promise that is known to have settled. */
interface TrackedPromise<Value> extends PromiseLike<Value> {
  status?: 'pending' | 'fulfilled' | 'rejected';
  value?: Value;
  reason?: unknown;
}

/** It keeps no record, so it may be called in a condition. The promise must outlast the render. */
export function use<Value>(usable: TrackedPromise<Value> | ReactContext<Value>): Value {
  if ((usable as ReactContext | null)?.$$typeof === CONTEXT)
    return useContext(usable as ReactContext<Value>);
  const promise = usable as TrackedPromise<Value>;
  invariant(isThenable(usable), 'use takes a promise or a context.');
  if (promise.status === undefined) {
    promise.status = 'pending';
    promise.then(
      (value) => void Object.assign(promise, { status: 'fulfilled', value }),
      (reason) => void Object.assign(promise, { status: 'rejected', reason }),
    );
  }
  if (promise.status === 'fulfilled') return promise.value as Value;
  throw promise.status === 'rejected' ? promise.reason : promise;
}
