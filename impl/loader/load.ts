/** From the name of an implementation to its bundle. */
import type { Plugin } from 'esbuild';
import { findAliases, followAliases, notePackages, packageFolderOf } from './aliases.ts';
import { BUILT_IN_NAMES, REACTS, RESERVED_NAMES, readPrebuilt } from './built-in.ts';
import { type Bundle, bundle } from './bundle.ts';
import { type Entry, findEntry, notFound } from './entry.ts';
import { readManifest } from './manifest.ts';
import { inPackage } from './package-root.ts';
import { pluginsForScript } from './plain-script.ts';

/** `name` is a built-in name, a path, or a package specifier resolved from the working folder. */
export async function loadImplementation(name: string): Promise<Bundle> {
  const entry = await entryOf(name);
  if (typeof entry === 'string') return readPrebuilt(entry);
  const built = await bundleEntry(name, entry);
  const manifests = [...new Set(built.inputs.flatMap((input) => packageFolderOf(input) ?? []))];
  const react = manifests.map(readManifest).find((each) => each.name === 'react-dom');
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
export function bundleEntry(name: string, entry: Entry): Promise<Bundle> {
  const { server, companions } = entry;
  if (!server) return bundleParts(name, entry);
  const whole = bundleParts(name, { ...entry, companions: [...companions, server] });
  return whole.catch(() => bundleParts(name, entry));
}

async function bundleParts(name: string, { file, companions, self }: Entry): Promise<Bundle> {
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
  const plugins = [resolveParts, ...(await pluginsForScript(file))];
  const build = (last: Plugin): Promise<Bundle> =>
    bundle(name, { stdin: { contents }, plugins: [...plugins, last] });

  const imported: string[] = [];
  const first = await build(notePackages(imported));
  if (imported.length === 0) return first;
  const aliases = findAliases([...first.inputs, ...imported.sort()]);
  return build(followAliases([self ?? [], aliases].flat()));
}
