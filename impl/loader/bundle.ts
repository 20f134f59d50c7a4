/** Turns a module and its imports into one script that a window can evaluate. */
import { extname } from 'node:path';
import { type BuildFailure, type BuildOptions, build, type Loader, type Plugin } from 'esbuild';
import { InputError } from './input-error.ts';
import { readText } from './read-text.ts';

export interface Bundle {
  /** As the user named it. */
  name: string;
  /** The body of a function that fills in `module.exports`. */
  code: string;
  sourceMap: string;
  /** The files that went into it, relative to the working folder. */
  inputs: string[];
}

const STRICT = '"use strict";';

const decodeSources: Plugin = {
  name: 'decode-sources',
  setup({ onLoad }) {
    onLoad({ filter: /\.([cm]?[jt]sx?|json)$/, namespace: 'file' }, ({ path }) => {
      if (/[\\/]node_modules[\\/]/.test(path)) return undefined;
      const extension = extname(path).replace(/^\.[cm]?/, '');
      const loader = (extension === 'js' ? 'jsx' : extension) as Loader;
      return { contents: readText(path, 'source file'), loader };
    });
  },
};

export async function bundle(name: string, options: BuildOptions): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    banner: { js: STRICT },
    outfile: 'bundle.js',
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    ...options,
    plugins: [...(options.plugins ?? []), decodeSources],
    metafile: true,
    write: false,
  }).catch((failure: BuildFailure) => {
    throw explain(name, failure);
  });
  const output = (suffix: string): string =>
    outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? '';
  // ES modules are strict. CommonJS is not unless it says so, and may break if it is made to be.
  const hasCommonJs = Object.values(metafile.inputs).some(({ format }) => format === 'cjs');
  return {
    name,
    code: hasCommonJs ? output('.js').replace(STRICT, '') : output('.js'),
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
  return new InputError(`Cannot load ${name}: ${place}${text}${excerpt}\n${fixFor(text, notes)}`);
}

function fixFor(text: string, notes: { text: string }[]): string {
  if (notes.some((note) => note.text.includes('built into node'))) {
    return "This code runs in a browser-like window, without Node's modules. Remove that import.";
  }
  if (text.startsWith('Could not resolve')) return 'Install that package, or correct the import.';
  if (text.startsWith('Top-level await'))
    return 'Move the await into a function, or use a static import.';
  return 'Correct the error there and run again.';
}
