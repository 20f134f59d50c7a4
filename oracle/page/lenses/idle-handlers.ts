/** A lens under which a handler does nothing for an event that fires during a render or a commit. */
import { type Call, onCreation, type Tools, wrapHandlers, wrapping } from './tools.ts';
import { ROOT_CALLS, Work } from './work.ts';

export function idleHandlers(tools: Tools): Tools {
  const work = new Work();
  const whenIdle = (handler: Call): Call =>
    function (...args) {
      return work.isUnderWay ? undefined : handler.apply(this, args);
    };
  const watched = work.inClasses(wrapping(tools, ROOT_CALLS, work.around), /^(component|render$)/);
  return onCreation(watched, (creation) => wrapHandlers(creation, whenIdle));
}
