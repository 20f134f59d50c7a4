/** Runs one program on both sides and compares. */
import { type Comparison, compareTraces } from '../../oracle/compare.ts';
import { compareLaws } from '../../oracle/compare-laws.ts';
import type { Difference } from '../../oracle/difference.ts';
import { type Evidence, type Parties, presentEvidence, type Sides } from '../../oracle/evidence.ts';
import { discardReason } from '../../oracle/oracle-bugs.ts';
import type { Job, Runner } from '../../oracle/runner.ts';
import { changeOf, readSpot } from '../../oracle/spots.ts';
import { type Facet, failureOf, type Trace } from '../../oracle/trace.ts';
import { includesFeatures } from '../features.ts';
import { compileProgram } from '../language/compile.ts';
import { featuresOf } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';

export interface Contestants extends Parties {
  /** What the candidate is compared with: with an arbiter, that is its previous build. */
  oracle: Runner;
  candidate: Runner;
  mayFindNodes: boolean;
  arbiter?: Arbiter;
}

/** The oracle of a check between two builds, which says which way each difference went. */
export interface Arbiter {
  runner: Runner;
  /** Of a program that needs any other feature, it has no opinion. */
  features: string[];
}

export interface Verdict extends Sides<Trace>, Comparison {}

/** Only the laws are judged. The rest is recorded for the reader of a finding. */
export const AUDIT: Facet[] = ['laws', 'dom', 'logs'];

/** A program and the oracle's trace, which is taken once and then reused. */
export interface Hearing {
  code: string;
  expected: Trace;
  /** Its features. Those of a case written by hand are not known. */
  needs?(): string[];
}

export interface Trial extends Hearing {
  scenario: Term;
  /** How the oracle went wrong on it, if it did. */
  discard?: string;
}

/** In milliseconds. A generated program takes about one. */
export const TIME_LIMIT = { normal: 2000, hurried: 500, shrinkingHang: 120 };

const RUNS_TO_RULE_OUT_LUCK = 24;

export type RunOptions = Partial<Pick<Job, 'fresh' | 'timeLimit' | 'isRoutine' | 'lens'>>;

export class Judge {
  readonly contestants: Contestants;
  readonly facets: Facet[];

  constructor(contestants: Contestants, facets: Facet[]) {
    this.contestants = contestants;
    this.facets = facets;
  }

  run(
    side: 'oracle' | 'candidate' | Runner,
    code: string,
    options: RunOptions = {},
  ): Promise<Trace> {
    const { facets, contestants } = this;
    const { mayFindNodes } = contestants;
    const runner = typeof side === 'string' ? contestants[side] : side;
    return runner.run({ code, facets, mayFindNodes, timeLimit: TIME_LIMIT.normal, ...options });
  }

  async prepare(
    scenario: Term,
    source = printScenario(scenario),
    options?: RunOptions,
  ): Promise<Trial> {
    const code = compileProgram(source);
    const trial = {
      scenario,
      code,
      needs: () => featuresOf(scenario),
      expected: await this.run('oracle', code, options),
    };
    const discard = whyUnusable(trial.expected, trial);
    if (!discard || !this.contestants.arbiter) return { ...trial, discard };
    // Where only the previous build throws, the program is a valid one, and the throw may be fixed.
    const isValid = !hasRunAway(trial.expected) && !!(await this.consult(trial));
    return isValid ? trial : { ...trial, discard: discard.replace('oracle', 'previous build') };
  }

  async hear(trial: Hearing, options?: RunOptions): Promise<Verdict> {
    const verdict = this.compare(trial.expected, await this.run('candidate', trial.code, options));
    return this.arbitrate(verdict, trial);
  }

  /** Between two builds, says of each difference which way it went. */
  async arbitrate(verdict: Verdict, trial: Hearing): Promise<Verdict> {
    if (!this.contestants.arbiter || verdict.differences.length === 0) return verdict;
    const builds = { previous: verdict.expected, current: verdict.actual };
    const opinion = await this.consult(trial);
    const differences = verdict.differences.map((difference) => ({
      ...difference,
      change: difference.change ?? changeOf(difference, builds, opinion),
    }));
    return { ...verdict, differences };
  }

  /** A previous build that differs from itself on this very spot would differ from any other too. */
  async isLuck(difference: Difference, { code, expected }: Hearing): Promise<boolean> {
    if (!this.contestants.arbiter || failureOf(expected)?.stopped) return false;
    for (let count = 0; count < RUNS_TO_RULE_OUT_LUCK; count++) {
      const again = await this.run('oracle', code, { fresh: 'copy' });
      if (readSpot(difference, again) !== readSpot(difference, expected)) return true;
    }
    return false;
  }

  /** The arbiter's trace, if it has an opinion. */
  async consult(trial: Pick<Hearing, 'code' | 'needs'>): Promise<Trace | undefined> {
    const { arbiter } = this.contestants;
    if (!arbiter || trial.needs?.().some((each) => !arbiter.features.includes(each)))
      return undefined;
    const trace = await this.run(arbiter.runner, trial.code);
    return lacksAnExport(trace) || whyUnusable(trace, trial) ? undefined : trace;
  }

  compare(expected: Trace, actual: Trace): Verdict {
    const comparison = compareTraces(expected, actual, this.facets);
    const isAuditOfBuilds = this.contestants.arbiter && this.facets.includes('laws');
    // To keep a law that the previous build broke is a fix, whatever the oracle can run.
    for (const mended of isAuditOfBuilds ? compareLaws(actual, expected) : [])
      comparison.differences.push({ ...mended, change: 'fixed' });
    return { expected, actual, ...comparison };
  }

  /** Runs `earlier` first, in the same fresh copy of the candidate, and of its previous build. */
  async hearAfter(earlier: string[], trial: Hearing, options: RunOptions): Promise<Verdict> {
    const hasPrevious = !!this.contestants.arbiter && earlier.length > 0;
    let next = options;
    for (const code of earlier) {
      await this.run('candidate', code, next);
      if (hasPrevious) await this.run('oracle', code, next);
      next = { ...options, fresh: undefined };
    }
    const expected = hasPrevious ? await this.run('oracle', trial.code, next) : trial.expected;
    return this.hear({ ...trial, expected }, next);
  }

  /** A fix is titled by what the previous build did. */
  present(difference: Difference, verdict: Verdict): Evidence {
    const { expected, actual } = verdict;
    const before = difference.change === 'fixed' ? this.compare(actual, expected).differences : [];
    const mended = before.find(
      ({ spot, step }) =>
        step === difference.step &&
        spot.read(expected, step) === difference.spot.read(expected, step),
    );
    const { title } = mended ?? before.at(-1) ?? difference;
    return presentEvidence({ ...difference, title }, verdict, this.contestants);
  }
}

/** A case may test for an export. Only one that read a missing name and then threw cannot be run. */
export const lacksAnExport = (trace: Trace): boolean =>
  trace.missing.length > 0 && failureOf(trace)?.cause === 'throw';

/** How far a run gets before its stack is full is a matter of luck, even where it hides that. */
const hasRunAway = (trace: Trace): boolean =>
  /never finishes/.test(`${discardReason(trace, true)}`);

function whyUnusable(trace: Trace, { needs }: Pick<Hearing, 'needs'>): string | undefined {
  const mayThrow = !!failureOf(trace) && (!needs || includesFeatures(needs(), ['errors']));
  return discardReason(trace, mayThrow);
}

export function differenceOfKind(
  { differences }: Verdict,
  kind: string | undefined,
): Difference | undefined {
  return differences.find((difference) => difference.kind === kind);
}
