/** From the name of an implementation to its bundle. */
import { existsSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { findAliases, followAliases, readManifest } from './aliases.ts';
import { type Bundle, bundle } from './bundle.ts';
import { InputError } from './input-error.ts';
import { inPackage } from './package-root.ts';

const BUILT_IN = new Map([
  ['reference', 'impl/reference.ts'],
  ['react15', 'impl/react15.js'],
]);

/** `name` is a built-in name, a path, or a package specifier resolved from the working folder. */
export async function loadImplementation(name: string): Promise<Bundle> {
  const build = (...plugins: Plugin[]): Promise<Bundle> =>
    bundle(name, {
      stdin: { contents: 'export * as adapter from "reconform:adapter";' },
      plugins: [resolveAdapter(name), ...plugins],
    });
  const first = await build();
  const aliases = findAliases(first.inputs);
  return aliases.length > 0 ? build(followAliases(aliases)) : first;
}

function resolveAdapter(name: string): Plugin {
  return {
    name: 'resolve-adapter',
    setup(build) {
      build.onResolve({ filter: /^reconform:adapter$/ }, async ({ kind }) => {
        for (const [specifier, resolveDir] of readingsOf(name)) {
          const resolved = await build.resolve(specifier, { kind, resolveDir });
          if (resolved.errors.length === 0 && !resolved.external) return resolved;
        }
        throw notFound(name);
      });
    },
  };
}

const looksLikePath = (name: string): boolean => name.startsWith('.') || isAbsolute(name);

/** What a name may mean, likeliest first: each a specifier, and the folder to resolve it from. */
function readingsOf(name: string): [specifier: string, folder: string][] {
  const here = process.cwd();
  const builtIn = BUILT_IN.get(name);
  if (builtIn) return [[inPackage(builtIn), here]];
  if (!name) return [];

  const path = resolve(name);
  if (existsSync(path) && statSync(path).isFile()) return [[path, here]];
  // A package's folder is entered through its `exports`, which only its own name consults.
  const manifest = readManifest(path);
  const asPath: [string, string][] =
    manifest.name && manifest.exports ? [[manifest.name, path]] : [[path, here]];
  return looksLikePath(name) ? asPath : [[name, here], ...asPath];
}

function notFound(name: string): InputError {
  const fix = looksLikePath(name)
    ? 'there is no such file, and no folder with an entry point. Check the path.'
    : `it is not a file, an installed package or a built-in name (${[...BUILT_IN.keys()].join(', ')}). Check the spelling, or install the package.`;
  return new InputError(`Cannot find the implementation "${name}": ${fix}`);
}
