/** A release as one file, with or without one bug. */
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { inPackage } from '../../impl/loader/package-root.ts';
import type { Bug, Edit } from './bugs.ts';

const HOME = inPackage('bench/releases');
const installed = (path: string): string => join(HOME, 'node_modules', path);

const serverRendererOf = (release: string): string =>
  `export { renderToStaticMarkup, renderToString } from '${release.startsWith('preact') ? 'preact-render-to-string' : 'react-dom/server'}';`;

const ROOTS = "export { createRoot, hydrateRoot } from 'react-dom/client';";

/** The project's own install leaves these out, since nothing else needs them. */
export function install(releases: string[]): void {
  if (releases.every((release) => existsSync(installed(release)))) return;
  execSync(
    'npm install --legacy-peer-deps --ignore-scripts --no-package-lock --no-audit --no-fund',
    {
      cwd: HOME,
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );
}

/** Where `react` and `react-dom`, and what they import by name, are in a release. */
function entryPoints({ release, withServer }: Bug): Record<string, string> {
  const own = (path: string): string => installed(join(release, path));
  if (release.startsWith('react-dom-'))
    return {
      react: installed(release.replace('-dom', '')),
      'react-dom': own('.'),
      'react-dom/server': own('server.browser.js'),
    };
  if (release.startsWith('react-')) return { react: own('.'), 'react-dom': own('lib/ReactDOM.js') };
  // Where it can be, Preact's source, because its builds are minified.
  const entry = (name: string): string => (withServer ? `dist/${name}.module.js` : 'src/index.js');
  const compat = own(`compat/${entry('compat')}`);
  return {
    react: compat,
    'react-dom': compat,
    preact: own(entry('preact')),
    'preact/hooks': own(`hooks/${entry('hooks')}`),
  };
}

function editedFiles(release: string, edits: Edit[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [file, from, to] of edits) {
    const path = installed(join(release, file));
    const pieces = (texts.get(path) ?? readFileSync(path, 'utf8')).split(from);
    if (pieces.length !== 2)
      throw new Error(`${path} must have "${from}" once, not ${pieces.length - 1} times.`);
    texts.set(path, pieces.join(to));
  }
  return texts;
}

/** Returns the path of an adapter in `folder`. The same release and edits give the same path. */
export async function buildRelease(bug: Bug, edits: Edit[], folder: string): Promise<string> {
  const { release, withServer } = bug;
  const texts = editedFiles(release, edits);
  const applyEdits: Plugin = {
    name: 'apply-edits',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.js$/ }, ({ path }) =>
        texts.has(path) ? { contents: texts.get(path) } : undefined,
      ),
  };
  const hash = createHash('sha256').update(JSON.stringify(edits)).digest('hex').slice(0, 8);
  const outfile = join(folder, `${release}-${hash}.js`);
  await build({
    stdin: {
      contents: `import React from 'react'; import ReactDOM from 'react-dom';
        ${withServer ? serverRendererOf(release) : ''}
        ${/^react-dom-19/.test(release) ? ROOTS : ''}
        export default { ...React, ...ReactDOM };`,
      resolveDir: HOME,
    },
    alias: entryPoints(bug),
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [applyEdits],
    preserveSymlinks: true,
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    outfile,
  });
  return outfile;
}
