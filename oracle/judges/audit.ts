/** The audit as a judge: the candidate must keep each law that the oracle keeps on the same program. */
import { type Comparison, NOTHING_TO_COMPARE } from '../compare.ts';
import { compareLaws } from '../compare-laws.ts';
import type { Side, Sides } from '../side.ts';
import { LAWFUL, type Trace } from '../trace.ts';
import { Judge } from './judge.ts';

export class AuditJudge extends Judge {
  readonly name = 'audit';

  /** Only the laws are judged. The rest is recorded for the reader of a finding. */
  constructor(sides: Sides) {
    super(sides, ['laws', 'dom', 'logs']);
  }

  get expectedSide(): Side {
    return this.sides.oracle;
  }

  compare(expected: Trace, actual: Trace): Comparison {
    const differences = compareLaws(expected, actual);
    const isVacuous = differences.length === 0 && actual.judged.length === 0;
    return { differences, unjudged: isVacuous ? NOTHING_TO_COMPARE : undefined };
  }

  compareBuilds(previous: Trace, current: Trace): Comparison {
    return { differences: [...compareLaws(previous, current), ...compareLaws(current, previous)] };
  }

  async rightTrace(): Promise<Trace> {
    return LAWFUL;
  }
}
