/** Runs a case, saved or written by hand, on both sides. */
import { openBrowser } from '../oracle/browser.ts';
import { FEATURE_NAMES } from '../properties/features.ts';
import { Match } from '../properties/search/match.ts';
import {
  type CompiledCase,
  type Outcome,
  type Rerunning,
  rerun,
} from '../properties/search/rerun.ts';
import { Workers } from '../properties/search/workers.ts';
import { defaultOracleOf } from './default-oracle.ts';
import { compileCase, readCase } from './files/case-file.ts';
import { DEFAULTS } from './options.ts';
import { loadSides, matchWithPrevious, type Names, type Sides } from './sides.ts';

export interface ReplayOptions {
  /** Default: the one in the case's header, or else `reference`. */
  impl?: string;
  /** Default: the one in the case's header, or else the implementation's default. */
  oracle?: string;
  /** A build to compare with. The oracle then says which way it went. Default: the header's. */
  previous?: string;
  /** Also give a difference for each step that has one. */
  allSteps?: boolean;
  /** Run all sides in Chromium instead of jsdom. */
  browser?: boolean;
}

export type ReplayResult = Outcome &
  Names & {
    file: string;
    source: string;
    /** The oracle's major version, if it is a React. */
    react: number | null;
    /** Neither the options nor the header named an implementation. */
    isDefaultImpl: boolean;
  };

interface Stage {
  sides: Sides;
  run(program: CompiledCase, how: Rerunning): Promise<Outcome>;
  close(): Promise<void>;
}

export async function replay(file: string, options: ReplayOptions = {}): Promise<ReplayResult> {
  const [result] = await replayAll([file], options);
  return result as ReplayResult;
}

export async function replayAll(files: string[], options: ReplayOptions): Promise<ReplayResult[]> {
  const cases = await Promise.all(
    files.map(readCase).map(async (stored) => ({ ...stored, program: await compileCase(stored) })),
  );
  const how = { fresh: 'window', locates: true, allSteps: options.allSteps } as const;
  const stages = new Map<string, Stage>();
  const results: ReplayResult[] = [];
  try {
    for (const { file, source, header, program } of cases) {
      const named = options.impl ?? header?.impl;
      const impl = named ?? DEFAULTS.impl;
      const oracle = options.oracle ?? header?.oracle ?? (await defaultOracleOf(impl));
      const names = { impl, oracle, previous: options.previous ?? header?.previous };
      const key = JSON.stringify(names);
      const stage = stages.get(key) ?? (await (options.browser ? inBrowser : inJsdom)(names));
      stages.set(key, stage);
      results.push({
        ...(await stage.run(program, how)),
        file,
        source,
        ...names,
        react: stage.sides.oracle.bundle.react || null,
        isDefaultImpl: named === undefined,
      });
    }
    return results;
  } finally {
    await Promise.all([...stages.values()].map((stage) => stage.close()));
  }
}

async function inJsdom(names: Names): Promise<Stage & { match: Match }> {
  const workers = new Workers(1);
  try {
    const sides = await loadSides(workers, names);
    const { previous, oracle } = sides;
    const match = previous
      ? matchWithPrevious(
          workers,
          { ...sides, previous },
          await workers.survey(oracle, FEATURE_NAMES),
        )
      : new Match(workers, sides);
    return { sides, match, run: (...job) => match.rerun(...job), close: () => workers.close() };
  } catch (error) {
    await workers.close();
    throw error;
  }
}

async function inBrowser(names: Names): Promise<Stage> {
  // Loading the sides in jsdom first gives the same clear errors for a broken adapter.
  const { sides, match, close } = await inJsdom(names);
  await close();
  const browser = await openBrowser();
  const { arbiter } = match.setup;
  const contestants = {
    ...match.setup,
    candidate: browser.runnerFor(sides.candidate.bundle),
    oracle: browser.runnerFor(match.sides.oracle.bundle),
    arbiter: arbiter && { ...arbiter, runner: browser.runnerFor(sides.oracle.bundle) },
    bundle: sides.candidate.bundle,
  };
  return {
    sides,
    run: (program, how) => rerun(program, contestants, how),
    close: () => browser.close(),
  };
}
