/** The instance of a component. It has no DOM of its own; it runs the lifecycle around one child. */

import type {
  Callback,
  ComponentType,
  PublicInstance,
  State,
  StateChange,
} from '../core/component.ts';
import { type Context, extendContext, maskContext } from '../core/context.ts';
import { currentOwner, type Element, type Props } from '../core/element.ts';
import { shallowEqual } from '../core/shallow-equal.ts';
import { checkRendered, checkState } from '../core/validate.ts';
import { guard } from '../dom/index.ts';
import { construct, StatelessComponent } from './construct.ts';
import {
  canReceive,
  type Description,
  Instance,
  mount,
  type Place,
  receive,
  unmount,
} from './instance.ts';
import { instantiate } from './instantiate.ts';
import type { MountReadyQueue } from './reconcile.ts';
import { internalInstances } from './update-queue.ts';

type ComponentElement = Element<ComponentType>;

let nextMountOrder = 0;

export class CompositeInstance extends Instance<ComponentElement> {
  /** The instance of what `render` returned; null before the mount and after the unmount. */
  rendered: Instance | null = null;
  mountOrder = 0;

  /** The flush in which the requests below are due. */
  batchNumber: number | null = null;
  /** Only a root is given a new element this way, by `ReactDOM.render`. */
  pendingElement: ComponentElement | null = null;
  pendingStates: StateChange[] | null = null;
  pendingReplace = false;
  pendingForce = false;
  pendingCallbacks: Callback[] | null = null;

  private component!: PublicInstance;
  private place!: Place;
  private phase: 'alive' | 'unmounting' | 'unmounted' = 'alive';

  mountComponent(mountReady: MountReadyQueue, place: Place, context: Context): Node | null {
    this.context = context;
    this.place = place;
    this.mountOrder = nextMountOrder++;
    const { type, props } = this.description;
    const component = construct(type, props, maskContext(type, context));
    this.component = component;
    internalInstances.set(component, this);
    checkState(component.state);

    const node = component.unstable_handleError
      ? this.mountAsErrorBoundary(mountReady, context)
      : this.mountRendered(mountReady, context);
    if (component.componentDidMount) mountReady.push(component.componentDidMount.bind(component));
    return node;
  }

  private mountRendered(mountReady: MountReadyQueue, context: Context): Node | null {
    const { component } = this;
    if (component.componentWillMount) {
      component.componentWillMount();
      // State set there goes into the first render, and costs no second one.
      component.state = this.takePendingState(component.props, component.context);
    }
    this.rendered = instantiate(this.render());
    return mount(this.rendered, mountReady, this.place, this.childContext(context));
  }

  /** React 15's half-finished error boundary: one more try, and only at its own first mount. */
  private mountAsErrorBoundary(mountReady: MountReadyQueue, context: Context): Node | null {
    const { component } = this;
    const checkpoint = mountReady.length;
    try {
      return this.mountRendered(mountReady, context);
    } catch (error) {
      mountReady.length = checkpoint;
      component.unstable_handleError?.(error);
      component.state = this.takePendingState(component.props, component.context);
      if (!this.rendered) throw error;
      this.rendered.unmountComponent(true);
      return this.mountRendered(mountReady, context);
    }
  }

  /** An update that comes from the parent. */
  receiveComponent(next: ComponentElement, mountReady: MountReadyQueue, context: Context): void {
    this.pendingElement = null;
    this.update(next, mountReady, context);
  }

  /** An update that comes from the list of dirty components. */
  performUpdateIfNecessary(mountReady: MountReadyQueue): void {
    const context = this.context as Context;
    if (this.pendingElement) receive(this, this.pendingElement, mountReady, context);
    else if (this.pendingStates || this.pendingForce)
      this.update(this.description, mountReady, context);
    else this.batchNumber = null;
  }

  private update(next: ComponentElement, mountReady: MountReadyQueue, unmasked: Context): void {
    const { component } = this;
    const { props } = next;
    const contextChanged = unmasked !== this.context;
    const context = contextChanged ? maskContext(next.type, unmasked) : component.context;
    if (contextChanged || next !== this.description) {
      component.componentWillReceiveProps?.(props, context);
    }

    // State set up to here joins this update. State set from here on makes another.
    const state = this.takePendingState(props, context);
    const shouldUpdate = this.pendingForce || this.shouldUpdate(props, state, context);
    this.batchNumber = null;

    const { props: prevProps, state: prevState, context: prevContext } = component;
    if (shouldUpdate) {
      this.pendingForce = false;
      component.componentWillUpdate?.(props, state, context);
    }
    // A component that declines to render takes the new values all the same.
    this.description = next;
    this.context = unmasked;
    component.props = props;
    component.state = state;
    component.context = context;
    if (!shouldUpdate) return;

    this.updateRendered(mountReady, unmasked);
    if (component.componentDidUpdate) {
      mountReady.push(
        component.componentDidUpdate.bind(component, prevProps, prevState, prevContext),
      );
    }
  }

  private shouldUpdate(props: Props, state: State, context: Context): unknown {
    const { component } = this;
    if (component.shouldComponentUpdate)
      return component.shouldComponentUpdate(props, state, context);
    if (!this.description.type.prototype?.isPureReactComponent) return true;
    return !shallowEqual(this.description.props, props) || !shallowEqual(component.state, state);
  }

  /** Folds the queue of state changes into a new state. Updater functions run only now. */
  private takePendingState(props: Props, context: Context): State {
    const { component, pendingStates: queue, pendingReplace } = this;
    this.pendingStates = null;
    this.pendingReplace = false;
    if (!queue) return component.state;

    const base = pendingReplace ? (queue.shift() as State) : component.state;
    if (queue.length === 0) return base;
    const state = { ...base };
    for (const change of queue) {
      Object.assign(
        state,
        typeof change === 'function' ? change.call(component, state, props, context) : change,
      );
    }
    return state;
  }

  private updateRendered(mountReady: MountReadyQueue, context: Context): void {
    const previous = this.rendered as Instance;
    const { description } = previous;
    const next = this.render();
    if (canReceive(description, next)) {
      receive(previous, next, mountReady, this.childContext(context));
      return;
    }
    // The old child is unmounted before the new one is even constructed.
    const oldNode = previous.getHostNode();
    unmount(previous);
    this.rendered = instantiate(next);
    const node = mount(this.rendered, mountReady, this.place, this.childContext(context));
    (oldNode.parentNode as Node).replaceChild(node as Node, oldNode);
  }

  private render(): Description {
    const { component } = this;
    // A function component owns nothing: it has no `refs` to put a string ref on.
    if (component instanceof StatelessComponent) return checkRendered(component.render());
    currentOwner.instance = this;
    try {
      return checkRendered(component.render());
    } finally {
      currentOwner.instance = null;
    }
  }

  childContext(context: Context): Context {
    return extendContext(this.description.type, this.component, context);
  }

  /** The parent's hook runs before its children's, and all of them before any DOM is removed. */
  unmountComponent(safely: boolean): void {
    if (!this.rendered) return;
    const { component } = this;
    if (this.phase === 'alive') {
      this.phase = 'unmounting';
      if (safely) guard(() => component.componentWillUnmount?.());
      else component.componentWillUnmount?.();
    }
    // The hook may have unmounted the whole root, and this instance with it.
    if (this.rendered) unmount(this.rendered, safely);

    this.phase = 'unmounted';
    this.rendered = null;
    this.pendingElement = null;
    this.pendingStates = null;
    this.pendingForce = false;
    this.pendingCallbacks = null;
    internalInstances.delete(component);
  }

  getHostNode(): ChildNode {
    return (this.rendered as Instance).getHostNode();
  }

  getPublicInstance(): PublicInstance | null {
    const { component } = this;
    if (this.phase === 'unmounted' || component instanceof StatelessComponent) return null;
    return component ?? null;
  }
}
