/** A worker's unit of work: what it is asked, what it knows, and what it has found so far. */
import { isRunaway } from '../oracle/difference.ts';
import { TIME_LIMIT } from '../oracle/runner.ts';
import type { RunOptions } from '../oracle/side.ts';
import { failureOf, type Trace } from '../oracle/trace.ts';
import type { DrawOptions } from '../properties/program.ts';
import type { Counted } from './coverage.ts';
import { asKnown, type Finding, isFault, type Known, type Signature } from './finding.ts';
import { harmOf, isMild } from './harm.ts';
import { type Context, pursue, type Sighting } from './pursue.ts';
import { MAX_STOPS } from './runs.ts';
import { accountsFor } from './same-cause.ts';

export interface BatchOrder extends DrawOptions {
  property: string;
  seed: number;
  count: number;
  /** Found before. These are noted when they show, but not shrunk again. */
  known: Known[];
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
  learnt: Known[];
  /** What showed, be it known or new. */
  seen: Signature[];
  /** If the candidate has counters: those of each program, and how many programs ran each changed line. */
  counted: Counted[];
  lineCounts: number[];
}

export class Batch {
  readonly order: BatchOrder;
  readonly result: BatchResult;
  readonly known: Known[];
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
      counted: [],
      lineCounts: [],
    };
    this.onFinding = onFinding;
  }

  get hasBailed(): boolean {
    return this.order.bail && this.result.findings.some(isFault);
  }

  get mustStop(): boolean {
    return this.result.stops >= MAX_STOPS || this.hasBailed;
  }

  *runsInTime(): Generator<number> {
    for (let run = 0; run < this.order.count; run++) {
      if (this.mustStop || (run > 0 && Date.now() > this.order.deadline)) return;
      yield run;
    }
  }

  /** Takes, for each program of a run, why it was not judged. The run counts if any was. */
  countRun(unjudged: (string | undefined)[]): void {
    const { discards } = this.result;
    for (const reason of unjudged) if (reason) discards[reason] = (discards[reason] ?? 0) + 1;
    if (unjudged.includes(undefined)) this.result.runs++;
  }

  countLines(counted: Counted, lines: number[]): void {
    const { lineCounts } = this.result;
    this.result.counted.push(counted);
    for (const line of lines) lineCounts[line] = (lineCounts[line] ?? 0) + 1;
  }

  /** For the runs that look for differences. The first of a batch may be a cold one, and must not be taken for a hang. */
  runOptions(isFirst: boolean): RunOptions {
    if (!this.known.some(({ symptom }) => isRunaway(symptom)))
      return { counts: true, isRoutine: true };
    return { counts: true, timeLimit: isFirst ? TIME_LIMIT.normal : TIME_LIMIT.hurried };
  }

  noteStop(trace: Trace): void {
    if (failureOf(trace)?.stopped) this.result.stops++;
  }

  /** Once a program has had to be stopped: one feature of each known hang, to keep clear of. */
  featuresThatHang(): string[] {
    const hangs = this.known.filter(({ symptom }) => isRunaway(symptom) && this.result.stops > 0);
    return hangs.flatMap(({ features }) => features[0] ?? []);
  }

  /** The known finding that a difference is put down to, which then counts as seen. */
  recognise(sighted: Omit<Known, 'shows'>): Known | undefined {
    const cause = this.known.find(
      (each) =>
        each.shows !== 'after earlier scenarios' &&
        accountsFor(each, { ...sighted, shows: each.shows }),
    );
    if (cause && !this.result.seen.includes(cause)) this.result.seen.push(cause);
    return cause;
  }

  /** Takes a difference all the way to a finding. */
  async pursue(context: Context, seen: Sighting): Promise<Known | undefined> {
    const { result, known } = this;
    // With no features, the harm is the worst that it can shrink to.
    const isRationed = isMild(harmOf(seen.difference, { features: [] }));
    if (isRationed && result.mildToShrink === 0) {
      result.hasPassedOver = true;
      return undefined;
    }
    const finding = await pursue(context, seen);
    if (!finding) return undefined;
    if (isRationed && result.mildToShrink && isFault(finding)) result.mildToShrink--;
    const signature = asKnown(finding);
    const isNews = !known.some(
      (each) => accountsFor(each, signature) && accountsFor(signature, each),
    );
    for (const list of [known, result.learnt, result.seen]) list.push(signature);
    if (isNews) {
      result.findings.push(finding);
      this.onFinding(finding);
    }
    return signature;
  }
}
