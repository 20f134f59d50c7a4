/** Packages on disk. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readText } from './read-text.ts';

export interface Manifest {
  name?: string;
  version?: string;
  source?: unknown;
  main?: unknown;
  module?: unknown;
  exports?: unknown;
  workspaces?: unknown;
  mangle?: unknown;
}

export function readManifest(folder: string, name = 'package.json'): Manifest {
  try {
    return Object(JSON.parse(readText(join(folder, name), 'source file')));
  } catch {
    // The bundler reports a damaged manifest, with its line.
    return {};
  }
}

/** A path, and each folder above it up to the root of its drive. */
export function upFrom(path: string): string[] {
  const here = resolve(path);
  return dirname(here) === here ? [here] : [here, ...upFrom(dirname(here))];
}

export const isWithin = (path: string, folder: string): boolean =>
  upFrom(path).includes(resolve(folder));

export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** Those of them that lie in its repository, if it has one. */
export function foldersAround(path: string): string[] {
  const folders = upFrom(path);
  const top = folders.findIndex(isRepository);
  return top < 0 ? folders : folders.slice(0, top + 1);
}

/** The folder of the installed package that a specifier such as `preact/compat` leads into. */
export function installedFolderOf(specifier: string): string | undefined {
  const [name = ''] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  return upFrom('.')
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')));
}

export const packageAround = (path: string): string =>
  upFrom(path).find((each) => existsSync(join(each, 'package.json'))) ?? dirname(path);

const FOR_BROWSERS = /^(browser|import|module|production|default|require|\d+)$/;
const FOR_SOURCE = /(^|[/-])source$/;

export interface Target {
  path: string;
  /** It stands under a `source` condition. */
  isSource: boolean;
}

/** Those that `exports` spells out: `/hooks`, say, and the empty one for the package itself. */
export const subpathsOf = (folder: string): string[] =>
  Object.keys(Object(readManifest(folder).exports))
    .filter((key) => key.startsWith('.') && !key.includes('*'))
    .map((key) => key.slice(1));

/** The files that a manifest names for a subpath such as `/hooks`, whether or not they exist. */
export function targetsOf(folder: string, subpath = ''): Target[] {
  const { exports, source, module, main } = readManifest(folder);
  const hasSubpaths = Object.keys(Object(exports)).some((key) => key.startsWith('.'));
  const table: Record<string, unknown> = hasSubpaths ? Object(exports) : { '.': exports };
  const exported = Object.entries(table)
    .sort(([a], [b]) => b.replace('*', '').length - a.replace('*', '').length)
    .flatMap(([key, field]) => {
      const star = starIn(key, `.${subpath}`);
      return star === undefined
        ? []
        : targetsIn(field, (path) => join(folder, path.replaceAll('*', star)));
    });
  if (!subpath)
    return [...exported, ...targetsIn([{ source }, module, main], (path) => join(folder, path))];
  return [...exported, ...targetsOf(join(folder, subpath))];
}

/** What the `*` of a pattern stands for in `text`, if that matches. */
function starIn(pattern: string, text: string): string | undefined {
  const [start = '', end] = pattern.split('*');
  if (end === undefined) return pattern === text ? '' : undefined;
  const matches = text.startsWith(start) && text.endsWith(end);
  return matches ? text.slice(start.length, text.length - end.length) : undefined;
}

function targetsIn(field: unknown, place: (path: string) => string, isSource = false): Target[] {
  if (typeof field === 'string') return [{ path: place(field), isSource }];
  return Object.entries(Object(field))
    .filter(([key]) => FOR_BROWSERS.test(key) || FOR_SOURCE.test(key))
    .flatMap(([key, value]) => targetsIn(value, place, isSource || FOR_SOURCE.test(key)));
}
