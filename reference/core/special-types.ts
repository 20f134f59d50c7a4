/**
 * React 16's element types beyond tags and components. Each is only a marked object or a symbol:
 * what it does is up to the reconciler.
 */
import type { ElementType, Props } from './element.ts';

export const Fragment: unique symbol = Symbol.for('react.fragment');
export const Suspense: unique symbol = Symbol.for('react.suspense');
/** These two matter only in development, and otherwise just render their children. */
export const StrictMode: unique symbol = Symbol.for('react.strict_mode');
export const Profiler: unique symbol = Symbol.for('react.profiler');

export const CONTEXT: unique symbol = Symbol.for('react.context');
export const PROVIDER: unique symbol = Symbol.for('react.provider');
export const FORWARD_REF: unique symbol = Symbol.for('react.forward_ref');
export const MEMO: unique symbol = Symbol.for('react.memo');
export const LAZY: unique symbol = Symbol.for('react.lazy');
export const PORTAL: unique symbol = Symbol.for('react.portal');

export interface ReactContext<Value = unknown> {
  $$typeof: typeof CONTEXT;
  defaultValue: Value;
  Provider: ProviderType;
  /** The context itself serves as the type of its consumers. */
  Consumer: ReactContext<Value>;
}

export interface ProviderType {
  $$typeof: typeof PROVIDER;
  context: ReactContext;
}

export function createContext<Value>(defaultValue: Value): ReactContext<Value> {
  const context = { $$typeof: CONTEXT, defaultValue } as ReactContext<Value>;
  context.Provider = { $$typeof: PROVIDER, context };
  context.Consumer = context;
  return context;
}

/** The value of the nearest provider of each context. */
export type Provided = ReadonlyMap<object, unknown>;

export function readProvided(provided: Provided, context: ReactContext): unknown {
  return provided.has(context) ? provided.get(context) : context.defaultValue;
}

export interface ForwardRefType {
  $$typeof: typeof FORWARD_REF;
  render(props: Props, ref: unknown): unknown;
}

export function forwardRef(render: ForwardRefType['render']): ForwardRefType {
  return { $$typeof: FORWARD_REF, render };
}

export interface MemoType {
  $$typeof: typeof MEMO;
  type: ElementType;
  compare: ((previous: Props, next: Props) => unknown) | null;
}

export function memo(type: ElementType, compare: MemoType['compare'] = null): MemoType {
  return { $$typeof: MEMO, type, compare };
}

export interface LazyType {
  $$typeof: typeof LAZY;
  load(): PromiseLike<{ default: ElementType }>;
  status: 'idle' | 'pending' | 'resolved' | 'rejected';
  /** By status: nothing, the promise, the component, or the error. */
  result: unknown;
}

export function lazy(load: LazyType['load']): LazyType {
  return { $$typeof: LAZY, load, status: 'idle', result: null };
}

/** Returns the component if it has loaded. Otherwise it throws the promise, or the error. */
export function readLazyType(type: LazyType): ElementType {
  if (type.status === 'idle') startLoading(type);
  if (type.status !== 'resolved') throw type.result;
  return type.result as ElementType;
}

function startLoading(type: LazyType): void {
  const settle = (status: LazyType['status'], result: unknown): void => {
    if (type.status === 'pending') Object.assign(type, { status, result });
  };
  const { load } = type;
  type.status = 'pending';
  const promise = load();
  type.result = promise;
  promise.then(
    (module) => settle('resolved', module.default),
    (error) => settle('rejected', error),
  );
}

/** What a component throws in order to suspend. */
export function isThenable(thrown: unknown): thrown is PromiseLike<unknown> {
  return (
    typeof thrown === 'object' &&
    typeof (thrown as PromiseLike<unknown> | null)?.then === 'function'
  );
}

export type SpecialType =
  symbol | ReactContext | ProviderType | ForwardRefType | MemoType | LazyType;

/** Not an element type but a child, like an element. `ReactDOM.createPortal` makes it. */
export interface Portal {
  $$typeof: typeof PORTAL;
  key: string | null;
  children: unknown;
  containerInfo: HTMLElement;
}

export function isPortal(value: unknown): value is Portal {
  return typeof value === 'object' && value !== null && (value as Portal).$$typeof === PORTAL;
}
