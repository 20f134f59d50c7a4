/** A worker's unit of work: a few programs of one property, and what it learns from them. */
import { isRunaway } from '../oracle/difference.ts';
import { TIME_LIMIT } from '../oracle/runner.ts';
import { failureOf, type Trace } from '../oracle/trace.ts';
import { type Feature, lineage } from '../properties/features.ts';
import type { Drafts } from './draft.ts';
import { type Finding, isFault, type Signature, signatureOf } from './finding.ts';
import type { Shown } from './goal.ts';
import { harmOf, isMild } from './harm.ts';
import { MAX_STOPS } from './lanes.ts';
import type { Pair, RunOptions } from './pair.ts';
import { pursue } from './pursue.ts';
import { sameCause } from './same-cause.ts';

export interface BatchOrder {
  property: string;
  seed: number;
  count: number;
  available: Feature[];
  /** Found before. These are noted when they show, but not shrunk again. */
  known: Signature[];
  /** How often, so far, this part of the search has had to stop a program from outside. */
  stops: number;
  /** How many more mild differences it may shrink. Left out, all. */
  mildToShrink?: number;
  bail: boolean;
  /** In `Date.now()` terms. No program but the first starts after it. */
  deadline: number;
}

export interface BatchResult extends Pick<BatchOrder, 'stops' | 'mildToShrink'> {
  /** A mild difference showed, and was not shrunk. */
  hasPassedOver?: boolean;
  runs: number;
  /** The discarded programs, counted by reason. */
  discards: Record<string, number>;
  findings: Finding[];
  /** Of the findings, and of the other forms in which known ones showed. */
  learnt: Signature[];
  /** What showed, be it known or new. */
  seen: Signature[];
}

export const NOTHING_TO_COMPARE = 'there is nothing to compare';

export class Batch {
  readonly order: BatchOrder;
  readonly result: BatchResult;
  readonly known: Signature[];
  private readonly onFinding: (finding: Finding) => void;

  constructor(order: BatchOrder, onFinding: (finding: Finding) => void) {
    this.order = order;
    this.known = [...order.known];
    const { stops, mildToShrink } = order;
    this.result = {
      runs: 0,
      discards: {},
      stops,
      mildToShrink,
      findings: [],
      learnt: [],
      seen: [],
    };
    this.onFinding = onFinding;
  }

  get hasBailed(): boolean {
    return this.order.bail && this.result.findings.some(isFault);
  }

  get mustStop(): boolean {
    return this.result.stops >= MAX_STOPS || this.hasBailed;
  }

  *inTime<Item>(items: Item[]): Generator<Item> {
    for (const [index, item] of items.entries()) {
      if (this.mustStop || (index > 0 && Date.now() > this.order.deadline)) return;
      yield item;
    }
  }

  count(discard?: string): void {
    const { result } = this;
    if (discard) result.discards[discard] = (result.discards[discard] ?? 0) + 1;
    else result.runs++;
  }

  /** The first run of a batch may be a cold one, and must not be taken for a hang. */
  limits(isFirst: boolean): RunOptions {
    if (!this.known.some(({ symptom }) => isRunaway(symptom))) return { isRoutine: true };
    return { timeLimit: isFirst ? TIME_LIMIT.normal : TIME_LIMIT.hurried };
  }

  noteStop(trace: Trace): void {
    if (failureOf(trace)?.stopped) this.result.stops++;
  }

  /** Once a program has had to be stopped: one feature of each known hang, to keep clear of. */
  featuresThatHang(): Feature[] {
    const hangs = this.known.filter(({ symptom }) => isRunaway(symptom) && this.result.stops > 0);
    const avoided = hangs.map(({ features }) => features[0]);
    return this.order.available.filter((name) => lineage(name).some((f) => avoided.includes(f)));
  }

  /** The known finding that a difference is put down to, which then counts as seen. */
  recognise(sighted: Omit<Signature, 'shows'>): Signature | undefined {
    const cause = this.known.find(
      (each) =>
        each.shows !== 'after earlier scenarios' &&
        sameCause(each, { ...sighted, shows: each.shows }),
    );
    if (cause && !this.result.seen.includes(cause)) this.result.seen.push(cause);
    return cause;
  }

  /** Takes a difference all the way to a finding. */
  async pursue(pair: Pair, drafts: Drafts, shown: Shown): Promise<Signature | undefined> {
    const { result, known } = this;
    // With no features, the harm is the worst that it can shrink to.
    const isRationed = isMild(harmOf(shown.difference, { features: [] }));
    if (isRationed && result.mildToShrink === 0) {
      result.hasPassedOver = true;
      return undefined;
    }
    const finding = await pursue(pair, this.order.property, drafts, shown);
    if (!finding) return undefined;
    if (isRationed && result.mildToShrink && isFault(finding)) result.mildToShrink--;
    const signature = signatureOf(finding);
    const isNews = !known.some((each) => sameCause(each, signature) && sameCause(signature, each));
    for (const list of [known, result.learnt, result.seen]) list.push(signature);
    if (isNews) {
      result.findings.push(finding);
      this.onFinding(finding);
    }
    return signature;
  }
}
