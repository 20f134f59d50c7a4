/** A generated program that can still be made smaller: a scenario, or a world. */
import { compileProgram } from '../properties/language/compile.ts';
import { featuresOf, upToStep } from '../properties/language/needs.ts';
import { printScenario } from '../properties/language/print.ts';
import type { Term } from '../properties/language/term.ts';
import { reduce } from '../properties/reduce/reduce.ts';
import type { Program } from './pair.ts';

export interface Draft {
  /** The text of its case. JSX that is passed through `mark` is kept on one line if it is short. */
  print(mark?: (jsx: string) => string): string;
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

export function programOf(draft: Draft, earlier: Draft[] = []): Program {
  const compiled = (each: Draft): string => compileProgram(each.print());
  return { code: compiled(draft), earlier: earlier.map(compiled), features: draft.features };
}
