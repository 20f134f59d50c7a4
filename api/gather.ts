/** Gathers a check's findings: from the probes, from stored cases and from the search. */
import { findProperty } from '../properties/properties.ts';
import { type Finding, isFault, signatureOf } from '../search/finding.ts';
import type { TriedRule } from '../search/rules.ts';
import { defaultRuns, MILD_PER_PROPERTY } from '../search/runs.ts';
import { Search, type SearchResult, type Tally } from '../search/search.ts';
import type { Accepted } from './accepted.ts';
import { asFound, type Found } from './found.ts';
import { type Break, findBreaks } from './ladder.ts';
import { type CheckOptions, DEFAULTS } from './options.ts';
import type { Names, Pairing, Pairings } from './sides.ts';
import { replayFolder } from './stored-cases.ts';

export interface Setup extends Pairings {
  names: Names & { seed: number; betterOracle?: string };
  options: CheckOptions & Required<Pick<CheckOptions, 'without' | 'out'>>;
  /** The one that is searched. */
  pairing: Pairing;
  accepted: Accepted;
  /** The search does not shrink again what the probes and the earlier cases show. */
  skipsKnown?: boolean;
}

export interface Gathered {
  /** Fixes too. */
  findings: Found[];
  /** The files of the earlier cases that show no difference now. */
  passing: string[];
  breaks: Break[];
  rules: TriedRule[];
  tallies: Map<string, Tally>;
  warnings: string[];
}

type Announce = (scenarios: number, found?: Found) => void;

export async function gather(setup: Setup): Promise<Gathered> {
  const { names, options, pairing, withOracle, accepted } = setup;
  const warnings: string[] = [];
  const warn = (message: string): number => warnings.push(message);
  const announce = announcer(setup);
  const [breaks, rules] = await Promise.all([
    findBreaks(pairing, warn),
    withOracle.pool.perform('tryRulebook', withOracle.sides, []),
  ]);
  const findings = breaks.map(({ finding }) => finding);
  for (const finding of findings) announce(0, finding);
  // While every property waits for a rung, each earlier case would fail for that one reason.
  const canReplay = pairing.scope.properties.length > 0;
  const earlier = canReplay
    ? await replayFolder(pairing, options.out, names.impl, warn)
    : undefined;
  // A probe's own saved case would come back under another id.
  const isNoProbe = ({ source }: Found): boolean =>
    breaks.every(({ finding }) => finding.source !== source);
  if (earlier) findings.push(...accepted.altered, ...earlier.findings.filter(isNoProbe));

  const hasNews = findings.some((finding) => isFault(finding) && !accepted.entryFor(finding));
  const searched = bails(options) && hasNews ? undefined : await search(setup, findings, announce);
  findings.push(...(searched?.findings ?? []).map((finding) => asFound(finding, 'search')));
  const [passing, tallies] = [earlier?.passing ?? [], searched?.tallies ?? new Map()];
  return { findings, passing, breaks, rules, tallies, warnings };
}

/** With `--fail-on`, a milder finding must not end the search. */
const bails = ({ bail, failOn = 'quirk' }: CheckOptions): boolean => !!bail && failOn === 'quirk';

/**
 * A library with a timing of its own differs in hundreds of ways, which nobody will read. To leave
 * some out is safe only where those that were shrunk fail the check, or where none could.
 */
function mildToShrink({ options, accepted }: Setup): number | undefined {
  const needsAll = options.only || options.failOn === 'timing' || accepted.signatures.length > 0;
  return needsAll ? undefined : MILD_PER_PROPERTY;
}

function search(setup: Setup, earlier: Found[], announce: Announce): Promise<SearchResult> {
  const { options, pairing, names, accepted } = setup;
  const { only, time, shard = { index: 1, count: 1 }, signal } = options;
  const runs = time === undefined ? options.runs : Number.POSITIVE_INFINITY;
  return new Search(pairing.pool, pairing.sides, {
    properties: pairing.scope.properties,
    availableTo: (property) =>
      pairing.scope[findProperty(property)?.worldsPerRun ? 'availableToWorlds' : 'available'],
    seed: names.seed,
    runs: runs ?? DEFAULTS.runs,
    runsOf: (property) => runs ?? (only ? DEFAULTS.runs : defaultRuns(property)),
    seconds: time ?? Number.POSITIVE_INFINITY,
    mildToShrink: mildToShrink(setup),
    known: [...accepted.signatures, ...(setup.skipsKnown ? earlier.map(signatureOf) : [])],
    shard,
    bail: bails(options),
    signal,
    onProgress: (scenarios: number, finding?: Finding) =>
      announce(scenarios, finding && asFound(finding, 'search')),
  }).run();
}

/** Each new finding's title is told once. */
function announcer({
  names: { impl, oracle, previous, seed },
  options,
  accepted,
}: Setup): Announce {
  const told = new Set<string>();
  return (scenarios, found) => {
    const isNews = found && isFault(found) && !told.has(found.id) && !accepted.entryFor(found);
    if (found) told.add(found.id);
    options.onProgress?.({
      impl,
      oracle,
      previous,
      seed,
      scenarios,
      found: isNews ? found.title : undefined,
    });
  };
}
