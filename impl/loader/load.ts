/** From the name of an implementation to its bundle. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { findAliases, followAliases, notePackages, packageFolderOf } from './aliases.ts';
import { BUILT_IN_NAMES, REACTS, RESERVED_NAMES, readPrebuilt } from './built-in.ts';
import { type Bundle, bundle, isInstalled, lacksAnImport } from './bundle.ts';
import { type Entry, findEntry, notFound } from './entry.ts';
import { isWithin, readManifest } from './manifest.ts';
import { followOwnPackages, type Places } from './own-packages.ts';
import { inPackage } from './package-root.ts';
import { plainScripts } from './plain-script.ts';
import { renamesAround } from './source.ts';

/** `name` is a built-in name, a path, or a package specifier resolved from the working folder. */
export async function loadImplementation(name: string, aliases: Places = []): Promise<Bundle> {
  const entry = await entryOf(name);
  if (typeof entry === 'string') return readPrebuilt(entry);
  const built = await bundleEntry(name, entry, aliases);
  const manifests = [...new Set(built.inputs.flatMap((input) => packageFolderOf(input) ?? []))];
  const react = manifests
    .map((each) => readManifest(each))
    .find((each) => each.name === 'react-dom');
  return { ...built, react: react && Number.parseInt(`${react.version}`, 10) };
}

/** Where its source starts, or the name of a built-in React. */
export async function entryOf(name: string): Promise<Entry | string> {
  const meaning = await meaningOf(name);
  if (typeof meaning !== 'string' || REACTS.includes(meaning)) return meaning;
  return { file: inPackage(`impl/${meaning}.ts`), companions: [] };
}

/** The user's files, or a built-in name. */
export async function meaningOf(name: string): Promise<Entry | string> {
  const entry = RESERVED_NAMES.includes(name) ? undefined : await findEntry(name);
  const meaning = entry ?? BUILT_IN_NAMES.find((each) => each === name.toLowerCase());
  if (!meaning) throw notFound(name);
  return meaning;
}

/** `preact/compat/server` is always there, but needs a package that may not be. */
export function bundleEntry(name: string, entry: Entry, aliases: Places): Promise<Bundle> {
  const { server, companions } = entry;
  if (!server) return bundleParts(name, entry, aliases);
  const whole = bundleParts(name, { ...entry, companions: [...companions, server] }, aliases);
  return whole.catch((error) =>
    isInstalled(server) || lacksAnImport(error)
      ? bundleParts(name, entry, aliases)
      : Promise.reject(error),
  );
}

async function bundleParts(
  name: string,
  { file, companions, self }: Entry,
  aliases: Places,
): Promise<Bundle> {
  const files = [file, ...companions];
  const parts = files.map((_, index) => `part${index}`);
  const contents = [
    ...parts.map((part) => `import * as ${part} from "reconform:${part}";`),
    `export const [adapter, ...companions] = [${parts}];`,
  ].join('\n');
  // Through a plugin, a file is CommonJS or not by its own text, whatever its package's `type`.
  const resolveParts: Plugin = {
    name: 'resolve-parts',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^reconform:/ }, ({ path }) => ({
        path: files[parts.indexOf(path.replace('reconform:', ''))],
      })),
  };
  const plugins = [resolveParts, followOwnPackages(file, aliases), plainScripts(file)];
  const build = async (last: Plugin): Promise<Bundle> => ({
    ...(await bundle(name, {
      stdin: { contents },
      plugins: [...plugins, last],
      ...renamesAround(file),
    })),
    starts: files.map((each) => relative('.', each).replaceAll('\\', '/')),
  });

  const imported: string[] = [];
  const first = await build(notePackages(imported));
  if (imported.length === 0) return first;
  const installed = findAliases([...first.inputs, ...imported.sort()]);
  return build(followAliases([self ?? [], installed].flat()));
}

/** An implementation that `subject` is compared with. An alias into `subject`'s tree leads into its own. */
export async function loadBeside(name: string, subject: string, aliases: Places): Promise<Bundle> {
  if (aliases.length === 0) return loadImplementation(name);
  const [theirs, ours] = await Promise.all([meaningOf(name), meaningOf(subject)]);
  if (typeof theirs === 'string' || typeof ours === 'string') return loadImplementation(name);
  let [from, to] = [dirname(ours.file), dirname(theirs.file)];
  while (from !== to && basename(from) === basename(to)) [from, to] = [dirname(from), dirname(to)];
  const moved = aliases.flatMap(([alias, path]): Places => {
    if (!isWithin(path, from)) return isInstalled(theirs.file) ? [] : [[alias, path]];
    const own = join(to, relative(from, path));
    return existsSync(own) ? [[alias, own]] : [];
  });
  return loadImplementation(name, moved);
}
