/** `git:REF`: an implementation as it was at a commit, built in a temporary folder. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type Bundle, isInstalled } from './bundle.ts';
import { bundleEntry } from './bundle-entry.ts';
import { Checkout } from './checkout.ts';
import { type Entry, findEntry } from './entry.ts';
import { InputError, isInputError } from './input-error.ts';
import { entryOf } from './load.ts';
import { isRepository } from './manifest.ts';
import type { Places } from './own-packages.ts';
import { ScratchFolder } from './scratch-folder.ts';
import { isBuild, withoutExtension } from './source.ts';

const PREFIX = /^git:/i;

const DEEPEN =
  'Fetch the history: git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*", or fetch-depth: 0 for actions/checkout.';

export const isGitName = (name: string): boolean => PREFIX.test(name);

/** In a hook, git has set these for the top of its work tree. Without them it looks from where it is run. */
export const gitEnvironment = (): NodeJS.ProcessEnv => ({
  ...process.env,
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  LC_ALL: 'C',
});

/** The repository that an implementation's source is in. `name` is what the user asked of it. */
export async function repositoryOf(
  subject: string,
  name: string,
): Promise<{ git: Git; entry: Entry }> {
  const refuse = (why: string): InputError => new InputError(`Cannot build ${name}: ${why}`);
  const entry = isGitName(subject) ? subject : await entryOf(subject);
  if (typeof entry === 'string' || isInstalled(entry.file)) {
    throw refuse(
      `${subject} is an installed package, which has no commits here. Check the path of your source, or install the old release under another name and give that.`,
    );
  }
  return { git: new Git(dirname(entry.file), refuse), entry };
}

/** `subject` is the name of the implementation as it is now. */
export async function loadAtCommit(
  name: string,
  subject: string,
  aliases: Places = [],
): Promise<Bundle> {
  const { git, entry } = await repositoryOf(subject, name);
  const commit = git.commitOf(name);
  const folder = new ScratchFolder();
  let advice = '';
  try {
    const checkout = new Checkout(git.root, folder.path);
    const lacking = git.export(commit, checkout.root, join(folder.path, 'index'));
    if (lacking.length > 0)
      advice = `\nThe submodule ${lacking.join(', ')} is not here as that commit had it. Run git submodule update --init --recursive, and git fetch in the submodule.`;
    checkout.linkPackages();
    const before = await entryIn(checkout, subject, entry);
    if (!before) {
      throw git.refuse(
        `that commit has no ${relative('.', entry.file)}. If a build makes that file, check its source instead. Otherwise commit it, or choose a later commit.`,
      );
    }
    const moved: Places = aliases.map(([alias, path]) => [alias, checkout.pathOf(path)]);
    const built = await bundleEntry(name, before, { aliases: moved }).catch((error) => {
      throw isInputError(error) ? new InputError(checkout.explain(error.message)) : error;
    });
    const files = built.inputs.filter(existsSync).map((input) => resolve(input));
    const current = files.find((file) => checkout.isWorkingCopy(file));
    if (current)
      throw git.refuse(
        `it imports ${relative('.', current)} from the working tree. Make that import a relative one.`,
      );
    return {
      ...built,
      sourceMap: '',
      git: {
        commit,
        isAncestor: git.isAncestor(commit, 'HEAD'),
        changedManifests: checkout.changedManifests(files),
      },
    };
  } catch (error) {
    throw isInputError(error) ? new InputError(error.message + advice) : error;
  } finally {
    folder.remove();
  }
}

/** A folder may have had another entry point then, and a file another extension, so a path is resolved anew. */
async function entryIn(
  checkout: Checkout,
  subject: string,
  now: Entry,
): Promise<Entry | undefined> {
  if (existsSync(subject)) {
    const path = checkout.pathOf(realpathSync(subject));
    const then = (await findEntry(path)) ?? (await findEntry(withoutExtension(path)));
    // Today's build may be stale, so it is not compared with that commit's source.
    return then && isBuild(now.file) && !isBuild(then.file) ? undefined : then;
  }
  const [file = '', ...companions] = [now.file, ...now.companions].map((each) =>
    checkout.pathOf(realpathSync(each)),
  );
  const optional = now.optional?.map((each) => checkout.pathOf(each)).filter(existsSync);
  return existsSync(file)
    ? { file, companions: companions.filter(existsSync), optional }
    : undefined;
}

export class Git {
  readonly root: string;
  readonly refuse: (why: string) => InputError;

  constructor(folder: string, refuse: Git['refuse']) {
    this.refuse = refuse;
    this.root = folder;
    const { output, said } = this.run(['rev-parse', '--show-toplevel']);
    if (!output && !/not a git repository/.test(said)) throw refuse(`git says: ${said}`);
    if (!output)
      throw refuse(
        `${folder} is not in a git repository. Give the path of the previous build instead.`,
      );
    this.root = realpathSync(output);
  }

  /** As in `git diff`, `REF...` is the merge base of `REF` and `HEAD`. The prefix `git:` is optional. */
  commitOf(name: string): string {
    const [, ref = '', other] = /^(.*?)(?:\.{3}(.*))?$/s.exec(name.replace(PREFIX, '')) ?? [];
    return other === undefined ? this.lookUp(ref) : this.mergeBase(ref, other || 'HEAD');
  }

  private mergeBase(ref: string, other: string): string {
    const { output } = this.run(['merge-base', this.lookUp(ref), this.lookUp(other)]);
    if (output) return output;
    throw this.refuse(
      this.isShallow()
        ? `this is a shallow clone, and the commit where ${other} and ${ref} part is not in it. ${DEEPEN}`
        : `${other} and ${ref} have no commit in common. Name a branch that yours started from.`,
    );
  }

  /** A checkout in CI often has a branch only under its remote's name. */
  private lookUp(ref: string): string {
    if (!/^[^-]/.test(ref)) throw this.refuse('name a branch, a tag or a commit, as in git:main.');
    for (const name of [ref, `origin/${ref}`]) {
      const { output } = this.run(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
      if (output) return output;
    }
    throw this.refuse(
      this.isShallow()
        ? `this is a shallow clone, and "${ref}" is not in it. ${DEEPEN}`
        : `the repository ${this.root} has no branch, tag or commit "${ref}". Check the spelling, or fetch it.`,
    );
  }

  private isShallow(): boolean {
    return this.run(['rev-parse', '--is-shallow-repository']).output === 'true';
  }

  /** Where a shallow clone ends, a commit seems to have no parents, and so to have made every change. */
  assertHistorySince(commit: string): void {
    if (!this.isShallow()) return;
    const ends = this.run(['rev-list', '--max-parents=0', 'HEAD', '--not', commit]).output ?? '';
    const hasParents = (end: string): boolean =>
      /^tree \w+\nparent /.test(this.run(['cat-file', 'commit', end]).output ?? '');
    if (ends.match(/\w+/g)?.some(hasParents))
      throw this.refuse(
        `this is a shallow clone, and lacks some of the commits between that one and HEAD. ${DEEPEN}`,
      );
  }

  isAncestor(commit: string, of: string): boolean {
    return this.run(['merge-base', '--is-ancestor', commit, of]).output !== undefined;
  }

  /** The commits that lead to `bad` and to none of `good`. The one that best halves them comes first. */
  between(good: string[], bad: string): string[] {
    return (
      this.run(['rev-list', '--bisect-all', bad, '--not', ...good]).output?.match(/^\w+/gm) ?? []
    );
  }

  describe(commit: string): string {
    return (
      this.run(['log', '-1', '--no-show-signature', '--format=%h %as %an: %s', commit]).output ??
      commit
    );
  }

  /**
   * Through an index of its own, so that neither the user's index nor their files are touched.
   * Returns the submodules that could not be had.
   */
  export(commit: string, folder: string, index: string): string[] {
    const prefix = `--prefix=${folder.replaceAll('\\', '/')}/`;
    for (const args of [
      ['read-tree', commit],
      ['checkout-index', '--all', prefix],
    ]) {
      const plain = ['-c', 'core.sparseCheckout=false', '-c', 'core.splitIndex=false'];
      const { output, said } = this.run([...plain, ...args], { GIT_INDEX_FILE: index });
      if (output === undefined) throw this.refuse(`git says: ${said}`);
    }
    const tree = this.run(['ls-tree', '-rdz', commit]).output ?? '';
    return [...tree.matchAll(/160000 commit (\w+)\t([^\0]+)/g)].flatMap(
      ([, pinned = '', path = '']) => {
        const inner =
          isRepository(join(this.root, path)) && new Git(join(this.root, path), this.refuse);
        if (!inner || inner.run(['cat-file', '-e', pinned]).output === undefined) return [path];
        return inner
          .export(pinned, join(folder, path), `${index}-${pinned}`)
          .map((each) => `${path}/${each}`);
      },
    );
  }

  private run(args: string[], env = {}): { output?: string; said: string } {
    const { status, stdout, stderr, error } = spawnSync('git', args, {
      cwd: this.root,
      env: { ...gitEnvironment(), ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (error)
      throw this.refuse(`git cannot be run (${error.message}). Install it, or add it to PATH.`);
    return { output: status === 0 ? stdout.trim() : undefined, said: stderr.trim() };
  }
}
