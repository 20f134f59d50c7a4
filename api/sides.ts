/** Loads the implementations that a command names, and learns what each can do. */
import { REACTS } from '../impl/loader/built-in.ts';
import type { Bundle } from '../impl/loader/bundle.ts';
import { isGitName, loadAtCommit } from '../impl/loader/git.ts';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import { loadImplementation } from '../impl/loader/load.ts';
import { FEATURE_NAMES, type Feature } from '../properties/features.ts';
import { sourceOf } from '../properties/probe/probe.ts';
import { aboutRung, BASIC_NAMES, probesOf, RUNGS, rungsBelow } from '../properties/probe/rungs.ts';
import type { Survey } from '../properties/probe/survey.ts';
import type { Property } from '../properties/properties.ts';
import { Match } from '../properties/search/match.ts';
import type { Side, Workers } from '../properties/search/workers.ts';
import { isBuildFile, readBuild } from './files/build.ts';
import type { Unsupported } from './files/report.ts';
import { type Abilities, Scope } from './scope.ts';

export interface Names {
  impl: string;
  oracle: string;
  previous?: string;
}

export interface Sides {
  candidate: Side;
  oracle: Side;
  previous?: Side;
}

/** The candidate beside one other side, and what can be asked of the two. */
export interface Pairing {
  match: Match;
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

export async function loadSides(
  workers: Workers,
  { impl, oracle, previous }: Names,
): Promise<Sides> {
  const load = (name: string): Promise<Side> => workers.load(bundleOf(name, impl));
  const loaded = await Promise.all([
    load(impl),
    load(oracle),
    previous ? load(previous) : undefined,
  ]);
  return { candidate: loaded[0], oracle: loaded[1], previous: loaded[2] };
}

/** `survey` is the oracle's. */
export function matchWithPrevious(workers: Workers, sides: Required<Sides>, survey: Survey): Match {
  const features = FEATURE_NAMES.filter((name) => survey[name]?.status === 'works');
  const builds = { candidate: sides.candidate, oracle: sides.previous };
  return new Match(workers, builds, { file: sides.oracle.file, features });
}

export async function pairUp(
  workers: Workers,
  sides: Sides,
  selected: Property[],
  wanted: Feature[],
): Promise<Pairings> {
  const probe = async (side: Side): Promise<Abilities> => ({
    exported: side.exported,
    survey: await workers.survey(side, wanted),
  });
  const { previous } = sides;
  const [candidate, oracle, before] = await Promise.all([
    probe(sides.candidate),
    probe(sides.oracle),
    previous && probe(previous),
  ]);
  const scope = new Scope(selected, wanted, { candidate, oracle });
  const failed = BASIC_NAMES.find((rung) => !scope.works('oracle', rung));
  if (failed) {
    throw new InputError(
      `Nothing was compared: the oracle ${sides.oracle.bundle.name} fails at ${aboutRung(failed)}. Check it as an implementation to see how.`,
    );
  }
  const withOracle = { match: new Match(workers, sides), scope };
  if (!previous || !before) return { withOracle };
  const now = { ...candidate, survey: withLosses(candidate.survey, before.survey) };
  const withPrevious = {
    match: matchWithPrevious(workers, { ...sides, previous }, oracle.survey),
    scope: new Scope(selected, wanted, { candidate: now, oracle: before }),
  };
  return { withOracle, withPrevious };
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
export async function withOtherOracles({ match, scope }: Pairing): Promise<Unsupported[]> {
  const { workers, sides } = match;
  const { unsupported } = scope;
  // The React that the candidate most likely follows comes first.
  const likeliest = sides.candidate.exported.includes('render') ? 'react16' : 'react19';
  for (const name of new Set([likeliest, ...REACTS])) {
    const open = unsupported.filter(({ side, checkedBy }) => side === 'oracle' && !checkedBy);
    if (open.length === 0 || name === sides.oracle.bundle.name) continue;
    // A user's own package may go by that name, and need not load.
    const side = await workers.load(loadImplementation(name)).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    const features = open.map(({ feature }) => feature as Feature);
    const survey = side ? await workers.survey(side, features) : {};
    for (const entry of open)
      if (survey[entry.feature as Feature]?.status === 'works') entry.checkedBy = name;
  }
  return unsupported;
}
