/** Gathers a check's findings: from the probes, from stored cases and from the search. */
import { compareText, idOf, isFault, titleOf } from '../properties/finding.ts';
import { defaultRuns } from '../properties/search/runs.ts';
import { Search, type Tally } from '../properties/search/search.ts';
import type { Accepted } from './accepted.ts';
import { type Conduct, tryRulebook } from './explain/rules.ts';
import { type Break, findBreaks } from './ladder.ts';
import { type CheckOptions, DEFAULTS } from './options.ts';
import type { Names, Pairing, Pairings } from './sides.ts';
import { asFinding, replayFolder, type Unexplained } from './stored-cases.ts';

export type Settings = CheckOptions & Required<Pick<CheckOptions, 'without' | 'out'>>;

export class Inquiry {
  readonly names: Names & { seed: number };
  readonly options: Settings;
  readonly pairings: Pairings;
  /** The pair that is searched. */
  readonly pairing: Pairing;
  readonly accepted: Accepted;
  /** Fixes too. */
  readonly findings: Unexplained[] = [];
  readonly warnings: string[] = [];
  breaks: Break[] = [];
  conduct: Conduct = { broken: [] };
  tallies = new Map<string, Tally>();
  private readonly announced = new Set<string>();

  constructor(names: Inquiry['names'], options: Settings, pairings: Pairings, accepted: Accepted) {
    this.names = names;
    this.options = options;
    this.pairings = pairings;
    this.pairing = pairings.withPrevious ?? pairings.withOracle;
    this.accepted = accepted;
  }

  /** Harm is known only after the search, so a search for the worse findings cannot stop early. */
  get bails(): boolean {
    const { bail, failOn = 'quirk' } = this.options;
    return !!bail && failOn === 'quirk';
  }

  async run(): Promise<this> {
    const { names, options, pairing, accepted, findings } = this;
    const warn = (message: string): number => this.warnings.push(message);
    [this.breaks, this.conduct] = await Promise.all([
      findBreaks(pairing, warn),
      tryRulebook(this.pairings.withOracle.match),
    ]);
    findings.push(...this.breaks.map(({ finding }) => finding));
    for (const finding of findings)
      if (!accepted.entryFor(finding)) this.announce(0, finding.id, finding.title);
    // While every property waits for a rung, each earlier case would fail for that one reason.
    if (pairing.scope.properties.length > 0)
      findings.push(
        ...accepted.altered,
        ...(await replayFolder(pairing, options.out, names.impl, warn)),
      );

    const hasNews = findings.some((finding) => isFault(finding) && !accepted.entryFor(finding));
    if (!(this.bails && hasNews)) await this.search();
    return this;
  }

  private async search(): Promise<void> {
    const { only, time, shard = { index: 1, count: 1 }, signal } = this.options;
    const runs = time === undefined ? this.options.runs : Number.POSITIVE_INFINITY;
    const { match, scope } = this.pairing;
    const { tallies, findings } = await new Search(match, {
      properties: scope.properties,
      available: scope.available,
      seed: this.names.seed,
      runs: runs ?? DEFAULTS.runs,
      runsOf: (property) => runs ?? (only ? DEFAULTS.runs : defaultRuns(property)),
      seconds: time ?? Number.POSITIVE_INFINITY,
      // The order in which it was learnt must not steer the search.
      known: this.accepted.signatures.toSorted((a, b) => compareText(idOf(a), idOf(b))),
      shard,
      bail: this.bails,
      signal,
      onProgress: (scenarios, finding) => {
        if (finding && isFault(finding)) this.announce(scenarios, idOf(finding), titleOf(finding));
        else this.announce(scenarios);
      },
    }).run();
    this.tallies = tallies;
    this.findings.push(...findings.map((finding) => asFinding(finding, 'search')));
  }

  private announce(scenarios: number, id?: string, title?: string): void {
    const isNews = id && !this.announced.has(id);
    if (id) this.announced.add(id);
    const { oracle, previous, seed } = this.names;
    const found = isNews ? title : undefined;
    this.options.onProgress?.({ oracle, previous, seed, scenarios, found });
  }
}
