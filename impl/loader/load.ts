/** From the name of an implementation to its bundle. */
import { existsSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { findAliases, followAliases, readManifest } from './aliases.ts';
import { BUILT_IN_NAMES, REACTS, REFERENCES, RESERVED_NAMES, readPrebuilt } from './built-in.ts';
import { type Bundle, bundle, resolveImport } from './bundle.ts';
import { InputError } from './input-error.ts';
import { inPackage } from './package-root.ts';

/** `name` is a built-in name, a path, or a package specifier resolved from the working folder. */
export async function loadImplementation(name: string): Promise<Bundle> {
  const entry = RESERVED_NAMES.includes(name) ? undefined : await findEntry(name);
  if (entry) return bundleAdapter(name, entry);
  if (REACTS.includes(name)) return readPrebuilt(name);
  if (REFERENCES.includes(name)) return bundleAdapter(name, inPackage(`impl/${name}.ts`));
  throw notFound(name);
}

async function bundleAdapter(name: string, entry: string): Promise<Bundle> {
  const contents = `export * as adapter from ${JSON.stringify(entry)};`;
  const build = (...plugins: Plugin[]): Promise<Bundle> =>
    bundle(name, { stdin: { contents, resolveDir: process.cwd() }, plugins });
  const first = await build();
  const aliases = findAliases(first.inputs);
  return aliases.length > 0 ? build(followAliases(aliases)) : first;
}

async function findEntry(name: string): Promise<string | undefined> {
  for (const [specifier, folder] of readingsOf(name)) {
    const entry = await resolveImport(specifier, folder);
    if (entry) return entry;
  }
  return undefined;
}

const looksLikePath = (name: string): boolean => name.startsWith('.') || isAbsolute(name);

/** What a name may mean, likeliest first: each a specifier, and the folder to resolve it from. */
function readingsOf(name: string): [specifier: string, folder: string][] {
  const here = process.cwd();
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
    : `it is not a file, an installed package or a built-in name (${BUILT_IN_NAMES.join(', ')}). Check the spelling, or install the package.`;
  return new InputError(`Cannot find the implementation "${name}": ${fix}`);
}
