/**
 * Decides with a few runs whether a history that went wrong is worth shrinking. A library with one
 * such fault fails in hundreds of histories, and a second fault must not be lost among them.
 */

import { describeFailure } from '../../oracle/compare.ts';
import { breachesOf, compareLaws } from '../../oracle/compare-laws.ts';
import { RUNAWAY } from '../../oracle/difference.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import { failureOf, type Trace } from '../../oracle/trace.ts';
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
    const { kind, cast, history } = charge;
    const isCommon = isCommonSymptom(kind);
    if (!isCommon && dossier.isOldNews(kind, featuresOf(asScenario(cast, history.slice(-2)))))
      return undefined;
    let scenario = await this.shortestEnding(charge);
    if (!scenario) return undefined;
    if (isCommon) scenario = await this.withoutNeedlessClues(scenario, kind);
    const signature: Signature = { kind, features: featuresOf(scenario), shows: 'always' };
    const cause = dossier.causeOf(signature);
    if (cause) dossier.noteSeen(cause);
    return cause || (isCommon && dossier.isFalseLead(signature)) ? undefined : scenario;
  }

  private async shortestEnding({ kind, cast, history }: Charge): Promise<Term | undefined> {
    // A hang takes seconds each time that it shows.
    if (kind === RUNAWAY) return asScenario(cast, history);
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
    if (!showsIn(actual, kind)) return 'kept';
    const expected = await judge.run('oracle', code, { isRoutine: true });
    dossier.noteStop(expected);
    const isFair = isLawKind(kind)
      ? compareLaws(expected, actual).some((each) => each.kind === kind)
      : !failureOf(expected);
    return isFair ? 'broken' : 'excused';
  }
}

function showsIn(trace: Trace, kind: string): boolean {
  const failure = failureOf(trace);
  if (failure && describeFailure(failure).kind === kind) return true;
  return breachesOf(trace).some(({ breach }) => breach === kind);
}
