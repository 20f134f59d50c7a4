/** How a library's users import it, and what it is called. */
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { packageFolderOf } from '../../impl/loader/aliases.ts';
import { type Bundle, isInstalled } from '../../impl/loader/bundle.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { installedFolderOf, readManifest, subpathsOf } from '../../impl/loader/manifest.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { packagesOver, startsOf } from '../../impl/loader/subpaths.ts';
import type { Caveat } from '../../reports/repro/forms.ts';
import type { Library, Module } from '../../reports/repro/imports.ts';
import { reactLibrary } from '../../reports/repro/react.ts';
import { Page } from './page.ts';
import { virtualTimers } from './timers.ts';
import { exportsIn } from './trial.ts';

type Exports = Record<string, unknown>;

export interface Imported {
  library: Library;
  caveats: Caveat[];
}

const REFERENCES: Record<string, string> = {
  [inPackage('impl/reference.ts')]: 'reconform/reference',
  [inPackage('impl/fiber.ts')]: 'reconform/reference/fiber',
};

const described = new WeakMap<Bundle, Imported>();

export function importedAs(built: Bundle): Imported {
  if (!described.has(built)) {
    const page = new Page(virtualTimers());
    try {
      described.set(built, describe(built, page));
    } finally {
      page.close();
    }
  }
  return described.get(built) as Imported;
}

/** For the side that is only compared with. Its files may be gone, as those of an earlier commit are. */
export const titleOf = (built: Bundle): string =>
  built.react || isInstalled(`/${built.starts?.[0]}`)
    ? importedAs(built).library.title
    : built.name;

function describe(built: Bundle, page: Page): Imported {
  const files = (built.starts ?? []).map((each) => resolve(each));
  const isReact = built.react && files.every((each) => isInstalled(each) || isOurs(each));
  if (isReact || (built.react && /^react\d+$/.test(built.name))) {
    const exported = exportsIn(page, built);
    return {
      library: reactLibrary(`React ${exported.version}`, Object.keys(exported)),
      caveats: [],
    };
  }
  const module = { exports: {} as Exports };
  page.compile(built.code, true)(module);
  const parts = [module.exports.adapter, ...(module.exports.companions as Exports[])] as Exports[];
  const found = files.flatMap((file, index) => modulesOf(file, parts[index] ?? {}));
  const main = found.find(({ names }) => names.includes('createElement') || names.includes('h'));
  if (!main) throw notImportable(built.name);
  const modules = [main, ...found.filter((each) => each !== main)];
  const { name, version } = main.folder ? readManifest(main.folder) : {};
  const installedAs = main.folder?.split(/node_modules[\\/]/)[1]?.replaceAll('\\', '/');
  const isPath = main.specifier.startsWith('.');
  return {
    library: {
      title: version && !isPath ? `${name} ${version}` : built.name,
      modules: modules.map(({ specifier, names, holder }) => ({ specifier, names, holder })),
      jsxImportSource: isPath ? dirname(main.specifier) : main.specifier,
      throughState: built.throughState,
    },
    caveats:
      name && installedAs && installedAs !== name ? [{ about: 'alias', name, installedAs }] : [],
  };
}

const isOurs = (file: string): boolean => /^react\d+\.js$/.test(relative(inPackage('impl'), file));

const notImportable = (name: string): InputError =>
  new InputError(
    `Cannot print code for ${name}: it exports no createElement or h that the code could import. Give it exports, as in: export { createElement, render };`,
  );

/** `folder` is that of its package. */
type Found = Module & { folder?: string };

const RE_EXPORT = /export\s*(?:\*|\{([^}]*)\})\s*from\s*['"]([^'".][^'"]*)['"];?/g;

/** An adapter that only passes on what packages export stands for those packages. */
function modulesOf(file: string, exported: Exports): Found[] {
  const text = readFileSync(file, 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
  if (!/\b(export|exports)\b/.test(text)) return [];
  const own = membersOf(exported);
  const passed = [...text.matchAll(RE_EXPORT)].map(([, list, specifier = '']) => ({
    names: list?.match(/[\w$]+/g)?.filter((name) => name !== 'default') ?? [],
    specifier,
    folder: installedFolderOf(specifier),
  }));
  const wholes = passed.filter(({ names }) => names.length === 0);
  const isOnlyThat = !text.replace(RE_EXPORT, '').trim() && !/\sas\s/.test(text);
  if (
    isInstalled(file) ||
    !isOnlyThat ||
    wholes.length !== 1 ||
    passed.some(({ folder }) => !folder)
  )
    return [{ ...own, ...placeOf(file) }];
  const listed = passed.flatMap(({ names }) => names);
  return passed.map(({ names, specifier, folder = '' }) => ({
    ...(names.length > 0
      ? { names }
      : { ...own, names: own.names.filter((name) => !listed.includes(name)) }),
    specifier: specifier.replace(
      /^(@[^/]+\/)?[^/]+/,
      (alias) => readManifest(folder).name ?? alias,
    ),
    folder,
  }));
}

/** A small library often is one object, which it exports as its default or by a name. */
function membersOf(exported: Exports): Omit<Module, 'specifier'> {
  const creates = (value: unknown): boolean => !!(Object(value).createElement ?? Object(value).h);
  const holder = creates(exported)
    ? undefined
    : Object.keys(exported).find((name) => creates(exported[name]));
  const names: string[] = [];
  for (const name in Object(holder ? exported[holder] : exported)) names.push(name);
  return { names, holder };
}

/** By its package's name if that exports it, and else by its path from the working folder. */
function placeOf(file: string): Pick<Found, 'specifier' | 'folder'> {
  const builtIn = REFERENCES[file];
  if (builtIn) return { specifier: builtIn, folder: inPackage('.') };
  for (const folder of packagesOver(file).toReversed()) {
    const { name, exports } = readManifest(folder);
    const inside = `/${relative(folder, file).replaceAll('\\', '/')}`;
    const subpaths = ['', ...subpathsOf(folder), ...(exports ? [] : [`/${inside.split('/')[1]}`])];
    const subpath = subpaths.find((each) => startsOf(folder, each).includes(file));
    // A package that is being worked on can import itself by name only through `exports`.
    if (subpath !== undefined && (exports || isInstalled(file)))
      return { specifier: name + subpath, folder };
    if (packageFolderOf(file.replaceAll('\\', '/'))) return { specifier: name + inside, folder };
  }
  return { specifier: pathFromHere(file) };
}

export const pathFromHere = (file: string): string =>
  relative('.', file)
    .replaceAll('\\', '/')
    .replace(/^(?!\.\.\/)/, './');
