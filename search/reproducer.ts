/** Runs programs to ask whether one difference still shows, and counts what those runs cost. */
import { faultsOf } from '../oracle/compare-timelines.ts';
import { type Difference, isSameSymptom, isThrow, symptomOf } from '../oracle/difference.ts';
import { differenceWith, type Judge, type Shown } from '../oracle/judges/judge.ts';
import type { Program } from '../oracle/runner.ts';
import type { RunOptions } from '../oracle/side.ts';
import { failureOf, type Trace } from '../oracle/trace.ts';
import type { DrawnProgram } from '../properties/program.ts';
import type { Signature } from './finding.ts';

/** A program, and those that must run before it on the same copy of the library. */
export interface WithEarlier {
  program: DrawnProgram;
  earlier: DrawnProgram[];
}

export function asOneProgram({ program, earlier }: WithEarlier): Program {
  const { code, features, mayThrow } = program;
  return { code, features, mayThrow, earlier: earlier.map((each) => each.code) };
}

/** Shrinking is bounded by work, not by the clock, so that a seed always gives the same case. */
const BUDGET = 4000;
const COST = { run: 1, time: 100, crash: 500 };

export class Reproducer {
  readonly judge: Judge;
  readonly symptom: Signature['symptom'];
  shows: Signature['shows'] = 'always';
  /** A regression must not shrink into a fix, nor the reverse. A mere change may become either. */
  private readonly change: Signature['change'];
  private spent = 0;

  constructor(judge: Judge, difference: Difference) {
    this.judge = judge;
    this.symptom = symptomOf(difference);
    this.change = difference.change === 'changed' ? undefined : difference.change;
  }

  readonly isOutOfBudget = (): boolean => this.spent > BUDGET;

  async show(program: Program, options: RunOptions, tries = 1): Promise<Shown | undefined> {
    for (let count = 0; count < tries; count++) {
      const verdict = await this.judge.judge(program, options);
      this.spend(verdict.actual, program);
      if (verdict.unjudged) return undefined;
      const difference = differenceWith(this.symptom, verdict);
      if (difference && (!this.change || difference.change === this.change))
        return { ...verdict, difference };
    }
    return undefined;
  }

  /** Whether it shows every time. A run that had to be stopped takes too long to repeat. */
  async isSteady(program: Program, first: Shown, times: number): Promise<boolean> {
    for (let count = 1; count < times && !failureOf(first.actual)?.stopped; count++) {
      const again = await this.judge.judgeAgainst(first.expected, program, { fresh: 'copy' });
      if (!differenceWith(this.symptom, again)) return false;
    }
    return true;
  }

  /** Most smaller programs break no law and throw nothing, and one side is enough to see that. */
  async isPlainlyGone(program: Program, options: RunOptions): Promise<boolean> {
    const { judge, symptom, shows, change } = this;
    const isOneSided = symptom.aspect === 'law' || isThrow(symptom);
    if (!isOneSided || !judge.expectedSide || shows !== 'always' || change === 'fixed')
      return false;
    const trace = await judge.actualTrace(program, options);
    const mayShow = faultsOf(trace).some((fault) => isSameSymptom(fault, symptom));
    if (!mayShow) this.spend(trace, program);
    return !mayShow;
  }

  private spend(trace: Trace, { earlier = [] }: Program): void {
    this.spent += COST[failureOf(trace)?.stopped ?? 'run'] + earlier.length * COST.run;
  }
}
