/** Learns what one implementation can do, by running the probes on it. */
import type { ExportName } from '../impl/loader/adapter.ts';
import { type Runner, TIME_LIMIT } from '../oracle/runner.ts';
import { type FailureEvent, failureOf } from '../oracle/trace.ts';
import { type Feature, lackingExports } from '../properties/features.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { endsWell, type Probe, sourceOf } from '../properties/probe/probe.ts';
import {
  BASIC_NAMES,
  isBasic,
  probesOf,
  type Rung,
  rungsBelow,
} from '../properties/probe/rungs.ts';

export type Standing =
  | { status: 'works' }
  /** `fails`: it threw or ran away, rather than settle on the wrong page. */
  | { status: 'broken'; source: string; fails?: FailureEvent['cause'] }
  /** An export is. */
  | { status: 'missing' }
  /** `on` is broken or missing. */
  | { status: 'waiting'; on: Rung };

export type Survey = Partial<Record<Rung, Standing>>;

/** What fails only on a used copy, or only sometimes, is for the search to find and to call so. */
const RENEWALS = [undefined, 'copy', 'copy', 'window'] as const;

/** Covers the basics, `features`, and whatever those stand on. Adds to `result`. */
export async function survey(
  runner: Runner,
  exported: readonly ExportName[],
  features: readonly Feature[],
  result: Survey = {},
): Promise<Survey> {
  async function obstacleAmong(rungs: Rung[]): Promise<Standing | undefined> {
    for (const rung of rungs) {
      const standing = await standingOf(rung);
      if (standing.status === 'waiting') return standing;
      if (standing.status !== 'works') return { status: 'waiting', on: rung };
    }
    return undefined;
  }

  async function standingOf(rung: Rung): Promise<Standing> {
    result[rung] ??= await examine(rung);
    return result[rung];
  }

  async function examine(rung: Rung): Promise<Standing> {
    let obstacle = await obstacleAmong(rungsBelow(rung));
    if (!isBasic(rung) && lackingExports(rung, exported).length > 0) return { status: 'missing' };
    for (const probe of obstacle ? [] : probesOf(rung)) {
      const inTheWay = await obstacleAmong(probe.using ?? []);
      if (!inTheWay) return tryOut(probe, runner);
      obstacle ??= inTheWay;
    }
    return obstacle ?? { status: 'works' };
  }

  for (const rung of [...BASIC_NAMES, ...features]) await standingOf(rung);
  return result;
}

async function tryOut(probe: Probe, runner: Runner): Promise<Standing> {
  const source = sourceOf(probe);
  const code = compileProgram(source);
  let failure: FailureEvent | undefined;
  for (const fresh of RENEWALS) {
    const timeLimit = TIME_LIMIT.normal;
    const trace = await runner.run({
      code,
      facets: ['dom'],
      mayFindNodes: false,
      timeLimit,
      fresh,
    });
    if (endsWell(probe, trace)) return { status: 'works' };
    failure = failureOf(trace);
    if (failure?.stopped) break;
  }
  return { status: 'broken', source, fails: failure?.cause };
}
