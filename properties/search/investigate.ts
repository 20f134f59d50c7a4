/** From a difference seen once to a finding: learn when it shows, shrink it, and confirm it. */
import { breachesOf } from '../../oracle/compare-laws.ts';
import { type Change, type Difference, RUNAWAY } from '../../oracle/difference.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import { failureOf, type Trace } from '../../oracle/trace.ts';
import type { Shrunk, Signature } from '../finding.ts';
import { compileProgram } from '../language/compile.ts';
import { featuresOf, upToStep } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';
import { reduce } from '../reduce/reduce.ts';
import { caseSource } from './case-source.ts';
import {
  differenceOfKind,
  type Judge,
  type RunOptions,
  TIME_LIMIT,
  type Trial,
  type Verdict,
} from './judge.ts';

/** Shrinking is bounded by work, not by the clock, so that a seed always gives the same case. */
const BUDGET = 4000;
const COST = { run: 1, time: 100, crash: 500 };

/** A smaller program may record a little more than the first one did, but not much more. */
const EVENTS_TO_SPARE = 100;

/** How often to run a program: to call its difference certain, and to catch one that is not. */
const CONFIRMATIONS = { before: 4, after: 12 };
const TRIES = { first: 12, shrinking: 4 };

/** A program, and those that must run before it. */
interface Story {
  scenario: Term;
  earlier: Term[];
}

export class Investigation {
  private readonly judge: Judge;
  private readonly kind: string;
  private spent = 0;
  private mostEvents = 0;
  /** What each step of shrinking renews. */
  private fresh: RunOptions['fresh'];
  private shows: Signature['shows'] = 'always';
  /** A regression must not shrink into a fix, nor the reverse. A mere change may become either. */
  private change?: Change;

  constructor(judge: Judge, kind: string) {
    this.judge = judge;
    this.kind = kind;
  }

  /** `history` is what ran on the same copy before. Null: a fluke of a busy machine, or of the oracle. */
  async conclude(
    property: string,
    scenario: Term,
    seen: Verdict,
    history: Term[],
  ): Promise<Shrunk | null> {
    const trial = await this.judge.prepare(scenario, undefined, { fresh: 'copy' });
    if (
      trial.discard ||
      !differenceOfKind(this.judge.compare(trial.expected, seen.actual), this.kind)
    )
      return null;

    this.mostEvents = trial.expected.events.length + EVENTS_TO_SPARE;
    const difference = differenceOfKind(seen, this.kind) as Difference;
    const { step, change } = difference;
    if (change !== 'changed') this.change = change;
    const story = await this.reproduce(trial, history);
    if (!story && (change || failureOf(seen.actual)?.stopped)) return null;
    if (await this.judge.isLuck(difference, trial)) return null;
    // A used copy is several times faster than a fresh one. If its state misleads, confirming shows it.
    const mayReuse = this.shows === 'always' && (await this.showsOnUsedCopy(trial, seen));
    for (const fresh of mayReuse ? [undefined, 'copy' as const] : ['copy' as const]) {
      this.fresh = fresh;
      const finding = story && (await this.confirm(property, await this.shrink(story, step)));
      if (finding) return finding;
    }
    const unshrunk = story && (await this.confirm(property, story));
    if (unshrunk || change) return unshrunk;
    this.shows = 'sometimes';
    const lone = { scenario, earlier: [] };
    return this.present(property, lone, await caseSource(scenario, []), seen);
  }

  private async reproduce(trial: Trial, history: Term[]): Promise<Story | null> {
    const { scenario } = trial;
    const first = await this.show(trial, [], { fresh: 'copy' });
    if (first || (await this.show(trial, [], { fresh: 'copy' }, TRIES.first))) {
      if (!first || !(await this.isSteady(trial, [], first, CONFIRMATIONS.before)))
        this.shows = 'sometimes';
      return { scenario, earlier: [] };
    }
    if (!(await this.show(trial, history, { fresh: 'copy' }))) return null;
    this.shows = 'after earlier scenarios';
    return { scenario, earlier: history };
  }

  /** A cache or a pool may hide a fault once it is warm, and then nothing would shrink. */
  private async showsOnUsedCopy(trial: Trial, seen: Verdict): Promise<boolean> {
    // After a failure the next copy is a fresh one anyway.
    return !!failureOf(seen.actual) || !!(await this.show(trial, [], {}));
  }

  private async show(
    trial: Trial,
    earlier: Term[],
    options: RunOptions,
    tries = 1,
  ): Promise<Verdict | null> {
    const codes = earlier.map((each) => compileProgram(printScenario(each)));
    for (let attempt = 0; attempt < tries; attempt++) {
      const verdict = await this.judge.hearAfter(codes, trial, options);
      this.charge(verdict.actual, codes.length);
      const difference = differenceOfKind(verdict, this.kind);
      if (difference && (!this.change || difference.change === this.change)) return verdict;
    }
    return null;
  }

  /** A run that had to be stopped is too dear to repeat. */
  private async isSteady(
    trial: Trial,
    earlier: Term[],
    first: Verdict,
    times: number,
  ): Promise<boolean> {
    for (let count = 1; count < times && !failureOf(first.actual)?.stopped; count++) {
      if (!(await this.show(trial, earlier, { fresh: 'copy' }))) return false;
    }
    return true;
  }

  private charge(trace: Trace, earlierRuns = 0): void {
    this.spent += COST[failureOf(trace)?.stopped ?? 'run'] + earlierRuns * COST.run;
  }

  private async stillFails({ scenario, earlier }: Story, source?: string): Promise<boolean> {
    if (await this.keepsTheLaw(source ?? printScenario(scenario))) return false;
    // A previous build may leak state as the candidate does, so it is renewed as often.
    const fresh = this.judge.contestants.arbiter && this.fresh;
    const trial = await this.judge.prepare(scenario, source, {
      fresh,
      timeLimit: TIME_LIMIT.hurried,
    });
    // With a bound deleted, the oracle may recurse until its stack is full and then hide that.
    if (trial.discard || trial.expected.events.length > this.mostEvents) {
      this.charge(trial.expected);
      return false;
    }
    const timeLimit = this.kind === RUNAWAY ? TIME_LIMIT.shrinkingHang : TIME_LIMIT.hurried;
    const tries = this.shows === 'sometimes' ? TRIES.shrinking : 1;
    return !!(await this.show(trial, earlier, { fresh: this.fresh, timeLimit }, tries));
  }

  /** Most smaller programs break no law, and that can be seen without the oracle. */
  private async keepsTheLaw(source: string): Promise<boolean> {
    if (!isLawKind(this.kind) || this.shows !== 'always' || this.change === 'fixed') return false;
    const options = { fresh: this.fresh, timeLimit: TIME_LIMIT.hurried };
    const trace = await this.judge.run('candidate', compileProgram(source), options);
    const keepsIt = breachesOf(trace).every(({ breach }) => breach !== this.kind);
    if (keepsIt) this.charge(trace);
    return keepsIt;
  }

  private async shrink(story: Story, step: number): Promise<Story> {
    let { scenario, earlier } = story;
    const isOutOfBudget = (): boolean => this.spent > BUDGET;
    const cut = upToStep(scenario, step);
    if (cut !== scenario && (await this.stillFails({ scenario: cut, earlier }))) scenario = cut;
    for (const dropped of story.earlier) {
      const fewer = earlier.filter((each) => each !== dropped);
      if (fewer.length > 0 && (await this.stillFails({ scenario, earlier: fewer })))
        earlier = fewer;
    }
    scenario = await reduce(scenario, {
      isOutOfBudget,
      stillFails: (smaller, source) => this.stillFails({ scenario: smaller, earlier }, source),
    });
    for (const [index, each] of earlier.entries()) {
      const stillFails = (smaller: Term): Promise<boolean> =>
        this.stillFails({ scenario, earlier: earlier.with(index, smaller) });
      earlier = earlier.with(index, await reduce(each, { isOutOfBudget, stillFails }));
    }
    return { scenario, earlier };
  }

  /** Runs the very text that will be saved, in new windows. */
  private async confirm(property: string, story: Story): Promise<Shrunk | null> {
    const source = await caseSource(story.scenario, story.earlier);
    const trial = await this.judge.prepare(story.scenario, source, { fresh: 'window' });
    if (trial.discard) return null;
    const first = await this.show(trial, story.earlier, { fresh: 'window' });
    const verdict =
      first ??
      (this.kind === RUNAWAY
        ? null
        : await this.show(trial, story.earlier, { fresh: 'copy' }, 2 * TRIES.first));
    if (!verdict) return null;
    if (!first || !(await this.isSteady(trial, story.earlier, first, CONFIRMATIONS.after)))
      this.shows = 'sometimes';
    const difference = differenceOfKind(verdict, this.kind) as Difference;
    if (await this.judge.isLuck(difference, trial)) return null;
    return this.present(property, story, source, verdict);
  }

  private present(property: string, story: Story, source: string, verdict: Verdict): Shrunk {
    const { shows } = this;
    const evidence = this.judge.present(
      differenceOfKind(verdict, this.kind) as Difference,
      verdict,
    );
    // What an unsteady case needs cannot be told by taking things away.
    const features = shows === 'always' ? featuresOf(story.scenario) : [];
    return { ...evidence, property, features, shows, source, earlier: story.earlier.length };
  }
}
