/** Where `setState` and its kin end up: each notes its request and marks the component dirty. */
import { enqueueUpdate } from './batching.ts';
import type { Updater } from './component.ts';
import type { CompositeInstance } from './composite.ts';
import { invariant } from './invariant.ts';
import type { Callback } from './transaction.ts';

/** From a public instance to its internal one, from just after construction until unmounted. */
export const internalInstances = new WeakMap<object, CompositeInstance>();

export function validateCallback(callback: unknown): void {
  invariant(!callback || typeof callback === 'function', 'A callback must be a function.');
}

export function addCallback(instance: CompositeInstance, callback: Callback): void {
  instance.pendingCallbacks ??= [];
  instance.pendingCallbacks.push(callback);
}

/** A request to a component that is not mounted is dropped, and its callback never runs. */
function request(component: object, note: (instance: CompositeInstance) => void): void {
  const instance = internalInstances.get(component);
  if (!instance) return;
  note(instance);
  enqueueUpdate(instance);
}

export const updater: Updater = {
  enqueueSetState(component, change) {
    request(component, (instance) => {
      instance.pendingStates ??= [];
      instance.pendingStates.push(change);
    });
  },

  enqueueReplaceState(component, state, callback) {
    request(component, (instance) => {
      instance.pendingStates = [state];
      instance.pendingReplace = true;
      validateCallback(callback);
      if (callback) addCallback(instance, callback);
    });
  },

  enqueueForceUpdate(component) {
    request(component, (instance) => {
      instance.pendingForce = true;
    });
  },

  enqueueCallback(component, callback) {
    validateCallback(callback);
    request(component, (instance) => addCallback(instance, callback));
  },
};
