/** The language of worlds: a small app as data, and a long list of things that happen to it. */
import { Language } from '../arbitrary.ts';
import { FEATURES, type Feature } from '../features.ts';
import { withoutImplied } from '../language/needs.ts';
import type { DrawnProgram, DrawOptions } from '../program.ts';
import type { Property } from '../properties.ts';
import { withoutJsx } from '../through-jsx.ts';
import { drawWorld } from './draw.ts';
import { featuresToName } from './features.ts';
import { predict } from './model.ts';
import { Printer } from './print.ts';
import { SHRINK_COARSELY, SHRINK_FINELY } from './shrink.ts';
import type { World } from './world.ts';

export function worlds({ name }: Property, options: DrawOptions): Language<World> {
  const { available } = options;
  return new Language<World>({
    options,
    draw(random) {
      const [world, prediction] = drawWorld(name === 'timelines', withoutJsx(options), random);
      return worldProgram(world, available, prediction) as DrawnProgram<World>;
    },
    programOf: (world) => worldProgram(world, available),
    coarse: SHRINK_COARSELY,
    fine: SHRINK_FINELY,
  });
}

const withoutVariant = (feature: Feature): Feature =>
  FEATURES[feature].isVariant ? (FEATURES[feature].parent as Feature) : feature;

/** Undefined if the world is no valid program, or needs more than is available. */
export function worldProgram(
  world: World,
  available: readonly Feature[],
  prediction = predict(world),
): DrawnProgram<World> | undefined {
  const printed = prediction && new Printer(world, prediction, { available });
  const used = [...(printed?.features ?? [])];
  if (!printed || !used.every((feature) => available.includes(feature))) return undefined;
  const program: DrawnProgram<World> = {
    data: world,
    // It is printed without JSX, so that it need not be compiled.
    key: printed.text,
    code: printed.text,
    print: (mark = (jsx) => jsx) => new Printer(world, prediction, { available, mark }).text,
    features: () => withoutImplied(new Set(featuresToName(used).map(withoutVariant))),
    mayThrow: () => false,
    upToStep: (step) =>
      worldProgram({ ...world, steps: world.steps.slice(0, step) }, available) ?? program,
  };
  return program;
}
