/** Plays a world's histories on the candidate alone, and picks out those that go wrong. */
import { describeFailure } from '../../oracle/compare.ts';
import { breachesOf } from '../../oracle/compare-laws.ts';
import { failureOf } from '../../oracle/trace.ts';
import { playerFor, withTable } from '../dense/as-table.ts';
import type { Player } from '../dense/cast.ts';
import type { History, World } from '../dense/world.ts';
import type { Dossier } from './dossier.ts';
import { type Contestants, Judge } from './judge.ts';

export interface Charge {
  kind: string;
  cast: Player[];
  /** Up to the step that went wrong. */
  history: History;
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
  async sift(world: World): Promise<{ judged: number; charges: Charge[] }> {
    const { cast, histories } = world;
    const player = playerFor(world);
    // A whole world takes far longer than one scenario, so it is never hurried.
    const trace = await this.judge.run('candidate', withTable(player, histories), {
      fresh: this.isFirst ? 'copy' : undefined,
      ...this.dossier.limits(true),
    });
    this.isFirst = false;
    this.dossier.noteStop(trace);
    const charges = breachesOf(trace).map(
      ({ breach, step }): Charge => ({
        kind: breach,
        cast,
        history: cutAt(histories, step),
      }),
    );
    const failure = failureOf(trace);
    if (failure) {
      const { step } = failure;
      const history = step > 0 ? cutAt(histories, step) : await this.findHang(player, histories);
      if (history) charges.push({ kind: describeFailure(failure).kind, cast, history });
    }
    return { judged: trace.judged.length, charges };
  }

  /** A run that was lost with its process does not tell how far it got. */
  private async findHang(player: string, histories: History[]): Promise<History | undefined> {
    for (const history of histories) {
      if (failureOf(await this.judge.run('candidate', withTable(player, [history]))))
        return history;
    }
    return undefined;
  }
}

/** The history in which a step of the whole world falls, up to that step. */
function cutAt([history = [], ...later]: History[], step: number): History {
  return step > history.length && later.length > 0
    ? cutAt(later, step - history.length)
    : history.slice(0, step);
}
