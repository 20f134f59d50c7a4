/** A plan says which batch of programs to run next. This one gives each property its even share. */
import { isRunaway } from '../oracle/difference.ts';
import type { BatchOrder, BatchResult } from './batch.ts';
import type { Known } from './finding.ts';
import { MAX_STOPS } from './runs.ts';

export const BATCH_SIZE = 25;

/** Series share no findings, so each shrinks the same bug again. They are as few as parallel work allows. */
const RUNS_PER_SERIES = 500;
const SERIES = { leastInAll: 4, mostPerProperty: 16 };

/** An implementation with more faults than this in one series has enough to be going on with. */
const MAX_FINDINGS_PER_SERIES = 40;

export interface Shard {
  index: number;
  count: number;
}

export interface PlanOptions {
  properties: string[];
  /** The most for any property. Infinite when the search is bounded by time. */
  runs: number;
  runsOf(property: string): number;
  shard: Shard;
  known: Known[];
  /** For each series. Left out, there is no limit. */
  mildToShrink?: number;
}

/** Batches of one property, run one after the other. Each is told what the earlier ones have found. */
export interface Series extends Pick<BatchOrder, 'property' | 'known' | 'stops' | 'mildToShrink'> {
  /** The number of its next batch among the property's. */
  next: number;
  found: number;
}

export interface PlannedBatch extends Pick<BatchOrder, 'count' | 'focus'> {
  series: Series;
  /** Its number among the property's batches, from which its seed is made. */
  number: number;
  /** Its place in the order of the whole search. */
  rank: number;
}

export interface Plan {
  /** Nothing while the plan waits for a result, and nothing once it is done. */
  next(): PlannedBatch | undefined;
  learn(batch: PlannedBatch, result: BatchResult): void;
}

export const hasGivenUp = ({ stops, found }: Series): boolean =>
  stops >= MAX_STOPS || found >= MAX_FINDINGS_PER_SERIES;

export function addToSeries(series: Series, result: BatchResult): void {
  const { findings, learnt, stops, mildToShrink } = result;
  series.known.push(...learnt);
  Object.assign(series, { stops, mildToShrink, found: series.found + findings.length });
}

/** Its series depend on the options alone, so neither workers nor shards change a result. */
export class EvenPlan implements Plan {
  private readonly options: PlanOptions;
  private readonly all: Series[];
  private readonly running = new Set<Series>();
  /** How many series a property has. They take its batches in turn. */
  private readonly stride: number;

  constructor(options: PlanOptions) {
    const { properties, runs, shard, known, mildToShrink } = options;
    const isTimed = runs === Number.POSITIVE_INFINITY;
    const wanted = Math.max(runs / RUNS_PER_SERIES, SERIES.leastInAll / properties.length);
    this.options = options;
    this.stride = isTimed
      ? SERIES.mostPerProperty * shard.count
      : Math.ceil(Math.min(wanted, SERIES.mostPerProperty, runs / BATCH_SIZE));
    // A timed search cannot be repeated anyway, so its series pool what they know.
    const pooled = [...known];
    const start = { stops: 0, found: 0, mildToShrink };
    const seriesOf = (property: string): Series[] =>
      Array.from({ length: this.stride }, (_, next) => ({
        ...start,
        property,
        next,
        known: isTimed ? pooled : [...known],
      }));
    this.all = properties.flatMap(seriesOf).filter((_, at) => at % shard.count === shard.index - 1);
  }

  /** The first batch of every property, then the second, and so on. */
  next(): PlannedBatch | undefined {
    const { properties, runsOf } = this.options;
    const [first] = this.all
      .filter((series) => !this.running.has(series) && !hasGivenUp(series))
      .map((series) => ({
        series,
        number: series.next,
        rank: series.next * properties.length + properties.indexOf(series.property),
        count: Math.min(BATCH_SIZE, runsOf(series.property) - series.next * BATCH_SIZE),
      }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => a.rank - b.rank);
    if (first) this.running.add(first.series);
    return first;
  }

  learn({ series }: PlannedBatch, result: BatchResult): void {
    // A hang takes seconds to shrink, and depends on the clock in any case: every series is told.
    const hangs = result.learnt.filter(({ symptom }) => isRunaway(symptom));
    for (const known of result.stops > series.stops ? new Set(this.all.map((s) => s.known)) : [])
      if (known !== series.known) known.push(...hangs);
    addToSeries(series, result);
    series.next += this.stride;
    this.running.delete(series);
  }
}
