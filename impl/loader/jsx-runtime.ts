/** Finds a library's `jsx-runtime`, the module that compilers import for JSX under the automatic runtime. */
import { basename, dirname, join } from 'node:path';
import { isInstalled } from './bundle.ts';
import { firstFile, withoutExtension } from './source.ts';
import { fileBeside, packagesOver, startsOf, subpathsWith } from './subpaths.ts';

const SUFFIX = '/jsx-runtime';

export interface Runtime {
  file: string;
  /** The module whose `createElement` makes the same elements. */
  main: string;
}

type Imports = (importer: string, file: string) => Promise<boolean>;

/**
 * The runtimes of the files where a build starts or, for an adapter, of the `others` that it imports.
 * An adapter may import several libraries, or wrap one. The page therefore chooses by `createElement`.
 */
export async function findRuntimes(
  starts: string[],
  others: string[],
  imports: Imports,
): Promise<Runtime[]> {
  const own = await runtimesOf(starts, imports);
  return own.length > 0 ? own : runtimesOf(others, imports);
}

async function runtimesOf(files: string[], imports: Imports): Promise<Runtime[]> {
  const oneInEachFolder = [...new Map(files.map((file) => [dirname(file), file])).values()];
  const packages = new Set(oneInEachFolder.flatMap(packagesOver));
  const found = await Promise.all([
    ...[...packages].map((folder) => exportedBy(folder, files)),
    ...oneInEachFolder.map((file) => lyingIn(dirname(file), files, imports)),
  ]);
  return files.flatMap((file) => found.flat().find(({ main }) => main === file) ?? []);
}

/** A package need not list its subpaths, so its main entry is always asked. */
async function exportedBy(folder: string, files: string[]): Promise<Runtime[]> {
  const runtimes: Runtime[] = [];
  for (const subpath of new Set([...subpathsWith(folder, SUFFIX), ''])) {
    const main = startsOf(folder, subpath).find((each) => files.includes(each));
    const file = main && (await fileBeside(main, folder, subpath + SUFFIX));
    if (file) runtimes.push({ file, main });
  }
  return runtimes;
}

/** Without a manifest, a runtime belongs to the index file beside it, or to a neighbour that it imports. */
async function lyingIn(folder: string, files: string[], imports: Imports): Promise<Runtime[]> {
  const file = firstFile([join(folder, SUFFIX)]);
  if (!file) return [];
  const neighbours = files.filter((each) => dirname(each) === folder && each !== file);
  const index = neighbours.find((each) => withoutExtension(basename(each)) === 'index');
  if (index) return [{ file, main: index }];
  const [main] = neighbours;
  return main && !isInstalled(main) && (await imports(file, main)) ? [{ file, main }] : [];
}
