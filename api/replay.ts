/** Runs a case, saved or written by hand, on both sides. */
import { loadImplementation } from '../impl/loader/load.ts';
import { openBrowser } from '../oracle/browser.ts';
import { type CompiledCase, type Outcome, rerun } from '../properties/search/rerun.ts';
import { Workers } from '../properties/search/workers.ts';
import { defaultOracleOf } from './default-oracle.ts';
import { compileCase, readCase } from './files/case-file.ts';
import { DEFAULTS } from './options.ts';

export interface ReplayOptions {
  /** Default: the one in the case's header, or else `reference`. */
  impl?: string;
  /** Default: the one in the case's header, or else the implementation's default. */
  oracle?: string;
  /** Run both sides in Chromium instead of jsdom. */
  browser?: boolean;
}

export type ReplayResult = Outcome & {
  file: string;
  source: string;
  impl: string;
  oracle: string;
  /** Neither the options nor the header named an implementation. */
  isDefaultImpl: boolean;
};

interface Stage {
  run(program: CompiledCase): Promise<Outcome>;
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
  const stages = new Map<string, Stage>();
  const results: ReplayResult[] = [];
  try {
    for (const { file, source, header, program } of cases) {
      const named = options.impl ?? header?.impl;
      const impl = named ?? DEFAULTS.impl;
      const oracle = options.oracle ?? header?.oracle ?? (await defaultOracleOf(impl));
      const key = JSON.stringify([impl, oracle]);
      const stage =
        stages.get(key) ?? (await (options.browser ? inBrowser : inJsdom)(impl, oracle));
      stages.set(key, stage);
      results.push({
        ...(await stage.run(program)),
        file,
        source,
        impl,
        oracle,
        isDefaultImpl: named === undefined,
      });
    }
    return results;
  } finally {
    await Promise.all([...stages.values()].map((stage) => stage.close()));
  }
}

async function inJsdom(impl: string, oracle: string): Promise<Stage & { mayFindNodes: boolean }> {
  const workers = new Workers(1);
  try {
    const { mayFindNodes } = await workers.load(impl, oracle);
    return {
      run: (program) => workers.rerun(program, 'window'),
      close: () => workers.close(),
      mayFindNodes,
    };
  } catch (error) {
    await workers.close();
    throw error;
  }
}

async function inBrowser(impl: string, oracle: string): Promise<Stage> {
  // Loading both sides in jsdom first gives the same clear errors for a broken adapter.
  const { mayFindNodes, close } = await inJsdom(impl, oracle);
  await close();
  const [bundle, oracleBundle] = await Promise.all([
    loadImplementation(impl),
    loadImplementation(oracle),
  ]);
  const browser = await openBrowser();
  const contestants = {
    candidate: browser.runnerFor(bundle),
    oracle: browser.runnerFor(oracleBundle),
    bundle,
    mayFindNodes,
  };
  return { run: (program) => rerun(program, contestants, 'window'), close: () => browser.close() };
}
