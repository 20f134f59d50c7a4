/** The main job: replay what is stored, search, and make the report. */

import {
  compareText,
  idOf,
  type Shrunk,
  type Signature,
  signatureOf,
  titleOf,
} from '../properties/finding.ts';
import type { Property } from '../properties/properties.ts';
import { Search, type Tally } from '../properties/search/search.ts';
import { Workers } from '../properties/search/workers.ts';
import { Accepted } from './accepted.ts';
import { type Baseline, openBaseline, writeBaseline } from './files/baseline.ts';
import { formatCase, saveCase } from './files/case-file.ts';
import { type Finding, REPORT, type Report } from './files/report.ts';
import { assertWritable } from './files/stored.ts';
import {
  type CheckOptions,
  DEFAULTS,
  excludedFeatures,
  freshSeed,
  selectProperties,
  validateOptions,
  workerCount,
} from './options.ts';
import { Scope } from './scope.ts';
import { asFinding, replayFolder, type Unsaved } from './stored-cases.ts';
import { distinctFindings, tabulate, uniqueFindings } from './tabulate.ts';

/**
 * Checks an implementation (a built-in name, a path or a package) against the oracle. Findings do
 * not reject the promise: only wrong options or inputs do, with an `InputError`.
 */
export async function check(
  impl: string = DEFAULTS.impl,
  options: CheckOptions = {},
): Promise<Report> {
  validateOptions(options);
  const selected = selectProperties(options);
  const without = excludedFeatures(options);
  const baseline = options.baseline
    ? openBaseline(options.baseline, !!options.updateBaseline)
    : undefined;
  assertWritable(options.out ?? DEFAULTS.out, 'folder');

  const workers = new Workers(workerCount(options));
  try {
    const exported = await workers.load(impl, options.oracle ?? DEFAULTS.oracle);
    const scope = new Scope(selected, without, exported);
    const report = await new Check(impl, { ...options, without }, workers, scope, baseline).run(
      selected,
    );
    scope.assertCompared(report);
    if (options.baseline && options.updateBaseline && !report.interrupted)
      writeBaseline(options.baseline, baseline, report);
    return report;
  } finally {
    await workers.close();
  }
}

class Check {
  private readonly options: CheckOptions;
  private readonly workers: Workers;
  private readonly scope: Scope;
  private readonly baseline?: Baseline;
  private readonly accepted: Accepted;
  private readonly names: Pick<Report, 'impl' | 'oracle' | 'seed'>;
  private readonly findings: Unsaved[] = [];
  private readonly warnings: string[] = [];
  private readonly announced = new Set<string>();
  private tallies = new Map<string, Tally>();

  constructor(
    impl: string,
    options: CheckOptions,
    workers: Workers,
    scope: Scope,
    baseline?: Baseline,
  ) {
    this.options = options;
    this.workers = workers;
    this.scope = scope;
    this.baseline = baseline;
    this.accepted = new Accepted(scope);
    this.names = {
      impl,
      oracle: options.oracle ?? DEFAULTS.oracle,
      seed: options.seed ?? baseline?.seed ?? freshSeed(),
    };
  }

  async run(selected: Property[]): Promise<Report> {
    const { options, scope, workers, accepted, findings } = this;
    options.onProgress?.({ scenarios: 0, seed: this.names.seed });
    const warn = (message: string): number => this.warnings.push(message);
    await accepted.replay(this.baseline, workers);
    findings.push(...(await replayFolder(workers, this.out, scope, this.names.impl, warn)));

    const hasNews = findings.some((finding) => !accepted.entryFor(finding));
    if (!(options.bail && hasNews)) await this.searchUntilSettled();
    findings.push(...accepted.findings([...this.tallies.values()].flatMap(({ seen }) => seen)));
    // Through the schema, so that its fields come in the order in which `merge` gives them.
    return REPORT.schema.parse(this.report(selected));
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
      onProgress: (scenarios, finding) => this.announce(scenarios, finding),
    }).run();
    this.tallies = tallies;
    const news = findings.filter(
      (finding) => !this.findings.some((known) => known.id === idOf(finding)),
    );
    this.findings.push(...findings.map((finding) => asFinding(finding, 'search')));
    return news.length;
  }

  private announce(scenarios: number, finding?: Shrunk): void {
    const isNews = finding && !this.announced.has(idOf(finding));
    if (finding) this.announced.add(idOf(finding));
    this.options.onProgress?.({
      scenarios,
      seed: this.names.seed,
      found: isNews ? titleOf(finding) : undefined,
    });
  }

  private report(selected: Property[]): Report {
    const { options, scope } = this;
    const { runs = DEFAULTS.runs, time, without = [], baseline, shard, bail, signal } = options;
    const distinct = (shard ? uniqueFindings : distinctFindings)(this.findings).map((finding) =>
      this.judged(finding),
    );
    const firstNew = distinct.find(({ status }) => status === 'new');
    const findings = distinct
      .filter((finding) => !bail || finding.status === 'known' || finding === firstNew)
      .map((finding) => this.saved(finding));
    const tallies = selected.map((property) => {
      const { name } = property;
      const tally = this.tallies.get(name) ?? { runs: 0, discarded: 0, seen: [], cutShort: false };
      const own = this.findings.filter((finding) => finding.property === name).map(signatureOf);
      return {
        ...tally,
        name,
        seen: [...tally.seen, ...own],
        isUnsupported: scope.isUnsupported(property),
      };
    });
    const { fixed, warnings } = this.accepted.outcome(findings);
    return {
      version: 1,
      ...this.names,
      options: { ...(time === undefined ? { runs } : { time }), without, baseline },
      shard,
      interrupted: !!signal?.aborted,
      ...tabulate(tallies, findings),
      unsupported: scope.unsupported,
      findings,
      fixed,
      warnings: [...this.warnings, ...warnings].sort(),
    };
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
