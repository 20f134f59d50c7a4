/** From the name of an implementation to its bundle. */
import { packageFolderOf } from './aliases.ts';
import { BUILT_IN_NAMES, REACTS, RESERVED_NAMES, readPrebuilt } from './built-in.ts';
import type { Bundle } from './bundle.ts';
import { bundleEntry } from './bundle-entry.ts';
import { type Entry, findEntry, notFound } from './entry.ts';
import { readManifest } from './manifest.ts';
import { OtherTree } from './other-tree.ts';
import type { Places, Tree } from './own-packages.ts';
import { inPackage } from './package-root.ts';

/** `name` is a built-in name, a path, or a package specifier resolved from the working folder. */
export async function loadImplementation(name: string, aliases: Places = []): Promise<Bundle> {
  const entry = await entryOf(name);
  return typeof entry === 'string' ? readPrebuilt(entry) : loadEntry(name, entry, { aliases });
}

async function loadEntry(name: string, entry: Entry, tree: Tree): Promise<Bundle> {
  const built = await bundleEntry(name, entry, tree);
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

/** An implementation that `subject` is compared with. A name for `subject`'s source leads into its own. */
export async function loadBeside(name: string, subject: string, aliases: Places): Promise<Bundle> {
  const theirs = await meaningOf(name);
  if (typeof theirs === 'string') return loadImplementation(name);
  const ours = await meaningOf(subject);
  const tree =
    typeof ours === 'string' ? { aliases: [] } : new OtherTree(ours.file, theirs.file, aliases);
  return loadEntry(name, theirs, tree);
}
