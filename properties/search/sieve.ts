/** Plays a world's histories on the candidate alone, and picks out one that is worth a full hearing. */
import { describeFailure } from '../../oracle/compare.ts';
import { breachesOf } from '../../oracle/compare-laws.ts';
import type { Law } from '../../oracle/laws/laws.ts';
import { failureOf, type Trace } from '../../oracle/trace.ts';
import { asScenario } from '../dense/as-scenario.ts';
import { playerFor, withTable } from '../dense/as-table.ts';
import type { History, World } from '../dense/world.ts';
import { featuresOf } from '../language/needs.ts';
import type { Term } from '../language/term.ts';
import type { Dossier } from './dossier.ts';
import { type Contestants, Judge } from './judge.ts';

export interface Suspect {
  /** The history up to the step that went wrong. */
  scenario: Term;
  /** It throws or hangs. Otherwise it breaks another law. */
  fails: boolean;
}

interface Charge {
  kind: string;
  /** Counted through all the histories. */
  step: number;
  /** Absent for a throw or a hang. */
  law?: Law;
}

export class Sieve {
  private readonly judge: Judge;
  private readonly dossier: Dossier;
  private isFirst = true;

  constructor(contestants: Contestants, dossier: Dossier) {
    this.judge = new Judge(contestants, ['laws']);
    this.dossier = dossier;
  }

  /** `judged` counts the steps to which every law was applied. */
  async sift(world: World): Promise<{ judged: number; suspect?: Suspect }> {
    const { cast, histories } = world;
    const player = playerFor(world);
    const trace = await this.play(withTable(player, histories));
    const judged = trace.judged.length;
    for (const { kind, step, law } of chargesIn(trace)) {
      const history = step > 0 ? cutAt(histories, step) : await this.findHang(player, histories);
      // What the last steps alone have is enough to explain most, and far quicker to spell out.
      const isOldNews = (steps: History): boolean =>
        this.dossier.isOldNews(kind, featuresOf(asScenario(cast, steps)));
      if (!history || isOldNews(history.slice(-2)) || isOldNews(history)) continue;
      if (await this.oracleKeeps(withTable(player, [history]), law))
        return { judged, suspect: { scenario: asScenario(cast, history), fails: !law } };
    }
    return { judged };
  }

  private async play(code: string): Promise<Trace> {
    const { isFirst, dossier } = this;
    this.isFirst = false;
    // A whole world takes far longer than one scenario, so it is never hurried.
    const options = { fresh: isFirst ? ('copy' as const) : undefined, ...dossier.limits(true) };
    const trace = await this.judge.run('candidate', code, options);
    dossier.noteStop(trace);
    return trace;
  }

  /** A run that was lost with its process does not tell how far it got. */
  private async findHang(player: string, histories: History[]): Promise<History | undefined> {
    for (const history of histories) {
      if (failureOf(await this.judge.run('candidate', withTable(player, [history]))))
        return history;
    }
    return undefined;
  }

  private async oracleKeeps(code: string, law?: Law): Promise<boolean> {
    const trace = await this.judge.run('oracle', code, { isRoutine: true });
    return !failureOf(trace) && breachesOf(trace).every((breach) => breach.law !== law);
  }
}

function chargesIn(trace: Trace): Charge[] {
  const failure = failureOf(trace);
  return [
    ...(failure ? [{ kind: describeFailure(failure).kind, step: failure.step }] : []),
    ...breachesOf(trace).map(({ breach, step, law }) => ({ kind: breach, step, law })),
  ];
}

/** The history in which the step falls, up to that step. */
function cutAt(histories: History[], step: number): History | undefined {
  let left = step;
  for (const history of histories) {
    if (left <= history.length) return history.slice(0, left);
    left -= history.length;
  }
  return undefined;
}
