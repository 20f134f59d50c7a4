/** Packages on disk. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export interface Manifest {
  name?: string;
  version?: string;
  main?: unknown;
  module?: unknown;
  exports?: unknown;
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json');
  try {
    return existsSync(file) ? Object(JSON.parse(readFileSync(file, 'utf8').trim())) : {};
  } catch {
    // The bundler reports a damaged manifest, with its line.
    return {};
  }
}

/** A path, and each folder above it up to the root of its drive. */
export function upFrom(path: string): string[] {
  const here = resolve(path);
  return dirname(here) === here ? [here] : [here, ...upFrom(dirname(here))];
}

/** The folder of the installed package that a specifier such as `preact/compat` leads into. */
export function installedFolderOf(specifier: string): string | undefined {
  const [name = ''] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  return upFrom('.')
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')));
}
