/** The main job: replay what is stored, search, and make the report. */
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../impl/loader/input-error.ts';
import {
  compareText,
  covers,
  idOf,
  type Shrunk,
  type Signature,
  signatureOf,
  titleOf,
} from '../properties/finding.ts';
import type { Property } from '../properties/properties.ts';
import { Search, type Tally } from '../properties/search/search.ts';
import { Workers } from '../properties/search/workers.ts';
import { type Baseline, type Entry, readBaseline, writeBaseline } from './files/baseline.ts';
import { formatCase, saveCase } from './files/case-file.ts';
import type { Finding, Report } from './files/report.ts';
import { cannotWrite } from './files/stored.ts';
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
import { asFinding, replayEntry, replayFolder, type Unsaved } from './stored-cases.ts';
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
  const baseline = openBaseline(options);
  assertWritable(options.out ?? DEFAULTS.out, 'folder');

  const workers = new Workers(workerCount(options));
  try {
    const scope = new Scope(
      selected,
      without,
      await workers.load(impl, options.oracle ?? DEFAULTS.oracle),
    );
    return await new Check(impl, { ...options, without }, workers, scope, baseline).run(selected);
  } finally {
    await workers.close();
  }
}

function openBaseline({ baseline: file, updateBaseline }: CheckOptions): Baseline | undefined {
  if (!file) return undefined;
  if (updateBaseline) assertWritable(file, 'file');
  if (existsSync(file)) return readBaseline(file);
  if (updateBaseline) return undefined;
  throw new InputError(
    `There is no baseline ${file}. Check the path, or add --update-baseline to write it.`,
  );
}

/** Before the search, so that its results are not lost after it. */
export function assertWritable(path: string, type: 'file' | 'folder'): void {
  let nearest = resolve(path);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    const mustBeFolder = type === 'folder' || nearest !== resolve(path);
    if (statSync(nearest).isDirectory() !== mustBeFolder)
      throw new Error(`${nearest} is a ${mustBeFolder ? 'file' : 'folder'}`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

class Check {
  private readonly options: CheckOptions;
  private readonly workers: Workers;
  private readonly scope: Scope;
  private readonly baseline: Baseline | undefined;
  private readonly names: Pick<Report, 'impl' | 'oracle' | 'seed'>;
  private readonly findings: Unsaved[] = [];
  private readonly warnings: string[] = [];
  /** Baseline entries that have been replayed, and whether they still show. */
  private readonly replayed = new Map<string, boolean>();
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
    this.names = {
      impl,
      oracle: options.oracle ?? DEFAULTS.oracle,
      seed: options.seed ?? baseline?.seed ?? freshSeed(),
    };
  }

  async run(selected: Property[]): Promise<Report> {
    const { options, scope } = this;
    options.onProgress?.({ scenarios: 0, seed: this.names.seed });
    await this.replayEntries((entry) => scope.includes(entry));
    const out = options.out ?? DEFAULTS.out;
    this.findings.push(
      ...(await replayFolder(this.workers, out, scope, this.names.impl, (message) =>
        this.warnings.push(message),
      )),
    );

    const hasNews = this.findings.some((finding) => !this.entryFor(finding));
    if (!(options.bail && hasNews)) await this.searchUntilSettled();
    const seen = [...this.tallies.values()].flatMap((tally) => tally.seen);
    await this.replayEntries((entry) => seen.some((signature) => covers(entry, signature)));

    const report = this.report(selected);
    if (
      report.scenarios === 0 &&
      report.findings.length === 0 &&
      !report.interrupted &&
      !(options.shard && scope.properties.length > 0 && report.discarded === 0)
    ) {
      throw comparedNothing(report);
    }
    if (options.baseline && options.updateBaseline && !report.interrupted)
      writeBaseline(options.baseline, this.baseline, report);
    return report;
  }

  private get entries(): [string, Entry][] {
    return Object.entries(this.baseline?.findings ?? {});
  }

  private entryFor(signature: Signature): [string, Entry] | undefined {
    const matches = this.entries.filter(([, entry]) => covers(entry, signature));
    return matches.find(([, entry]) => covers(signature, entry)) ?? matches[0];
  }

  private async replayEntries(isWanted: (entry: Entry) => boolean): Promise<void> {
    const due = this.entries.filter(([id, entry]) => !this.replayed.has(id) && isWanted(entry));
    await Promise.all(
      due.map(async ([id, entry]) => {
        const finding = await replayEntry(this.workers, id, entry);
        this.replayed.set(id, !!finding);
        if (finding) this.findings.push(finding);
      }),
    );
  }

  /**
   * What is known steers the search, so a run with the new baseline would go further than the run
   * that wrote it. An update therefore searches again until it finds no more.
   */
  private async searchUntilSettled(): Promise<void> {
    const { updateBaseline, time, signal } = this.options;
    const accepted = this.entries
      .filter(([id]) => this.replayed.get(id) !== false)
      .map(([, entry]) => signatureOf(entry));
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
      deadline: time === undefined ? Number.MAX_SAFE_INTEGER : Date.now() + time * 1000,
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
    const isFixed = ([id, entry]: [string, Entry]): boolean =>
      this.replayed.get(id) === false && !findings.some((finding) => covers(entry, finding));
    return {
      version: 1,
      ...this.names,
      options: { ...(time === undefined ? { runs } : { time }), without, baseline },
      shard,
      interrupted: !!signal?.aborted,
      ...tabulate(tallies, findings),
      unsupported: scope.unsupported,
      findings,
      fixed: this.entries.filter(isFixed).map(([id, { title }]) => ({ id, title })),
      warnings: this.warnings.sort(),
    };
  }

  /** A finding is known if the baseline covers it, or is about to. */
  private judged(finding: Unsaved): Unsaved {
    const [, entry] = this.entryFor(finding) ?? [];
    const isAccepted = entry || (this.options.updateBaseline && !this.options.signal?.aborted);
    return isAccepted
      ? { ...finding, status: 'known', reason: finding.reason ?? entry?.reason }
      : finding;
  }

  private saved(finding: Unsaved): Finding {
    const { id, property, title, file, ...rest } = finding;
    const out = this.options.out ?? DEFAULTS.out;
    return {
      id,
      property,
      title,
      file: file ?? saveCase(out, id, formatCase(finding, this.names)),
      ...rest,
    };
  }
}

function comparedNothing({ unsupported, discarded, properties, oracle }: Report): InputError {
  const lacking = [...new Set(unsupported.flatMap(({ lacks }) => lacks))].join(', ');
  let reason = 'the time ran out before the first scenario. Give it more';
  if (discarded > 0)
    reason = `the oracle ${oracle} went wrong on every scenario. Check it as an implementation to see how`;
  else if (properties.some(({ status }) => status === 'unsupported'))
    reason = `the chosen properties need exports that one side lacks (${lacking}). Export them, or choose other properties`;
  else if (properties.length > 0)
    reason =
      'either --without leaves out what the chosen properties need, or --time is too short. Change one of them';
  return new InputError(`Nothing was compared: ${reason}.`);
}
