/** Swarm testing: each scenario uses a random subset of the features, so that none crowds out the rest. */
import fc from 'fast-check';
import { FEATURES, type Feature, family, lineage } from '../features.ts';
import type { Property } from '../properties.ts';

export interface Swarm {
  features: Set<Feature>;
  /** The features that the scenario is about. */
  favoured: Set<Feature>;
  /** Random numbers from which productions pick this scenario's alphabets. */
  salt: number[];
}

/** The chance, in percent, that a feature is on. */
const CHANCE = { favoured: 55, other: 40, amongAll: 25, foundation: 80 };

/** Much else stands on these. */
const FOUNDATIONS: Feature[] = ['components', 'set-state', 'keys', 'pass-children'];

export function swarms(property: Property, available: readonly Feature[]): fc.Arbitrary<Swarm> {
  const candidates = available.filter((feature) =>
    [...property.leansOn, ...property.mixesWith].includes(feature),
  );
  const rolls = fc.array(fc.nat(99), {
    minLength: candidates.length,
    maxLength: candidates.length,
  });
  const salts = fc.array(fc.nat(), { minLength: 8, maxLength: 8 });
  return fc.tuple(rolls, salts).map(([roll, salt]) => {
    const isMixed = property.leansOn.length === 0;
    const favoured = new Set(isMixed ? pickFamilies(candidates, salt) : property.leansOn);
    const chanceOf = (feature: Feature): number => {
      if (FOUNDATIONS.includes(feature)) return CHANCE.foundation;
      if (!favoured.has(feature)) return isMixed ? CHANCE.amongAll : CHANCE.other;
      return isMixed && !FEATURES[feature].parent ? 100 : CHANCE.favoured;
    };
    const drawn = new Set<string>(
      candidates.filter((feature, index) => (roll[index] as number) < chanceOf(feature)),
    );
    for (const feature of property.requires ? lineage(property.requires) : []) drawn.add(feature);
    const features = available.filter((feature) =>
      lineage(feature).every((name) => drawn.has(name)),
    );
    return { features: new Set(features), favoured, salt };
  });
}

/** Faults hide where two or three features meet, so a mixed scenario favours that many families. */
function pickFamilies(candidates: Feature[], salt: number[]): Feature[] {
  return salt.slice(-3).flatMap((number) => {
    const picked = candidates[number % candidates.length];
    if (!picked) return [];
    const root = lineage(picked).findLast((name) => name !== 'components') ?? picked;
    return family(root as Feature);
  });
}
