/** From the name of an implementation to the files where it starts. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Alias } from './aliases.ts';
import { BUILT_IN_NAMES } from './built-in.ts';
import { isInstalled, resolveImport } from './bundle.ts';
import { InputError } from './input-error.ts';
import { installedFolderOf, readManifest, targetsOf } from './manifest.ts';
import { otherHalves, placesAround, wayTo } from './own-packages.ts';
import { declaredSource, fileIn, firstFile, isFile } from './source.ts';
import { exportedBeside } from './subpaths.ts';

export interface Entry {
  file: string;
  /** The other halves of a library that comes in parts. They add what `file` does not export. */
  companions: string[];
  /** Its `/client` and `/server`: companions that are left out if they cannot be bundled. */
  optional?: string[];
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

const looksLikePath = (name: string): boolean => name.startsWith('.') || isAbsolute(name);

export async function findEntry(name: string): Promise<Entry | undefined> {
  for (const reading of readingsOf(name)) {
    const file = await fileOf(reading);
    if (file) return entryAt(file, reading);
  }
  return undefined;
}

/** One's own package starts at the source that it declares, else at its build, else at a guess. */
async function fileOf(
  { specifier, from, folder }: Reading,
  subpath = '',
): Promise<string | undefined> {
  const usual = await resolveImport(specifier + subpath, from);
  if (usual && isInstalled(usual)) return usual;
  const way = wayTo(
    specifier + subpath,
    folder && existsSync(folder) ? [[specifier, realpathSync(folder)]] : placesAround(from),
  );
  if (!way || isInstalled(way[0])) return usual;
  return declaredSource(...way) ?? usual ?? fileIn(...way);
}

async function entryAt(file: string, reading: Reading): Promise<Entry> {
  const { specifier, from, folder } = reading;
  const { name } = folder ? readManifest(folder) : {};
  const halves = isInstalled(file) ? installedHalves(reading) : [];
  const found = (files: Promise<string | undefined>[]): Promise<string[]> =>
    Promise.all(files).then((all) => all.flatMap((each) => each ?? []));
  const companions = await found([
    ...(name ? [fileOf(reading, '/hooks')] : []),
    ...halves.map((each) => resolveImport(each, from)),
  ]);
  const optional = await found(
    ['/client', '/server'].map(async (suffix) => {
      const [first] = await found([
        ...halves.map((each) => resolveImport(each + suffix, from)),
        fileOf(reading, suffix),
        exportedBeside(file, suffix),
      ]);
      return first;
    }),
  );
  const self =
    specifier === name ? { realName: name, installedAs: name, project: from } : undefined;
  return { file, companions: [...companions, ...otherHalves(file)], optional, self };
}

/** Likeliest first. */
function readingsOf(name: string): Reading[] {
  if (!name) return [];
  const [here, path] = [process.cwd(), resolve(name)];
  if (isFile(path)) return [{ specifier: path, from: here }];

  // A package's folder is entered through its `exports`, which only its own name consults.
  const manifest = readManifest(path);
  const specifier = manifest.name && manifest.exports ? manifest.name : path;
  const asPath = { specifier, from: specifier === path ? here : path, folder: path };
  if (looksLikePath(name)) return [asPath];
  const folder = /^(@[^/]+\/)?[^/]+$/.test(name) ? installedFolderOf(name) : undefined;
  return [{ specifier: name, from: here, folder }, asPath];
}

/** As `react-dom` is to `react`, and the other way round. */
function installedHalves({ specifier, folder }: Reading): string[] {
  const { name, version } = folder ? readManifest(folder) : {};
  if (!folder || !name) return [];
  const [core] = name.match(/.*(?=-dom$)/) ?? [];
  const other = installedBeside(folder, core ?? `${name}-dom`, version);
  return other ? [other, `${core ? specifier : other}/client`] : [];
}

/** Several releases may be installed under aliases. The one of the same version belongs to it. */
function installedBeside(folder: string, name: string, version?: string): string | undefined {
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
  const unbuilt = targetsOf(folder).find(({ path }) => !firstFile([path]));
  return unbuilt && relative(folder, unbuilt.path).replaceAll('\\', '/');
}
