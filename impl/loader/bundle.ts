/** Turns a module and its imports into one script that a window can evaluate. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { type BuildFailure, type BuildOptions, build, type Loader, type Plugin } from 'esbuild';
import { InputError } from './input-error.ts';
import { readText } from './read-text.ts';

/** A part of a library that was found and could not be used: its `/client`, `/server` or `jsx-runtime`. */
export interface LeftOut {
  file: string;
  /** The import or the file that it needs, if that is the reason. */
  lacks?: string;
}

export interface Bundle {
  /** As the user named it. */
  name: string;
  /** The body of a function that fills in `module.exports`. */
  code: string;
  sourceMap: string;
  /** The files that went into it, relative to the working folder. */
  inputs: string[];
  /** The major version, if this is a React. */
  react?: number;
  /** Those of them that its exports come from. */
  starts?: string[];
  leftOut?: LeftOut[];
  throughState?: boolean;
  /** For a build with counters on its changed lines: those of each line. */
  countersOfLines?: number[][];
  /** For `git:REF`. */
  git?: {
    commit: string;
    /** Of `HEAD`. Otherwise the commit has changes that the working tree never had. */
    isAncestor: boolean;
    /** The manifests and lock files that have changed since. */
    changedManifests: string[];
  };
}

/** The bundler writes the files' paths into comments, and into the names of CommonJS wrappers. */
const PATHS = /^ *(\/\/ .*|".*"\((exports\w*(, module\w*)?)?\) \{)$/gm;

/** And it names a module's variables after its file, or after its folder if that is in the path. */
const MODULE_NAMES = /(?<=^var )((require|init|import)_\w+|\w+_(exports|default)\d*)(?= = )/gm;

function withoutPaths({ code }: Bundle): string {
  const names: string[] = code.match(MODULE_NAMES) ?? [];
  const numbered = (name: string): string =>
    names.includes(name) ? `#${names.indexOf(name)}` : name;
  return code.replace(PATHS, '').replace(/\w+_\w+/g, numbered);
}

/** The same for the same code, wherever its files are. */
export const fingerprintOf = (built: Bundle): string =>
  createHash('sha256').update(withoutPaths(built)).digest('hex').slice(0, 16);

export const isSameBuild = (a: Bundle, b: Bundle): boolean => withoutPaths(a) === withoutPaths(b);

/** The bundler keeps some line breaks of the source, so a reformatted file can give another text. */
export const isSameButForSpaces = (a: Bundle, b: Bundle): boolean =>
  withoutPaths(a).replace(/\s/g, '') === withoutPaths(b).replace(/\s/g, '');

/** The files, other than installed ones, that are in both builds. A change to one shows in neither. */
export const sharedSources = (a: Bundle, b: Bundle): string[] =>
  a.inputs.filter(
    (input) => b.inputs.includes(input) && !isInstalled(`/${input}`) && existsSync(input),
  );

/** The same library, with each `render` after the first made an update of a component's state. */
export const throughState = (built: Bundle): Bundle => ({
  ...built,
  throughState: true,
  code: `${built.code}\nmodule.exports = { ...module.exports, throughState: true };`,
});

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'];
const STRICT = '"use strict";';

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** By its extension, in either case. Many libraries have JSX in their `.js` files. */
export function loaderFor(path: string): Loader {
  const extension = extname(path)
    .toLowerCase()
    .replace(/^\.[cm]?/, '');
  return ['ts', 'tsx', 'json'].includes(extension) ? (extension as Loader) : 'jsx';
}

type Vet = (text: string, path: string) => void;

const decodeSources = (vet?: Vet): Plugin => ({
  name: 'decode-sources',
  setup({ onLoad }) {
    onLoad({ filter: /\.([cm]?[jt]sx?|json)$/i, namespace: 'file' }, ({ path }) => {
      if (isInstalled(path)) return undefined;
      const contents = readText(path, 'source file');
      vet?.(contents, path);
      return { contents, loader: loaderFor(path) };
    });
  },
});

/** `vet` sees each of the user's own files before the bundler does, and may refuse it. */
export async function bundle(name: string, options: BuildOptions, vet?: Vet): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    // Naming any condition turns off the bundler's own `module`.
    conditions: ['production', 'module'],
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"', __DEV__: 'false', global: 'globalThis' },
    loader: { '.js': 'jsx' },
    resolveExtensions: [...EXTENSIONS, ...EXTENSIONS.map((each) => each.toUpperCase())],
    banner: { js: STRICT },
    outfile: 'bundle.js',
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    ...options,
    plugins: [...(options.plugins ?? []), decodeSources(vet)],
    metafile: true,
    write: false,
  }).catch((failure: BuildFailure) => {
    throw explain(name, failure);
  });
  const output = (suffix: string): string =>
    outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? '';
  // ES modules are strict. Other scripts are not unless they say so, and may break if made to be.
  const hasScripts = Object.entries(metafile.inputs).some(
    ([path, { format }]) => format === 'cjs' || (!format && loaderFor(path) === 'jsx'),
  );
  return {
    name,
    code: hasScripts ? output('.js').replace(STRICT, '') : output('.js'),
    sourceMap: output('.map'),
    inputs: Object.keys(metafile.inputs),
  };
}

/** The file that an import in `folder` would lead the bundler to, if any. */
export async function resolveImport(
  specifier: string,
  folder: string,
): Promise<string | undefined> {
  let file: string | undefined;
  const ask: Plugin = {
    name: 'ask',
    setup({ onStart, resolve }) {
      onStart(async () => {
        const found = await resolve(specifier, { kind: 'import-statement', resolveDir: folder });
        if (found.errors.length === 0 && !found.external) file = found.path;
      });
    },
  };
  await bundle(specifier, { stdin: { contents: '' }, plugins: [ask] });
  return file;
}

function explain(name: string, failure: BuildFailure): Error {
  const [error] = failure.errors ?? [];
  if (!error) return failure;
  if (error.detail instanceof InputError) return error.detail;
  const { location, text, notes } = error;
  const place = location ? `${location.file}:${location.line}:${location.column + 1}: ` : '';
  const excerpt =
    location && location.lineText.length < 160 ? `\n    ${location.lineText.trim()}` : '';
  const message = `Cannot load ${name}: ${place}${text}${excerpt}\n${fixFor(text, notes)}`;
  return new InputError(message, { cause: failure });
}

export const IN_CURRENT_SOURCE = 'which is the source of the build that is being checked';

const isUnresolved = (text: string): boolean => text.startsWith('Could not resolve');

/** The import for want of which a bundle has failed, if it has. */
export function lackingImport({ cause }: Error): string | undefined {
  const { errors = [] }: Partial<BuildFailure> = Object(cause);
  return errors.find(({ text }) => isUnresolved(text))?.text.split('"')[1];
}

function fixFor(text: string, notes: { text: string }[]): string {
  if (notes.some((note) => note.text.includes('built into node'))) {
    return "This code runs in a browser-like window, without Node's modules. Remove that import.";
  }
  if (isUnresolved(text))
    return 'Install that package, correct the import, or say where its source is with --alias NAME=PATH.';
  if (text.endsWith(IN_CURRENT_SOURCE))
    return 'Give the other build its own copy of that file, at the same place in its folder, or compare with git:REF.';
  if (text.startsWith('Top-level await'))
    return 'Move the await into a function, or use a static import.';
  return 'Correct the error there and run again.';
}

/** A source map names its sources by URL, in which an accent or a space may be escaped. */
export function fileOfSource(source: string): string {
  try {
    return decodeURIComponent(source);
  } catch {
    return source;
  }
}
