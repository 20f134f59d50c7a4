/** Checks an implementation again at each save, on workers that stay warm. */
import type { Bundle } from '../impl/loader/bundle.ts';
import { type InputError, isInputError } from '../impl/loader/input-error.ts';
import { entryOf } from '../impl/loader/load.ts';
import { casesOf, newFindings } from '../reports/words.ts';
import { WorkerPool } from '../search/workers/pool.ts';
import { buildsOf } from './builds.ts';
import { type Plan, setUp } from './check.ts';
import { assertCompared } from './compared.ts';
import { stillFixed } from './files/last-check.ts';
import type { Case, LadderRung, Report } from './files/report.ts';
import { gather, type Setup } from './gather.ts';
import { workerCount } from './options.ts';
import { isAmong, nextCaseOf, recheck, type Verdict } from './recheck.ts';
import { reportOn } from './reporting.ts';
import { bundleOf, type Driven, drive, loadSide } from './sides.ts';

/** All that is known of the latest build. With neither a verdict nor an error, nothing is yet. */
export interface WatchState extends Partial<Verdict> {
  error?: string;
  scenarios: number;
  isBusy: boolean;
}

/** Scenarios per property in each round. The first only probes and replays; the last is repeated. */
const ROUNDS = [0, 5, 25, 100];

export class Watch {
  state: WatchState = { scenarios: 0, isBusy: true };
  private readonly plan: Plan;
  private readonly pool: WorkerPool;
  private readonly onChange: () => void;
  private readonly ending = new AbortController();
  private readonly seen = new Map<string, Case>();
  private readonly passed: Report['fixed'] = [];
  private readonly broken = new Map<string, LadderRung>();
  private others!: { oracle: Driven; previous?: Driven };
  private build?: Bundle | InputError;
  private last?: Report;
  private round = new AbortController();
  private failure?: unknown;

  constructor(plan: Plan, onChange: () => void) {
    this.plan = plan;
    this.onChange = onChange;
    this.pool = new WorkerPool(workerCount(plan.options));
  }

  /** Until `stop`. Only what no save can put right rejects it: a wrong name, or a broken oracle. */
  async run(): Promise<void> {
    const { pool, ending } = this;
    const { names } = this.plan;
    try {
      await entryOf(names.impl);
      const previous = names.previous ? await loadSide(pool, names.previous, names) : undefined;
      this.others = { oracle: await loadSide(pool, names.oracle, names), previous };
      for await (this.build of buildsOf(() => bundleOf(names.impl, names), ending.signal))
        this.restart();
    } catch (error) {
      // Ctrl-C also ends the bundler.
      if (!ending.signal.aborted) throw error;
    } finally {
      this.stop();
      await pool.close();
    }
    if (this.failure) throw this.failure;
  }

  stop(): void {
    this.ending.abort();
    this.round.abort();
  }

  restart(): void {
    if (!this.build || this.ending.signal.aborted) return;
    this.round.abort();
    this.round = new AbortController();
    const { signal } = this.round;
    const { oracle, previous } = this.others;
    this.pool.forgetAllBut([oracle, oracle.direct, previous, previous?.direct]);
    this.state = { scenarios: 0, isBusy: true };
    this.onChange();
    this.check(this.build, signal)
      .catch((error) => {
        if (signal.aborted) return;
        if (isInputError(error)) return this.update({ error: error.message }, signal);
        this.failure = error;
        this.stop();
      })
      .then(() => signal.aborted || this.update({ isBusy: false }, signal));
  }

  private async check(build: Bundle | InputError, signal: AbortSignal): Promise<void> {
    if (isInputError(build)) throw build;
    const { pool, plan } = this;
    const sides = { ...this.others, candidate: await drive(pool, build) };
    const earlier = {
      seen: [...this.seen.values()],
      passed: this.passed,
      broken: [...this.broken.values()],
    };
    if (this.last) this.announce(await recheck({ pool, sides }, this.last, earlier), signal);
    if (!this.state.hangs) await this.search(await setUp(plan, pool, sides), signal);
  }

  /** With `--runs`, the rounds add up to that. */
  private async search(setup: Setup, signal: AbortSignal): Promise<void> {
    let left = setup.options.runs ?? Number.POSITIVE_INFINITY;
    for (let index = 0; left > 0; index++) {
      const runs = Math.min(left, ROUNDS[Math.min(index, ROUNDS.length - 1)] as number);
      left -= runs;
      const before = this.state.scenarios;
      const onProgress = ({ scenarios }: { scenarios: number }): void => {
        if (!signal.aborted) this.update({ scenarios: before + scenarios }, signal);
      };
      const round = {
        ...setup,
        names: { ...setup.names, seed: setup.names.seed + index },
        options: { ...setup.options, runs, signal, onProgress },
        skipsKnown: true,
      };
      const gathered = await gather(round);
      signal.throwIfAborted();
      const report = await reportOn(round, gathered);
      this.announce({ report }, signal);
      if (runs > 0 && report.scenarios === 0) return assertCompared(report);
    }
  }

  /** What a save has fixed or brought back stays on show until the next. */
  private announce({ report, next, hangs }: Verdict, signal: AbortSignal): void {
    const open = casesOf(newFindings(report));
    const sinceSave = (news: 'fixed' | 'cameBack'): Report['fixed'] => {
      const earlier = this.state.report?.[news] ?? [];
      return [...earlier, ...report[news].filter((each) => !isAmong(earlier, each))];
    };
    const whole = {
      ...report,
      fixed: stillFixed(sinceSave('fixed'), open),
      cameBack: sinceSave('cameBack').filter((each) => isAmong(open, each)),
    };
    this.update({ report: whole, next: next ?? nextCaseOf(whole), hangs }, signal);
    this.last = whole;
    this.passed.push(...whole.fixed.filter((each) => !isAmong(this.passed, each)));
    for (const each of open) this.seen.set(each.file, each);
    for (const rung of whole.ladder) if (rung.status === 'broken') this.broken.set(rung.name, rung);
  }

  private update(change: Partial<WatchState>, signal: AbortSignal): void {
    signal.throwIfAborted();
    this.state = { ...this.state, ...change };
    this.onChange();
  }
}
