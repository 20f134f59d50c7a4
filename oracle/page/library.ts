/** An adapter's exports as one object, which a program gets as both `React` and `ReactDOM`. */
import { legacyRootsOf, type RootLibrary } from './roots.ts';

export interface Library {
  [name: string]: unknown;
  render(element: unknown, container: Element): unknown;
  unmountComponentAtNode(container: Element): unknown;
  findDOMNode?(instance: unknown): unknown;
  flush?(): unknown;
}

type Members = Record<string, unknown>;

/** A compiled module: a function that fills in `module.exports`. */
export type ModuleBody = (module: { exports: Members }) => void;

export function evaluate(body: ModuleBody): Members {
  const module = { exports: {} };
  body(module);
  return module.exports;
}

/** Named exports win over the default export's members. Reading any other name calls `onMissing`. */
export function openLibrary(
  body: ModuleBody,
  onMissing: (name: string) => void,
): { library: Library; exported: Members } {
  const exported = exportsOf(body);
  const lookUp = new Proxy(exported, {
    get(_, name: string) {
      if (exported[name] === undefined) onMissing(String(name));
      return exported[name];
    },
  });
  if (!exported.createElement && exported.h) addTo(exported, { createElement: exported.h });
  if (!exported.hydrate && exported.renderToString) addTo(exported, { hydrate: exported.render });
  const library: Library = addTo(Object.create(lookUp), exported);
  if (!exported.render && exported.createRoot) {
    const roots = legacyRootsOf(exported as Members & RootLibrary);
    addTo(library, roots);
    // Not `render`: there are things that only a real one has, such as its return value.
    addTo(exported, { ...roots, render: undefined });
  }
  return { library, exported };
}

/** Clears a container between programs, as well as the library allows. */
export function clearContainer(library: Library, container: Element): void {
  if (Reflect.has(library, 'unmountComponentAtNode')) library.unmountComponentAtNode(container);
  else library.render(null, container);
}

function exportsOf(body: ModuleBody): Members {
  const globalsBefore = new Set(Object.keys(globalThis));
  const { adapter, companions = [] } = evaluate(body) as {
    adapter: Members;
    companions?: Members[];
  };
  const own = membersOf(adapter);
  if (!createsElements(own)) {
    // A small library often is one object, which it exports by name or makes a global.
    const globals = Object.keys(globalThis).filter((name) => !globalsBefore.has(name));
    const values = [...Object.values(own), ...globals.map((name) => Reflect.get(globalThis, name))];
    const whole = values.find(isWholeLibrary);
    if (whole) return membersOf({ default: whole });
  }
  for (const companion of companions) {
    const added = Object.entries(membersOf(companion)).filter(([name]) => own[name] === undefined);
    addTo(own, Object.fromEntries(added));
  }
  return own;
}

/** The default export stays as the prototype, since its members need not be its own. */
function membersOf(module: Members): Members {
  const fallback: Members = Object(module.default);
  return addTo(addTo(Object.create(fallback), fallback), module);
}

const createsElements = ({ createElement, h }: Members): boolean =>
  typeof (createElement ?? h) === 'function';

function isWholeLibrary(value: unknown): boolean {
  const members: Members = Object(value);
  return createsElements(members) && typeof (members.render ?? members.createRoot) === 'function';
}

function addTo<Target extends object>(target: Target, members: object): Target {
  for (const [name, value] of Object.entries(members)) {
    if (value === undefined) continue;
    Object.defineProperty(target, name, {
      value,
      configurable: true,
      enumerable: true,
      writable: true,
    });
  }
  return target;
}
