/** Which pairs of ordinary features meet in the programs of a default check of React 19. */
import { sample } from '../../properties/arbitrary.ts';
import { FEATURES, type Feature, prerequisites, usageOf } from '../../properties/features.ts';
import { canMeet } from '../../properties/generate/mixing.ts';
import type { Term } from '../../properties/language/term.ts';
import { languageOf } from '../../properties/languages.ts';
import { PROPERTIES, type Property } from '../../properties/properties.ts';
import { featuresOn, loadSide } from '../../search/fixtures/in-process.ts';
import { defaultRuns } from '../../search/runs.ts';
import { percent, table } from '../figures.ts';
import { featuresInside, WRAPPERS } from './wrapped.ts';

interface Drawn {
  features: Set<string>;
  /** By wrapping feature. It is empty for a world, whose pairs with those are therefore not counted. */
  inside: Map<string, Set<string>>;
}

function draw(property: Property, index: number, available: Feature[], seed: number): Drawn[] {
  const { name, requires, worldsPerRun } = property;
  if (requires && !available.includes(requires)) return [];
  const count = defaultRuns(name) * (worldsPerRun ?? 1);
  const programs = sample(languageOf(property, { available }), seed * 100 + index, count);
  return programs.map((program) => ({
    features: new Set(program.features().flatMap(prerequisites)),
    inside: worldsPerRun ? new Map() : featuresInside(program.data as Term),
  }));
}

/** A feature that only steps use, such as `unmount`, cannot stand inside another. */
function meeting(drawn: Drawn[]): (first: Feature, second: Feature) => boolean {
  const inTrees = new Set(drawn.flatMap(({ inside }) => [...(inside.get('') ?? [])]));
  const wraps = (outer: Feature, inner: Feature): boolean =>
    WRAPPERS.includes(outer) && inTrees.has(inner);
  return (first, second) =>
    drawn.some(({ features, inside }) => {
      if (!features.has(first) || !features.has(second)) return false;
      if (!wraps(first, second) && !wraps(second, first)) return true;
      return inside.get(first)?.has(second) || inside.get(second)?.has(first);
    });
}

/** Every root of React 19 is concurrent, and a variant is counted as its parent. */
const isCounted = (feature: Feature): boolean =>
  usageOf([feature]) === 'ordinary' &&
  !FEATURES[feature].isVariant &&
  feature !== 'concurrent-roots';

const needs = (first: Feature, second: Feature): boolean => prerequisites(first).includes(second);

export async function measurePairs(seed: number): Promise<void> {
  const available = await featuresOn(await loadSide('react19'));
  const drawn = PROPERTIES.flatMap((property, index) => draw(property, index, available, seed));
  const features = available.filter(isCounted);
  const all = features
    .flatMap((first, index) => features.slice(index + 1).map((second) => [first, second] as const))
    .filter(([first, second]) => !needs(first, second) && !needs(second, first));
  const meet = meeting(drawn);
  const apart = all.filter(([first, second]) => !meet(first, second));
  const missed = apart.filter(([first, second]) => canMeet(first, second));
  const possible = all.length - (apart.length - missed.length);

  const rows = features
    .map((feature) => missed.flatMap(([a, b]) => (a === feature ? b : b === feature ? a : [])))
    .map((others, index) => [features[index] as string, others.length, others.join(', ')])
    .filter(([, count]) => count)
    .sort((a, b) => Number(b[1]) - Number(a[1]));
  console.log(`\n${table(['Feature', 'Missed', 'Never meets'], rows)}`);
  console.log(
    `Of ${all.length} pairs of ${features.length} ordinary features, ${all.length - possible} cannot meet, by the rules of properties/generate/mixing.ts.`,
  );
  console.log(
    `Of the other ${possible}, ${percent(possible - missed.length, possible)} meet in ${drawn.length} programs.`,
  );
}
