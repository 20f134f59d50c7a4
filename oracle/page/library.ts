/** An adapter's exports as one object, which a program gets as both `React` and `ReactDOM`. */
import { newGlobals } from './environment.ts';
import { markId } from './ids.ts';
import { legacyRootsOf, type RootLibrary, rootsInStateOf, type StatefulLibrary } from './roots.ts';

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
  const { own, throughState } = evaluateParts(body);
  const whole = exportsOf(own);
  const exported = throughState ? withoutRoots(whole) : whole;
  const lookUp = new Proxy(exported, {
    get(_, name: string) {
      if (exported[name] === undefined) onMissing(String(name));
      return exported[name];
    },
  });
  if (!exported.hydrate && exported.renderToString) addTo(exported, { hydrate: exported.render });
  const library: Library = addTo(Object.create(lookUp), exported);
  const { useId } = exported;
  if (typeof useId === 'function') addTo(library, { useId: () => markId(useId()) });
  if (throughState) {
    const createRoot = rootsInStateOf(whole as Members & StatefulLibrary);
    const { render, unmountComponentAtNode } = legacyRootsOf({
      createRoot,
      flushSync: whole.flushSync as RootLibrary['flushSync'],
    });
    addTo(library, { render, unmountComponentAtNode });
  } else if (!exported.render && exported.createRoot) {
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

function evaluateParts(body: ModuleBody): { own: Members; throughState: boolean } {
  const { adapter, companions = [], throughState } = evaluate(body);
  const parts = [adapter, ...(companions as unknown[])] as Members[];
  return { own: parts.map(membersOf).reduce(fillIn), throughState: !!throughState };
}

/** The path of each function that a module exports or makes global, as `library.mount` or `window.Tiny.mount`. */
export const functionsOf = (body: ModuleBody): string[] =>
  functionsIn({ library: evaluateParts(body).own, window: newGlobals() }, 3);

function functionsIn(holder: object, depth: number): string[] {
  return Object.entries(holder).flatMap(([name, value]) => {
    if (!/^(?!default$)[a-z$][\w$]*$/i.test(name)) return [];
    if (typeof value === 'function') return [name];
    return depth > 1
      ? functionsIn(Object(value), depth - 1).map((inner) => `${name}.${inner}`)
      : [];
  });
}

/** Whatever needs a real root is then left out. */
const withoutRoots = (whole: Members): Members =>
  addTo(addTo(Object.create(whole), whole), {
    render: null,
    createRoot: null,
    hydrate: null,
    hydrateRoot: null,
  });

function exportsOf(parts: Members): Members {
  let own = parts;
  if (!createsElements(own) || !renders(own)) {
    // A small library often is one object or two, which it exports by name or makes globals.
    const values: Members[] = [...Object.values(own), ...Object.values(newGlobals())].map(Object);
    const [core, renderer] = [values.find(createsElements), values.find(renders)];
    if (core && !createsElements(own)) own = fillIn(membersOf({ default: core }), own);
    if (renderer && !renders(own)) fillIn(own, renderer);
  }
  if (!own.createElement && own.h) addTo(own, { createElement: own.h });
  return own;
}

const fillIn = (target: Members, members: Members): Members =>
  addTo(
    target,
    Object.fromEntries(Object.entries(members).filter(([name]) => target[name] === undefined)),
  );

/** The default export stays as the prototype, since its members need not be its own. */
function membersOf(module: Members): Members {
  const fallback: Members = Object(module.default);
  return addTo(addTo(Object.create(fallback), fallback), module);
}

const createsElements = ({ createElement, h }: Members): boolean =>
  typeof (createElement ?? h) === 'function';

const renders = ({ render, createRoot }: Members): boolean =>
  typeof (render ?? createRoot) === 'function';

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
