/**
 * A previous build, around any judge. It keeps what the two builds do differently, and the judge
 * inside says which way each difference went.
 */
import type { Comparison } from '../compare.ts';
import type { Change, Difference } from '../difference.ts';
import { readIn } from '../locators.ts';
import type { Program } from '../runner.ts';
import { type RunOptions, type Side, whyUnusable } from '../side.ts';
import { failureOf, hasRunAway, type Trace } from '../trace.ts';
import { type Both, Judge, type JudgeName, type Verdict } from './judge.ts';

export class AgainstPrevious extends Judge {
  readonly name: JudgeName;
  private readonly inner: Judge;
  private readonly previous: Side;

  constructor(inner: Judge, previous: Side) {
    // What a world logs is held to no law, but it is a part of what a build does.
    super(inner.sides, inner.expectedSide ? inner.traceParts : [...inner.traceParts, 'logs']);
    [this.name, this.inner, this.previous] = [inner.name, inner, previous];
  }

  get expectedSide(): Side {
    return this.previous;
  }

  override get expectsSteadily(): boolean {
    return false;
  }

  override get second(): Judge | undefined {
    const { second } = this.inner;
    return second && new AgainstPrevious(second, this.previous);
  }

  /** A law that both builds break must not excuse the steps after it. */
  override trace(side: Side, program: Program, options?: RunOptions): Promise<Trace> {
    return super.trace(side, program, { goesOn: true, ...options });
  }

  compare(previous: Trace, current: Trace): Comparison {
    return this.compareBuilds(previous, current);
  }

  compareBuilds(previous: Trace, current: Trace): Comparison {
    return this.inner.compareBuilds(previous, current);
  }

  rightTrace(program: Program): Promise<Trace | undefined> {
    return this.inner.rightTrace(program);
  }

  override isValid(program: Program): Promise<boolean> {
    return this.inner.isValid(program);
  }

  /** Where the previous build throws on a valid program, the throw may have been fixed. */
  override async whyDiscarded(expected: Trace, program: Program): Promise<string | undefined> {
    const reason = whyUnusable(expected, program);
    if (!reason || (!hasRunAway(expected) && (await this.isValid(program)))) return undefined;
    return reason.replace('oracle', 'previous build');
  }

  override async completed(verdict: Verdict, program: Program): Promise<Verdict> {
    const { differences, expected } = verdict;
    if (differences.length === 0) {
      const bothFail = failureOf(expected) && whyUnusable(expected, program);
      return bothFail ? { ...verdict, unjudged: 'both builds throw before the end' } : verdict;
    }
    const right = await this.rightTrace(program);
    const directed = differences.map((each) => ({
      ...each,
      change: changeOf(each, verdict, right),
    }));
    return { ...verdict, differences: directed };
  }
}

function changeOf(difference: Difference, builds: Both<Trace>, right: Trace | undefined): Change {
  const wanted = right && readIn(difference, right);
  if (wanted === undefined) return 'changed';
  if (wanted === readIn(difference, builds.expected)) return 'regressed';
  return wanted === readIn(difference, builds.actual) ? 'fixed' : 'changed';
}
