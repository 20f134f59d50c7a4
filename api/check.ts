/** The main job: probe, replay what is stored, search, and make the report. */

import { compareText, idOf, type Signature, signatureOf, titleOf } from '../properties/finding.ts';
import type { Property } from '../properties/properties.ts';
import { emptyTally, Search, type Tally } from '../properties/search/search.ts';
import { Workers } from '../properties/search/workers.ts';
import { Accepted } from './accepted.ts';
import { assertCompared } from './compared.ts';
import { defaultOracleOf } from './default-oracle.ts';
import { openBaseline, writeBaseline } from './files/baseline.ts';
import { formatCase, saveCase } from './files/case-file.ts';
import { assertApart, assertWritable } from './files/output.ts';
import { type Finding, REPORT, type Report } from './files/report.ts';
import { type Break, findBreaks, ladderOf } from './ladder.ts';
import {
  type CheckOptions,
  DEFAULTS,
  excludedFeatures,
  freshSeed,
  selectProperties,
  validateOptions,
  workerCount,
} from './options.ts';
import { probeSides, withOtherOracles } from './probing.ts';
import type { Scope } from './scope.ts';
import { asFinding, replayFolder, type Unsaved } from './stored-cases.ts';
import { distinctFindings, type Tallied, tabulate, uniqueFindings } from './tabulate.ts';

export async function check(
  impl: string = DEFAULTS.impl,
  options: CheckOptions = {},
): Promise<Report> {
  validateOptions(options);
  const selected = selectProperties(options);
  const without = excludedFeatures(options);
  const out = options.out ?? DEFAULTS.out;
  const baseline = options.baseline
    ? openBaseline(options.baseline, !!options.updateBaseline)
    : undefined;
  assertWritable(out, 'folder');
  if (options.baseline) assertApart(options.baseline, [out]);

  const workers = new Workers(workerCount(options));
  try {
    const oracle = options.oracle ?? (await defaultOracleOf(impl));
    const names = { impl, oracle, seed: options.seed ?? baseline?.seed ?? freshSeed() };
    const scope = await probeSides(workers, names, selected, without);
    options.onProgress?.({ oracle, seed: names.seed, scenarios: 0 });
    const accepted = await Accepted.replay(baseline, workers, scope, out);
    const report = await new Check(names, { ...options, without }, workers, scope, accepted).run();
    assertCompared(report);
    if (options.baseline && options.updateBaseline && !report.interrupted)
      writeBaseline(options.baseline, baseline, report);
    return report;
  } finally {
    await workers.close();
  }
}

type Names = Pick<Report, 'impl' | 'oracle' | 'seed'>;

class Check {
  private readonly names: Names;
  private readonly options: CheckOptions;
  private readonly workers: Workers;
  private readonly scope: Scope;
  private readonly accepted: Accepted;
  private readonly findings: Unsaved[] = [];
  private readonly warnings: string[] = [];
  private readonly announced = new Set<string>();
  private breaks: Break[] = [];
  private tallies = new Map<string, Tally>();

  constructor(
    names: Names,
    options: CheckOptions,
    workers: Workers,
    scope: Scope,
    accepted: Accepted,
  ) {
    this.names = names;
    this.options = options;
    this.workers = workers;
    this.scope = scope;
    this.accepted = accepted;
  }

  async run(): Promise<Report> {
    const { names, options, scope, workers, accepted, findings } = this;
    const warn = (message: string): number => this.warnings.push(message);
    const unsupported = await withOtherOracles(workers, names, scope);
    this.breaks = await findBreaks(workers, scope, warn);
    findings.push(...this.breaks.map(({ finding }) => finding));
    for (const finding of findings)
      if (!accepted.entryFor(finding)) this.announce(0, finding.id, finding.title);
    // While every property waits for a rung, each earlier case would fail for that one reason.
    if (scope.properties.length > 0)
      findings.push(...(await replayFolder(workers, this.out, scope, names.impl, warn)));

    const hasNews = findings.some((finding) => !accepted.entryFor(finding));
    if (!(options.bail && hasNews)) await this.searchUntilSettled();
    const seen = [...this.tallies.values()].flatMap((tally) => tally.seen);
    findings.push(...accepted.findings([...seen, ...this.breaks.map(({ finding }) => finding)]));
    // Through the schema, so that its fields come in the order in which `merge` gives them.
    return REPORT.schema.parse({ ...this.report(), unsupported });
  }

  private get out(): string {
    return this.options.out ?? DEFAULTS.out;
  }

  /**
   * What is known steers the search, so a run with the new baseline would go further than the run
   * that wrote it. An update therefore searches again until it finds no more.
   */
  private async searchUntilSettled(): Promise<void> {
    const { updateBaseline, time, signal } = this.options;
    const accepted = this.accepted.signatures;
    let found = await this.search(accepted);
    while (updateBaseline && time === undefined && found > 0 && !signal?.aborted) {
      found = await this.search([...accepted, ...distinctFindings(this.findings).map(signatureOf)]);
    }
  }

  /** Returns how many findings it added. */
  private async search(known: Signature[]): Promise<number> {
    const {
      runs = DEFAULTS.runs,
      time,
      bail = false,
      shard = { index: 1, count: 1 },
      signal,
    } = this.options;
    const { tallies, findings } = await new Search(this.workers, {
      properties: this.scope.properties,
      available: this.scope.available,
      seed: this.names.seed,
      runs: time === undefined ? runs : Number.POSITIVE_INFINITY,
      seconds: time ?? Number.POSITIVE_INFINITY,
      // The order in which it was learnt must not steer the search.
      known: known.toSorted((a, b) => compareText(idOf(a), idOf(b))),
      shard,
      bail,
      signal,
      onProgress: (scenarios, finding) =>
        this.announce(scenarios, finding && idOf(finding), finding && titleOf(finding)),
    }).run();
    this.tallies = tallies;
    const news = findings.filter(
      (finding) => !this.findings.some((known) => known.id === idOf(finding)),
    );
    this.findings.push(...findings.map((finding) => asFinding(finding, 'search')));
    return news.length;
  }

  private announce(scenarios: number, id?: string, title?: string): void {
    const isNews = id && !this.announced.has(id);
    if (id) this.announced.add(id);
    const { oracle, seed } = this.names;
    this.options.onProgress?.({ oracle, seed, scenarios, found: isNews ? title : undefined });
  }

  private report(): Omit<Report, 'unsupported'> {
    const { options, scope } = this;
    const { runs = DEFAULTS.runs, time, without = [], baseline, shard, bail, signal } = options;
    const distinct = (shard ? uniqueFindings : distinctFindings)(this.findings).map((finding) =>
      this.judged(finding),
    );
    const firstNew = distinct.find(({ status }) => status === 'new');
    const findings = distinct
      .filter((finding) => !bail || finding.status === 'known' || finding === firstNew)
      .map((finding) => this.saved(finding));
    const tallies = scope.selected.map((property) => this.tallyOf(property));
    const { fixed, warnings } = this.accepted.outcome(findings);
    return {
      version: 1,
      ...this.names,
      options: { ...(time === undefined ? { runs } : { time }), without, baseline },
      shard,
      interrupted: !!signal?.aborted,
      ...tabulate(tallies, findings),
      ladder: ladderOf(scope, this.breaks),
      findings,
      fixed,
      warnings: [...this.warnings, ...warnings].sort(),
    };
  }

  private tallyOf(property: Property): Tallied {
    const { name } = property;
    const tally = this.tallies.get(name) ?? emptyTally();
    const own = [
      ...this.findings.filter((finding) => finding.property === name && finding.from !== 'probe'),
      ...this.breaks.filter(({ under }) => under.includes(name)).map(({ finding }) => finding),
    ];
    const obstacle = this.scope.obstacleTo(property);
    const seen = [...tally.seen, ...own.map(signatureOf)];
    return { ...tally, name, seen, obstacle, isUnsupported: obstacle?.cause === 'unsupported' };
  }

  /** A finding is known if the baseline covers it, or is about to. */
  private judged(finding: Unsaved): Unsaved {
    const entry = this.accepted.entryFor(finding);
    const isAccepted = entry || (this.options.updateBaseline && !this.options.signal?.aborted);
    return isAccepted
      ? { ...finding, status: 'known', reason: finding.reason ?? entry?.reason }
      : finding;
  }

  private saved(finding: Unsaved): Finding {
    return {
      ...finding,
      file: finding.file ?? saveCase(this.out, finding.id, formatCase(finding, this.names)),
    };
  }
}
