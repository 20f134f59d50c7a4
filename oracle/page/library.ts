/** An adapter's exports as one object, which a program gets as both `React` and `ReactDOM`. */
import { WRAPS_CREATE_ELEMENT } from '../../impl/loader/adapter.ts';
import { newGlobals } from './environment.ts';
import { markId } from './ids.ts';
import {
  legacyRootsOf,
  type RootLibrary,
  rootsInStateOf,
  type StatefulLibrary,
  unmountableRootsOf,
} from './roots.ts';

export interface Library {
  [name: string]: unknown;
  render(element: unknown, container: Element): unknown;
  unmountComponentAtNode(container: Element): unknown;
  findDOMNode?(instance: unknown): unknown;
  flush?(): unknown;
}

/** What `<>` means under the automatic runtime. A symbol, since it is no export of the library's. */
export const RUNTIME_FRAGMENT = Symbol();

type Members = Record<string, unknown>;

/** A compiled module: a function that fills in `module.exports`. */
export type ModuleBody = (module: { exports: Members; require?: Require }) => void;

type Require = (specifier: string) => object;

export function evaluate(body: ModuleBody, require?: Require): Members {
  const module = { exports: {}, require };
  body(module);
  return module.exports;
}

/** A class's statics and an instance's methods count, but not what every object or function has. */
export function namesIn(holder: object | null): string[] {
  if (!holder || holder === Object.prototype || holder === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(holder), ...namesIn(Object.getPrototypeOf(holder))];
}

/** Named exports win over the default export's members. Reading any other name calls `onMissing`. */
export function openLibrary(
  body: ModuleBody,
  onMissing: (name: string) => void,
): { library: Library; exported: Members } {
  const { own, runtimes, throughState } = evaluateParts(body);
  const whole = withRuntime(exportsOf(own), runtimes);
  const exported = throughState ? withoutRoots(whole) : whole;
  const lookUp = new Proxy(exported, {
    get(_, name: string) {
      if (exported[name] === undefined) onMissing(String(name));
      return exported[name];
    },
  });
  if (!exported.hydrate && exported.renderToString)
    addTo(exported, asStandIns({ hydrate: exported.render }));
  const library: Library = addTo(Object.create(lookUp), exported);
  const { useId } = exported;
  if (typeof useId === 'function') addTo(library, { useId: () => markId(useId()) });
  addTo(library, unmountableRootsOf(exported));
  if (throughState) {
    const createRoot = rootsInStateOf(whole as Members & StatefulLibrary);
    const { render, unmountComponentAtNode } = legacyRootsOf({
      createRoot,
      flushSync: whole.flushSync as RootLibrary['flushSync'],
    });
    addTo(library, { render, unmountComponentAtNode });
  } else if (!exported.render && exported.createRoot) {
    const roots = asStandIns({ ...legacyRootsOf(exported as Members & RootLibrary) });
    addTo(library, roots);
    // Not `render`: there are things that only a real one has, such as its return value.
    addTo(exported, { ...roots, render: undefined });
  }
  return { library, exported };
}

/** Marks them, so that a check can tell when a library has lost its own. */
function asStandIns(members: Members): Members {
  const marked = (action: unknown): unknown =>
    typeof action === 'function'
      ? Object.assign(
          function (this: unknown, ...values: unknown[]) {
            return action.apply(this, values);
          },
          { isStandIn: true },
        )
      : action;
  return Object.fromEntries(Object.entries(members).map(([name, each]) => [name, marked(each)]));
}

/** Clears a container between programs, as well as the library allows. */
export function clearContainer(library: Library, container: Element): void {
  if (Reflect.has(library, 'unmountComponentAtNode')) library.unmountComponentAtNode(container);
  else library.render(null, container);
}

/** A `jsx-runtime`, after the module whose elements it makes. */
type Runtime = [main: Members, runtime: Members];

/** What the loader's bundle exports. */
type Parts = {
  adapter: Members;
  companions?: Members[];
  runtimes?: Runtime[];
  throughState?: true;
};

function evaluateParts(body: ModuleBody): Parts & { own: Members } {
  const parts = evaluate(body) as Parts;
  const { adapter, companions = [] } = parts;
  return { ...parts, own: [adapter, ...companions].map(membersOf).reduce(fillIn) };
}

/** A runtime would go round an adapter's own `createElement`, so such an adapter gets none. */
function withRuntime(own: Members, runtimes: Runtime[] = []): Members {
  const [main, runtime] =
    runtimes
      .map(([main, runtime]) => [exportsOf(membersOf(main)), membersOf(runtime)] as Runtime)
      .find(([main]) => main.createElement === own.createElement) ?? [];
  if (!main || !runtime)
    return addTo(own, runtimes.length > 0 ? { [WRAPS_CREATE_ELEMENT]: true } : {});
  // An adapter's own stays. But what a library's main module calls `jsx` may be its `createElement`.
  for (const name of ['jsx', 'jsxs'])
    if (own[name] === undefined || own[name] === main[name]) addTo(own, { [name]: runtime[name] });
  // The runtime of React 15 has a `Fragment`, though React 15 cannot render one.
  const value = own.Fragment && runtime.Fragment;
  return value ? Object.defineProperty(own, RUNTIME_FRAGMENT, { value }) : own;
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

/** Whatever needs a real root is then left out. A `createRoot` beside `render` is another root, and stays. */
const withoutRoots = (whole: Members): Members =>
  addTo(addTo(Object.create(whole), whole), {
    render: null,
    createRoot: whole.render ? undefined : null,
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
