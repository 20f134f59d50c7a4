/**
 * The plan that follows a change. After a short even round, each batch goes to the changed code that
 * has run least, and to the property and the features whose programs run that most.
 */
import type { CodeChange } from '../impl/changes/change.ts';
import type { Feature } from '../properties/features.ts';
import { findProperty, type Property, takesWords } from '../properties/properties.ts';
import type { BatchResult } from './batch.ts';
import { Coverage } from './coverage.ts';
import type { Finding } from './finding.ts';
import { isMild } from './harm.ts';
import {
  addToSeries,
  BATCH_SIZE,
  hasGivenUp,
  type Plan,
  type PlannedBatch,
  type PlanOptions,
  type Series,
} from './plan.ts';
import { defaultRuns } from './runs.ts';

export interface ChangeOptions extends PlanOptions {
  change: Pick<CodeChange, 'lines' | 'around' | 'words'>;
  /** Whether a finding fails the check. */
  fails(finding: Finding): boolean;
  /** What the probes have found already. */
  found: Finding[];
}

/** Runs of each property in the even round. */
const FIRST_RUNS = 8;

/**
 * How many programs must run a piece of changed code. Code that nearly all programs run does more
 * different things than code that few run, so it takes more.
 */
const ENOUGH = { ifRare: 800, ifEverywhere: 3000 };

/** Once a finding fails the check, only this share of the budget is spent. */
const SHARE_ONCE_FAILING = 1 / 3;

/** The time that a world takes, beside a scenario's. */
const COST_OF_A_WORLD = 2;

/** How much more a property gets if its programs can take the change's words. */
const WEIGHT_OF_WORDS = 3;

/**
 * A batch is planned from the results of all but the last few before it, which may still be running.
 * That number is fixed, so a seed gives the same search on any number of workers.
 */
const unseenAt = (rank: number): number => Math.min(3 + Math.floor(rank / 8), 12);

const programsPerRun = (property: string): number => findProperty(property)?.worldsPerRun ?? 1;

const costOfRun = (property: string): number =>
  programsPerRun(property) > 1 ? programsPerRun(property) * COST_OF_A_WORLD : 1;

export class PlanForChange implements Plan {
  private readonly options: ChangeOptions;
  private readonly all: Series[];
  private readonly coverage = new Coverage();
  /** Of the batches without a focus, which tell how common a piece of code is. */
  private readonly unfocused = new Coverage();
  private readonly planned: PlannedBatch[] = [];
  private readonly results = new Map<PlannedBatch, BatchResult>();
  /** The findings that fail the check, by each counter on the lines that they run. */
  private readonly failing = new Map<number, Finding[]>();
  /** For each property, the cost of its batches so far. */
  private readonly spent = new Map<string, number>();
  /** What an even search would cost. */
  private readonly budget: number;
  private learnt = 0;

  constructor(options: ChangeOptions) {
    const { properties, mildToShrink, runsOf } = options;
    const known = [...options.known];
    this.options = options;
    this.all = properties.map((property) => ({
      property,
      known,
      mildToShrink,
      next: 0,
      stops: 0,
      found: 0,
    }));
    this.budget = sum(properties.map((each) => runsOf(each) * costOfRun(each)));
    this.noteFailures(options.found);
  }

  learn(batch: PlannedBatch, result: BatchResult): void {
    this.results.set(batch, result);
  }

  next(): PlannedBatch | undefined {
    const rank = this.planned.length;
    if (!this.catchUp(rank - unseenAt(rank) + 1)) return undefined;
    const choice = this.choose(rank);
    if (!choice) return undefined;
    const { series, count } = choice;
    const batch = { ...choice, rank, number: series.next++ };
    this.spent.set(series.property, this.spentOn(series) + count * costOfRun(series.property));
    this.planned.push(batch);
    return batch;
  }

  /** Takes in the results of the first `count` batches, in order. Returns whether they have all come. */
  private catchUp(count: number): boolean {
    for (; this.learnt < count; this.learnt++) {
      const batch = this.planned[this.learnt] as PlannedBatch;
      const result = this.results.get(batch);
      if (!result) return false;
      this.results.delete(batch);
      addToSeries(batch.series, result);
      this.coverage.add(batch.series.property, result.counted);
      if (!batch.focus) this.unfocused.add(batch.series.property, result.counted);
      this.noteFailures(result.findings);
    }
    return true;
  }

  private noteFailures(findings: Finding[]): void {
    for (const finding of findings.filter(this.options.fails))
      for (const counter of this.countersOn(finding.ranLines ?? []))
        this.failing.set(counter, [...(this.failing.get(counter) ?? []), finding]);
  }

  private choose(rank: number): Pick<PlannedBatch, 'series' | 'count' | 'focus'> | undefined {
    const { change, runsOf } = this.options;
    const counters = this.countersOn([...change.lines.keys()]);
    const hasCrashed = (counter: number): boolean =>
      !!this.failing.get(counter)?.some(({ harm }) => harm === 'crash');
    if (counters.length > 0 && counters.every(hasCrashed)) return undefined;
    const first = this.all[rank];
    if (first) return { series: first, count: Math.min(FIRST_RUNS, runsOf(first.property)) };

    const share = this.failing.size > 0 ? SHARE_ONCE_FAILING : 1;
    const left = this.budget * share - sum([...this.spent.values()]);
    const open = counters.filter((counter) => !this.hasRunEnough(counter));
    const isTimed = this.budget === Number.POSITIVE_INFINITY;
    const target = this.targetAmong(open.length > 0 || !isTimed ? open : counters, rank);
    const series = this.seriesFor(target);
    if (!series || (open.length === 0 && !isTimed)) return undefined;
    const { property } = series;
    const count = Math.min(
      Math.ceil(BATCH_SIZE / programsPerRun(property)),
      Math.floor(left / costOfRun(property)),
    );
    return count > 0 ? { series, count, focus: this.focusFor(target, series) } : undefined;
  }

  /** Code that never runs is given up once the nearest branch around it has run enough. */
  private hasRunEnough(counter: number): boolean {
    const { coverage, unfocused, all } = this;
    const hits = coverage.hitsOf(counter);
    // A mild finding is often only the first sign of a worse one.
    if (this.failing.get(counter)?.some(({ harm }) => !isMild(harm))) return true;
    if (coverage.ranOnLoad(counter)) return false;
    const nearest = hits === 0 ? this.nearestRun(counter) : undefined;
    if (nearest !== undefined) return this.hasRunEnough(nearest);
    const share = sum(all.map(({ property }) => unfocused.shareOf(counter, property))) / all.length;
    return hits >= ENOUGH.ifRare + share * (ENOUGH.ifEverywhere - ENOUGH.ifRare);
  }

  /**
   * The counter to aim at: that of the least run code. Code that has never run cannot say how to reach
   * it, so it gets every other batch, aimed at the nearest branch around it that has run, or at nothing.
   */
  private targetAmong(open: number[], rank: number): number | undefined {
    const hits = new Map(open.map((counter) => [counter, this.coverage.hitsOf(counter)]));
    const never = open.filter((counter) => hits.get(counter) === 0);
    const [leastRun] = open
      .filter((counter) => hits.get(counter) && !this.coverage.ranOnLoad(counter))
      .sort((a, b) => (hits.get(a) as number) - (hits.get(b) as number));
    if (leastRun !== undefined && (never.length === 0 || rank % 2 === 0)) return leastRun;
    const turn = Math.floor(rank / 2);
    const unreached = never[Math.floor(turn / 2) % never.length];
    return turn % 2 === 0 && unreached !== undefined ? this.nearestRun(unreached) : undefined;
  }

  private nearestRun(counter: number): number | undefined {
    return this.options.change.around[counter]?.find((each) => this.coverage.hitsOf(each) > 0);
  }

  /** Shares the batches among the properties as an even search does, weighted by how often each runs the target. */
  private seriesFor(target: number | undefined): Series | undefined {
    const { change } = this.options;
    const weightOf = ({ property }: Series): number => {
      const share = target === undefined ? 1 : this.coverage.shareOf(target, property);
      const triesWords = change.words.length > 0 && takesWords(findProperty(property) as Property);
      return (
        defaultRuns(property) *
        costOfRun(property) *
        share ** 2 *
        (triesWords ? WEIGHT_OF_WORDS : 1)
      );
    };
    const needs = this.all
      .filter((series) => !hasGivenUp(series))
      .map((series) => ({ series, need: weightOf(series) / this.spentOn(series) }));
    return needs.sort((a, b) => b.need - a.need)[0]?.series;
  }

  /** Every third batch has none, since the features that lead to the code need not be those that break it. */
  private focusFor(target: number | undefined, { property, next }: Series): Feature[] | undefined {
    if (target === undefined || next % 3 === 0) return undefined;
    const best = this.coverage.featuresLeadingTo(target, property).slice(0, 2);
    return best.length > 0 ? [best[next % best.length] as Feature] : undefined;
  }

  private countersOn(lines: number[]): number[] {
    const all = lines.flatMap((line) => {
      const counters = this.options.change.lines[line]?.counters ?? [];
      const later = counters.filter((counter) => !this.coverage.ranOnLoad(counter));
      return later.length > 0 ? later : counters;
    });
    return [...new Set(all)];
  }

  private spentOn({ property }: Series): number {
    return this.spent.get(property) ?? 0;
  }
}

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
