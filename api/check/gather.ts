/** Gathers a check's findings: from the probes, from stored cases and from the search. */

import type { CodeChange } from '../../impl/changes/change.ts';
import { findProperty, type Property } from '../../properties/properties.ts';
import { asKnown, type Finding, isFault } from '../../search/finding.ts';
import { isAtLeast } from '../../search/harm.ts';
import { EvenPlan, type Plan } from '../../search/plan.ts';
import { PlanForChange } from '../../search/plan-for-change.ts';
import type { TriedRule } from '../../search/rules.ts';
import { defaultRuns, MILD_PER_PROPERTY } from '../../search/runs.ts';
import { Search, type SearchResult, type Tally } from '../../search/search.ts';
import type { CaseRecord } from '../files/last-check.ts';
import { type CheckOptions, DEFAULTS } from '../options.ts';
import { asFound, type Found } from '../report/found.ts';
import type { Names } from '../sides.ts';
import type { Accepted } from './accepted.ts';
import { type Break, findBreaks } from './ladder.ts';
import type { Pairing, Pairings } from './pairings.ts';
import { replayFolder, replayRules } from './stored-cases.ts';

export interface Setup extends Pairings {
  names: Names & { seed: number; betterOracle?: string };
  options: CheckOptions & Required<Pick<CheckOptions, 'without' | 'out'>>;
  /** The one that is searched. */
  pairing: Pairing;
  accepted: Accepted;
  record: CaseRecord;
  /** What differs from the previous build, or in a watch from the last save. */
  change?: CodeChange;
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
  lineCounts: number[];
  warnings: string[];
}

type Announce = (scenarios: number, found?: Found) => void;

export async function gather(setup: Setup): Promise<Gathered> {
  const { names, options, pairing, accepted } = setup;
  const warnings: string[] = [];
  const warn = (message: string): number => warnings.push(message);
  const announce = announcer(setup);
  const [breaks, rules] = await Promise.all([
    findBreaks(pairing, warn),
    pairing.pool.perform('tryRulebook', pairing.sides, []),
  ]);
  const findings = [
    ...breaks.map(({ finding }) => finding),
    ...(await replayRules(pairing, rules)),
  ];
  for (const finding of findings) announce(0, finding);
  // While every property waits for an ability, each earlier case would fail for that one reason.
  const canReplay = pairing.scope.properties.length > 0;
  const earlier = canReplay
    ? await replayFolder(pairing, options.out, names.impl, warn)
    : undefined;
  // A probe's own saved case would come back under another id.
  const isNoProbe = ({ source }: Found): boolean =>
    findings.every((finding) => finding.source !== source);
  if (earlier) findings.push(...accepted.altered, ...earlier.findings.filter(isNoProbe));

  const hasNews = findings.some((finding) => isFault(finding) && !accepted.entryFor(finding));
  const searched = bails(options) && hasNews ? undefined : await search(setup, findings, announce);
  findings.push(...(searched?.findings ?? []).map((finding) => asFound(finding, 'search')));
  const { tallies = new Map(), lineCounts = [] } = searched ?? {};
  return {
    findings,
    passing: earlier?.passing ?? [],
    breaks,
    rules,
    tallies,
    lineCounts,
    warnings,
  };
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

/** `--runs` and shards ask for an even search, which is the same however it is split. */
function planOf(setup: Setup, earlier: Found[]): Plan {
  const { options, pairing, accepted, change } = setup;
  const { only, time, failOn, shard = { index: 1, count: 1 } } = options;
  const runs = time === undefined ? options.runs : Number.POSITIVE_INFINITY;
  const probed = earlier.filter((each) => each.from === 'probe' && each.change && each.ranLines);
  const even = {
    properties: pairing.scope.properties,
    runs: runs ?? DEFAULTS.runs,
    runsOf: (property: string) => runs ?? (only ? DEFAULTS.runs : defaultRuns(property)),
    mildToShrink: mildToShrink(setup),
    known: [...accepted.signatures, ...(setup.skipsKnown ? earlier : probed).map(asKnown)],
    shard,
  };
  if (!change || options.runs !== undefined || options.shard) return new EvenPlan(even);
  const fails = (finding: Finding): boolean => isFault(finding) && isAtLeast(finding.harm, failOn);
  return new PlanForChange({ ...even, change, fails, found: probed });
}

function search(setup: Setup, earlier: Found[], announce: Announce): Promise<SearchResult> {
  const { options, pairing, names, change } = setup;
  const { time, signal } = options;
  const { pool, sides, scope } = pairing;
  const inAll = time ?? Number.POSITIVE_INFINITY;
  return new Search(pool, sides, {
    plan: planOf(setup, earlier),
    // Programs with the change's words ask more than a library owes to an oracle.
    drawOptionsOf: (name) => ({
      available: scope.availableTo(findProperty(name) as Property),
      words: sides.previous && change?.words,
    }),
    seed: names.seed,
    // No batch takes more than half of its property's share, so that even a short search reaches all.
    seconds: { inAll, perBatch: (inAll * pool.count) / scope.properties.length / 2 },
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
