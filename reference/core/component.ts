/** The public side of a component: what applications extend, and the hooks they may define. */
import type { Context } from './context.ts';
import type { Props } from './element.ts';
import { invariant } from './invariant.ts';
import type { ReactContext } from './special-types.ts';

export type Callback = () => void;
export type State = Record<string, unknown> | null;
export type StateChange = State | ((state: State, props: Props, context: Context) => State);

/** How a component asks for an update. The reconciler hands it over. */
export interface Updater {
  isMounted(component: object): boolean;
  enqueueSetState(component: object, change: StateChange, callback?: Callback): void;
  enqueueReplaceState(component: object, state: State, callback?: Callback): void;
  enqueueForceUpdate(component: object, callback?: Callback): void;
  /** React 15 takes the callback of `setState` or `forceUpdate` here, as a request of its own. */
  enqueueCallback?(component: object, callback: Callback): void;
}

/** Until a reconciler has handed over its own. */
const IDLE_UPDATER: Updater = {
  isMounted: () => false,
  enqueueSetState() {},
  enqueueReplaceState() {},
  enqueueForceUpdate() {},
  enqueueCallback() {},
};

export interface PublicInstance {
  props: Props;
  state: State;
  context: Context;
  refs: Record<string, unknown>;
  updater: Updater;
  render(): unknown;
  getChildContext?(): Context | null;
  componentWillMount?(): void;
  componentDidMount?(): void;
  componentWillReceiveProps?(nextProps: Props, nextContext: Context): void;
  shouldComponentUpdate?(nextProps: Props, nextState: State, nextContext: Context): unknown;
  componentWillUpdate?(nextProps: Props, nextState: State, nextContext: Context): void;
  /** The third argument is the previous context in React 15, and the snapshot in React 16. */
  componentDidUpdate?(prevProps: Props, prevState: State, third: unknown): void;
  componentWillUnmount?(): void;

  // React 15 only
  unstable_handleError?(error: unknown): void;

  // React 16 only
  UNSAFE_componentWillMount?: PublicInstance['componentWillMount'];
  UNSAFE_componentWillReceiveProps?: PublicInstance['componentWillReceiveProps'];
  UNSAFE_componentWillUpdate?: PublicInstance['componentWillUpdate'];
  getSnapshotBeforeUpdate?(prevProps: Props, prevState: State): unknown;
  componentDidCatch?(error: unknown, info: { componentStack: string }): void;
}

type Arguments = [props: Props, context: Context, updater?: Updater];
export type ClassComponent = new (...args: Arguments) => object;
export type FunctionComponent = (...args: Arguments) => unknown;

export type ComponentType = (ClassComponent | FunctionComponent) & {
  defaultProps?: Props;
  contextTypes?: object;
  childContextTypes?: object;

  // React 16 only
  contextType?: ReactContext;
  getDerivedStateFromProps?(props: Props, state: State): State;
  getDerivedStateFromError?(error: unknown): State;
};

export interface Component extends Pick<PublicInstance, 'props' | 'state' | 'context' | 'refs'> {
  updater: Updater;
  setState(change: StateChange, callback?: Callback): void;
  forceUpdate(callback?: Callback): void;
}

type ComponentConstructor = new (props?: Props, context?: Context, updater?: Updater) => Component;

/** A function, not a class: code compiled to ES5 inherits by calling it without `new`. */
export function initializeComponent(
  this: Component,
  ...[props, context, updater]: Arguments
): void {
  this.props = props;
  this.context = context;
  this.refs = {};
  this.updater = updater || IDLE_UPDATER;
}

function defineBaseClass(prototype: object): ComponentConstructor {
  function Base(this: Component, ...args: Arguments): void {
    initializeComponent.apply(this, args);
  }
  Base.prototype = Object.defineProperty(prototype, 'constructor', { value: Base, writable: true });
  return Base as unknown as ComponentConstructor;
}

export const Component = defineBaseClass({
  /** Tells a class from a function component: both are functions. */
  isReactComponent: {},

  setState(this: Component, change: StateChange, callback?: Callback): void {
    invariant(
      change == null || typeof change === 'object' || typeof change === 'function',
      'setState takes an object or a function.',
    );
    this.updater.enqueueSetState(this, change, callback);
    if (callback) this.updater.enqueueCallback?.(this, callback);
  },

  forceUpdate(this: Component, callback?: Callback): void {
    this.updater.enqueueForceUpdate(this, callback);
    if (callback) this.updater.enqueueCallback?.(this, callback);
  },
});

export const PureComponent = defineBaseClass(
  Object.assign(Object.create(Component.prototype), { isPureReactComponent: true }),
);

export function isClass(type: ComponentType): boolean {
  return !!type.prototype?.isReactComponent;
}
