/** Where a package that is being worked on keeps its source, built or not. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { isInstalled } from './bundle.ts';
import { foldersAround, packageAround, readManifest, type Target, targetsOf } from './manifest.ts';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs'];
const OUTPUT = /^(?:(?:dist|build|out|lib|esm?|cjs|umd)[\\/])+/;

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/i, '');

/** The first that is a file, with any extension, or a folder with an index file. */
export function firstFile(paths: string[]): string | undefined {
  const spellings = paths.flatMap((path) => [
    path,
    ...[withoutExtension(path), join(path, 'index')].flatMap((stem) =>
      EXTENSIONS.map((extension) => stem + extension),
    ),
  ]);
  const file = spellings.find(isFile);
  return file && realpathSync(file);
}

/** Many keep their source in `lib`, so that is output only beside `src`. */
export function isBuild(file: string): boolean {
  const folder = packageAround(file);
  const inside = relative(folder, file);
  return OUTPUT.test(inside) && (!inside.startsWith('lib') || existsSync(join(folder, 'src')));
}

const sourcesAmong = (targets: Target[]): string[] =>
  targets.filter(({ isSource }) => isSource).map(({ path }) => path);

/** A subpath may lead to the build of a package within, whose own manifest names the source. */
export function declaredSource(folder: string, subpath = ''): string | undefined {
  const targets = targetsOf(folder, subpath);
  const inner = targets
    .map(({ path }) => ({ path, named: targetsOf(packageAround(path)) }))
    .filter(({ path, named }) => named.some((each) => each.path === path));
  return firstFile(sourcesAmong([...targets, ...inner.flatMap(({ named }) => named)]));
}

/** Where no manifest says, a build's source is at the same place in `src`, or else at its index. */
export function fileIn(folder: string, subpath = '', wantsBuild = false): string | undefined {
  const named = targetsOf(folder, subpath).filter(({ isSource }) => !isSource);
  const plain = [...named.map(({ path }) => path), join(folder, subpath)];
  const guessed = plain.filter(isBuild).flatMap((path) => {
    const home = packageAround(path);
    const inside = relative(home, path).replace(OUTPUT, '');
    return [join(home, 'src', inside), join(home, inside)];
  });
  return firstFile([
    ...(wantsBuild ? plain : []),
    ...[declaredSource(folder, subpath) ?? []].flat(),
    ...plain.filter((path) => !isBuild(path)),
    ...guessed,
    join(folder, subpath, 'src'),
    join(folder, 'src', subpath),
    ...plain,
  ]);
}

/** Its build renames fields, and nothing here says to what. Preact's npm package is such a source. */
export const lacksRenames = (file: string): boolean =>
  !isInstalled(file) &&
  !isBuild(file) &&
  !!readManifest(packageAround(file)).mangle &&
  !renamesAround(file).mangleCache;

/** Installed packages know Preact's fields by the names that its `mangle.json` gives them in a build. */
export function renamesAround(file: string): BuildOptions {
  const tables = foldersAround(file).map(
    (folder) => Object(readManifest(folder, 'mangle.json')).props?.props,
  );
  const renames = Object.entries<string>(Object.assign({}, ...tables.reverse())).filter(([name]) =>
    /^\$\w+$/.test(name),
  );
  if (renames.length === 0 || isInstalled(file) || isBuild(file)) return {};
  const mangleCache = Object.fromEntries(renames.map(([name, short]) => [name.slice(1), short]));
  return { mangleCache, mangleProps: new RegExp(`^(${Object.keys(mangleCache).join('|')})$`) };
}
