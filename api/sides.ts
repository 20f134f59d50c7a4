/** Loads the implementations that a command names, and learns what each can do. */
import { REACTS } from '../impl/loader/built-in.ts';
import type { Bundle } from '../impl/loader/bundle.ts';
import { isGitName, loadAtCommit } from '../impl/loader/git.ts';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import { loadImplementation } from '../impl/loader/load.ts';
import type { Feature } from '../properties/features.ts';
import { sourceOf } from '../properties/probe/probe.ts';
import { aboutRung, BASIC_NAMES, probesOf, RUNGS, rungsBelow } from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import type { Sides } from '../search/side.ts';
import type { Survey } from '../search/survey.ts';
import type { Loaded, WorkerPool } from '../search/workers/pool.ts';
import { isBuildFile, readBuild } from './files/build.ts';
import type { Unsupported } from './files/report.ts';
import { type Abilities, Scope } from './scope.ts';

export interface Names {
  impl: string;
  oracle: string;
  previous?: string;
}

/** The candidate beside one other side, and what can be asked of the two. */
export interface Pairing {
  pool: WorkerPool;
  sides: Sides<Loaded>;
  scope: Scope;
}

export interface Pairings {
  withOracle: Pairing;
  withPrevious?: Pairing;
}

async function bundleOf(name: string, impl: string): Promise<Bundle> {
  if (isBuildFile(name)) return readBuild(name);
  if (!isGitName(name)) return loadImplementation(name);
  if (!isGitName(impl)) return loadAtCommit(name, impl);
  throw new InputError(
    `${impl} names no implementation by itself. Give its path, and use git:REF for --previous or --oracle.`,
  );
}

export async function loadSides(pool: WorkerPool, names: Names): Promise<Sides<Loaded>> {
  const load = (name: string): Promise<Loaded> => pool.load(bundleOf(name, names.impl));
  const [candidate, oracle, previous] = await Promise.all([
    load(names.impl),
    load(names.oracle),
    names.previous ? load(names.previous) : undefined,
  ]);
  return { candidate, oracle, previous };
}

/** The name of the side that the candidate is compared with, if that is no React. */
export function peerOf({ oracle, previous }: Sides<{ bundle: Bundle }>): string | undefined {
  return previous?.bundle.name ?? (oracle.bundle.react ? undefined : oracle.bundle.name);
}

async function abilitiesOf(
  pool: WorkerPool,
  side: Loaded,
  features: Feature[],
): Promise<Abilities> {
  const survey = await pool.perform('survey', { candidate: side, oracle: side }, [features]);
  return { exported: side.exported, survey };
}

export async function pairUp(
  pool: WorkerPool,
  sides: Sides<Loaded>,
  selected: Property[],
  wanted: Feature[],
): Promise<Pairings> {
  const [candidate, oracle, previous] = await Promise.all([
    abilitiesOf(pool, sides.candidate, wanted),
    abilitiesOf(pool, sides.oracle, wanted),
    sides.previous && abilitiesOf(pool, sides.previous, wanted),
  ]);
  const scope = new Scope(selected, wanted, { candidate, expected: oracle });
  const failed = BASIC_NAMES.find((rung) => !scope.works('expected', rung));
  if (failed) {
    throw new InputError(
      `Nothing was compared: the oracle ${sides.oracle.bundle.name} fails at ${aboutRung(failed)}. Check it as an implementation to see how.`,
    );
  }
  const withOracle = { pool, sides: { ...sides, previous: undefined }, scope };
  if (!previous) return { withOracle };
  const now = { ...candidate, survey: withLosses(candidate.survey, previous.survey) };
  const between = new Scope(selected, wanted, { candidate: now, expected: previous });
  return { withOracle, withPrevious: { pool, sides, scope: between } };
}

/** An export that has gone since the previous build is a fault, not a thing left out. */
function withLosses(now: Survey, before: Survey): Survey {
  const survey = { ...now };
  for (const rung of RUNGS) {
    const [probe] = probesOf(rung);
    const isLost = now[rung]?.status === 'missing' && before[rung]?.status === 'works';
    if (probe && isLost && rungsBelow(rung).every((each) => now[each]?.status === 'works'))
      survey[rung] = { status: 'broken', source: sourceOf(probe), fails: 'throw' };
  }
  return survey;
}

/** For each feature that only the oracle lacks, names a built-in React that has it. */
export async function withOtherOracles({ pool, sides, scope }: Pairing): Promise<Unsupported[]> {
  const { unsupported } = scope;
  // The React that the candidate most likely follows comes first.
  const likeliest = sides.candidate.exported.includes('render') ? 'react16' : 'react19';
  for (const name of new Set([likeliest, ...REACTS])) {
    const open = unsupported.filter(({ side, checkedBy }) => side === 'oracle' && !checkedBy);
    if (open.length === 0 || name === sides.oracle.bundle.name) continue;
    // A user's own package may go by that name, and need not load.
    const side = await pool.load(loadImplementation(name)).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    const features = open.map(({ feature }) => feature as Feature);
    const survey = side ? (await abilitiesOf(pool, side, features)).survey : {};
    for (const entry of open)
      if (survey[entry.feature as Feature]?.status === 'works') entry.checkedBy = name;
  }
  return unsupported;
}
