/** Bundles the parts of a library together, so that they share one copy of what they import. */
import { relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { findAliases, followAliases, notePackages } from './aliases.ts';
import { type Bundle, bundle, isInstalled, type LeftOut, lackingImport } from './bundle.ts';
import type { Entry } from './entry.ts';
import { findRuntimes, type Runtime } from './jsx-runtime.ts';
import { followOwnPackages, type Tree } from './own-packages.ts';
import { plainScripts } from './plain-script.ts';
import { isBuild, isFile, lacksRenames, renamesAround } from './source.ts';

const shown = (file: string): string => relative('.', file).replaceAll('\\', '/');

/** `preact/compat/server` is always there, but needs a package that may not be. Any other error of the user's stands. */
function leaveOut(file: string, error: Error): LeftOut {
  const lacks = lackingImport(error);
  if (!lacks && !isInstalled(file)) throw error;
  return { file: shown(file), lacks };
}

export async function bundleEntry(name: string, entry: Entry, tree: Tree): Promise<Bundle> {
  const bundler = new Bundler(name, entry, tree);
  const { file, companions, optional = [] } = entry;
  const required = [file, ...companions];
  const extra = optional.filter((each) => !required.includes(each));
  // Nearly always all the parts can be used, so each is tried alone only if that is in doubt.
  const whole = lacksRenames(file)
    ? undefined
    : await bundler.whole([...required, ...extra]).catch((error) => {
        if (extra.length === 0) throw error;
      });
  if (whole) return whole;
  const obstacles = await Promise.all(extra.map((each) => bundler.obstacleTo(each)));
  const built = await bundler.whole([...required, ...extra.filter((_, at) => !obstacles[at])]);
  return { ...built, leftOut: [...obstacles, built.leftOut].flatMap((each) => each ?? []) };
}

const filesOf = ({ inputs }: Bundle): string[] =>
  inputs.map((input) => resolve(input)).filter(isFile);

const isOwnBuild = (file: string): boolean => !isInstalled(file) && isBuild(file);

class Bundler {
  private readonly name: string;
  private readonly entry: Entry;
  private readonly tree: Tree;

  constructor(name: string, entry: Entry, tree: Tree) {
    [this.name, this.entry, this.tree] = [name, entry, tree];
  }

  /** A first build, which follows no import of a package, shows their aliases and their runtimes. */
  async whole(starts: string[]): Promise<Bundle> {
    const imported: string[] = [];
    const first = await this.build(starts, [], notePackages(imported));
    const installed = findAliases([...first.inputs, ...imported.sort()]);
    const finish = (runtimes: Runtime[]): Promise<Bundle> =>
      this.build(starts, runtimes, followAliases([this.entry.self ?? [], installed].flat()));
    const plain = async (): Promise<Bundle> => (imported.length > 0 ? finish([]) : first);

    const others = [...new Set([...filesOf(first), ...imported.filter(isFile)])];
    const runtimes = await findRuntimes(starts, others, (...files) => this.imports(...files));
    const [runtime] = runtimes;
    if (!runtime) return plain();
    const built = await finish(runtimes).catch((error) => leaveOut(runtime.file, error));
    if (!('code' in built)) return { ...(await plain()), leftOut: [built] };
    if (isBuild(runtime.main) || !filesOf(built).some(isOwnBuild)) return built;
    // A runtime that imports `./dist` would put a stale copy of the library beside its source.
    const without = await plain();
    if (filesOf(without).some(isOwnBuild)) return built;
    return { ...without, leftOut: [{ file: shown(runtime.file) }] };
  }

  async obstacleTo(part: string): Promise<LeftOut | undefined> {
    const { file } = this.entry;
    const built = await this.whole([file, part]).catch((error) => leaveOut(part, error));
    if (!('code' in built)) return built;
    // An installed package would look for the fields of the source under their names in a build.
    const needsRenames = lacksRenames(file) && filesOf(built).some(isInstalled);
    return needsRenames ? { file: shown(part), lacks: 'mangle.json' } : undefined;
  }

  private async imports(importer: string, file: string): Promise<boolean> {
    const built = await this.build([importer], [], notePackages([])).catch((error) =>
      leaveOut(importer, error),
    );
    return 'code' in built && filesOf(built).includes(file);
  }

  private async build(starts: string[], runtimes: Runtime[], last: Plugin): Promise<Bundle> {
    const files = [...new Set([...starts, ...runtimes.flatMap(({ main, file }) => [main, file])])];
    const partOf = (file: string): string => `part${files.indexOf(file)}`;
    const pairs = runtimes.map(({ main, file }) => `[${partOf(main)}, ${partOf(file)}]`);
    const contents = [
      ...files.map(partOf).map((part) => `import * as ${part} from "reconform:${part}";`),
      `export const [adapter, ...companions] = [${starts.map(partOf)}];`,
      ...(pairs.length > 0 ? [`export const runtimes = [${pairs}];`] : []),
    ].join('\n');
    // Through a plugin, a file is CommonJS or not by its own text, whatever its package's `type`.
    const resolveParts: Plugin = {
      name: 'resolve-parts',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^reconform:/ }, ({ path }) => ({
          path: files.find((file) => path === `reconform:${partOf(file)}`),
        })),
    };
    const { file } = this.entry;
    const built = await bundle(this.name, {
      stdin: { contents },
      plugins: [resolveParts, followOwnPackages(file, this.tree), plainScripts(file), last],
      ...renamesAround(file),
    });
    return { ...built, starts: starts.map(shown) };
  }
}
