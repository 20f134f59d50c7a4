/** A script without modules, which a page would load with a `<script>` tag. */
import { readFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { isInstalled } from './bundle.ts';
import { readText } from './read-text.ts';

const DECLARATION = /(?:^(?:var|let|const|class|(?:async )?function\*?)|,(?= [\w$]+ = )) ([\w$]+)/g;

/** If `file` is such a script, a plugin that makes it export what it declares. */
export async function pluginsForScript(file: string): Promise<Plugin[]> {
  if (!/\.jsx?$/i.test(file)) return [];
  const text = isInstalled(file) ? readFileSync(file, 'utf8') : readText(file, 'source file');
  const names = await globalsDeclaredBy(text);
  if (!names) return [];
  const exporting = names.map((name) => `try { module.exports.${name} = ${name}; } catch {}`);
  const body = `${text.replace(/^#!.*/, '')}\n;module.exports = {};${exporting.join('')}`;
  const contents = `(function () {${body}}).call(window);`;
  const setup: Plugin['setup'] = ({ onLoad }) =>
    onLoad({ filter: /./ }, ({ path }) =>
      path === file ? { contents, loader: 'jsx' } : undefined,
    );
  return [{ name: 'plain-script', setup }];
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
