/** Runs one program on both sides and compares. */
import type { Bundle } from '../../impl/loader/bundle.ts';
import { type Comparison, compareTraces } from '../../oracle/compare.ts';
import type { Difference } from '../../oracle/difference.ts';
import type { Sides } from '../../oracle/evidence.ts';
import { discardReason } from '../../oracle/oracle-bugs.ts';
import type { Job, Runner } from '../../oracle/runner.ts';
import { type Facet, failureOf, type Trace } from '../../oracle/trace.ts';
import { includesFeatures } from '../features.ts';
import { compileProgram } from '../language/compile.ts';
import { featuresOf } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';

export interface Contestants {
  oracle: Runner;
  candidate: Runner;
  /** The candidate's, for its source map. */
  bundle: Bundle;
  mayFindNodes: boolean;
}

export interface Verdict extends Sides<Trace>, Comparison {}

/** Only the laws are judged. The rest is recorded for the reader of a finding. */
export const AUDIT: Facet[] = ['laws', 'dom', 'logs'];

/** A scenario with its program and the oracle's trace, which is taken once and then reused. */
export interface Trial {
  scenario: Term;
  code: string;
  expected: Trace;
  /** How the oracle went wrong on it, if it did. */
  discard?: string;
}

/** In milliseconds. A generated program takes about one. */
export const TIME_LIMIT = { normal: 2000, hurried: 500, shrinkingHang: 120 };

export type RunOptions = Partial<Pick<Job, 'fresh' | 'timeLimit' | 'isRoutine'>>;

export class Judge {
  readonly contestants: Contestants;
  private readonly facets: Facet[];

  constructor(contestants: Contestants, facets: Facet[]) {
    this.contestants = contestants;
    this.facets = facets;
  }

  run(side: 'oracle' | 'candidate', code: string, options: RunOptions = {}): Promise<Trace> {
    const { facets, contestants } = this;
    const { mayFindNodes } = contestants;
    return contestants[side].run({
      code,
      facets,
      mayFindNodes,
      timeLimit: TIME_LIMIT.normal,
      ...options,
    });
  }

  async prepare(
    scenario: Term,
    source = printScenario(scenario),
    options?: RunOptions,
  ): Promise<Trial> {
    const code = compileProgram(source);
    const expected = await this.run('oracle', code, options);
    const mayThrow = !!failureOf(expected) && includesFeatures(featuresOf(scenario), ['errors']);
    return { scenario, code, expected, discard: discardReason(expected, mayThrow) };
  }

  async hear(
    { code, expected }: Pick<Trial, 'code' | 'expected'>,
    options?: RunOptions,
  ): Promise<Verdict> {
    return this.compare(expected, await this.run('candidate', code, options));
  }

  compare(expected: Trace, actual: Trace): Verdict {
    return { expected, actual, ...compareTraces(expected, actual, this.facets) };
  }

  /** Runs `earlier` first, in the same fresh copy of the candidate. */
  async hearAfter(
    earlier: string[],
    trial: Pick<Trial, 'code' | 'expected'>,
    options: RunOptions,
  ): Promise<Verdict> {
    let next = options;
    for (const code of earlier) {
      await this.run('candidate', code, next);
      next = { ...options, fresh: undefined };
    }
    return this.hear(trial, next);
  }
}

export function differenceOfKind(
  { differences }: Verdict,
  kind: string | undefined,
): Difference | undefined {
  return differences.find((difference) => difference.kind === kind);
}
