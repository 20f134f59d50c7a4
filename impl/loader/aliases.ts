/**
 * Two releases of a library are installed side by side under npm aliases, as in
 * `npm install old@npm:preact@10.22.0`. But `old/compat` itself imports `preact`, which would
 * silently be the other release, or none. So within one bundle, a real name means the aliased copy.
 */
import { isAbsolute, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { readManifest } from './manifest.ts';

export interface Alias {
  realName: string;
  /** What to import in its place, and from which folder. */
  installedAs: string;
  project: string;
}

const IN_PACKAGE = /^(.*)node_modules\/((?:@[^/]+\/)?[^/]+)/;

export const packageFolderOf = (input: string): string | undefined => IN_PACKAGE.exec(input)?.[0];

export function findAliases(inputs: string[]): Alias[] {
  const aliases = new Map<string, Alias | null>();
  for (const input of inputs) {
    const [folder, project, installedAs] = IN_PACKAGE.exec(input.replaceAll('\\', '/')) ?? [];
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
      build.onResolve({ filter: /^[^./]/ }, ({ path, kind, pluginData }) => {
        const alias = aliases.find(({ realName }) => `${path}/`.startsWith(`${realName}/`));
        if (!alias || pluginData === alias) return undefined;
        const aliased = alias.installedAs + path.slice(alias.realName.length);
        return build.resolve(aliased, { kind, resolveDir: alias.project, pluginData: alias });
      });
    },
  };
}

/** For a build that only finds the aliases: it follows no import of a package, but notes its file. */
export function notePackages(files: string[]): Plugin {
  const ASKING = Symbol();
  return {
    name: 'note-packages',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        // What a plugin merely asks about is no import, and may lead to a build that is never used.
        if (pluginData || isAbsolute(path)) return undefined;
        files.push((await build.resolve(path, { kind, resolveDir, pluginData: ASKING })).path);
        return { path, external: true };
      });
    },
  };
}
