/** Part of `npm run build`: bundles each built-in React, beside the licences of what went into it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolderOf } from './aliases.ts';
import { prebuiltFile, REACTS } from './built-in.ts';
import { loadImplementation } from './load.ts';
import { readManifest } from './manifest.ts';
import { writeFiles } from './write-files.ts';

function noticeOf(folder: string): string {
  const { name, version } = readManifest(folder);
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file)) ?? 'LICENSE';
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
}

for (const name of REACTS) {
  const bundle = await loadImplementation(`./impl/${name}.js`);
  const packages = new Set(bundle.inputs.flatMap((input) => packageFolderOf(input) ?? []));
  writeFiles([
    [prebuiltFile(name, 'json'), JSON.stringify({ ...bundle, name })],
    [prebuiltFile(name, 'LICENSE.txt'), [...packages].map(noticeOf).join('\n\n')],
  ]);
}
