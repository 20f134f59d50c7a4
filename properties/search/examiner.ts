/** Takes scenarios one by one before one judge, and has each difference explained or investigated. */
import type { Difference } from '../../oracle/difference.ts';
import { failureOf } from '../../oracle/trace.ts';
import { includesFeatures } from '../features.ts';
import type { Signature } from '../finding.ts';
import { featuresOf, tidy, upToStep, withoutFeature } from '../language/needs.ts';
import { part, type Term, withSteps } from '../language/term.ts';
import type { Dossier } from './dossier.ts';
import { Investigation } from './investigate.ts';
import { differenceOfKind, type Judge, type Verdict } from './judge.ts';

/** How often a scenario is run again without what a known finding needs, to see what that hid. */
const DETOURS = 2;

export class Examiner {
  private readonly judge: Judge;
  private readonly dossier: Dossier;
  /** What has run on the current copy of the candidate. Empty: the next run takes a fresh one. */
  private history: Term[] = [];
  private count = 0;

  constructor(judge: Judge, dossier: Dossier) {
    this.judge = judge;
    this.dossier = dossier;
  }

  /** Returns the verdict on the scenario as it was given, or the reason why it was discarded. */
  async examine(original: Term): Promise<Verdict | string> {
    const index = this.count++;
    const first = await this.hear(original, index === 0);
    let [scenario, verdict] = [original, first];
    for (let detour = 0; typeof verdict !== 'string'; detour++) {
      const last = verdict.differences.at(-1);
      if (!last) break;
      const cause = await this.explainAll(scenario, verdict);
      if (!cause || last.harmless || detour === DETOURS || this.dossier.mustStop) break;
      scenario = steerAway(scenario, cause, last, index + detour);
      verdict = await this.hear(scenario, false);
    }
    return first;
  }

  /** For a scenario that follows other work on the same sandboxes. */
  examineAfresh(scenario: Term): Promise<Verdict | string> {
    this.history = [];
    return this.examine(scenario);
  }

  /** For a scenario whose difference of this kind is already known to be news. */
  async pursue(scenario: Term, kind: string): Promise<void> {
    this.history = [];
    const verdict = await this.hear(scenario, true);
    if (typeof verdict === 'string' || !differenceOfKind(verdict, kind)) return;
    const cause = await this.investigate(kind, scenario, verdict, []);
    if (cause) this.dossier.noteSeen(cause);
  }

  private async hear(scenario: Term, isFirst: boolean): Promise<Verdict | string> {
    const { judge, dossier } = this;
    const trial = await judge.prepare(scenario, undefined, {
      fresh: isFirst ? 'copy' : undefined,
      isRoutine: true,
    });
    dossier.noteStop(trial.expected);
    if (trial.discard) return trial.discard;

    // Once state is known to leak, each scenario gets a fresh copy, so that other faults can show.
    if (dossier.known.some(({ shows }) => shows === 'after earlier scenarios')) this.history = [];
    const verdict = await judge.hear(trial, {
      fresh: this.history.length > 0 ? undefined : 'copy',
      ...dossier.limits(isFirst),
    });
    dossier.noteStop(verdict.actual);
    if (verdict.differences.length === 0) this.remember(scenario, verdict);
    return withoutPlannedThrow(verdict, scenario);
  }

  private remember(scenario: Term, { actual }: Verdict): void {
    this.history = failureOf(actual) ? [] : [...this.history, scenario];
  }

  /** Returns the finding that explains the last difference. */
  private async explainAll(scenario: Term, verdict: Verdict): Promise<Signature | undefined> {
    const { history, dossier } = this;
    this.remember(scenario, verdict);
    let cause: Signature | undefined;
    for (const { kind, step, change } of verdict.differences) {
      cause = dossier.explanationOf(kind, featuresOf(upToStep(scenario, step)), change);
      cause ??= await this.investigate(kind, scenario, verdict, history);
      if (cause) dossier.noteSeen(cause);
      if (dossier.hasBailed) break;
    }
    return cause;
  }

  private async investigate(
    kind: string,
    scenario: Term,
    verdict: Verdict,
    history: Term[],
  ): Promise<Signature | undefined> {
    const investigation = new Investigation(this.judge, kind);
    const finding = await investigation.conclude(this.dossier.property, scenario, verdict, history);
    this.history = [];
    return finding ? this.dossier.learn(finding) : undefined;
  }
}

/** A program that plans errors may rightly meet one on the other path that a difference has led it. */
function withoutPlannedThrow(verdict: Verdict, scenario: Term): Verdict {
  const { differences } = verdict;
  const isConsequence =
    differences.at(-1)?.kind.startsWith('throws ') &&
    differences.slice(0, -1).some(({ harmless }) => !harmless) &&
    includesFeatures(featuresOf(scenario), ['errors']);
  return isConsequence ? { ...verdict, differences: differences.slice(0, -1) } : verdict;
}

/** Takes away one thing that the known finding needs or, turn about, the step in which it showed. */
function steerAway(
  scenario: Term,
  { features }: Signature,
  { step }: Difference,
  turn: number,
): Term {
  const feature = features[turn % (features.length + 1)];
  if (feature) return withoutFeature(scenario, feature);
  return tidy(withSteps(scenario, part(scenario, 1).parts.toSpliced(step - 1, 1)));
}
