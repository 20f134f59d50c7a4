/** The language of scenarios: wide, short programs over many features. */
import { Language } from './arbitrary.ts';
import { includesFeatures } from './features.ts';
import { scenarioDrawer } from './generate/scenarios.ts';
import { compileProgram } from './language/compile.ts';
import { featuresOf, tidy, upToStep, withoutFeature } from './language/needs.ts';
import { printScenario } from './language/print.ts';
import { part, type Term, withSteps } from './language/term.ts';
import type { DrawnProgram, DrawOptions, MarkJsx } from './program.ts';
import type { Property } from './properties.ts';
import { SHRINK_SCENARIO } from './reduce/reduce.ts';
import { withoutJsx } from './through-jsx.ts';

export function scenarios(property: Property, options: DrawOptions): Language<Term> {
  const draw = scenarioDrawer(property, withoutJsx(options));
  return new Language<Term>({
    options,
    draw: (random) => new Scenario(draw(random)),
    programOf: (data) => new Scenario(data),
    fine: SHRINK_SCENARIO,
  });
}

export class Scenario implements DrawnProgram<Term> {
  readonly data: Term;
  readonly key: string;
  private compiled?: string;
  private used?: string[];

  constructor(data: Term) {
    this.data = data;
    this.key = printScenario(data);
  }

  get code(): string {
    this.compiled ??= compileProgram(this.key);
    return this.compiled;
  }

  readonly features = (): string[] => {
    this.used ??= featuresOf(this.data);
    return this.used;
  };

  readonly mayThrow = (): boolean => includesFeatures(this.features(), ['errors']);

  print(mark?: MarkJsx): string {
    return printScenario(this.data, mark);
  }

  upToStep(step: number): Scenario {
    return new Scenario(upToStep(this.data, step));
  }

  withoutFeature(feature: string): Scenario {
    return new Scenario(withoutFeature(this.data, feature));
  }

  withoutStep(step: number): Scenario {
    const steps = part(this.data, 1).parts.toSpliced(step - 1, 1);
    return new Scenario(tidy(withSteps(this.data, steps)));
  }
}
