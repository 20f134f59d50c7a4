/** A judge goes from a program to its differences. This is what all judges share. */
import { linesRun } from '../../impl/changes/counters.ts';
import type { Comparison } from '../compare.ts';
import { type Difference, isSameSymptom, type Symptom } from '../difference.ts';
import { readIn } from '../locators.ts';
import { type Program, TIME_LIMIT } from '../runner.ts';
import { type RunOptions, runOn, type Side, type Sides, whyUnusable } from '../side.ts';
import { failureOf, lacksAnExport, type Trace, type TracePart } from '../trace.ts';
import { traceLines } from '../trace-lines.ts';

export const JUDGE_NAMES = ['oracle', 'audit', 'model'] as const;

export type JudgeName = (typeof JUDGE_NAMES)[number];

export const VOTES = ['expected', 'actual', 'neither'] as const;

export type Vote = (typeof VOTES)[number];

export type Both<Each> = Record<'expected' | 'actual', Each>;

export interface Verdict extends Both<Trace>, Comparison {}

/** One difference, and the runs in which it showed. */
export interface Shown extends Verdict {
  difference: Difference;
}

export const differenceWith = (
  symptom: Symptom | undefined,
  { differences }: Comparison,
): Difference | undefined => differences.find((each) => isSameSymptom(each, symptom));

const RUNS_TO_RULE_OUT_LUCK = 24;

export abstract class Judge {
  abstract readonly name: JudgeName;
  readonly sides: Sides;
  /** What it has each run record. */
  readonly traceParts: TracePart[];

  constructor(sides: Sides, traceParts: TracePart[]) {
    this.sides = sides;
    this.traceParts = traceParts;
  }

  /** The side whose trace the candidate's is compared with, if it takes one. */
  abstract get expectedSide(): Side | undefined;

  /** How `actual` falls short of `expected`. */
  abstract compare(expected: Trace, actual: Trace): Comparison;

  /** All that two builds do differently, be it for better or for worse. */
  abstract compareBuilds(previous: Trace, current: Trace): Comparison;

  /** The trace that it takes to be right, which says which way a change went. */
  abstract rightTrace(program: Program): Promise<Trace | undefined>;

  /** Only a React is trusted to be steady, and to need no fresh copy for each program of a search. */
  get expectsSteadily(): boolean {
    return !this.expectedSide || !!this.expectedSide.bundle.react;
  }

  /** A judge to ask next about the programs on which this one has seen a difference. */
  get second(): Judge | undefined {
    return undefined;
  }

  /** The candidate is not run if the expected side goes wrong on the program. */
  async judge(program: Program, options: RunOptions = {}): Promise<Verdict> {
    const expected = await this.expectedTrace(program, options);
    const unjudged = await this.whyDiscarded(expected, program);
    if (unjudged) return { expected, actual: expected, differences: [], unjudged };
    return this.judgeAgainst(expected, program, options);
  }

  async judgeAgainst(expected: Trace, program: Program, options: RunOptions): Promise<Verdict> {
    const actual = await this.actualTrace(program, options);
    const comparison = this.compare(expected, actual);
    return this.completed({ expected, actual, ...comparison }, program);
  }

  /** Adds to a verdict what the two traces alone do not tell. */
  async completed(verdict: Verdict, _program: Program): Promise<Verdict> {
    return verdict;
  }

  expectedTrace(program: Program, options: RunOptions = {}): Promise<Trace> {
    return this.trace(this.expectedSide as Side, program, {
      ...options,
      // A React needs no fresh copy. It does need the limit: with a bound shrunk away, 19 may loop.
      ...(this.expectsSteadily && options.fresh === 'copy' && { fresh: undefined }),
      timeLimit: Math.max(options.timeLimit ?? TIME_LIMIT.normal, TIME_LIMIT.hurried),
    });
  }

  actualTrace(program: Program, options: RunOptions): Promise<Trace> {
    const { candidate, counted } = this.sides;
    return this.trace((options.counts && counted) || candidate, program, options);
  }

  /** The changed lines that a run with counters has run, by their numbers. */
  linesRunIn({ counters }: Trace): number[] | undefined {
    const { counted } = this.sides;
    return counted && counters ? linesRun(counted.bundle, counters) : undefined;
  }

  trace({ runner }: Side, program: Program, options: RunOptions = {}): Promise<Trace> {
    const { traceParts, sides, expectedSide } = this;
    const mayFindNodes = [sides.candidate, expectedSide].every((side) =>
      side?.exported.includes('findDOMNode'),
    );
    const isHasty = !options.fresh;
    return runOn(runner, program, { traceParts, mayFindNodes, isHasty, ...options });
  }

  async whyDiscarded(expected: Trace, program: Program): Promise<string | undefined> {
    return whyUnusable(expected, program);
  }

  /** The trace of a third side. One that cannot run the program has no say on it. */
  async opinionOf(side: Side, program: Program): Promise<Trace | undefined> {
    if (!(await side.has(program.features?.() ?? []))) return undefined;
    const trace = await this.trace(side, program, { retriesIfStopped: true });
    return lacksAnExport(trace) || whyUnusable(trace, program) ? undefined : trace;
  }

  /** Whether a correct library can run the program. */
  async isValid(program: Program): Promise<boolean> {
    return !!(await this.opinionOf(this.sides.oracle, program));
  }

  /** An expected side that differs from itself on this very point would differ from any other too. */
  async isLuck({ difference, expected }: Shown, program: Program): Promise<boolean> {
    if (this.expectsSteadily || failureOf(expected)?.stopped) return false;
    for (let count = 0; count < RUNS_TO_RULE_OUT_LUCK; count++) {
      const again = await this.expectedTrace(program, { fresh: 'copy' });
      if (readIn(difference, again) !== readIn(difference, expected)) return true;
    }
    return false;
  }

  /** Whether it is the expected side that is wrong, so that the candidate is not to blame. */
  async isExpectedAtFault(_shown: Shown, _program: Program): Promise<boolean> {
    return false;
  }

  /** Which side a React takes, on the one observation that differs. */
  async voteOf(react: Side, shown: Shown, program: Program): Promise<Vote | undefined> {
    const { difference } = shown;
    const trace = await this.opinionOf(react, program);
    const failsToo = trace && failureOf(trace) && !failureOf(shown.expected);
    if (!trace || (failsToo && difference.change !== 'fixed')) return undefined;
    const agreesWith = (side: 'expected' | 'actual'): boolean =>
      readIn(difference, shown[side]) === readIn(difference, trace);
    return (['expected', 'actual'] as const).find(agreesWith) ?? 'neither';
  }

  /** Both traces, for a reader. */
  linesOf({ expected, actual }: Both<Trace>, difference: Difference): Both<string[]> {
    return { expected: traceLines(expected, difference), actual: traceLines(actual, difference) };
  }
}
