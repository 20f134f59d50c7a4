/** Hands batches to the workers, and gathers what they find. */
import { isRunaway } from '../oracle/difference.ts';
import type { Feature } from '../properties/features.ts';
import type { BatchResult } from './batch.ts';
import { type Finding, isFault, type Signature, signatureOf } from './finding.ts';
import { BATCH_SIZE, batchSeed, type Lane, MAX_STOPS, type Plan, planLanes } from './lanes.ts';
import type { Sides } from './side.ts';
import type { SideFile, WorkerPool } from './workers/pool.ts';

export interface SearchOptions extends Plan {
  availableTo(property: string): Feature[];
  /** No more than `runs`. */
  runsOf(property: string): number;
  /** For the whole search; infinite when `runs` bounds it. */
  seconds: number;
  bail: boolean;
  signal?: AbortSignal;
  onProgress(scenarios: number, finding?: Finding): void;
}

export interface Tally {
  runs: number;
  /** The discarded programs, counted by reason. */
  discards: Record<string, number>;
  seen: Signature[];
  /** It may have more findings: a lane gave up on too many of those or of hangs, or shrank only some. */
  cutShort: boolean;
}

export const emptyTally = (): Tally => ({ runs: 0, discards: {}, seen: [], cutShort: false });

/** Sorted by reason, so that the order in which the parts came does not show. */
export function sumDiscards(...parts: Tally['discards'][]): Tally['discards'] {
  const reasons = [...new Set(parts.flatMap(Object.keys))].sort();
  return Object.fromEntries(
    reasons.map((reason) => [reason, parts.reduce((sum, part) => sum + (part[reason] ?? 0), 0)]),
  );
}

export interface SearchResult {
  tallies: Map<string, Tally>;
  findings: Finding[];
}

/** An implementation with more faults than this in one lane has enough to be going on with. */
const MAX_FINDINGS_PER_LANE = 40;

export class Search {
  private readonly pool: WorkerPool;
  private readonly sides: Sides<SideFile>;
  private readonly options: SearchOptions;
  private readonly lanes: Lane[];
  private readonly result: SearchResult = { tallies: new Map(), findings: [] };
  /** With `bail`, results wait here until it is known which finding is the first in order. */
  private readonly held: { order: number; lane: Lane; batch: BatchResult }[] = [];
  private readonly running = new Map<Lane, Promise<void>>();
  /** Findings of the batches still running, which an interruption must not lose. */
  private readonly unfinished = new Set<Finding>();
  private readonly deadline: number;
  private cutoff = Number.POSITIVE_INFINITY;
  private scenarios = 0;

  constructor(pool: WorkerPool, sides: Sides<SideFile>, options: SearchOptions) {
    this.pool = pool;
    this.sides = sides;
    this.options = options;
    this.lanes = planLanes(options);
    this.deadline = Math.min(Date.now() + options.seconds * 1000, Number.MAX_SAFE_INTEGER);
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
    for (const { order, lane, batch } of this.held)
      if (order <= this.cutoff) this.count(lane, batch);
    for (const finding of signal?.aborted ? this.unfinished : []) {
      this.result.findings.push(finding);
      this.tallyOf(finding.property).seen.push(signatureOf(finding));
    }
    return this.result;
  }

  /** Round robin: the first batch of every property, then the second, and so on. */
  private orderOf({ next, property }: Lane): number {
    const { properties } = this.options;
    return next * properties.length + properties.indexOf(property);
  }

  /** Returns whether anything is left to wait for. */
  private startBatches(): boolean {
    const { deadline } = this;
    const { runsOf } = this.options;
    const matters = (lane: Lane): boolean => this.orderOf(lane) < this.cutoff;
    const ready = this.lanes
      .filter(
        (lane) =>
          !this.running.has(lane) &&
          matters(lane) &&
          lane.next * BATCH_SIZE < runsOf(lane.property) &&
          !hasGivenUp(lane),
      )
      .sort((a, b) => this.orderOf(a) - this.orderOf(b));
    for (const lane of Date.now() > deadline
      ? []
      : ready.slice(0, this.pool.count - this.running.size)) {
      const work = this.runBatch(lane).finally(() => this.running.delete(lane));
      // A batch that is abandoned fails when its worker is closed, and nobody waits for it then.
      work.catch(() => {});
      this.running.set(lane, work);
    }
    return [...this.running.keys()].some(matters);
  }

  private async runBatch(lane: Lane): Promise<void> {
    const { seed, runsOf, seconds, properties, availableTo, bail, onProgress } = this.options;
    // No batch takes more than half of its property's share, so that even a short search reaches all.
    const deadline = Math.min(
      this.deadline,
      Date.now() + (seconds * 1000 * this.pool.count) / properties.length / 2,
    );
    const { property, known, stops, mildToShrink, next } = lane;
    const count = Math.min(BATCH_SIZE, runsOf(property) - next * BATCH_SIZE);
    const request = {
      property,
      seed: batchSeed(seed, property, next),
      count,
      available: availableTo(property),
      known,
      stops,
      mildToShrink,
      bail,
      deadline,
    };
    const announced: Finding[] = [];
    const batch = await this.pool.perform('search', this.sides, [request], (finding) => {
      announced.push(finding);
      this.unfinished.add(finding);
      onProgress(this.scenarios, finding);
    });
    for (const finding of announced) this.unfinished.delete(finding);

    this.learn(lane, batch);
    const order = this.orderOf(lane);
    if (bail && batch.findings.some(isFault)) this.cutoff = Math.min(this.cutoff, order);
    if (bail) this.held.push({ order, lane, batch });
    else this.count(lane, batch);
    lane.next += lane.stride;
    this.scenarios += batch.runs;
    onProgress(this.scenarios);
  }

  private learn(lane: Lane, { findings, learnt, stops, mildToShrink }: BatchResult): void {
    for (const signature of learnt) {
      // A hang takes seconds to shrink, and depends on the clock in any case: every lane is told.
      const isShared = isRunaway(signature.symptom) && stops > lane.stops;
      const memories = new Set((isShared ? this.lanes : [lane]).map(({ known }) => known));
      for (const known of memories) known.push(signature);
    }
    lane.found += findings.length;
    Object.assign(lane, { stops, mildToShrink });
  }

  private count(lane: Lane, batch: BatchResult): void {
    const { runs, discards, seen, findings, hasPassedOver = false } = batch;
    const tally = this.tallyOf(lane.property);
    tally.runs += runs;
    tally.discards = sumDiscards(tally.discards, discards);
    tally.cutShort ||= hasGivenUp(lane) || hasPassedOver;
    tally.seen = [
      ...new Map([...tally.seen, ...seen].map((each) => [JSON.stringify(each), each])).values(),
    ];
    this.result.findings.push(...findings);
  }

  private tallyOf(property: string): Tally {
    const tally = this.result.tallies.get(property) ?? emptyTally();
    this.result.tallies.set(property, tally);
    return tally;
  }
}

function hasGivenUp({ stops, found }: Lane): boolean {
  return stops >= MAX_STOPS || found >= MAX_FINDINGS_PER_LANE;
}
