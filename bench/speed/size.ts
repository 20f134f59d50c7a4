import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from '../../impl/loader/bundle.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import type { Measure } from './measure.ts';

export async function measureSize(): Promise<Measure[]> {
  const { code, inputs } = await bundle('reference', {
    entryPoints: [inPackage('reference/index.ts')],
    format: 'esm',
    minify: true,
  });
  const lines = inputs
    .flatMap((file) => readFileSync(file, 'utf8').split('\n'))
    .filter((line) => !/^\s*(\/\/|\/\*|\*|$)/.test(line));
  return [
    {
      what: "The reference's lines of code",
      value: lines.length,
      unit: '',
      target: ['at most', 2000],
    },
    {
      what: 'The reference, minified and gzipped',
      value: gzipSync(code, { level: 9 }).length / 1000,
      unit: ' kB',
      target: ['at most', 10],
    },
  ];
}
