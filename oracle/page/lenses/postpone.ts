/** Lenses that move a call to a timer of its own, where nothing is under way or batched with it. */
import { type Call, onClass, type Tools, wrapping } from './tools.ts';

const later = (original: Call): Call =>
  function (...args) {
    setTimeout(() => original.apply(this, args));
  };

export function laterUpdates(tools: Tools): Tools {
  const withHooks = wrapping(tools, ['useState', 'useReducer'], (hook) => (...args) => {
    const [state, update] = hook(...args) as [unknown, Call];
    return [state, later(update)];
  });
  return onClass(withHooks, (prototype) => {
    for (const name of ['setState', 'forceUpdate'])
      prototype[name] = later(prototype[name] as Call);
  });
}

const ROOT_CALLS = ['render', 'unmountComponentAtNode', 'unstable_renderSubtreeIntoContainer'];

/** For a call that comes from inside a lifecycle method or a batch. */
export function laterRoots(tools: Tools): Tools {
  let depth = 0;
  const deeper = (original: Call): Call =>
    function (...args) {
      depth++;
      try {
        return original.apply(this, args);
      } finally {
        depth--;
      }
    };
  const withRoots = wrapping(tools, ROOT_CALLS, (original) => (...args) => {
    const call = deeper(original);
    return (depth > 0 ? later(call) : call)(...args);
  });
  return onClass(wrapping(withRoots, ['unstable_batchedUpdates'], deeper), (prototype) => {
    for (const name of Object.getOwnPropertyNames(prototype))
      if (name.startsWith('component')) prototype[name] = deeper(prototype[name] as Call);
  });
}
