/** From the name of an implementation to the files where it starts. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Alias } from './aliases.ts';
import { BUILT_IN_NAMES } from './built-in.ts';
import { resolveImport } from './bundle.ts';
import { InputError } from './input-error.ts';
import { installedFolderOf, readManifest } from './manifest.ts';
import { inPackage } from './package-root.ts';

export interface Entry {
  file: string;
  /** The other halves of a library that comes in parts. They add what `file` does not export. */
  companions: string[];
  /** Its server renderer: a companion that is left out if it cannot be bundled. */
  server?: string;
  /** Within the bundle, the package's own name means this copy, whichever other is installed. */
  self?: Alias;
}

/** One thing that a name may mean. */
interface Reading {
  specifier: string;
  from: string;
  /** The package's folder, if the name is that of a whole package. */
  folder?: string;
}

/** Packages that cannot be driven as they are, and are checked through their adapter in `impl/`. */
const ADAPTED = ['fre'];

const looksLikePath = (name: string): boolean => name.startsWith('.') || isAbsolute(name);

export async function findEntry(name: string): Promise<Entry | undefined> {
  for (const reading of readingsOf(name)) {
    const file = await resolveImport(reading.specifier, reading.from);
    if (!file) continue;
    return entryAt(file, reading);
  }
  return undefined;
}

async function entryAt(file: string, reading: Reading): Promise<Entry> {
  const { specifier, from, folder } = reading;
  const { name = '' } = folder ? readManifest(folder) : {};
  const self = { realName: name, installedAs: specifier, project: from };
  if (ADAPTED.includes(name)) return { file: inPackage(`impl/${name}.js`), companions: [], self };
  const resolveAll = async (specifiers: string[]): Promise<string[]> =>
    (await Promise.all(specifiers.map((each) => resolveImport(each, from)))).flatMap(
      (each) => each ?? [],
    );
  const others = companionsOf(reading);
  const companions = await resolveAll(others);
  const [server] = await resolveAll([...others, specifier].map((each) => `${each}/server`));
  return { file, companions, server, self: specifier === name ? self : undefined };
}

/** Likeliest first. */
function readingsOf(name: string): Reading[] {
  if (!name) return [];
  const [here, path] = [process.cwd(), resolve(name)];
  if (existsSync(path) && statSync(path).isFile()) return [{ specifier: path, from: here }];

  // A package's folder is entered through its `exports`, which only its own name consults.
  const manifest = readManifest(path);
  const specifier = manifest.name && manifest.exports ? manifest.name : path;
  const asPath = { specifier, from: specifier === path ? here : path, folder: path };
  if (looksLikePath(name)) return [asPath];
  const folder = /^(@[^/]+\/)?[^/]+$/.test(name) ? installedFolderOf(name) : undefined;
  return [{ specifier: name, from: here, folder }, asPath];
}

/** As `preact/hooks` is to `preact`, and `react-dom` to `react`. */
function companionsOf({ specifier, folder }: Reading): string[] {
  const { name, version } = folder ? readManifest(folder) : {};
  if (!folder || !name) return [];
  const renderer = rendererBeside(folder, `${name}-dom`, version);
  return [`${specifier}/hooks`, ...(renderer ? [renderer, `${renderer}/client`] : [])];
}

/** Several releases may be installed under aliases. The one of the same version belongs to it. */
function rendererBeside(folder: string, name: string, version?: string): string | undefined {
  const shelf = dirname(folder);
  if (!/node_modules([\\/]@[^\\/]+)?$/.test(shelf)) return undefined;
  const releases = readdirSync(shelf)
    .map((each) => ({ path: join(shelf, each), ...readManifest(join(shelf, each)) }))
    .filter((each) => each.name === name);
  const match = releases.find((each) => each.version === version) ?? releases[0];
  return match?.path.replaceAll('\\', '/').split('node_modules/').at(-1);
}

export function notFound(name: string): InputError {
  const installed = looksLikePath(name) ? undefined : installedFolderOf(name);
  const unbuilt = installed ? unbuiltEntry(installed) : unbuiltEntry(name);
  if (unbuilt) {
    return new InputError(
      `Cannot load ${name}: it has not been built. Its package.json names ${unbuilt}, which does not exist. Build it, or give the path of its source file.`,
    );
  }
  let fix = `it is not a file, an installed package or a built-in name (${BUILT_IN_NAMES.join(', ')}). Check the spelling, or install the package.`;
  if (installed) fix = 'the package is installed, but has no such entry point. Check the spelling.';
  if (looksLikePath(name))
    fix = 'there is no such file, and no folder with an entry point. Check the path.';
  return new InputError(`Cannot find the implementation "${name}": ${fix}`);
}

function unbuiltEntry(folder: string): string | undefined {
  const { exports, main, module } = readManifest(folder);
  const named = scriptsIn([Object(exports)['.'] ?? exports, main, module]);
  return named.find((file) => ['', '.js'].every((end) => !existsSync(join(folder, file + end))));
}

function scriptsIn(field: unknown): string[] {
  if (typeof field === 'string') return /\.d\.[cm]?ts$|\*/.test(field) ? [] : [field];
  return Object.values(Object(field)).flatMap(scriptsIn);
}
