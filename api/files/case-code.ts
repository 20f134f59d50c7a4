/** From the text of a case to code. A case may import other modules, and be TypeScript. */
import { dirname, resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { type Bundle, bundle, loaderFor } from '../../impl/loader/bundle.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { checkNesting } from '../../impl/loader/nesting.ts';
import { AUTOMATIC, isAutomatic } from '../../properties/language/compile.ts';

/** These stay imports, and the page answers them with the side that is running the case. */
const REACT = ['react', 'react-dom'];
const REQUIRE = '\nfunction require(specifier) { return module.require(specifier); }';
const IMPORTS_REACT = /(\bfrom |require\()["']react(-dom)?["'/]/;

/** Whether it gets the library through imports, which case formats before 3 would not give it. */
export const importsItsSide = (source: string): boolean =>
  isAutomatic(source) || IMPORTS_REACT.test(source);

function build(source: string, file: string, options: BuildOptions): Promise<Bundle> {
  checkNesting(source, file);
  const path = resolve(file);
  const loader = loaderFor(path).startsWith('ts') ? 'tsx' : 'jsx';
  const stdin = { contents: source, sourcefile: path, resolveDir: dirname(path), loader } as const;
  // The project's own JSX settings would send the case's elements to some other library.
  const usual = { stdin, tsconfigRaw: {}, external: REACT, sourcemap: false };
  return bundle(file, { ...usual, ...options }, checkNesting);
}

/** Imports are resolved from the folder of `file`. */
export async function compileSource(
  source: string,
  file: string,
): Promise<{ code: string; hasImports: boolean }> {
  const { code, inputs } = await build(source, file, {});
  checkNesting(code, file);
  if (!/\bdefault: \(\) =>|^module\.exports\.default/m.test(code)) {
    throw new InputError(
      `${file} is not a case: it has no default export. A case starts with: export default function ({ React, ReactDOM, container, step }) {`,
    );
  }
  return { code: code + REQUIRE, hasImports: inputs.length > 1 };
}

/** The case with what it imports written into it, so that it can be kept in a baseline or a report. */
export async function standingAlone(source: string, file: string): Promise<string> {
  const banner = { js: isAutomatic(source) ? AUTOMATIC : '' };
  return (await build(source, file, { format: 'esm', jsx: 'preserve', banner })).code;
}
