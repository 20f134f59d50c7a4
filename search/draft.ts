/** A generated program that can still be made smaller: a scenario, or a world. */
import { FEATURES, type Feature } from '../properties/features.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { featuresOf, upToStep, withoutImplied } from '../properties/language/needs.ts';
import { printScenario } from '../properties/language/print.ts';
import type { Term } from '../properties/language/term.ts';
import { reduce } from '../properties/reduce/reduce.ts';
import { tellingFeatures } from '../properties/worlds/features.ts';
import { planOf } from '../properties/worlds/model.ts';
import { Printer } from '../properties/worlds/print.ts';
import { shrinkWorld } from '../properties/worlds/shrink.ts';
import type { World } from '../properties/worlds/world.ts';
import type { Program } from './pair.ts';

export interface Draft {
  /** The text of its case. JSX that is passed through `mark` is kept on one line if it is short. */
  print(mark?: (jsx: string) => string): string;
  /** The same, printed without JSX, so that it need not be compiled. */
  code?: string;
  features(): string[];
  upToStep(step: number): Draft;
  shrink(
    stillFails: (smaller: Draft) => Promise<boolean>,
    isOutOfBudget: () => boolean,
  ): Promise<Draft>;
}

/** A draft, and those that must run before it. */
export interface Drafts {
  draft: Draft;
  earlier: Draft[];
}

export function scenarioDraft(scenario: Term, source?: string): Draft {
  return {
    print: (mark) => (mark ? printScenario(scenario, mark) : (source ?? printScenario(scenario))),
    features: () => featuresOf(scenario),
    upToStep: (step) => scenarioDraft(upToStep(scenario, step)),
    async shrink(fails, isOutOfBudget) {
      const stillFails = (smaller: Term, text: string): Promise<boolean> =>
        fails(scenarioDraft(smaller, text));
      return scenarioDraft(await reduce(scenario, { stillFails, isOutOfBudget }));
    },
  };
}

export interface WorldDraft extends Draft {
  world: World;
  upToStep(step: number): WorldDraft;
}

/** Nothing for a world that is no valid program, or that needs more than is available. */
export function worldDraft(
  world: World,
  available: Feature[],
  plan = planOf(world),
): WorldDraft | undefined {
  const printed = plan && new Printer(world, plan, { available });
  const used = [...(printed?.features ?? [])];
  if (!printed || !used.every((feature) => available.includes(feature))) return undefined;
  const named = (feature: Feature): Feature =>
    FEATURES[feature].isVariant ? (FEATURES[feature].parent as Feature) : feature;
  const draft: WorldDraft = {
    world,
    code: printed.text,
    print: (mark = (jsx) => jsx) => new Printer(world, plan, { available, mark }).text,
    features: () => withoutImplied(new Set(tellingFeatures(used).map(named))),
    upToStep: (step) =>
      worldDraft({ ...world, steps: world.steps.slice(0, step) }, available) ?? draft,
    async shrink(fails, isOutOfBudget) {
      const stillFails = judgeOfWorlds(draft, available, fails);
      return worldDraft(await shrinkWorld(world, stillFails, isOutOfBudget), available) ?? draft;
    },
  };
  return draft;
}

/** Many changes to a world leave its program as it was, or as an earlier change did. Each runs once. */
export function judgeOfWorlds(
  failing: Draft,
  available: Feature[],
  fails: (draft: WorldDraft) => Promise<boolean>,
): (world: World) => Promise<boolean> {
  const verdicts = new Map([[failing.code, true]]);
  return async (world) => {
    const draft = worldDraft(world, available);
    if (draft && !verdicts.has(draft.code)) verdicts.set(draft.code, await fails(draft));
    return !!draft && !!verdicts.get(draft.code);
  };
}

export function programOf(draft: Draft, earlier: Draft[] = []): Program {
  const compiled = (each: Draft): string => each.code ?? compileProgram(each.print());
  return { code: compiled(draft), earlier: earlier.map(compiled), features: draft.features };
}
