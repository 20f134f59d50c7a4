/** Runs a case, saved or written by hand, on both sides. */
import { openBrowser } from '../oracle/browser.ts';
import { mapSides, type Side, type Sides } from '../oracle/side.ts';
import { reasonOf } from '../reports/not-judged.ts';
import { type Case, type Outcome, showCase } from '../search/replay.ts';
import { ProbedSide } from '../search/side.ts';
import { type Loaded, WorkerPool } from '../search/workers/pool.ts';
import { type CaseFile, compileCase, type Header, readCase } from './files/case-file.ts';
import { DEFAULTS } from './options.ts';
import { type Worded, worded } from './report/found.ts';
import { defaultOracleOf, loadSides, type Names, peerOf, sidesFor } from './sides.ts';

export interface ReplayOptions {
  /** Default: the one in the case's header, or else `reference`. */
  impl?: string;
  /** Default: the one in the case's header, or else the implementation's default. */
  oracle?: string;
  /** A build to compare with. The oracle then says which way it went. Default: the header's. */
  previous?: string;
  /** As for `check`. Default: the header's, if that names the same implementation. */
  alias?: Record<string, string>;
  /** Also give a difference for each step that has one. */
  allSteps?: boolean;
  /** Run all sides in Chromium instead of jsdom. */
  browser?: boolean;
}

type Verdict =
  | {
      status: 'same';
      steps: number;
      /** Both sides throw, at the same point. */
      throws: boolean;
      /** The case says itself what must hold, so the oracle had no part. */
      standsAlone?: true;
    }
  | { status: 'unsupported' | 'invalid'; reason: string }
  | { status: 'differs'; evidence: Worded /** With `allSteps`. */; steps?: Worded[] };

export type ReplayResult = Verdict &
  Names & {
    file: string;
    source: string;
    /** The oracle's major version, if it is a React. */
    react: number | null;
    /** Neither the options nor the header named an implementation. */
    isDefaultImpl: boolean;
  };

interface Stage {
  sides: Sides<Loaded>;
  run(program: Case, allSteps?: boolean): Promise<Outcome>;
  close(): Promise<void>;
}

export async function replay(file: string, options: ReplayOptions = {}): Promise<ReplayResult> {
  const [result] = await replayAll([file], options);
  return result as ReplayResult;
}

export async function replayAll(files: string[], options: ReplayOptions): Promise<ReplayResult[]> {
  return (await runCases(files, options)).map(({ stored, names, sides, outcome }) => ({
    ...inWords(outcome, peerOf(sides)),
    file: stored.file,
    source: stored.source,
    ...names,
    react: sides.oracle.bundle.react || null,
    isDefaultImpl: (options.impl ?? stored.header?.impl) === undefined,
  }));
}

/** What a case shows, as data, and what it ran on. */
export interface Replayed {
  stored: CaseFile;
  names: Names;
  sides: Sides<Loaded>;
  outcome: Outcome;
}

export async function runCases(files: string[], options: ReplayOptions): Promise<Replayed[]> {
  const cases = await Promise.all(
    files.map(readCase).map(async (stored) => ({ stored, program: await compileCase(stored) })),
  );
  const stages = new Map<string, Stage>();
  const results: Replayed[] = [];
  try {
    for (const { stored, program } of cases) {
      const names = await namesFor(stored.header, options);
      const key = JSON.stringify(names);
      const stage = stages.get(key) ?? (await (options.browser ? inBrowser : inJsdom)(names));
      stages.set(key, stage);
      const outcome = await stage.run(program, options.allSteps);
      results.push({ stored, names, sides: stage.sides, outcome });
    }
    return results;
  } finally {
    await Promise.all([...stages.values()].map((stage) => stage.close()));
  }
}

export async function namesFor(header: Header | undefined, options: ReplayOptions): Promise<Names> {
  const impl = options.impl ?? header?.impl ?? DEFAULTS.impl;
  return {
    impl,
    oracle: options.oracle ?? header?.oracle ?? (await defaultOracleOf(impl)),
    previous: options.previous ?? header?.previous,
    alias: options.alias ?? (impl === header?.impl ? header.alias : undefined),
  };
}

function inWords(outcome: Outcome, peer: string | undefined): Verdict {
  if ('cause' in outcome) return { status: outcome.status, reason: reasonOf(outcome) };
  if (outcome.status === 'same') {
    const { judge, ...same } = outcome;
    return judge === 'model' ? { ...same, standsAlone: true } : same;
  }
  const steps = outcome.steps?.map((step) => worded(step, peer));
  return { status: 'differs', evidence: worded(outcome.evidence, peer), ...(steps && { steps }) };
}

async function inJsdom(names: Names): Promise<Stage> {
  const pool = new WorkerPool(1);
  try {
    const sides = await loadSides(pool, names);
    return {
      sides,
      run: (...job) => pool.perform('showCase', sidesFor(sides, job[0].source), job),
      close: () => pool.close(),
    };
  } catch (error) {
    await pool.close();
    throw error;
  }
}

async function inBrowser(names: Names): Promise<Stage> {
  // Loading the sides in jsdom first gives the same clear errors for a broken adapter.
  const { sides, close } = await inJsdom(names);
  await close();
  const browser = await openBrowser();
  const opened = new Map<Loaded, Side>();
  const open = (side: Loaded): Side => {
    const { bundle, exported } = side;
    opened.set(
      side,
      opened.get(side) ?? new ProbedSide(bundle, browser.runnerFor(bundle), exported),
    );
    return opened.get(side) as Side;
  };
  const run: Stage['run'] = (program, allSteps) =>
    showCase(mapSides(sidesFor(sides, program.source), open), program, allSteps);
  return { sides, run, close: () => browser.close() };
}
