/** A world's model as a judge: each step says itself what must hold, so no oracle has a part. */
import type { Comparison } from '../compare.ts';
import { breachesOf } from '../compare-laws.ts';
import { compareTimelines, faultsOf } from '../compare-timelines.ts';
import { type Difference, isSameSymptom } from '../difference.ts';
import type { Program } from '../runner.ts';
import type { Side, Sides } from '../side.ts';
import { LAWFUL, lacksAnExport, type Trace } from '../trace.ts';
import { timelineLines } from '../trace-lines.ts';
import { type Both, Judge, type Shown, type Vote } from './judge.ts';

/** Laws about a single paint. A paint that is wrong for good also breaks the law of the screen. */
const OF_ONE_PAINT = ['tearing', 'order', 'atomic'];

export class ModelJudge extends Judge {
  readonly name = 'model';

  constructor(sides: Sides) {
    super(sides, ['paints']);
  }

  get expectedSide(): undefined {
    return undefined;
  }

  override async expectedTrace(): Promise<Trace> {
    return LAWFUL;
  }

  async rightTrace(): Promise<Trace> {
    return LAWFUL;
  }

  override async isValid(): Promise<boolean> {
    return true;
  }

  /** The first fault counts, since what follows may be no more than its consequence. */
  compare(_expected: Trace, actual: Trace): Comparison {
    const faults = faultsOf(actual);
    const [first] = faults;
    const atRest = faults.find(({ subject }) => subject === 'screen');
    // One bug should have one symptom, however early a paint gives it away.
    if (first && atRest && OF_ONE_PAINT.includes(first.subject ?? ''))
      return { differences: [atRest, { ...first, isSecondary: true }] };
    return { differences: faults.slice(0, 1) };
  }

  compareBuilds(previous: Trace, current: Trace): Comparison {
    const differences = compareTimelines(previous, current);
    const neverRests = breachesOf(previous).some(({ law }) => law === 'rest');
    const isExcused = neverRests && differences.length === 0;
    return { differences, unjudged: isExcused ? 'neither build comes to rest' : undefined };
  }

  /** Whether that React has the bug too. */
  override async voteOf(react: Side, shown: Shown, program: Program): Promise<Vote | undefined> {
    const isCandidate = react.bundle.name === this.sides.candidate.bundle.name;
    if (isCandidate || !(await react.has(program.features?.() ?? []))) return undefined;
    const trace = await this.trace(react, program, { fresh: 'copy', retriesIfStopped: true });
    if (lacksAnExport(trace)) return undefined;
    const { differences } = this.compare(LAWFUL, trace);
    if (differences.length === 0) return 'expected';
    return differences.some((each) => isSameSymptom(each, shown.difference)) ? 'actual' : 'neither';
  }

  override linesOf({ actual }: Both<Trace>, difference: Difference): Both<string[]> {
    return timelineLines(actual, difference);
  }
}
