/**
 * Decides with a few runs whether a history that went wrong is worth shrinking. A library with one
 * such fault fails in hundreds of histories, and a second fault must not be lost among them.
 */
import { breachesOf, compareLaws } from '../../oracle/compare-laws.ts';
import { failureOf } from '../../oracle/trace.ts';
import { asScenario } from '../dense/as-scenario.ts';
import { cluesIn, isCommonSymptom, type Signature } from '../finding.ts';
import { compileProgram } from '../language/compile.ts';
import { featuresOf, withoutFeature } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';
import type { Dossier } from './dossier.ts';
import { AUDIT, type Contestants, Judge } from './judge.ts';
import type { Charge } from './sieve.ts';

/** Each render gives the whole tree, so most faults need only the last few steps. */
const ENDINGS = [2, 3, 5, 9];

export class Triage {
  private readonly judge: Judge;
  private readonly dossier: Dossier;

  constructor(contestants: Contestants, dossier: Dossier) {
    this.judge = new Judge(contestants, AUDIT);
    this.dossier = dossier;
  }

  /** Returns a scenario to shrink, unless the oracle does the same or a known finding explains it. */
  async newsIn(charge: Charge): Promise<Term | undefined> {
    const { dossier } = this;
    const { kind, law, cast, history } = charge;
    const isCommon = isCommonSymptom(kind);
    if (!isCommon && dossier.isOldNews(kind, featuresOf(asScenario(cast, history.slice(-2)))))
      return undefined;
    let scenario = law ? await this.shortestEnding(charge) : asScenario(cast, history);
    if (!scenario || (!law && !(await this.runsOnOracle(scenario)))) return undefined;
    if (isCommon) scenario = await this.withoutNeedlessClues(scenario, kind);
    const signature: Signature = { kind, features: featuresOf(scenario), shows: 'always' };
    const cause = dossier.causeOf(signature);
    if (cause) dossier.noteSeen(cause);
    return cause || (isCommon && dossier.isFalseLead(signature)) ? undefined : scenario;
  }

  private async shortestEnding({ kind, cast, history }: Charge): Promise<Term | undefined> {
    for (const length of [...ENDINGS.filter((each) => each < history.length), history.length]) {
      const scenario = asScenario(cast, history.slice(-length));
      const outcome = await this.hear(scenario, kind);
      if (outcome !== 'kept') return outcome === 'broken' ? scenario : undefined;
    }
    return undefined;
  }

  private async withoutNeedlessClues(scenario: Term, kind: string): Promise<Term> {
    let plainest = scenario;
    for (const clue of cluesIn(featuresOf(scenario))) {
      const plainer = withoutFeature(plainest, clue);
      if ((await this.hear(plainer, kind)) === 'broken') plainest = plainer;
    }
    return plainest;
  }

  private async hear(scenario: Term, kind: string): Promise<'kept' | 'broken' | 'excused'> {
    const { judge, dossier } = this;
    const code = compileProgram(printScenario(scenario));
    const actual = await judge.run('candidate', code, dossier.limits(false));
    dossier.noteStop(actual);
    if (breachesOf(actual).every(({ breach }) => breach !== kind)) return 'kept';
    const expected = await judge.run('oracle', code, { isRoutine: true });
    return compareLaws(expected, actual).some((each) => each.kind === kind) ? 'broken' : 'excused';
  }

  private async runsOnOracle(scenario: Term): Promise<boolean> {
    const code = compileProgram(printScenario(scenario));
    const expected = await this.judge.run('oracle', code, { isRoutine: true });
    this.dossier.noteStop(expected);
    return !failureOf(expected);
  }
}
