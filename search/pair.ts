/** Runs a program on the candidate and on the side that it is compared with. */
import { type Comparison, compareTraces } from '../oracle/compare.ts';
import { breachesOf, compareLaws } from '../oracle/compare-laws.ts';
import { type Difference, isSameSymptom, type Symptom } from '../oracle/difference.ts';
import { discardReason } from '../oracle/oracle-bugs.ts';
import { type Job, TIME_LIMIT } from '../oracle/runner.ts';
import { changeOf, readSpot } from '../oracle/spots.ts';
import { type Facet, failureOf, hasRunAway, lacksAnExport, type Trace } from '../oracle/trace.ts';
import { includesFeatures } from '../properties/features.ts';
import { MODEL, type Side, type Sides } from './side.ts';

export interface Program {
  code: string;
  /** These run first, on the same copy of each side. */
  earlier?: string[];
  /** Those of a case written by hand are not known. */
  features?(): string[];
}

export interface Traces {
  expected: Trace;
  actual: Trace;
}

export interface Compared extends Traces, Comparison {}

export type RunOptions = Partial<Pick<Job, 'fresh' | 'timeLimit' | 'isRoutine'>>;

/** Only the laws are judged. The rest is recorded for the reader of a finding. */
export const LAW_FACETS: Facet[] = ['laws', 'dom', 'logs'];

/** For a case that says itself what must hold. */
export const TIMELINE_FACETS: Facet[] = ['paints'];

const RUNS_TO_RULE_OUT_LUCK = 24;

export class Pair {
  readonly sides: Sides;
  readonly facets: Facet[];
  readonly standsAlone: boolean;
  /** The previous build if there is one, or else the oracle. */
  readonly expectedSide: Side;

  constructor(sides: Sides, facets: Facet[]) {
    this.standsAlone = facets.includes('paints');
    this.sides = this.standsAlone ? { ...sides, oracle: MODEL } : sides;
    this.facets = facets;
    this.expectedSide = sides.previous ?? this.sides.oracle;
  }

  /** Only a React is trusted to be steady, and to carry nothing from one program into the next. */
  get expectsReact(): boolean {
    return !this.sides.previous && (this.standsAlone || !!this.sides.oracle.bundle.react);
  }

  async trace(side: Side, { code, earlier = [] }: Program, options?: RunOptions): Promise<Trace> {
    const mayFindNodes = [this.sides.candidate, this.expectedSide].every(({ exported }) =>
      exported.includes('findDOMNode'),
    );
    const isHasty = !options?.fresh;
    const job = {
      facets: this.facets,
      mayFindNodes,
      isHasty,
      timeLimit: TIME_LIMIT.normal,
      ...options,
    };
    for (const each of earlier) {
      await side.runner.run({ ...job, code: each });
      job.fresh = undefined;
    }
    return side.runner.run({ ...job, code });
  }

  /** Returns the reason instead, if the expected side goes wrong on the program. */
  async run(program: Program, options: RunOptions = {}): Promise<Compared | Discard> {
    const expected = await this.trace(this.expectedSide, program, {
      ...options,
      // A React needs no fresh copy. It does need the limit: with a bound shrunk away, 19 may loop.
      ...(this.expectsReact && options.fresh !== 'window' && { fresh: undefined }),
      timeLimit: Math.max(options.timeLimit ?? TIME_LIMIT.normal, TIME_LIMIT.hurried),
    });
    const discard = await this.whyDiscarded(expected, program);
    return discard ? { discard, expected } : this.runAgainst(expected, program, options);
  }

  async runAgainst(expected: Trace, program: Program, options: RunOptions): Promise<Compared> {
    const compared = this.compare(
      expected,
      await this.trace(this.sides.candidate, program, options),
    );
    return { ...compared, differences: await this.withChanges(compared, program) };
  }

  compare(expected: Trace, actual: Trace): Compared {
    const comparison = compareTraces(expected, actual, this.facets);
    // To keep a law that the previous build broke is a fix, whatever the oracle can run.
    if (this.sides.previous && this.facets.includes('laws'))
      for (const mended of compareLaws(actual, expected))
        comparison.differences.push({ ...mended, change: 'fixed' });
    if (this.sides.previous && this.standsAlone)
      for (const mended of compareTraces(actual, expected, this.facets).differences)
        comparison.differences.push({ ...mended, change: 'fixed' });
    return { expected, actual, ...comparison };
  }

  /** Between two builds, says of each difference which way it went. */
  async withChanges(compared: Compared, program: Program): Promise<Difference[]> {
    const { differences, expected: previous, actual: current } = compared;
    if (!this.sides.previous || differences.length === 0) return differences;
    const opinion = await this.opinionOf(this.sides.oracle, program);
    return differences.map((difference) => ({
      ...difference,
      change: difference.change ?? changeOf(difference, { previous, current }, opinion),
    }));
  }

  /** The trace of a third side. One that cannot run the program has no say on it. */
  async opinionOf(side: Side, program: Program): Promise<Trace | undefined> {
    if (!(await side.has(program.features?.() ?? []))) return undefined;
    const trace = await this.trace(side, program);
    return lacksAnExport(trace) || whyUnusable(trace, program) ? undefined : trace;
  }

  /** A side that differs from itself on this very spot would differ from any other too. */
  async isLuck(difference: Difference, { expected }: Traces, program: Program): Promise<boolean> {
    if (this.expectsReact || failureOf(expected)?.stopped) return false;
    for (let count = 0; count < RUNS_TO_RULE_OUT_LUCK; count++) {
      const again = await this.trace(this.expectedSide, program, { fresh: 'copy' });
      if (readSpot(difference, again) !== readSpot(difference, expected)) return true;
    }
    return false;
  }

  /**
   * Where a React breaks a law, nobody is held to its trace. The law of unmounts is left to
   * `discardReason`, since from React 18 on, Suspense unmounts and mounts again on purpose.
   */
  async isOracleAtFault({ step }: Difference, program: Program): Promise<boolean> {
    if (!this.expectsReact || this.standsAlone || this.facets.includes('laws')) return false;
    const audit = await new Pair(this.sides, ['laws']).trace(this.expectedSide, program);
    return breachesOf(audit).some((each) => each.step <= step && each.law !== 'unmount');
  }

  async whyDiscarded(expected: Trace, program: Program): Promise<string | undefined> {
    const reason = whyUnusable(expected, program);
    if (!reason || !this.sides.previous) return reason;
    // Where only the previous build throws, the program is a valid one, and the throw may be fixed.
    const isValid = !hasRunAway(expected) && (await this.opinionOf(this.sides.oracle, program));
    return isValid ? undefined : reason.replace('oracle', 'previous build');
  }
}

export interface Discard {
  discard: string;
  expected: Trace;
}

function whyUnusable(trace: Trace, { features }: Program): string | undefined {
  const mayThrow = !!failureOf(trace) && (!features || includesFeatures(features(), ['errors']));
  return discardReason(trace, mayThrow);
}

export const differenceWith = (
  symptom: Symptom | undefined,
  { differences }: Compared,
): Difference | undefined => differences.find((each) => isSameSymptom(each, symptom));
