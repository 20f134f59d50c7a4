/** The implementations that a baseline names, from whichever folder it is used. */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { InputError } from '../../impl/loader/input-error.ts';
import { meaningOf } from '../../impl/loader/load.ts';
import { foldersAround } from '../../impl/loader/manifest.ts';
import { firstFile, withoutExtension } from '../../impl/loader/source.ts';

interface Named {
  impl: string;
  oracle: string;
  alias?: Record<string, string>;
}

/** A bare name may be a package's or a built-in one, even beside a folder that is called so. */
function isPathFrom(folder: string, name: string): boolean {
  const path = resolve(folder, name);
  const mayBePath = name.startsWith('.') || withoutExtension(name) !== name;
  return mayBePath && !isAbsolute(name) && (existsSync(path) || !!firstFile([path]));
}

/** Its paths start from the folder in which it was first written: this one, or one around the file. */
const homeOf = (file: string, { impl }: Named): string =>
  ['.', ...foldersAround(dirname(file))].find((folder) => isPathFrom(folder, impl)) ?? '.';

/** The same names, for use in another folder. */
function moved({ impl, oracle, alias }: Named, from: string, to: string): Named {
  if (resolve(from) === resolve(to)) return { impl, oracle, alias };
  const movePath = (path: string): string =>
    `./${relative(to, resolve(from, path)).replaceAll('\\', '/')}`.replace(
      /^\.\/(?=\.\.(\/|$))/,
      '',
    );
  const moveName = (name: string): string => (isPathFrom(from, name) ? movePath(name) : name);
  const places = Object.entries(alias ?? {}).map(([name, path]) => [name, movePath(path)]);
  return {
    impl: moveName(impl),
    oracle: moveName(oracle),
    alias: alias && Object.fromEntries(places),
  };
}

/** What it names, as seen from the working folder. */
export const namesIn = (file: string, baseline: Named): Named =>
  moved(baseline, homeOf(file, baseline), '.');

/** The reverse: the names of a check, as the baseline keeps them. */
export const namesFor = (file: string, baseline: Named | undefined, names: Named): Named =>
  moved(names, '.', baseline ? homeOf(file, baseline) : '.');

/** Whether `impl` is the one that it names, however that is spelt and from whichever folder. */
export async function recordsImpl(file: string, baseline: Named, impl: string): Promise<boolean> {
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

export const otherImplError = (file: string, baseline: Named, impl: string): InputError =>
  new InputError(
    `The baseline ${file} is that of ${baseline.impl}, and an update from ${impl} would drop its entries and their reasons. Give another file. If the implementation has only moved, change "impl" in the baseline.`,
  );
