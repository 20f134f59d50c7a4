/** Lenses on what a program's components render, and on the updates that they ask for. */
import { type Call, onClass, onCreation, prototypeOfClass, type Tools } from './tools.ts';

/** Each component renders into an element of its own, so its parent always finds the same node. */
export function steadyTops(tools: Tools): Tools {
  const inBox = (render: Call): Call =>
    function (...args) {
      return (tools.React.createElement as Call)('span', null, render.apply(this, args));
    };
  const withClasses = onClass(tools, (prototype) => {
    prototype.render = inBox(prototype.render as Call);
  });
  const boxed = new Map<unknown, Call>();
  return onCreation(withClasses, (creation) => {
    const { type } = creation;
    if (typeof type !== 'function' || prototypeOfClass(type) || isOwn(type, tools)) return;
    if (!boxed.has(type)) boxed.set(type, Object.assign(inBox(type as Call), type));
    creation.type = boxed.get(type);
  });
}

/** A library's `Fragment` or `Suspense` may be a function too. */
const isOwn = (type: unknown, { React }: Tools): boolean =>
  type === React.Fragment || type === React.Suspense;

/** An update of `null`, given or returned, becomes one of an empty object. */
export const solidUpdates = (tools: Tools): Tools =>
  onClass(tools, (prototype) => {
    const setState = prototype.setState as Call;
    prototype.setState = function (change, ...rest) {
      return setState.call(this, solid(change), ...rest);
    } satisfies Call;
  });

function solid(change: unknown): unknown {
  if (typeof change !== 'function') return change ?? {};
  return function (...args) {
    return change.apply(this, args) ?? {};
  } satisfies Call;
}
