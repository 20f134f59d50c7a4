/** The lines of code in each folder of the references, and what each reference weighs in a page. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from '../../impl/loader/bundle.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { table } from '../figures.ts';
import { REFERENCES } from '../references.ts';
import type { Measure } from './measure.ts';

/** In lines of code: what can be read in an evening. */
const AIMS = { core: 450, dom: 1200, stack: 800, fiber: 1400, server: 300 };

/** For each source file in a folder. Comments and blank lines do not count. */
function linesOfCode(folder: string): number[] {
  const path = inPackage(`reference/${folder}`);
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|fixtures/.test(file))
    .map((file) => readFileSync(join(path, file), 'utf8').split('\n'))
    .map((lines) => lines.filter((line) => !/^\s*(\/\/|\/\*|\*|$)/.test(line)).length);
}

async function kilobytes(entry: string): Promise<number> {
  const { code } = await bundle('reference', {
    entryPoints: [inPackage(entry)],
    format: 'esm',
    minify: true,
  });
  return gzipSync(code, { level: 9 }).length / 1000;
}

export async function measureSize(): Promise<Measure[]> {
  const folders = Object.entries(AIMS).map(([name, aim]) => {
    const files = linesOfCode(name);
    return { name, aim, files: files.length, lines: files.reduce((sum, count) => sum + count, 0) };
  });
  console.log(
    table(
      ['Folder', 'Files', 'Lines of code'],
      folders.map(({ name, files, lines }) => [`\`${name}/\``, files, lines]),
    ),
  );
  for (const { title, entry } of Object.values(REFERENCES)) {
    console.log(`${title}, minified and gzipped: ${(await kilobytes(entry)).toFixed(1)} kB`);
  }
  console.log();
  return folders.map(({ name, aim, lines }) => ({
    what: `Lines of code in reference/${name}/`,
    value: lines,
    unit: '',
    target: ['at most', aim],
  }));
}
