/** What a program is given, and the means for a lens to give it something else. */

export type Bag = Record<string, unknown>;
export type Call = (this: unknown, ...args: unknown[]) => unknown;

export interface Tools {
  React: Bag;
  ReactDOM: Bag;
  log(...values: unknown[]): void;
  watch(type: object): void;
}

export interface Creation {
  type: unknown;
  props: Bag;
  children: unknown[];
}

export function withExports(tools: Tools, exports: Bag): Tools {
  const library = Object.create(tools.React, Object.getOwnPropertyDescriptors(exports));
  return { ...tools, React: library, ReactDOM: library };
}

/** Wraps those of `names` that the library has. */
export function wrapping(tools: Tools, names: string[], wrap: (original: Call) => Call): Tools {
  const present = names.filter((name) => name in tools.React);
  const wrapped = present.map((name) => [name, wrap(tools.React[name] as Call)]);
  return withExports(tools, Object.fromEntries(wrapped));
}

/** `change` may alter the type, props and children of each element before the library sees them. */
export function onCreation(tools: Tools, change: (creation: Creation) => void): Tools {
  return wrapping(tools, ['createElement'], (createElement) => (type, given, ...children) => {
    const creation = { type, props: { ...(given as Bag) }, children };
    change(creation);
    return createElement(creation.type, creation.props, ...creation.children);
  });
}

export function prototypeOfClass(type: unknown): Bag | undefined {
  const { prototype } = Object(type);
  return typeof prototype?.render === 'function' ? prototype : undefined;
}

/** `action` sees each class once, when its first element is created. */
export function onClass(tools: Tools, action: (prototype: Bag, type: object) => void): Tools {
  const seen = new Set<unknown>();
  return onCreation(tools, ({ type }) => {
    const prototype = prototypeOfClass(type);
    if (prototype && !seen.has(type)) action(prototype, type as object);
    seen.add(type);
  });
}

export const isHandler = (name: string, value: unknown): value is Call =>
  /^on[A-Z]/.test(name) && typeof value === 'function';

/** A component's props only look like handlers, so they are left alone. */
export function wrapHandlers({ type, props }: Creation, wrap: (handler: Call) => Call): void {
  for (const [name, value] of Object.entries(typeof type === 'string' ? props : {}))
    if (isHandler(name, value)) props[name] = wrap(value);
}
