/** Swarm testing: each scenario uses a random subset of the features, so that none crowds out the rest. */
import fc from 'fast-check';
import { FEATURES, type Feature, prerequisites } from '../features.ts';
import type { Property } from '../properties.ts';

export interface Swarm {
  available: readonly Feature[];
  features: Set<Feature>;
  /** The few features that the scenario is about. Their constructs are drawn far more often. */
  focus: Set<Feature>;
  /** Random numbers from which productions pick this scenario's alphabets. */
  salt: number[];
}

/** The chance, in percent, that a feature outside the focus is on. */
const CHANCE = { foundation: 85, own: 35, other: 40, amongAll: 20 };

/** Much else stands on these. */
const FOUNDATIONS: Feature[] = ['components', 'set-state', 'keys', 'pass-children'];
const FOUNDATIONS_WITHOUT_CLASSES: Feature[] = [...FOUNDATIONS, 'function-components', 'hooks'];

const SALTS = 8;

export function swarms(property: Property, available: readonly Feature[]): fc.Arbitrary<Swarm> {
  const { leansOn, mixesWith, requires, dwellsOn = [] } = property;
  const candidates = available.filter(
    (feature) => !FEATURES[feature].isVariant && [...leansOn, ...mixesWith].includes(feature),
  );
  const own = candidates.filter((feature) => leansOn.includes(feature));
  const foundations = available.includes('components') ? FOUNDATIONS : FOUNDATIONS_WITHOUT_CLASSES;
  const chanceOf = (feature: Feature): number => {
    if (foundations.includes(feature)) return CHANCE.foundation;
    if (leansOn.length === 0) return CHANCE.amongAll;
    return leansOn.includes(feature) ? CHANCE.own : CHANCE.other;
  };
  const numbers = (length: number, max?: number): fc.Arbitrary<number[]> =>
    fc.array(fc.nat({ max }), { minLength: length, maxLength: length });

  return fc
    .tuple(numbers(candidates.length, 99), numbers(SALTS), numbers(3))
    .map(([rolls, salt, picks]) => {
      // Faults hide where features meet: one or two of the property's own, and now and then any other.
      const [first = 0, second = 0, third = 0] = picks;
      const pick = (from: Feature[], die: number): Feature[] =>
        from.slice(die % from.length).slice(0, 1);
      const main = own.length > 0 ? own : candidates;
      const focus = [
        ...dwellsOn,
        ...pick(main, first),
        ...(second % 2 ? pick(main, second >> 1) : []),
        ...(third % 2 ? pick(candidates, third >> 1) : []),
      ];
      const drawn = new Set([
        ...candidates.filter((feature, index) => (rolls[index] as number) < chanceOf(feature)),
        ...[...focus, ...(requires ? [requires] : [])].flatMap(prerequisites),
      ]);
      const features = available.filter((feature) =>
        prerequisites(feature).every(
          (name) => drawn.has(name) && available.includes(name as Feature),
        ),
      );
      return { available, features: new Set(features), focus: new Set(focus), salt };
    });
}
