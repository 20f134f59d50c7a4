/** An adapter's exports as one object, which a program gets as both `React` and `ReactDOM`. */
import { legacyRootsOf, type RootLibrary } from './roots.ts';

export interface Library {
  [name: string]: unknown;
  unmountComponentAtNode(container: Element): unknown;
  findDOMNode?(instance: unknown): unknown;
  flush?(): unknown;
}

/** A compiled module: a function that fills in `module.exports`. */
export type ModuleBody = (module: { exports: Record<string, unknown> }) => void;

export function evaluate(body: ModuleBody): Record<string, unknown> {
  const module = { exports: {} };
  body(module);
  return module.exports;
}

/** Named exports win over the default export's members. Reading any other name calls `onMissing`. */
export function openLibrary(body: ModuleBody, onMissing: (name: string) => void): Library {
  const named = evaluate(body).adapter as Record<string, unknown>;
  const fallback: Record<string, unknown> = Object(named.default);
  const lookUp = new Proxy(fallback, {
    get(_, name: string) {
      if (fallback[name] === undefined) onMissing(String(name));
      return fallback[name];
    },
  });
  const library: Library = Object.create(lookUp);
  addTo(library, fallback);
  addTo(library, named);
  if (!('createElement' in library) && 'h' in library) addTo(library, { createElement: library.h });
  if (!('render' in library) && 'createRoot' in library)
    addTo(library, legacyRootsOf(library as Library & RootLibrary));
  return library;
}

function addTo(library: Library, members: object): void {
  for (const [name, value] of Object.entries(members)) {
    if (value === undefined) continue;
    Object.defineProperty(library, name, {
      value,
      configurable: true,
      enumerable: true,
      writable: true,
    });
  }
}
