/** A commit's files in a temporary folder, with the packages that the working tree has installed. */
import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { isInstalled } from './bundle.ts';
import { upFrom } from './manifest.ts';

const link = (target: string, path: string): void => symlinkSync(target, path, 'junction');

export class Checkout {
  readonly root: string;
  private readonly repository: string;

  constructor(repository: string, folder: string) {
    this.repository = repository;
    this.root = join(folder, 'tree');
  }

  isWorkingCopy(path: string): boolean {
    const inside = relative(this.repository, path);
    return !inside.startsWith('..') && !isAbsolute(inside) && !isInstalled(`/${inside}`);
  }

  /** Where a file of the working tree is in this checkout. Any other stays where it is. */
  pathOf(path: string): string {
    return this.isWorkingCopy(path) ? join(this.root, relative(this.repository, path)) : path;
  }

  linkPackages(): void {
    const outer = upFrom(dirname(this.repository))
      .map((folder) => join(folder, 'node_modules'))
      .find((folder) => existsSync(folder));
    if (outer) link(outer, join(dirname(this.root), 'node_modules'));
    this.linkBelow('');
  }

  /** An error names the files as the user knows them. */
  explain(message: string): string {
    const plain = message.replaceAll(`${relative('.', this.root).replaceAll('\\', '/')}/`, '');
    return `${plain.slice(0, plain.lastIndexOf('\n'))}\nThat is the file as it was at that commit, without what git ignores and with today's packages. Choose another commit, or give the path of a build.`;
  }

  private linkBelow(folder: string): void {
    const entries = readdirSync(join(this.root, folder), { withFileTypes: true });
    for (const entry of entries)
      if (entry.isDirectory() && entry.name !== 'node_modules')
        this.linkBelow(join(folder, entry.name));
    this.linkShelf(join(folder, 'node_modules'));
  }

  /** One by one, since a workspace's package is a link into the working tree, and must not be. */
  private linkShelf(shelf: string): void {
    const installed = join(this.repository, shelf);
    if (!existsSync(installed)) return;
    mkdirSync(join(this.root, shelf), { recursive: true });
    for (const name of readdirSync(installed)) {
      const [from, to] = [join(installed, name), join(this.root, shelf, name)];
      if (name.startsWith('@')) this.linkShelf(join(shelf, name));
      else if (!name.startsWith('.') && existsSync(from) && !existsSync(to))
        link(this.pathOf(realpathSync(from)), to);
    }
  }
}
