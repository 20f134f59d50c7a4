/** A script without modules, which a page would load with a `<script>` tag. */
import { readFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { isInstalled } from './bundle.ts';
import { readText } from './read-text.ts';

const DECLARATION = /(?:^(?:var|let|const|class|(?:async )?function\*?)|,(?= [\w$]+ = )) ([\w$]+)/g;

const ASKING = Symbol();

/** Makes each such script export what it declares. Of installed files, only `entry` may be one. */
export const plainScripts = (entry: string): Plugin => ({
  name: 'plain-scripts',
  setup({ onLoad, onResolve, resolve }) {
    const scriptAt = async (path: string): Promise<string | undefined> =>
      !/\.jsx?$/i.test(path) || (isInstalled(path) && path !== entry) ? undefined : asModule(path);
    // A file that a plugin has resolved may be CommonJS, whatever its package's `type`.
    onResolve({ filter: /^\./ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
      if (pluginData === ASKING || isInstalled(importer)) return undefined;
      const found = await resolve(path, { kind, resolveDir, pluginData: ASKING });
      return (await scriptAt(found.path)) ? { path: found.path } : undefined;
    });
    onLoad({ filter: /\.jsx?$/i, namespace: 'file' }, async ({ path }) => {
      const contents = await scriptAt(path);
      return contents ? { contents, loader: 'jsx' } : undefined;
    });
  },
});

/** Undefined if it is one already. */
async function asModule(path: string): Promise<string | undefined> {
  const text = isInstalled(path) ? readFileSync(path, 'utf8') : readText(path, 'source file');
  const names = /^(import|export) /m.test(text) ? undefined : await globalsDeclaredBy(text);
  if (!names) return undefined;
  const exporting = names.map((name) => `try { module.exports.${name} = ${name}; } catch {}`);
  const body = `${text.replace(/^#!.*/, '')}\n;module.exports = {};${exporting.join('')}`;
  return `(function () {${body}}).call(window);`;
}

/** Undefined for a module, and for a syntax error, which the real build reports. */
async function globalsDeclaredBy(contents: string): Promise<string[] | undefined> {
  const result = await build({
    stdin: { contents, loader: 'jsx' },
    format: 'cjs',
    metafile: true,
    write: false,
    logLevel: 'silent',
  }).catch(() => undefined);
  if (!result || result.metafile.inputs['<stdin>']?.format) return undefined;
  // As esbuild prints it, only a declaration at the top level starts in the first column.
  const printed = result.outputFiles[0]?.text ?? '';
  const topLines = printed.match(/^\S.*/gm) ?? [];
  const names = topLines.flatMap((line) => [...line.matchAll(DECLARATION)].map(([, name]) => name));
  return [...new Set(names as string[])];
}
