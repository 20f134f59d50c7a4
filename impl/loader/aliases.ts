/**
 * Two releases of a library are installed side by side under npm aliases, as in
 * `npm install old@npm:preact@10.22.0`. But `old/compat` itself imports `preact`, which would
 * silently be the other release. So within one bundle, a real name means the aliased copy.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

interface Alias {
  realName: string;
  installedAs: string;
  /** The folder that holds its `node_modules`. */
  project: string;
}

export interface Manifest {
  name?: string;
  version?: string;
  exports?: unknown;
}

const IN_PACKAGE = /^(.*)node_modules\/((?:@[^/]+\/)?[^/]+)/;

export const packageFolderOf = (input: string): string | undefined => IN_PACKAGE.exec(input)?.[0];

export function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json');
  try {
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  } catch {
    // The bundler reports a damaged manifest, with its line.
    return {};
  }
}

export function findAliases(inputs: string[]): Alias[] {
  const aliases = new Map<string, Alias | null>();
  for (const input of inputs) {
    const [folder, project, installedAs] = IN_PACKAGE.exec(input) ?? [];
    if (!folder || !installedAs || aliases.has(folder)) continue;
    const realName = readManifest(folder).name ?? installedAs;
    const alias = { realName, installedAs, project: resolve(project ?? '') };
    aliases.set(folder, realName === installedAs ? null : alias);
  }
  return [...aliases.values()].filter((alias) => alias !== null);
}

export function followAliases(aliases: Alias[]): Plugin {
  return {
    name: 'follow-aliases',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        const alias = aliases.find(({ realName }) => `${path}/`.startsWith(`${realName}/`));
        if (!alias) return undefined;
        const aliased = alias.installedAs + path.slice(alias.realName.length);
        return build.resolve(aliased, { kind, resolveDir: alias.project });
      });
    },
  };
}
