/** Part of `npm run build`: bundles each built-in React, beside the licences of what went into it. */
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { packageFolderOf } from './aliases.ts';
import { prebuiltFile, REACTS } from './built-in.ts';
import { loadImplementation } from './load.ts';
import { readManifest } from './manifest.ts';

function noticeOf(folder: string): string {
  const { name, version } = readManifest(folder);
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file)) ?? 'LICENSE';
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
}

for (const name of REACTS) {
  const bundle = await loadImplementation(`./impl/${name}.js`);
  const packages = new Set(bundle.inputs.flatMap((input) => packageFolderOf(input) ?? []));
  const file = prebuiltFile(name, 'json');
  mkdirSync(dirname(file), { recursive: true });
  writeFileAtomic.sync(file, JSON.stringify({ ...bundle, name }));
  writeFileAtomic.sync(prebuiltFile(name, 'LICENSE.txt'), [...packages].map(noticeOf).join('\n\n'));
}
