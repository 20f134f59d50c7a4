/** What a case gets for an import of `react`, `react-dom` or a subpath of theirs: the side that is running it. */
import { type Library, namesIn, RUNTIME_FRAGMENT } from './library.ts';

export function importFrom(library: Library, specifier: string): object {
  if (!/^react(-dom)?(\/|$)/.test(specifier)) throw new Error(`Cannot find module ${specifier}`);
  const exports = Object.fromEntries(namesIn(library).map((name) => [name, () => library[name]]));
  if (/\/jsx(-dev)?-runtime/.test(specifier)) {
    exports.Fragment = () =>
      Reflect.get(library, RUNTIME_FRAGMENT in library ? RUNTIME_FRAGMENT : 'Fragment');
    exports.jsxDEV = () => library.jsx;
  }
  // Any other name is read from the library itself, which notes that it lacks it.
  const module = Object.create(library, { __esModule: { value: true } });
  for (const [name, get] of Object.entries({ ...exports, default: () => library }))
    if (name !== '__esModule') Object.defineProperty(module, name, { get, enumerable: true });
  return module;
}
