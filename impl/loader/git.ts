/** `git:REF`: an implementation as it was at a commit, built in a temporary folder. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { type Bundle, isInstalled } from './bundle.ts';
import { Checkout } from './checkout.ts';
import { type Entry, findEntry } from './entry.ts';
import { InputError, isInputError } from './input-error.ts';
import { bundleEntry, entryOf } from './load.ts';

const PREFIX = /^git:/i;

export const isGitName = (name: string): boolean => PREFIX.test(name);

/** `subject` is the name of the implementation as it is now. */
export async function loadAtCommit(name: string, subject: string): Promise<Bundle> {
  const refuse = (why: string): InputError => new InputError(`Cannot build ${name}: ${why}`);
  const entry = isGitName(subject) ? subject : await entryOf(subject);
  if (typeof entry === 'string' || isInstalled(entry.file)) {
    throw refuse(
      `${subject} is an installed package, which has no commits here. Check the path of your source, or install the old release under another name and give that.`,
    );
  }
  const git = new Git(dirname(entry.file), refuse);
  const commit = git.commitOf(name.replace(PREFIX, ''));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'reconform-git-')));
  try {
    const checkout = new Checkout(git.root, folder);
    git.export(commit, checkout.root, join(folder, 'index'));
    checkout.linkPackages();
    const before = await entryIn(checkout, subject, entry);
    if (!before) {
      throw refuse(
        `that commit has no ${relative('.', entry.file)}. If a build makes that file, check its source instead. Otherwise commit it, or choose a later commit.`,
      );
    }
    const built = await bundleEntry(name, before).catch((error) => {
      throw isInputError(error) ? new InputError(checkout.explain(error.message)) : error;
    });
    const current = built.inputs.find(
      (input) => existsSync(input) && checkout.isWorkingCopy(resolve(input)),
    );
    if (current)
      throw refuse(`it imports ${current} from the working tree. Make that import a relative one.`);
    return { ...built, sourceMap: '' };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A folder may have had another entry point then, so a path is resolved anew. */
async function entryIn(
  checkout: Checkout,
  subject: string,
  now: Entry,
): Promise<Entry | undefined> {
  if (existsSync(subject)) return findEntry(checkout.pathOf(realpathSync(subject)));
  const [file = '', ...companions] = [now.file, ...now.companions].map((each) =>
    checkout.pathOf(realpathSync(each)),
  );
  return existsSync(file) ? { file, companions: companions.filter(existsSync) } : undefined;
}

class Git {
  readonly root: string;
  private readonly refuse: (why: string) => InputError;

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

  /** A checkout in CI often has a branch only under its remote's name. */
  commitOf(ref: string): string {
    if (!/^[^-]/.test(ref)) throw this.refuse('name a branch, a tag or a commit, as in git:main.');
    for (const name of [ref, `origin/${ref}`]) {
      const { output } = this.run(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
      if (output) return output;
    }
    throw this.refuse(
      this.run(['rev-parse', '--is-shallow-repository']).output === 'true'
        ? `this is a shallow clone, and "${ref}" is not in it. Fetch the history: git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*", or fetch-depth: 0 for actions/checkout.`
        : `the repository has no branch, tag or commit "${ref}". Check the spelling, or fetch it.`,
    );
  }

  /** Through an index of its own, so that neither the user's index nor their files are touched. */
  export(commit: string, folder: string, index: string): void {
    const prefix = `--prefix=${folder.replaceAll('\\', '/')}/`;
    for (const args of [
      ['read-tree', commit],
      ['checkout-index', '--all', prefix],
    ]) {
      const plain = ['-c', 'core.sparseCheckout=false', '-c', 'core.splitIndex=false'];
      const { output, said } = this.run([...plain, ...args], { GIT_INDEX_FILE: index });
      if (output === undefined) throw this.refuse(`git says: ${said}`);
    }
  }

  private run(args: string[], env = {}): { output?: string; said: string } {
    const { status, stdout, stderr, error } = spawnSync('git', args, {
      cwd: this.root,
      env: { ...process.env, LC_ALL: 'C', ...env },
      encoding: 'utf8',
    });
    if (error)
      throw this.refuse(`git cannot be run (${error.message}). Install it, or add it to PATH.`);
    return { output: status === 0 ? stdout.trim() : undefined, said: stderr.trim() };
  }
}
