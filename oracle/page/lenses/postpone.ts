/** Lenses that move a call to a timer of its own, where nothing is under way or batched with it. */
import { type Call, onClass, type Tools, wrapping } from './tools.ts';
import { ROOT_CALLS, Work } from './work.ts';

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

/** For a call that comes from inside a lifecycle method or a batch. */
export function laterRoots(tools: Tools): Tools {
  const work = new Work();
  const withRoots = wrapping(tools, ROOT_CALLS, (original) => (...args) => {
    const call = work.around(original);
    return (work.isUnderWay ? later(call) : call)(...args);
  });
  return work.inClasses(
    wrapping(withRoots, ['unstable_batchedUpdates'], work.around),
    /^component/,
  );
}
