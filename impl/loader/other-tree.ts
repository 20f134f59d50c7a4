/**
 * A copy of the source that lies inside the repository finds today's manifests, tsconfig.json and
 * workspace links above it. Each name that they resolve must lead into the copy all the same.
 */
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isInstalled } from './bundle.ts';
import { isWithin, subpathsOf } from './manifest.ts';
import { type Places, placesAround } from './own-packages.ts';
import { firstFile } from './source.ts';
import { packagesOver, startsOf } from './subpaths.ts';

const areNested = (a: string, b: string): boolean => isWithin(a, b) || isWithin(b, a);

export class OtherTree {
  readonly aliases: Places;
  /** The folders that correspond: `.` and `old`, for `src/index.js` and `old/src/index.js`. */
  private readonly currentRoot: string;
  private readonly otherRoot: string;
  /** Where today's source is. */
  private readonly currentPaths: string[];

  /** `current` and `other` are the files where the two builds start. */
  constructor(current: string, other: string, aliases: Places) {
    let [from, to] = [dirname(current), dirname(other)];
    while (!areNested(from, to) && basename(from) === basename(to))
      [from, to] = [dirname(from), dirname(to)];
    [this.currentRoot, this.otherRoot] = [from, to];

    const places = [
      ...placesAround(dirname(current)),
      ...aliases.filter(([, path]) => isWithin(path, '.')),
    ];
    // Two adapters in one folder are meant to share source, and so are two entry points of a package.
    const isExported = packagesOver(current).some((folder) =>
      subpathsOf(folder).some((subpath) => startsOf(folder, subpath).includes(other)),
    );
    const areApart = from !== to && !isInstalled(current) && !isExported;
    this.currentPaths = areApart ? [from, ...places.map(([, path]) => path)] : [];
    this.aliases = aliases.flatMap(([name, path]): Places => {
      const copy = this.counterpartOf(path).find(existsSync);
      if (copy) return [[name, copy]];
      return isInstalled(other) ? [] : [[name, path]];
    });
  }

  /** The file itself, or this tree's copy if it is today's source. Undefined if there is no copy. */
  versionOf(file: string): string | undefined {
    return this.isCurrent(file) ? firstFile(this.counterpartOf(file)) : file;
  }

  private counterpartOf(path: string): string[] {
    const { currentRoot, otherRoot } = this;
    return isWithin(path, currentRoot) ? [join(otherRoot, relative(currentRoot, path))] : [];
  }

  private isCurrent(file: string): boolean {
    const { currentRoot, otherRoot } = this;
    const isInNestedCurrent = isWithin(currentRoot, otherRoot) && isWithin(file, currentRoot);
    if (isInstalled(file) || (isWithin(file, otherRoot) && !isInNestedCurrent)) return false;
    return this.currentPaths.some((path) => isWithin(file, path));
  }
}
