/** Finds the commit that brought a case's difference in. Each commit is built in a temporary folder. */
import { type Git, repositoryOf } from '../impl/loader/git.ts';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import { isSameSymptom } from '../oracle/difference.ts';
import { reasonOf } from '../reports/not-judged.ts';
import { type Evidence, isFault } from '../search/finding.ts';
import type { Outcome } from '../search/replay.ts';
import { WorkerPool } from '../search/workers/pool.ts';
import { compileCase, readCase } from './files/case-file.ts';
import { namesFor, type ReplayOptions } from './replay.ts';
import { loadSide, sidesFor } from './sides.ts';

type Difference = Evidence['difference'];
type Verdict = 'good' | 'bad' | 'skipped';

export interface BisectOptions extends Pick<ReplayOptions, 'impl' | 'oracle' | 'alias'> {
  /** A commit before `HEAD` at which the difference does not show. */
  good: string;
  onTried(verdict: Verdict, commit: string): void;
}

/** Returns a line for the first bad commit, and one for each before it that could not be tried. */
export async function bisect(file: string, options: BisectOptions): Promise<string[]> {
  const stored = readCase(file);
  const program = await compileCase(stored);
  const names = await namesFor(stored.header, options);
  if (!options.impl && !stored.header?.impl)
    throw new InputError(`${file} names no implementation. Add --impl.`);
  const { git } = await repositoryOf(names.impl, options.good);
  const [good, head] = [git.commitOf(options.good), git.commitOf('HEAD')];
  git.assertHistorySince(good);
  if (!git.isAncestor(good, head)) {
    throw new InputError(
      `${options.good} does not lead to HEAD. Give a commit of this branch: --good ${options.good}... is the one where the two part.`,
    );
  }

  const pool = new WorkerPool(1);
  try {
    const oracle = await loadSide(pool, names.oracle, names);
    const first = await loadSide(pool, `git:${good}`, names);
    // A case that was found between two builds need not differ from the oracle at all.
    const previous = names.previous ? first : undefined;
    const runAt = async (commit: string): Promise<Outcome> => {
      const candidate = commit === good ? first : await loadSide(pool, `git:${commit}`, names);
      const sides = sidesFor({ candidate, oracle, previous }, program.source);
      return pool.perform('showCase', sides, [program]);
    };

    const bad = differenceAtHead(await runAt(head), file);
    program.symptom = bad;
    const before = differenceAtGood(await runAt(good), bad, options.good);
    return await narrow(git, { good: [good], bad: [head], skipped: [] }, async (commit) => {
      const verdict = await runAt(commit).then(
        (outcome) => verdictOf(outcome, bad, before),
        (error): Verdict | Promise<never> =>
          isInputError(error) ? 'skipped' : Promise.reject(error),
      );
      options.onTried(verdict, git.describe(commit));
      return verdict;
    });
  } finally {
    await pool.close();
  }
}

/** A difference that the good commit lacks, in the same step or an earlier one, may hide the bad one. */
function verdictOf(outcome: Outcome, bad: Difference, before?: Difference): Verdict {
  if (outcome.status !== 'differs') return outcome.status === 'same' ? 'good' : 'skipped';
  const { difference } = outcome.evidence;
  if (isSameSymptom(difference, bad)) return 'bad';
  const isClear = difference.step > bad.step || !isFault(difference);
  return isClear || isSameSymptom(difference, before) ? 'good' : 'skipped';
}

function differenceAtHead(outcome: Outcome, file: string): Difference {
  if (outcome.status === 'differs') return outcome.evidence.difference;
  const why =
    'cause' in outcome
      ? reasonOf(outcome)
      : 'it shows no difference. Only what is committed counts';
  throw new InputError(`Cannot bisect ${file}: at HEAD, ${why}.`);
}

function differenceAtGood(outcome: Outcome, bad: Difference, ref: string): Difference | undefined {
  const difference = outcome.status === 'differs' ? outcome.evidence.difference : undefined;
  if (verdictOf(outcome, bad, difference) === 'good') return difference;
  const why =
    'cause' in outcome ? `${reasonOf(outcome)}. Give a later` : 'it shows already. Give an earlier';
  throw new InputError(`Cannot bisect: at ${ref}, ${why} commit.`);
}

async function narrow(
  git: Git,
  tried: Record<Verdict, string[]>,
  judge: (commit: string) => Promise<Verdict>,
): Promise<string[]> {
  for (;;) {
    const bad = tried.bad.at(-1) as string;
    const suspects = git.between(tried.good, bad).filter((each) => each !== bad);
    const next = suspects.find((each) => !tried.skipped.includes(each));
    if (!next) return [bad, ...suspects].map((each) => git.describe(each));
    tried[await judge(next)].push(next);
  }
}
