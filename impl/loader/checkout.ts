/** A commit's files in a temporary folder, with the packages that the working tree has installed. */
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isInstalled } from './bundle.ts';
import { isWithin, upFrom } from './manifest.ts';

const link = (target: string, path: string): void => symlinkSync(target, path, 'junction');

const MANIFESTS = [
  'package.json',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
  'bun.lockb',
];

const contentOf = (file: string): string =>
  existsSync(file) ? readFileSync(file, 'latin1').replaceAll('\r', '') : '';

export class Checkout {
  readonly root: string;
  private readonly repository: string;

  constructor(repository: string, folder: string) {
    this.repository = repository;
    // The bundler names variables after folders, and the same source should give the same build.
    this.root = join(folder, 'tree', basename(repository));
  }

  isWorkingCopy(path: string): boolean {
    return isWithin(path, this.repository) && !isInstalled(`/${relative(this.repository, path)}`);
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

  /** Those around `files` that differ in the working tree. Both builds get today's packages. */
  changedManifests(files: string[]): string[] {
    const folders = new Set(files.flatMap((file) => upFrom(dirname(file))));
    return [...folders]
      .filter((folder) => isWithin(folder, this.root))
      .flatMap((folder) => MANIFESTS.map((name) => relative(this.root, join(folder, name))))
      .filter((file) => contentOf(join(this.root, file)) !== contentOf(join(this.repository, file)))
      .map((file) => file.replaceAll('\\', '/'))
      .sort();
  }

  /** An error names the files as the user knows them. */
  explain(message: string): string {
    const plain = message
      .replaceAll(`${relative('.', this.root).replaceAll('\\', '/')}/`, '')
      .replaceAll(this.root, this.repository);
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
