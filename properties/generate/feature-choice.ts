/** Each scenario uses a random subset of the features, so that none crowds out the rest. */
import { FEATURE_NAMES, FEATURES, type Feature, prerequisites } from '../features.ts';
import type { DrawOptions } from '../program.ts';
import type { Property } from '../properties.ts';
import type { Random } from '../random.ts';
import { borrow, clash, dependsOnTiming, mayBorrow, showsTiming } from './mixing.ts';

export interface FeatureChoice {
  available: Set<string>;
  /** The exports of the features that are not. */
  barred: Set<string>;
  features: Set<Feature>;
  /** The few features that the scenario is about. Their constructs are drawn far more often. */
  focus: Set<Feature>;
  /** Those, with their prerequisites. */
  about: Set<string>;
  /** The same if the scenario borrows from other properties, and otherwise none. */
  mixed: Set<string>;
  /** Only steps update, and each only once, so that it does not matter when a library applies it. */
  hasSingleUpdates: boolean;
  /** Random numbers by which `Grammar.few` picks its items. */
  seeds: number[];
  words: readonly string[];
}

/** The chance, in percent, that a feature outside the focus is on. */
const CHANCE = { foundation: 85, own: 35, other: 40, amongAll: 20 };

/** Many other features need these. */
const FOUNDATIONS: Feature[] = ['components', 'set-state', 'keys', 'pass-children'];
const FOUNDATIONS_WITHOUT_CLASSES: Feature[] = [...FOUNDATIONS, 'function-components', 'hooks'];

/** The share, in percent, of the scenarios that try a library's words, where any feature takes them. */
const WITH_WORDS = 60;

const SEEDS = 8;

/**
 * The share, in percent, of the scenarios that borrow features from other properties, and how many.
 * A search that asks for a focus knows one feature of a fault, and has yet to find the other.
 */
const BORROWING = { share: 10, withFocus: 80, amongAll: 70, least: 4, most: 10 };

export function featureChooser(
  property: Property,
  options: DrawOptions,
): (random: Random) => FeatureChoice {
  const { leansOn, mixesWith, requires, alwaysFocusOn = [] } = property;
  const { available: working, focus: asked = [], words = [] } = options;
  const supported = new Set<string>(working);
  const barred = barredExports(supported);
  const usable = working.filter((name) => prerequisites(name).every((each) => supported.has(each)));
  const choosable = usable.filter((name) => !FEATURES[name].isVariant);
  const row = choosable.filter((name) => leansOn.includes(name) || mixesWith.includes(name));
  const own = leansOn.length > 0 ? row.filter((name) => leansOn.includes(name)) : [];
  const main = own.length > 0 ? own : row;
  const takingWords = main.filter((name) => FEATURES[name].takesWords);
  const fixed = [...alwaysFocusOn, ...(requires ? [requires] : [])];
  const borrowable = choosable.filter(
    (name) => mayBorrow(property, name) && !fixed.some((other) => clash(name, other)),
  );
  const wanted = withoutClashes(
    asked.filter((name) => row.includes(name) || borrowable.includes(name)),
  );
  const needsSingleUpdates = !dependsOnTiming(property);
  const untimed = new Set<string>(working.filter((name) => !showsTiming(name)));
  const foundations = supported.has('components') ? FOUNDATIONS : FOUNDATIONS_WITHOUT_CLASSES;
  const { share, withFocus, amongAll, least, most } = BORROWING;
  const borrowingShare = Math.max(
    leansOn.length > 0 ? share : amongAll,
    wanted.length > 0 ? withFocus : 0,
  );
  const chanceOf = (feature: Feature): number => {
    if (foundations.includes(feature)) return CHANCE.foundation;
    if (leansOn.length === 0) return CHANCE.amongAll;
    return leansOn.includes(feature) ? CHANCE.own : CHANCE.other;
  };

  return (random) => {
    const triesWords = words.length > 0 && random.percent(WITH_WORDS);
    // Faults hide where features meet: one or two of the property's own, and now and then any other.
    const pools = [
      main,
      random.percent(50) ? main : [],
      random.percent(50) ? row : [],
      triesWords ? takingWords : [],
    ];
    const picked = pools.flatMap((pool) => random.pick(pool) ?? []);
    const first = [
      ...alwaysFocusOn,
      ...wanted,
      ...picked.filter((name) => !wanted.some((other) => clash(name, other))),
    ];
    const count = random.percent(borrowingShare) ? least + random.below(most - least + 1) : 0;
    const guests = [
      ...wanted.filter((name) => !row.includes(name)),
      ...borrow(borrowable, count, first, random),
    ];
    const focus = [...first, ...guests];
    const about = new Set(focus.flatMap(prerequisites));
    const byChance = row.filter(
      (name) => random.percent(chanceOf(name)) && !guests.some((other) => clash(name, other)),
    );
    const drawn = new Set([...about, ...byChance, ...fixed.flatMap(prerequisites)]);
    const hasSingleUpdates = needsSingleUpdates && guests.length > 0;
    return {
      available: hasSingleUpdates ? untimed : supported,
      barred,
      features: new Set(
        usable.filter((name) => prerequisites(name).every((each) => drawn.has(each))),
      ),
      focus: new Set(focus),
      about,
      mixed: guests.length > 0 ? about : new Set(),
      hasSingleUpdates,
      seeds: random.times(SEEDS, () => random.below(2 ** 31)),
      words: triesWords ? words : [],
    };
  };
}

const withoutClashes = (features: Feature[]): Feature[] =>
  features.filter((name, index) => !features.slice(0, index).some((other) => clash(name, other)));

function barredExports(supported: Set<string>): Set<string> {
  const lacking = FEATURE_NAMES.filter((name) => !supported.has(name));
  // Programs have a `render` even where it is made out of `createRoot`.
  return new Set(
    lacking.flatMap((name) => FEATURES[name].needs ?? []).filter((name) => name !== 'render'),
  );
}
