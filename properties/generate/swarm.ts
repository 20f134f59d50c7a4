/** Swarm testing: each scenario uses a random subset of the features, so that none crowds out the rest. */
import { FEATURE_NAMES, FEATURES, type Feature, prerequisites } from '../features.ts';
import type { Property } from '../properties.ts';
import type { Random } from './random.ts';

export interface Swarm {
  available: Set<string>;
  /** The exports of the features that are not. */
  barred: Set<string>;
  features: Set<Feature>;
  /** The few features that the scenario is about. Their constructs are drawn far more often. */
  focus: Set<Feature>;
  /** Those, and all that they stand on. */
  about: Set<string>;
  /** Random numbers from which productions pick this scenario's alphabets. */
  salt: number[];
}

/** The chance, in percent, that a feature outside the focus is on. */
const CHANCE = { foundation: 85, own: 35, other: 40, amongAll: 20 };

/** Much else stands on these. */
const FOUNDATIONS: Feature[] = ['components', 'set-state', 'keys', 'pass-children'];
const FOUNDATIONS_WITHOUT_CLASSES: Feature[] = [...FOUNDATIONS, 'function-components', 'hooks'];

const SALTS = 8;

export function swarms(property: Property, working: readonly Feature[]): (random: Random) => Swarm {
  const { leansOn, mixesWith, requires, dwellsOn = [] } = property;
  const available = new Set<string>(working);
  const barred = new Set<string>(
    FEATURE_NAMES.flatMap((name) => (available.has(name) ? [] : (FEATURES[name].needs ?? []))),
  );
  // Programs have a `render` even where it is made out of `createRoot`.
  barred.delete('render');
  const usable = working.filter((name) => prerequisites(name).every((each) => available.has(each)));
  const candidates = usable.filter(
    (name) => !FEATURES[name].isVariant && (leansOn.includes(name) || mixesWith.includes(name)),
  );
  const own = candidates.filter((feature) => leansOn.includes(feature));
  const main = own.length > 0 ? own : candidates;
  const foundations = available.has('components') ? FOUNDATIONS : FOUNDATIONS_WITHOUT_CLASSES;
  const chanceOf = (feature: Feature): number => {
    if (foundations.includes(feature)) return CHANCE.foundation;
    if (leansOn.length === 0) return CHANCE.amongAll;
    return leansOn.includes(feature) ? CHANCE.own : CHANCE.other;
  };

  return (random) => {
    // Faults hide where features meet: one or two of the property's own, and now and then any other.
    const pools = [main, random.percent(50) ? main : [], random.percent(50) ? candidates : []];
    const focus = [...dwellsOn, ...pools.flatMap((pool) => random.pick(pool) ?? [])];
    const about = new Set(focus.flatMap(prerequisites));
    const byChance = candidates.filter((feature) => random.percent(chanceOf(feature)));
    const drawn = new Set([...about, ...byChance, ...(requires ? prerequisites(requires) : [])]);
    const features = usable.filter((name) => prerequisites(name).every((each) => drawn.has(each)));
    const salt = Array.from({ length: SALTS }, () => random.below(2 ** 31));
    return { available, barred, features: new Set(features), focus: new Set(focus), about, salt };
  };
}
