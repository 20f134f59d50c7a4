/** A repository's own packages. Their names mean their source, whichever old copy is installed. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { globSync } from 'tinyglobby';
import { IN_CURRENT_SOURCE, isInstalled } from './bundle.ts';
import { foldersAround, isRepository, isWithin, readManifest } from './manifest.ts';
import { declaredSource, fileIn, isBuild, isFile, withoutExtension } from './source.ts';

/** What names stand for: a folder or a file each. The first of a name holds. */
export type Places = [name: string, path: string][];

function workspacesOf(folder: string): string[] {
  const { workspaces } = readManifest(folder);
  const pnpm = join(folder, 'pnpm-workspace.yaml');
  const yaml = existsSync(pnpm) ? readFileSync(pnpm, 'utf8').replace(/#.*/g, '') : '';
  const listed = /^\uFEFF?packages:(.*(?:\r?\n(?!\w).*)*)/m.exec(yaml)?.[1];
  const patterns = [
    Object(workspaces).packages ?? workspaces,
    listed?.match(/[^-\s'",[\]][^\s'",\]]*/g),
  ]
    .flat()
    .filter((pattern) => typeof pattern === 'string')
    .map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`);
  const found = globSync(patterns, { cwd: folder, ignore: ['**/node_modules/**'] });
  return found.sort().map((manifest) => dirname(resolve(folder, manifest)));
}

function packagesAt(folder: string): Places {
  return [folder, ...workspacesOf(folder)].flatMap((each): Places => {
    const { name } = readManifest(each);
    return typeof name === 'string' ? [[name, each]] : [];
  });
}

const plainName = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** Such as `react` and `react-dom`, or `React` and `ReactDOM`. */
function pairsAmong(places: Places): Places[] {
  const byName = new Map(places.toReversed().map((place) => [plainName(place[0]), place]));
  return [...byName].flatMap(([name, core]) => {
    const renderer = byName.get(`${name}dom`);
    return renderer ? [[core, renderer]] : [];
  });
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder above the user's own need not be readable.
    return [];
  }
}

/** Halves that are mere folders or files import each other by name, and the folders beside them. */
function halvesIn(folder: string, user: string): Places {
  const entries: Places = namesIn(folder).map((name) => [
    withoutExtension(name),
    join(folder, name),
  ]);
  const halves = pairsAmong(entries).flat();
  // Outside a repository, a pair that lies beside the user's whole project is not theirs.
  const isInProject = isWithin(folder, '.') || foldersAround(folder).some(isRepository);
  const isTheirs =
    isInProject || folder === user || halves.some(([, path]) => isWithin(user, path));
  if (halves.length === 0 || !isTheirs) return [];
  return [...halves, ...entries.filter(([name, path]) => name === basename(path))];
}

/** The names that the files in `folder` have for their own code, the nearest first. */
export function placesAround(folder: string): Places {
  if (isInstalled(join(folder, '/'))) return [];
  const folders = foldersAround(folder);
  return [...folders.flatMap(packagesAt), ...folders.flatMap((each) => halvesIn(each, folder))];
}

/** If `file` starts one half of a library, the files that start the rest. */
export function otherHalves(file: string): string[] {
  const startsOf = (pair: Places): string[] =>
    pair.flatMap(([, path]) =>
      ['', '/client'].flatMap((subpath) => fileIn(path, subpath, isBuild(file)) ?? []),
    );
  const starts = pairsAmong(placesAround(dirname(file))).map(startsOf);
  return starts.find((each) => each.includes(file))?.filter((each) => each !== file) ?? [];
}

type Way = [path: string, subpath: string];

/** The place with the longest name that `specifier` leads into, and the rest of the way. */
export function wayTo(specifier: string, places: Places): Way | undefined {
  const [place] = places
    .filter(([name]) => `${specifier}/`.startsWith(`${name}/`))
    .sort(([a], [b]) => b.length - a.length);
  return place && [place[1], specifier.slice(place[0].length)];
}

const ASKING = Symbol();

/** What the bundler would find by itself, if that is not installed. */
async function usualFile(
  build: PluginBuild,
  { path, kind, resolveDir }: OnResolveArgs,
): Promise<string | undefined> {
  const file = (await build.resolve(path, { kind, resolveDir, pluginData: ASKING })).path;
  return isFile(file) && !isInstalled(file) ? file : undefined;
}

/** How the names that a build imports are resolved. */
export interface Tree {
  aliases: Places;
  /** For a build that is compared with today's: its own version of a file that a name leads to, if it has one. */
  versionOf?(file: string): string | undefined;
}

const refusal = (text: string): OnResolveResult => ({ errors: [{ text }] });

export function followOwnPackages(entry: string, tree: Tree): Plugin {
  const known = new Map<string, Places>();
  const placesOf = (folder: string): Places =>
    known.get(folder) ?? (known.set(folder, placesAround(folder)).get(folder) as Places);

  async function follow(build: PluginBuild, args: OnResolveArgs): Promise<OnResolveResult | null> {
    const { path, importer, pluginData } = args;
    if (pluginData || isAbsolute(path)) return null;
    const from = isInstalled(importer) ? entry : importer;
    const aliased = wayTo(path, tree.aliases);
    const way = aliased ?? wayTo(path, placesOf(dirname(from)));
    if (!way) {
      const usual = tree.versionOf && (await usualFile(build, args));
      return usual && tree.versionOf?.(usual) !== usual ? leadTo(usual, args) : null;
    }
    // A build imports builds, since a minifier may have renamed what the packages share.
    const isOpen = !aliased && !isBuild(from) && !declaredSource(...way);
    // The bundler reads the `paths` of a tsconfig.json, which are better than a guess.
    const configured = isOpen && (await usualFile(build, args));
    const file = configured && !isBuild(configured) ? configured : fileIn(...way, isBuild(from));
    if (file) return leadTo(file, args);
    return refusal(`Could not resolve "${path}" to a source file in ${way[0]}`);
  }

  function leadTo(file: string, { path, importer }: OnResolveArgs): OnResolveResult | null {
    const own = tree.versionOf ? tree.versionOf(file) : file;
    if (!own) return refusal(`"${path}" leads to ${relative('.', file)}, ${IN_CURRENT_SOURCE}`);
    return own === importer ? null : { path: own };
  }

  return {
    name: 'follow-own-packages',
    setup: (build) => build.onResolve({ filter: /^[^./]/ }, (args) => follow(build, args)),
  };
}
