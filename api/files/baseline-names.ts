/** The implementations that a baseline names, from whichever folder it is used. */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { BUILT_IN_NAMES } from '../../impl/loader/built-in.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { meaningOf } from '../../impl/loader/load.ts';
import { installedFolderOf } from '../../impl/loader/manifest.ts';
import { firstFile } from '../../impl/loader/source.ts';

interface Named {
  impl: string;
  oracle: string;
  alias?: Record<string, string>;
}

interface Recorded extends Named {
  /** Where its paths start, as seen from the baseline's own folder. */
  folder?: string;
}

/** A bare name may be a package's or a built-in one, even beside a folder that is called so. */
function isPathFrom(folder: string, name: string): boolean {
  const path = resolve(folder, name);
  const isName = BUILT_IN_NAMES.includes(name) || (name[0] !== '.' && !!installedFolderOf(name));
  return !isName && !isAbsolute(name) && (existsSync(path) || !!firstFile([path]));
}

/** The working folder, if the baseline is too old to say, or has been moved since. */
function homeOf(file: string, { impl, folder }: Recorded): string {
  const home = folder === undefined ? '.' : resolve(dirname(file), folder);
  const hasMoved = !existsSync(home) || (!isPathFrom(home, impl) && isPathFrom('.', impl));
  return hasMoved ? '.' : home;
}

/** With a leading dot, and the same on every system. */
function wayBetween(from: string, to: string): string {
  const way = relative(from, to).replaceAll('\\', '/');
  return /^\.\.(\/|$)/.test(way) || isAbsolute(way) ? way : way ? `./${way}` : '.';
}

/** The same names, for use in another folder. */
function moved({ impl, oracle, alias }: Named, from: string, to: string): Named {
  if (resolve(from) === resolve(to)) return { impl, oracle, alias };
  const movePath = (path: string): string => wayBetween(to, resolve(from, path));
  const moveName = (name: string): string => (isPathFrom(from, name) ? movePath(name) : name);
  const places = Object.entries(alias ?? {}).map(([name, path]) => [name, movePath(path)]);
  return {
    impl: moveName(impl),
    oracle: moveName(oracle),
    alias: alias && Object.fromEntries(places),
  };
}

/** What it names, as seen from the working folder. */
export const namesIn = (file: string, baseline: Recorded): Named =>
  moved(baseline, homeOf(file, baseline), '.');

/** The reverse: the names of a check, as the baseline keeps them. */
export function namesFor(file: string, baseline: Recorded | undefined, names: Named): Recorded {
  const home = baseline ? homeOf(file, baseline) : '.';
  return { ...moved(names, '.', home), folder: wayBetween(dirname(file), home) };
}

/** Whether `impl` is the one that it names, however that is spelt and from whichever folder. */
export async function recordsImpl(
  file: string,
  baseline: Recorded,
  impl: string,
): Promise<boolean> {
  const identify = (name: string): Promise<string> =>
    meaningOf(name).then(
      (meaning) => (typeof meaning === 'string' ? meaning : meaning.file),
      () => resolve(name),
    );
  const [given, ...recorded] = await Promise.all(
    [impl, namesIn(file, baseline).impl, resolve(dirname(file), baseline.impl)].map(identify),
  );
  return recorded.includes(given as string);
}

export const otherImplError = (file: string, baseline: Recorded, impl: string): InputError =>
  new InputError(
    `The baseline ${file} is that of ${baseline.impl}, and an update from ${impl} would drop its entries and their reasons. Give another file. If the implementation has only moved, change "impl" in the baseline.`,
  );
