/** The oracle as a judge: the candidate must leave the trace that the oracle leaves. */
import { type Comparison, compareTraces } from '../compare.ts';
import { breachesOf } from '../compare-laws.ts';
import type { Program } from '../runner.ts';
import type { Side } from '../side.ts';
import type { Trace } from '../trace.ts';
import { AuditJudge } from './audit.ts';
import { Judge, type Shown } from './judge.ts';

export class OracleJudge extends Judge {
  readonly name = 'oracle';

  get expectedSide(): Side {
    return this.sides.oracle;
  }

  /** Where a program runs just as on the oracle, no law can count against the candidate. */
  override get second(): Judge {
    return new AuditJudge(this.sides);
  }

  compare(expected: Trace, actual: Trace): Comparison {
    return compareTraces(expected, actual, this.traceParts);
  }

  compareBuilds(previous: Trace, current: Trace): Comparison {
    return this.compare(previous, current);
  }

  rightTrace(program: Program): Promise<Trace | undefined> {
    return this.opinionOf(this.sides.oracle, program);
  }

  /**
   * Where a React breaks a law, nobody is held to its trace. The law of unmounts is left to
   * `discardReason`, since from React 18 on, Suspense unmounts and mounts again on purpose.
   */
  override async isExpectedAtFault({ difference }: Shown, program: Program): Promise<boolean> {
    if (!this.expectsSteadily) return false;
    const audit = await this.trace(this.sides.oracle, program, { traceParts: ['laws'] });
    return breachesOf(audit).some(({ step, law }) => step <= difference.step && law !== 'unmount');
  }
}
