/** Hands a plan's batches to the workers, and gathers what they find. */
import { createHash } from 'node:crypto';
import type { Sides } from '../oracle/side.ts';
import type { DrawOptions } from '../properties/program.ts';
import type { BatchResult } from './batch.ts';
import { type Finding, isFault, type Signature, signatureOf } from './finding.ts';
import { hasGivenUp, type Plan, type PlannedBatch } from './plan.ts';
import type { SideFile, WorkerPool } from './workers/pool.ts';

export interface SearchOptions {
  plan: Plan;
  seed: number;
  drawOptionsOf(property: string): DrawOptions;
  /** For the whole search and for one batch. Infinite when runs bound the search. */
  seconds: { inAll: number; perBatch: number };
  bail: boolean;
  signal?: AbortSignal;
  onProgress(scenarios: number, finding?: Finding): void;
}

export interface Tally {
  runs: number;
  /** The discarded programs, counted by reason. */
  discards: Record<string, number>;
  seen: Signature[];
  /** It may have more findings: it gave up on too many of those or of hangs, or shrank only some. */
  cutShort: boolean;
}

export interface SearchResult {
  tallies: Map<string, Tally>;
  findings: Finding[];
  /** How many programs ran each changed line, if those are counted. */
  lineCounts: number[];
}

export const emptyTally = (): Tally => ({ runs: 0, discards: {}, seen: [], cutShort: false });

/** Sorted by reason, so that the order in which the parts came does not show. */
export function sumDiscards(...parts: Tally['discards'][]): Tally['discards'] {
  const reasons = [...new Set(parts.flatMap(Object.keys))].sort();
  return Object.fromEntries(
    reasons.map((reason) => [reason, parts.reduce((sum, part) => sum + (part[reason] ?? 0), 0)]),
  );
}

export function batchSeed(seed: number, property: string, batch: number): number {
  return createHash('sha256').update(`${seed} ${property} ${batch}`).digest().readInt32LE();
}

export class Search {
  private readonly pool: WorkerPool;
  private readonly sides: Sides<SideFile>;
  private readonly options: SearchOptions;
  private readonly result: SearchResult = { tallies: new Map(), findings: [], lineCounts: [] };
  /** With `bail`, results wait here until it is known which finding is the first in order. */
  private readonly held: [PlannedBatch, BatchResult][] = [];
  private readonly running = new Map<PlannedBatch, Promise<void>>();
  /** Findings of the batches still running, which an interruption must not lose. */
  private readonly unfinished = new Set<Finding>();
  private readonly deadline: number;
  /** With `bail`: the rank of the first batch that has a finding. */
  private cutoff = Number.POSITIVE_INFINITY;
  private scenarios = 0;

  constructor(pool: WorkerPool, sides: Sides<SideFile>, options: SearchOptions) {
    this.pool = pool;
    this.sides = sides;
    this.options = options;
    this.deadline = Math.min(Date.now() + options.seconds.inAll * 1000, Number.MAX_SAFE_INTEGER);
  }

  async run(): Promise<SearchResult> {
    const { signal } = this.options;
    let wake = (): void => {};
    signal?.addEventListener('abort', () => wake(), { once: true });
    while (!signal?.aborted && this.startBatches()) {
      // A new promise each time: racing against one long-lived promise would leak.
      const aborted = new Promise<void>((resolve) => {
        wake = resolve;
      });
      await Promise.race([aborted, ...this.running.values()]);
    }
    for (const [batch, result] of this.held)
      if (batch.rank <= this.cutoff) this.count(batch, result);
    for (const finding of signal?.aborted ? this.unfinished : []) {
      this.result.findings.push(finding);
      this.tallyOf(finding.property).seen.push(signatureOf(finding));
    }
    return this.result;
  }

  /** Returns whether anything is left to wait for. */
  private startBatches(): boolean {
    while (this.running.size < this.pool.count && Date.now() <= this.deadline) {
      const batch = this.options.plan.next();
      if (!batch || batch.rank > this.cutoff) break;
      const work = this.runBatch(batch).finally(() => this.running.delete(batch));
      // A batch that is abandoned fails when its worker is closed, and nobody waits for it then.
      work.catch(() => {});
      this.running.set(batch, work);
    }
    return [...this.running.keys()].some(({ rank }) => rank < this.cutoff);
  }

  private async runBatch(batch: PlannedBatch): Promise<void> {
    const { plan, seed, seconds, drawOptionsOf, bail, onProgress } = this.options;
    const { series, number, rank, count, focus } = batch;
    const { property, known, stops, mildToShrink } = series;
    const order = {
      ...drawOptionsOf(property),
      property,
      count,
      focus,
      known: [...known],
      stops,
      mildToShrink,
      bail,
      seed: batchSeed(seed, property, number),
      deadline: Math.min(this.deadline, Date.now() + seconds.perBatch * 1000),
    };
    const announced: Finding[] = [];
    const result = await this.pool.perform('search', this.sides, [order], (finding) => {
      announced.push(finding);
      this.unfinished.add(finding);
      onProgress(this.scenarios, finding);
    });
    for (const finding of announced) this.unfinished.delete(finding);

    plan.learn(batch, result);
    if (bail && result.findings.some(isFault)) this.cutoff = Math.min(this.cutoff, rank);
    if (bail) this.held.push([batch, result]);
    else this.count(batch, result);
    this.scenarios += result.runs;
    onProgress(this.scenarios);
  }

  private count({ series }: PlannedBatch, result: BatchResult): void {
    const { runs, discards, seen, findings, hasPassedOver = false } = result;
    const tally = this.tallyOf(series.property);
    tally.runs += runs;
    tally.discards = sumDiscards(tally.discards, discards);
    tally.cutShort ||= hasGivenUp(series) || hasPassedOver;
    tally.seen = [
      ...new Map(
        [...tally.seen, ...seen.map(signatureOf)].map((each) => [JSON.stringify(each), each]),
      ).values(),
    ];
    this.result.findings.push(...findings);
    const { lineCounts } = this.result;
    for (const [line, count] of result.lineCounts.entries())
      lineCounts[line] = (lineCounts[line] ?? 0) + (count ?? 0);
  }

  private tallyOf(property: string): Tally {
    const tally = this.result.tallies.get(property) ?? emptyTally();
    this.result.tallies.set(property, tally);
    return tally;
  }
}
