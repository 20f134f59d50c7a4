/** The search loop: draws a batch's programs, has each judged, and follows up what is new. */
import { NOTHING_TO_COMPARE } from '../oracle/compare.ts';
import { faultsOf } from '../oracle/compare-timelines.ts';
import { type Difference, isRunaway, isThrow } from '../oracle/difference.ts';
import { judgeFor } from '../oracle/judges/index.ts';
import { differenceWith, type Judge, type Verdict } from '../oracle/judges/judge.ts';
import type { Sides } from '../oracle/side.ts';
import { failureOf } from '../oracle/trace.ts';
import { type Language, sample } from '../properties/arbitrary.ts';
import { lineage } from '../properties/features.ts';
import { languageOf } from '../properties/languages.ts';
import type { DrawnProgram } from '../properties/program.ts';
import { findProperty, type Property } from '../properties/properties.ts';
import { Batch, type BatchOrder, type BatchResult } from './batch.ts';
import type { Finding, Signature } from './finding.ts';
import { harmOf } from './harm.ts';
import type { Sighting } from './pursue.ts';
import { shrinkWhile } from './shrink.ts';

/** How often a program is drawn again if it gives nothing to compare. */
const REDRAWS = 4;

/** How often a program is run again without what a known finding needs, to see what that hid. */
const RETRIES = 2;

/** Odd, and far from any power of two, so that neighbouring seeds share no programs. */
const SEED_STRIDE = 0x632be5ab;

/** A program depends only on the seed and its index, so a short search is the start of a long one. */
export const nthProgram = (
  language: Language,
  seed: number,
  index: number,
  redraw = 0,
): DrawnProgram =>
  sample(language, (seed + Math.imul(index, SEED_STRIDE) + redraw) | 0, 1)[0] as DrawnProgram;

export async function searchBatch(
  sides: Sides,
  order: BatchOrder,
  onFinding: (finding: Finding) => void = () => {},
): Promise<BatchResult> {
  const batch = new Batch(order, onFinding);
  await new BatchSearch(batch, findProperty(order.property) as Property, sides).run();
  return batch.result;
}

class BatchSearch {
  private readonly batch: Batch;
  private readonly property: Property;
  private readonly judge: Judge;
  private readonly language: Language;
  /** Programs that differed. The audit (`judge.second`) runs them afterwards. */
  private readonly differing: DrawnProgram[] = [];
  /** What has run on the present copies of the sides. Empty: the next run takes fresh ones. */
  private earlier: DrawnProgram[] = [];
  /** The next program goes without these features, to see what a known finding hides. */
  private avoided: string[] = [];
  private judged = 0;
  /** The runs spent on what looked like a known finding, in case it was not. At most as many as `judged`. */
  private spentOnKnown = 0;

  constructor(batch: Batch, property: Property, sides: Sides) {
    [this.batch, this.property] = [batch, property];
    this.judge = judgeFor(property.judge, sides, property.traceParts);
    this.language = languageOf(property, batch.order);
  }

  async run(): Promise<void> {
    const { batch } = this;
    const { worldsPerRun: programsPerRun = 1 } = this.property;
    for (const run of batch.runsInTime()) {
      const unjudged: (string | undefined)[] = [];
      for (let each = 0; each < programsPerRun && !batch.mustStop; each++)
        unjudged.push(await this.tryNth(run * programsPerRun + each));
      batch.countRun(unjudged);
    }
    const { second } = this.judge;
    if (second) await this.askSecond(second);
  }

  /** Returns why the program could not be judged, if it could not. */
  private async tryNth(index: number): Promise<string | undefined> {
    for (let redraw = 0; ; redraw++) {
      const program = nthProgram(this.languageNow(), this.batch.order.seed, index, redraw);
      const { differences, actual, unjudged } = await this.tryWithRetries(this.judge, program);
      if (differences.length > 0 && !failureOf(actual)?.stopped) this.differing.push(program);
      if (unjudged !== NOTHING_TO_COMPARE || redraw === REDRAWS) return unjudged;
    }
  }

  private languageNow(): Language {
    const { order } = this.batch;
    const off = [...this.avoided, ...this.batch.featuresThatHang()];
    if (off.length === 0) return this.language;
    const available = order.available.filter((name) => !lineage(name).some((f) => off.includes(f)));
    return languageOf(this.property, { ...order, available });
  }

  /** One side is enough to see whether a program breaks any law in a new way. */
  private async askSecond(second: Judge): Promise<void> {
    const { batch } = this;
    for (const [index, program] of this.differing.entries()) {
      if (batch.mustStop) break;
      const fresh = index === 0 ? 'copy' : undefined;
      const options = { fresh, ...batch.runOptions(index === 0) } as const;
      const trace = await second.actualTrace(program, options);
      batch.noteStop(trace);
      const isNew = (fault: Difference): boolean =>
        fault.aspect === 'law' && !this.recognise({ program, difference: fault, actual: trace });
      this.earlier = [];
      if (faultsOf(trace).some(isNew)) await this.tryWithRetries(second, program);
    }
  }

  /** Returns the verdict on the program as it was given. */
  private async tryWithRetries(judge: Judge, program: DrawnProgram, retry = 0): Promise<Verdict> {
    const { verdict, cause } = await this.try(judge, program);
    const last = verdict.differences.at(-1);
    // A finding on changed lines is not searched behind: what it hides will show once it is fixed.
    if (!cause || !last || last.harmless || (cause.change && cause.ranLines)) {
      this.avoided = [];
      return verdict;
    }
    const plainer = this.withoutCause(program, cause, last.step);
    if (plainer && retry < RETRIES && !this.batch.mustStop)
      await this.tryWithRetries(judge, plainer, retry + 1);
    return verdict;
  }

  /**
   * Takes away one feature that the known finding needs or, turn about, the step in which it showed.
   * If the program cannot be edited like that, the next ones are drawn without the feature.
   */
  private withoutCause(
    program: DrawnProgram,
    { features }: Signature,
    step: number,
  ): DrawnProgram | undefined {
    if (program.withoutFeature) {
      const feature = features[this.judged % (features.length + 1)];
      return feature ? program.withoutFeature(feature) : program.withoutStep?.(step);
    }
    const feature = features[this.judged % features.length];
    this.avoided = feature ? [...this.avoided, feature] : [];
    return undefined;
  }

  /** `cause` is the finding that explains its last difference. */
  private async try(
    judge: Judge,
    program: DrawnProgram,
  ): Promise<{ verdict: Verdict; cause?: Signature }> {
    const { batch } = this;
    // Once state is known to leak, each program gets a fresh copy, so that other faults can show.
    const leaks = batch.known.some(({ shows }) => shows === 'after earlier scenarios');
    const earlier = leaks ? [] : this.earlier;
    const fresh = earlier.length > 0 ? undefined : 'copy';
    const verdict = await judge.judge(program, { fresh, ...batch.runOptions(this.judged++ === 0) });
    batch.noteStop(verdict.actual);
    // A side that fails gets a fresh copy, and the other must then have one too.
    const isClean = !failureOf(verdict.actual) && !failureOf(verdict.expected);
    this.earlier = isClean ? [...earlier, program] : [];

    const { counters } = verdict.actual;
    if (counters && !verdict.unjudged)
      batch.countLines(
        { counters, features: program.features() },
        judge.linesRunIn(verdict.actual) ?? [],
      );

    verdict.differences = worthFollowing(verdict.differences, program);
    let cause: Signature | undefined;
    for (const difference of verdict.differences)
      cause = await this.causeOf(judge, { ...verdict, difference, program, earlier });
    return { verdict, cause };
  }

  /** The finding that a difference is put down to: a known one, or else the one that it shrinks to. */
  private async causeOf(judge: Judge, seen: Sighting): Promise<Signature | undefined> {
    const { batch, language } = this;
    const likely = this.recognise(seen);
    // A hang takes seconds each time that it shows.
    const mayNarrow = language.hasCoarseMoves && !isRunaway(seen.difference);
    if (batch.hasBailed || (likely && (!mayNarrow || this.spentOnKnown > this.judged)))
      return likely;
    this.earlier = [];
    const small = mayNarrow ? await this.narrow(judge, seen) : seen;
    const cause = this.recognise(small);
    // A known finding without features matches every difference with its symptom, even another bug's.
    const mayHide =
      cause?.features.length === 0 && !cause.ranLines && small.program.features().length > 0;
    if (cause && !mayHide) return cause;
    return batch.pursue({ property: this.property.name, language, judge }, small);
  }

  private recognise(
    seen: Pick<Sighting, 'program' | 'difference' | 'actual'>,
  ): Signature | undefined {
    const { program, difference: symptom, actual } = seen;
    const { step, change } = symptom;
    return this.batch.recognise({
      symptom,
      change,
      features: program.upToStep(step).features(),
      ranLines: this.judge.linesRunIn(actual),
      // With no features, the harm is the worst that it can shrink to.
      harm: harmOf(symptom, { features: [] }),
    });
  }

  /**
   * A program that has most features in it looks like any known finding. This leaves few but those
   * that its difference needs. Such programs are too long to be kept as another's `earlier`.
   */
  private async narrow(judge: Judge, seen: Sighting): Promise<Sighting> {
    const { batch, language } = this;
    let best = { ...seen, earlier: [] };
    const keepIfFailing = async (program: DrawnProgram): Promise<boolean> => {
      this.spentOnKnown++;
      const verdict = await judge.judge(program, batch.runOptions(false));
      batch.noteStop(verdict.actual);
      const difference = differenceWith(seen.difference, verdict);
      if (difference) best = { ...verdict, difference, program, earlier: [] };
      return !!difference;
    };
    await keepIfFailing(seen.program.upToStep(seen.difference.step));
    await shrinkWhile(language, best.program, keepIfFailing, (next) => language.isCoarse(next));
    return best;
  }
}

/** In a program that throws on purpose, a throw after an earlier difference may be only its result. */
function worthFollowing(all: Difference[], program: DrawnProgram): Difference[] {
  const differences = all.filter(({ isSecondary }) => !isSecondary);
  const [last, before] = [differences.at(-1), differences.slice(0, -1)];
  const isConsequence =
    last && isThrow(last) && before.some(({ harmless }) => !harmless) && program.mayThrow();
  return isConsequence ? before : differences;
}
