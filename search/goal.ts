/** The difference that shrinking and confirming must keep, and the runs that ask whether it shows. */
import { breachesOf, describeBreach } from '../oracle/compare-laws.ts';
import { type Difference, isSameSymptom, isThrow, symptomOf } from '../oracle/difference.ts';
import { failureOf, type Trace } from '../oracle/trace.ts';
import type { Signature } from './finding.ts';
import { type Compared, differenceWith, type Pair, type Program, type RunOptions } from './pair.ts';

/** A difference, and the runs in which it showed. */
export interface Shown extends Compared {
  difference: Difference;
}

/** Shrinking is bounded by work, not by the clock, so that a seed always gives the same case. */
const BUDGET = 4000;
const COST = { run: 1, time: 100, crash: 500 };

export class Goal {
  readonly pair: Pair;
  readonly symptom: Signature['symptom'];
  shows: Signature['shows'] = 'always';
  /** A regression must not shrink into a fix, nor the reverse. A mere change may become either. */
  private readonly change: Signature['change'];
  private spent = 0;

  constructor(pair: Pair, difference: Difference) {
    this.pair = pair;
    this.symptom = symptomOf(difference);
    this.change = difference.change === 'changed' ? undefined : difference.change;
  }

  readonly isOutOfBudget = (): boolean => this.spent > BUDGET;

  async show(program: Program, options: RunOptions, tries = 1): Promise<Shown | undefined> {
    for (let count = 0; count < tries; count++) {
      const result = await this.pair.run(program, options);
      if ('discard' in result) return void this.spend(result.expected, program);
      this.spend(result.actual, program);
      const difference = differenceWith(this.symptom, result);
      if (difference && (!this.change || difference.change === this.change))
        return { ...result, difference };
    }
    return undefined;
  }

  /** Whether it shows every time. A run that had to be stopped is too dear to repeat. */
  async isSteady(program: Program, first: Shown, times: number): Promise<boolean> {
    for (let count = 1; count < times && !failureOf(first.actual)?.stopped; count++) {
      const again = await this.pair.runAgainst(first.expected, program, { fresh: 'copy' });
      if (!differenceWith(this.symptom, again)) return false;
    }
    return true;
  }

  /** Most smaller programs break no law and throw nothing, and one side is enough to see that. */
  async isPlainlyGone(program: Program, options: RunOptions): Promise<boolean> {
    const { pair, symptom } = this;
    const isOneSided = symptom.aspect === 'law' || isThrow(symptom);
    if (!isOneSided || this.shows !== 'always' || this.change === 'fixed') return false;
    const trace = await pair.trace(pair.sides.candidate, program, options);
    const mayShow = isThrow(symptom)
      ? !!failureOf(trace)
      : breachesOf(trace).some((each) => isSameSymptom(describeBreach(each), symptom));
    if (!mayShow) this.spend(trace, program);
    return !mayShow;
  }

  private spend(trace: Trace, { earlier = [] }: Program): void {
    this.spent += COST[failureOf(trace)?.stopped ?? 'run'] + earlier.length * COST.run;
  }
}
