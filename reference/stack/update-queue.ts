/** Where `setState` and its kin end up: each notes its request and marks the component dirty. */

import type { Callback, Updater } from '../core/component.ts';
import { checkCallback } from '../core/validate.ts';
import { enqueueUpdate } from './batching.ts';
import type { CompositeInstance } from './composite.ts';

/** From a public instance to its internal one, from just after construction until unmounted. */
export const internalInstances = new WeakMap<object, CompositeInstance>();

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
  /** True from when its first `render` returns, and so before its nodes are in the page. */
  isMounted: (component) => !!internalInstances.get(component)?.rendered,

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
      checkCallback(callback);
      if (callback) addCallback(instance, callback);
    });
  },

  enqueueForceUpdate(component) {
    request(component, (instance) => {
      instance.pendingForce = true;
    });
  },

  /** Outside a batch each request is flushed alone, so a callback runs in a flush after its update's. */
  enqueueCallback(component, callback) {
    checkCallback(callback);
    request(component, (instance) => addCallback(instance, callback));
  },
};
