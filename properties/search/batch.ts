/** A worker's unit of work: a few scenarios of one property, on fresh copies of both sides. */
import fc from 'fast-check';
import { compareTraces } from '../../oracle/compare.ts';
import { breachesOf } from '../../oracle/compare-laws.ts';
import { RUNAWAY } from '../../oracle/difference.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import { failureOf } from '../../oracle/trace.ts';
import { worlds } from '../dense/world.ts';
import { FEATURE_NAMES, type Feature, lineage } from '../features.ts';
import { isCommonSymptom, type Shrunk, type Signature } from '../finding.ts';
import { sample, scenarios } from '../generate/scenarios.ts';
import { compileProgram } from '../language/compile.ts';
import { featuresOf, upToStep, withoutFeature } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';
import { findProperty, type Property } from '../properties.ts';
import { Dossier, type Outcomes } from './dossier.ts';
import { Examiner } from './examiner.ts';
import { AUDIT, type Contestants, Judge, type Verdict } from './judge.ts';
import { BATCH_SIZE } from './lanes.ts';
import { type Charge, Sieve } from './sieve.ts';
import { Triage } from './triage.ts';

export interface Batch {
  property: string;
  seed: number;
  count: number;
  available: Feature[];
  /** Found before. These are noted when they show, but not shrunk again. */
  known: Signature[];
  /** How often, so far, this part of the search has had to stop a program from outside. */
  stops: number;
  bail: boolean;
  /** In `Date.now()` terms. No scenario but the first starts after it. */
  deadline: number;
}

/** A batch that stands alone, with every feature and nothing known. */
export function loneBatch(property: string, seed: number, changes?: Partial<Batch>): Batch {
  const limits = { count: BATCH_SIZE, bail: false, deadline: Number.MAX_VALUE };
  return { property, seed, available: FEATURE_NAMES, known: [], stops: 0, ...limits, ...changes };
}

interface Counts {
  runs: number;
  discarded: number;
  /** The discarded scenarios, counted by reason. */
  discards: Record<string, number>;
}

export interface BatchResult extends Counts, Outcomes {}

const NOTHING_TO_COMPARE = 'there is nothing to compare';
const REDRAWS = 4;

export class BatchSearch {
  private readonly batch: Batch;
  private readonly property: Property;
  private readonly contestants: Contestants;
  private readonly dossier: Dossier;
  private readonly counts: Counts = { runs: 0, discarded: 0, discards: {} };
  private readonly comparer: Examiner;
  private readonly auditor: Examiner;

  constructor(batch: Batch, contestants: Contestants, onFinding: (finding: Shrunk) => void) {
    this.batch = batch;
    this.property = findProperty(batch.property) as Property;
    this.contestants = contestants;
    this.dossier = new Dossier(batch, onFinding);
    this.comparer = new Examiner(new Judge(contestants, this.property.facets), this.dossier);
    this.auditor = new Examiner(new Judge(contestants, AUDIT), this.dossier);
  }

  async run(): Promise<BatchResult> {
    await (this.property.isDense ? this.searchDensely() : this.searchWidely());
    return { ...this.counts, ...this.dossier.outcomes };
  }

  /** Where a scenario runs just as on the oracle, no law can count against the candidate. */
  private async searchWidely(): Promise<void> {
    const { available, seed, count } = this.batch;
    const arbitrary = scenarios(this.property, available);
    const differing: Term[] = [];
    for (const [index, first] of this.inTime([...sample(arbitrary, seed, count).entries()])) {
      let { scenario, verdict } = await this.examine(first);
      // Seeded by its place alone, so that fewer runs are always a part of more.
      for (let redraw = 1; redraw <= REDRAWS && this.asksNothing(verdict); redraw++) {
        const [next] = sample(arbitrary, seed + index * REDRAWS + redraw, 1);
        ({ scenario, verdict } = await this.examine(next as Term));
      }
      this.count(this.whyDiscarded(verdict));
      if (typeof verdict === 'string' || failureOf(verdict.actual)?.stopped) continue;
      if (verdict.differences.length > 0) differing.push(scenario);
    }
    await this.audit(differing);
  }

  private async examine(drawn: Term): Promise<{ scenario: Term; verdict: Verdict | string }> {
    const scenario = this.causesOfHangs().reduce(withoutFeature, drawn);
    return { scenario, verdict: await this.comparer.examine(scenario) };
  }

  /** Such a scenario would pass on any implementation, so another takes its place. */
  private asksNothing(verdict: Verdict | string): boolean {
    if (typeof verdict === 'string' || !verdict.isVacuous) return false;
    return compareTraces(verdict.expected, verdict.expected, this.property.facets).isVacuous;
  }

  private whyDiscarded(verdict: Verdict | string): string | undefined {
    if (typeof verdict === 'string') return verdict;
    if (!verdict.isVacuous) return undefined;
    return this.asksNothing(verdict) ? NOTHING_TO_COMPARE : 'the nodes already differ';
  }

  private async audit(differing: Term[]): Promise<void> {
    const { dossier } = this;
    const judge = new Judge(this.contestants, ['laws']);
    for (const [index, scenario] of differing.entries()) {
      if (dossier.mustStop) break;
      const trace = await judge.run('candidate', compileProgram(printScenario(scenario)), {
        fresh: index === 0 ? 'copy' : undefined,
        ...dossier.limits(index === 0),
      });
      dossier.noteStop(trace);
      const isNews = breachesOf(trace).some(
        ({ breach, step }) => !dossier.isOldNews(breach, featuresOf(upToStep(scenario, step))),
      );
      if (isNews) await this.auditor.examineAfresh(scenario);
    }
  }

  private async searchDensely(): Promise<void> {
    const { seed, count } = this.batch;
    const avoided = this.causesOfHangs();
    const available = this.batch.available.filter(
      (feature) => !lineage(feature).some((name) => avoided.includes(name)),
    );
    const drawn = fc.sample(worlds(this.property, available), { seed, numRuns: count });
    const sieve = new Sieve(this.contestants, this.dossier);
    const triage = new Triage(this.contestants, this.dossier);
    for (const world of this.inTime(drawn)) {
      const { judged, charges } = await sieve.sift(world);
      this.count(judged > 0 || charges.length > 0 ? undefined : NOTHING_TO_COMPARE);
      for (const charge of charges) {
        if (this.dossier.hasBailed) break;
        await this.follow(charge, triage);
      }
    }
  }

  private async follow(charge: Charge, triage: Triage): Promise<void> {
    const { dossier } = this;
    const { kind } = charge;
    const scenario = await triage.newsIn(charge);
    if (!scenario) return;
    await (isLawKind(kind) ? this.auditor : this.comparer).pursue(scenario, kind);
    const lead: Signature = { kind, features: featuresOf(scenario), shows: 'always' };
    if (isCommonSymptom(kind) && !dossier.causeOf(lead)) dossier.noteFalseLead(lead);
  }

  private *inTime<Item>(items: Item[]): Generator<Item> {
    for (const [index, item] of items.entries()) {
      if (this.dossier.mustStop || (index > 0 && Date.now() > this.batch.deadline)) return;
      yield item;
    }
  }

  private causesOfHangs(): string[] {
    const { known, outcomes } = this.dossier;
    if (outcomes.stops === 0) return [];
    return known.flatMap(({ kind, features }) => (kind === RUNAWAY ? features.slice(0, 1) : []));
  }

  private count(discard: string | undefined): void {
    const { counts } = this;
    if (!discard) counts.runs++;
    else {
      counts.discarded++;
      counts.discards[discard] = (counts.discards[discard] ?? 0) + 1;
    }
  }
}
