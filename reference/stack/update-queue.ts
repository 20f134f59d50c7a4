/** Where `setState` and its kin end up: each notes its request and marks the component dirty. */

import type { Callback, Updater } from '../core/component.ts';
import { invariant } from '../core/invariant.ts';
import { enqueueUpdate } from './batching.ts';
import type { CompositeInstance } from './composite.ts';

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

/** A second request. Outside a batch each is flushed alone, so the callback runs in a later flush. */
function requestCallback(component: object, callback?: Callback): void {
  validateCallback(callback);
  if (callback) request(component, (instance) => addCallback(instance, callback));
}

export const updater: Updater = {
  enqueueSetState(component, change, callback) {
    request(component, (instance) => {
      instance.pendingStates ??= [];
      instance.pendingStates.push(change);
    });
    requestCallback(component, callback);
  },

  enqueueReplaceState(component, state, callback) {
    request(component, (instance) => {
      instance.pendingStates = [state];
      instance.pendingReplace = true;
      validateCallback(callback);
      if (callback) addCallback(instance, callback);
    });
  },

  enqueueForceUpdate(component, callback) {
    request(component, (instance) => {
      instance.pendingForce = true;
    });
    requestCallback(component, callback);
  },
};
