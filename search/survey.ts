/** Learns what one implementation can do, by running the probes on it. */
import type { ExportName } from '../impl/loader/adapter.ts';
import type { Runner } from '../oracle/runner.ts';
import { runOn } from '../oracle/side.ts';
import { type FailureEvent, failureOf } from '../oracle/trace.ts';
import { type Feature, lackingExports } from '../properties/features.ts';
import { compileProgram } from '../properties/language/compile.ts';
import {
  type Ability,
  abilitiesBelow,
  BASIC_NAMES,
  isBasic,
  probesOf,
} from '../properties/probe/ladder.ts';
import { endsWell, type Probe, sourceOf } from '../properties/probe/probe.ts';
import { STATE_PROBES } from '../properties/probe/remounting.ts';

export type Standing =
  | { status: 'works' }
  /** `fails`: it threw or ran away, rather than settle on the wrong page. */
  | { status: 'broken'; source: string; fails?: FailureEvent['cause'] }
  /** The library lacks an export that the feature needs. */
  | { status: 'missing' }
  /** `on` is broken or missing. */
  | { status: 'waiting'; on: Ability };

export type Survey = Partial<Record<Ability, Standing>>;

/** A probe that fails is tried again on fresh copies, then in a new window. The search finds flaky faults. */
const RENEWALS = [undefined, 'copy', 'copy', 'window'] as const;

/** Covers the basics, `features`, and whatever those stand on. Adds to `result`. */
export async function survey(
  runner: Runner,
  exported: readonly ExportName[],
  features: readonly Feature[],
  result: Survey = {},
): Promise<Survey> {
  async function obstacleAmong(abilities: Ability[]): Promise<Standing | undefined> {
    for (const ability of abilities) {
      const standing = await standingOf(ability);
      if (standing.status === 'waiting') return standing;
      if (standing.status !== 'works') return { status: 'waiting', on: ability };
    }
    return undefined;
  }

  async function standingOf(ability: Ability): Promise<Standing> {
    result[ability] ??= await examine(ability);
    return result[ability];
  }

  async function examine(ability: Ability): Promise<Standing> {
    let obstacle = await obstacleAmong(abilitiesBelow(ability));
    if (!isBasic(ability) && lackingExports(ability, exported).length > 0)
      return { status: 'missing' };
    for (const probe of obstacle ? [] : probesOf(ability)) {
      const inTheWay = await obstacleAmong(probe.using ?? []);
      if (!inTheWay)
        return ability === 'update' ? tryUpdates(probe, runner, exported) : tryOut(probe, runner);
      obstacle ??= inTheWay;
    }
    return obstacle ?? { status: 'works' };
  }

  for (const ability of [...BASIC_NAMES, ...features]) await standingOf(ability);
  return result;
}

/** A second render must show the new tree, and keep the state that an update of a parent would keep. */
async function tryUpdates(
  probe: Probe,
  runner: Runner,
  exported: readonly ExportName[],
): Promise<Standing> {
  const shows = await tryOut(probe, runner);
  const state = STATE_PROBES.find(({ needs }) => exported.includes(needs));
  if (shows.status !== 'works' || !state) return shows;
  const keeps = await tryOut(state.acrossRenders, runner);
  if (keeps.status === 'works') return keeps;
  return (await tryOut(state.acrossUpdates, runner)).status === 'works' ? keeps : shows;
}

async function tryOut(probe: Probe, runner: Runner): Promise<Standing> {
  const source = sourceOf(probe);
  const code = compileProgram(source);
  let failure: FailureEvent | undefined;
  for (const fresh of RENEWALS) {
    const trace = await runOn(
      runner,
      { code },
      { traceParts: ['dom'], fresh, retriesIfStopped: true },
    );
    if (endsWell(probe, trace)) return { status: 'works' };
    failure = failureOf(trace);
    if (failure?.stopped) break;
  }
  return { status: 'broken', source, fails: failure?.cause };
}
