/** A library that programs run on, and the sides of a check. */
import type { ExportName } from '../impl/loader/adapter.ts';
import type { Bundle } from '../impl/loader/bundle.ts';
import { discardReason } from './oracle-bugs.ts';
import { type Job, type Program, type Runner, TIME_LIMIT } from './runner.ts';
import { failureOf, type Trace } from './trace.ts';

export interface Side {
  readonly bundle: Bundle;
  readonly runner: Runner;
  readonly exported: ExportName[];
  /** Whether all of these features work on it. */
  has(features: readonly string[]): Promise<boolean>;
}

export interface Sides<Each = Side> {
  candidate: Each;
  oracle: Each;
  /** With one, the candidate is compared with that, and the judge says which way it went. */
  previous?: Each;
  /** The candidate with counters on its changed lines. */
  counted?: Each;
}

export function mapSides<From, To>(sides: Sides<From>, map: (side: From) => To): Sides<To> {
  const { candidate, oracle, previous, counted } = sides;
  return {
    candidate: map(candidate),
    oracle: map(oracle),
    previous: previous && map(previous),
    counted: counted && map(counted),
  };
}

export interface RunOptions extends Partial<Omit<Job, 'code'>> {
  /** A run that is stopped is tried once more, since it may be the machine that stalled. */
  retriesIfStopped?: boolean;
  /** The candidate runs with its counters, if it has any. */
  counts?: boolean;
}

export async function runOn(
  runner: Runner,
  { code, earlier = [] }: Program,
  { retriesIfStopped, counts: _, ...options }: RunOptions,
): Promise<Trace> {
  const job = { traceParts: [], mayFindNodes: false, timeLimit: TIME_LIMIT.normal, ...options };
  for (const each of earlier) {
    await runner.run({ ...job, code: each });
    job.fresh = undefined;
  }
  const trace = await runner.run({ ...job, code });
  const isRetried = retriesIfStopped && failureOf(trace)?.stopped;
  return isRetried ? runOn(runner, { code, earlier }, options) : trace;
}

/** Why nobody is held to this trace of a program, if that is so. */
export function whyUnusable(trace: Trace, { mayThrow }: Program): string | undefined {
  return discardReason(trace, !!failureOf(trace) && (mayThrow?.() ?? true));
}
