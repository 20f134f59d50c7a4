/** Loads the implementations that a command names, and learns what each can do. */
import { existsSync, realpathSync } from 'node:fs';
import { REACTS } from '../impl/loader/built-in.ts';
import { type Bundle, isSameBuild, throughState } from '../impl/loader/bundle.ts';
import { isGitName, loadAtCommit } from '../impl/loader/git.ts';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import { loadBeside, loadImplementation } from '../impl/loader/load.ts';
import type { Places } from '../impl/loader/own-packages.ts';
import type { Feature } from '../properties/features.ts';
import { sourceOf } from '../properties/probe/probe.ts';
import {
  aboutRung,
  BASIC_NAMES,
  probesOf,
  RUNGS,
  type Rung,
  rungsBelow,
} from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import type { Sides } from '../search/side.ts';
import type { Survey } from '../search/survey.ts';
import type { Loaded, WorkerPool } from '../search/workers/pool.ts';
import { isBuildFile, readBuild } from './files/build.ts';
import type { Report, Unsupported } from './files/report.ts';
import { type Abilities, LAST_BASIC, Scope } from './scope.ts';

export interface Names {
  impl: string;
  oracle: string;
  previous?: string;
  alias?: Record<string, string>;
}

/** A side whose `render` only mounts is run through state, and `direct` is the library as it is. */
export type Driven = Loaded & { direct?: Loaded };

/** The candidate beside one other side, and what can be asked of the two. */
export interface Pairing {
  pool: WorkerPool;
  sides: Sides<Driven>;
  scope: Scope;
}

export interface Pairings {
  withOracle: Pairing;
  withPrevious?: Pairing;
}

function placesOf({ alias = {} }: Names): Places {
  return Object.entries(alias).map(([name, path]) => {
    if (/^[^./\s]/.test(name) && existsSync(path)) return [name, realpathSync(path)];
    throw new InputError(
      `Cannot use --alias ${name}=${path}: give the name that is imported, and a file or folder that exists.`,
    );
  });
}

export async function bundleOf(name: string, names: Names): Promise<Bundle> {
  const { impl } = names;
  if (isBuildFile(name)) return readBuild(name);
  if (!isGitName(name))
    return name === impl
      ? loadImplementation(name, placesOf(names))
      : loadBeside(name, impl, placesOf(names));
  if (!isGitName(impl)) return loadAtCommit(name, impl, placesOf(names));
  throw new InputError(
    `${impl} names no implementation by itself. Give its path, and use git:REF for --previous or --oracle.`,
  );
}

export async function loadSides(pool: WorkerPool, names: Names): Promise<Sides<Driven>> {
  const load = (name: string): Promise<Driven> => loadSide(pool, name, names);
  const [candidate, oracle, previous] = await Promise.all([
    load(names.impl),
    load(names.oracle),
    names.previous ? load(names.previous) : undefined,
  ]);
  return { candidate, oracle, previous };
}

export const loadSide = (pool: WorkerPool, name: string, names: Names): Promise<Driven> =>
  drive(pool, bundleOf(name, names));

export async function drive(pool: WorkerPool, bundle: Bundle | Promise<Bundle>): Promise<Driven> {
  const direct = await pool.load(bundle);
  const standing = async (side: Loaded, rung: Rung): Promise<string | undefined> =>
    (await abilitiesOf(pool, side, [])).survey[rung]?.status;
  if (direct.bundle.react || (await standing(direct, 'update')) !== 'broken') return direct;
  const side = await pool.load(throughState(direct.bundle));
  return (await standing(side, 'update')) === 'works' ? { ...side, direct } : direct;
}

/** The probe of a second `render` is the one program that must not go through state. */
export function sidesFor(sides: Sides<Driven>, source: string): Sides<Loaded> {
  const wordsOf = (text: string): string => text.replace(/\W/g, '');
  if (!probesOf('update').some((probe) => wordsOf(sourceOf(probe)) === wordsOf(source)))
    return sides;
  const { candidate, oracle, previous } = sides;
  return {
    candidate: candidate.direct ?? candidate,
    oracle: oracle.direct ?? oracle,
    previous: previous?.direct ?? previous,
  };
}

/** `git:HEAD` means another commit tomorrow. For each such name, the one that will not. */
export function pinnedNames(sides: Sides<Loaded>): Record<string, string> {
  return Object.fromEntries(
    [sides.oracle, sides.previous].flatMap((side) =>
      side?.bundle.git ? [[side.bundle.name, `git:${side.bundle.git.commit.slice(0, 12)}`]] : [],
    ),
  );
}

/** What makes a comparison of two builds say less than it seems to. */
export function buildsOf({ candidate, oracle, previous }: Sides<Loaded>): Report['builds'] {
  const { bundle } = previous ?? oracle;
  return {
    same: isSameBuild(candidate.bundle, bundle),
    changedManifests: bundle.git?.changedManifests ?? [],
    throughState: !!candidate.bundle.throughState,
  };
}

/** The name of the side that the candidate is compared with, if that is no React. */
export function peerOf({ oracle, previous }: Sides<{ bundle: Bundle }>): string | undefined {
  return previous?.bundle.name ?? (oracle.bundle.react ? undefined : oracle.bundle.name);
}

async function abilitiesOf(
  pool: WorkerPool,
  side: Driven,
  features: Feature[],
): Promise<Abilities> {
  const survey = await pool.perform('survey', { candidate: side, oracle: side }, [features]);
  if (side.direct) survey.update = (await abilitiesOf(pool, side.direct, [])).survey.update;
  return { exported: side.exported, survey };
}

export async function pairUp(
  pool: WorkerPool,
  sides: Sides<Driven>,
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
  if (failed && !scope.works('expected', LAST_BASIC)) {
    throw new InputError(
      `Nothing was compared: the oracle ${sides.oracle.bundle.name} fails at ${aboutRung(failed)}. Check it as an implementation to see how.`,
    );
  }
  const withOracle = { pool, sides: { ...sides, previous: undefined }, scope };
  if (!previous) return { withOracle };
  const now = { ...candidate, survey: withLosses(candidate.survey, previous.survey) };
  const between = new Scope(selected, wanted, { candidate: now, expected: previous }, false);
  return { withOracle, withPrevious: { pool, sides, scope: between } };
}

/** An export that has gone since the previous build is a fault, not a thing left out. */
function withLosses(now: Survey, before: Survey): Survey {
  const survey = { ...now };
  for (const rung of RUNGS) {
    const [probe] = probesOf(rung);
    const isLost = now[rung]?.status === 'missing' && before[rung]?.status === 'works';
    if (
      probe &&
      isLost &&
      rungsBelow(rung).every((each) => each === 'update' || now[each]?.status === 'works')
    )
      survey[rung] = { status: 'broken', source: sourceOf(probe), fails: 'throw' };
  }
  return survey;
}

const likeliestReact = ({ exported }: Loaded): string =>
  exported.includes('render') ? 'react16' : 'react19';

export function oracleForHooks({ candidate, oracle }: Sides<Loaded>): string | undefined {
  const isUnchecked = candidate.exported.includes('useState') && oracle.bundle.react === 15;
  return isUnchecked ? likeliestReact(candidate) : undefined;
}

/** For each feature that only the oracle lacks, names a built-in React that has it. */
export async function withOtherOracles({ pool, sides, scope }: Pairing): Promise<Unsupported[]> {
  const { unsupported } = scope;
  for (const name of new Set([likeliestReact(sides.candidate), ...REACTS])) {
    const open = unsupported.filter(({ side, checkedBy }) => side === 'oracle' && !checkedBy);
    if (open.length === 0 || name === sides.oracle.bundle.name) continue;
    // A user's own package may go by that name, and need not load.
    const side = await pool.loadOnce(name, loadImplementation).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    const features = open.map(({ feature }) => feature as Feature);
    const survey = side ? (await abilitiesOf(pool, side, features)).survey : {};
    for (const entry of open)
      if (survey[entry.feature as Feature]?.status === 'works') entry.checkedBy = name;
  }
  return unsupported;
}
