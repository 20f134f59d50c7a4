/** Loads the implementations that a command names. */
import { existsSync, realpathSync } from 'node:fs';
import {
  type Bundle,
  fingerprintOf,
  isSameBuild,
  sharedSources,
  throughState,
} from '../impl/loader/bundle.ts';
import { isGitName, loadAtCommit } from '../impl/loader/git.ts';
import { InputError } from '../impl/loader/input-error.ts';
import { loadBeside, loadImplementation, meaningOf } from '../impl/loader/load.ts';
import type { Places } from '../impl/loader/own-packages.ts';
import type { Sides } from '../oracle/side.ts';
import type { Feature } from '../properties/features.ts';
import { type Ability, probesOf } from '../properties/probe/ladder.ts';
import { sourceOf } from '../properties/probe/probe.ts';
import type { Loaded, WorkerPool } from '../search/workers/pool.ts';
import type { Abilities } from './check/scope.ts';
import { isBuildFile, readBuild } from './files/build.ts';
import type { Report } from './files/report.ts';
import { DEFAULTS } from './options.ts';

export interface Names {
  impl: string;
  oracle: string;
  previous?: string;
  alias?: Record<string, string>;
}

/** A side whose `render` only mounts is run through state, and `direct` is the library as it is. */
export type Driven = Loaded & { direct?: Loaded };

/** The built-in fiber reconciler follows React 16. A user's package of that name is like any other. */
export async function defaultOracleOf(impl: string): Promise<string> {
  const isFiber = impl.toLowerCase() === 'fiber' && (await meaningOf(impl)) === 'fiber';
  return isFiber ? 'react16' : DEFAULTS.oracle;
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
  const standing = async (side: Loaded, ability: Ability): Promise<string | undefined> =>
    (await abilitiesOf(pool, side, [])).survey[ability]?.status;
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
    sharedSources: previous && sharedSources(candidate.bundle, previous.bundle),
    leftOut: candidate.bundle.leftOut,
    isAncestor: bundle.git?.isAncestor,
    throughState: !!candidate.bundle.throughState,
    hashes: {
      impl: fingerprintOf(candidate.bundle),
      oracle: fingerprintOf(oracle.bundle),
      previous: previous && fingerprintOf(previous.bundle),
    },
  };
}

/** The name of the side that the candidate is compared with, if that is no React. */
export function peerOf({ oracle, previous }: Sides<{ bundle: Bundle }>): string | undefined {
  return previous?.bundle.name ?? (oracle.bundle.react ? undefined : oracle.bundle.name);
}

export async function abilitiesOf(
  pool: WorkerPool,
  side: Driven,
  features: Feature[],
): Promise<Abilities> {
  const survey = await pool.perform('survey', { candidate: side, oracle: side }, [features]);
  if (side.direct) survey.update = (await abilitiesOf(pool, side.direct, [])).survey.update;
  return { exported: side.exported, survey };
}
