/** What a package exports beside one of its files, as `preact/compat/server` is beside `compat/src/index.js`. */
import { dirname, join } from 'node:path';
import { packageFolderOf } from './aliases.ts';
import { isInstalled, resolveImport } from './bundle.ts';
import { foldersAround, readManifest, subpathsOf, targetsOf } from './manifest.ts';
import { fileIn, firstFile, isBuild } from './source.ts';

/** The folders of the packages that may export `file`, the nearest first. */
export function packagesOver(file: string): string[] {
  if (isInstalled(file)) return [packageFolderOf(file.replaceAll('\\', '/')) as string];
  return foldersAround(dirname(file)).filter((folder) => readManifest(folder).name);
}

/** Every file that a subpath may mean: its source, and its build under each condition. */
export function startsOf(folder: string, subpath: string): string[] {
  const targets = targetsOf(folder, subpath).map(({ path }) => firstFile([path]));
  return [fileIn(folder, subpath), ...targets].flatMap((each) => each ?? []);
}

/** The subpaths that have `suffix` after them in `exports`, such as `/compat` for `/compat/server`. */
export const subpathsWith = (folder: string, suffix: string): string[] =>
  subpathsOf(folder)
    .filter((subpath) => subpath.endsWith(suffix))
    .map((subpath) => subpath.slice(0, -suffix.length));

/** The file of a subpath: its source if `main` is source, and its build if `main` is a build. */
export async function fileBeside(
  main: string,
  folder: string,
  subpath: string,
): Promise<string | undefined> {
  if (!isInstalled(main)) return fileIn(folder, subpath, isBuild(main));
  const { name, exports } = readManifest(folder);
  return resolveImport(name && exports ? name + subpath : join(folder, subpath), folder);
}

/** If a package exports `file` as NAME, the file that it exports as NAME with `suffix`. */
export async function exportedBeside(file: string, suffix: string): Promise<string | undefined> {
  for (const folder of packagesOver(file))
    for (const subpath of subpathsWith(folder, suffix))
      if (startsOf(folder, subpath).includes(file))
        return fileBeside(file, folder, subpath + suffix);
  return undefined;
}
