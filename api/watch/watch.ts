/** Checks an implementation again at each save, on workers that stay warm. */
import type { Bundle } from '../../impl/loader/bundle.ts';
import { type InputError, isInputError } from '../../impl/loader/input-error.ts';
import { entryOf } from '../../impl/loader/load.ts';
import { WorkerPool } from '../../search/workers/pool.ts';
import { type CheckRequest, setUp } from '../check/check.ts';
import { gather, type Setup } from '../check/gather.ts';
import { reportOn } from '../check/reporting.ts';
import { stillFixed } from '../files/last-check.ts';
import type { Case, LadderEntry, Report } from '../files/report.ts';
import { workerCount } from '../options.ts';
import { assertJudged, casesOf, newFindings } from '../report/verdict.ts';
import { bundleOf, type Driven, drive, loadSide } from '../sides.ts';
import { buildsOf } from './builds.ts';
import { isAmong, nextCaseOf, recheck, type Update } from './recheck.ts';

/** All that is known of the latest build. With neither a verdict nor an error, nothing is yet. */
export interface WatchState extends Partial<Update> {
  error?: string;
  scenarios: number;
  isBusy: boolean;
}

/** Scenarios per property in each round. The first only probes and replays; the last is repeated. */
const ROUNDS = [0, 5, 25, 100];

/** The round without a number follows the change. */
const ROUNDS_AFTER_A_CHANGE = [0, 5, undefined, 25, 100];

export class Watch {
  state: WatchState = { scenarios: 0, isBusy: true };
  private readonly request: CheckRequest;
  private readonly pool: WorkerPool;
  private readonly onChange: () => void;
  private readonly ending = new AbortController();
  private readonly seen = new Map<string, Case>();
  private readonly broken = new Map<string, LadderEntry>();
  private others!: { oracle: Driven; previous?: Driven };
  private build?: Bundle | InputError;
  /** The last build that loaded before the present one. */
  private lastSaved?: Bundle;
  private loaded?: Bundle;
  private last?: Report;
  private round = new AbortController();
  private failure?: unknown;

  constructor(request: CheckRequest, onChange: () => void) {
    this.request = request;
    this.onChange = onChange;
    this.pool = new WorkerPool(workerCount(request.options));
  }

  /** Until `stop`. Only what no save can put right rejects it: a wrong name, or a broken oracle. */
  async run(): Promise<void> {
    const { pool, ending } = this;
    const { names } = this.request;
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
    const { pool, request } = this;
    const sides = { ...this.others, candidate: await drive(pool, build) };
    const { bundle } = sides.candidate;
    if (bundle.code !== this.loaded?.code) [this.lastSaved, this.loaded] = [this.loaded, bundle];
    const earlier = {
      seen: [...this.seen.values()],
      record: request.record,
      broken: [...this.broken.values()],
    };
    if (this.last) this.announce(await recheck({ pool, sides }, this.last, earlier), signal);
    if (!this.state.hangs)
      await this.search(await setUp(request, pool, sides, this.lastSaved), signal);
  }

  /** With `--runs`, the rounds add up to that. */
  private async search(setup: Setup, signal: AbortSignal): Promise<void> {
    let left = setup.options.runs ?? Number.POSITIVE_INFINITY;
    const lineCounts: number[] = [];
    const followsChange = !!setup.change && setup.options.runs === undefined;
    const rounds = followsChange ? ROUNDS_AFTER_A_CHANGE : ROUNDS;
    for (let index = 0; left > 0; index++) {
      const most = rounds[Math.min(index, rounds.length - 1)];
      const runs = most === undefined ? undefined : Math.min(left, most);
      left -= runs ?? 0;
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
      for (const [line, count] of gathered.lineCounts.entries())
        lineCounts[line] = (lineCounts[line] ?? 0) + (count ?? 0);
      const report = await reportOn(round, { ...gathered, lineCounts });
      // Before any search, every line would be one that never ran.
      if (runs === 0) report.changedLines = undefined;
      this.announce({ report }, signal);
      if (runs !== 0 && report.scenarios === 0) return assertJudged(report);
    }
  }

  /** What a save has fixed or brought back stays on show until the next. */
  private announce({ report, next, hangs }: Update, signal: AbortSignal): void {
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
    for (const each of open) this.seen.set(each.file, each);
    for (const ability of whole.ladder)
      if (ability.status === 'broken') this.broken.set(ability.name, ability);
  }

  private update(change: Partial<WatchState>, signal: AbortSignal): void {
    signal.throwIfAborted();
    this.state = { ...this.state, ...change };
    this.onChange();
  }
}
