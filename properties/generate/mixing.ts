/**
 * Which features a property may borrow from outside its own row, and which of them to choose.
 * Three rules keep the comparison fair. Otherwise any ordinary feature can meet any other.
 */
import {
  FEATURE_NAMES,
  FEATURES,
  type Feature,
  PRODUCTIONS,
  prerequisites,
  usageOf,
} from '../features.ts';
import { PROPERTIES, type Property } from '../properties.ts';
import type { Random } from '../random.ts';
import { CONCURRENT } from '../worlds/features.ts';

/** Tells the features for which the test holds, of themselves or of a prerequisite. */
function inherited(test: (feature: Feature) => unknown): (feature: Feature) => boolean {
  const names = new Set(
    FEATURE_NAMES.filter((name) => (prerequisites(name) as Feature[]).some(test)),
  );
  return (feature) => names.has(feature);
}

export const showsTiming = inherited((name) => FEATURES[name].showsTiming);
const isClientOnly = inherited((name) => FEATURES[name].isClientOnly);
const isOnServer = inherited((name) => name === 'server');
const isConcurrent = inherited((name) => CONCURRENT.includes(name));

const rowOf = ({ leansOn, mixesWith }: Property): Feature[] => [...leansOn, ...mixesWith];

/** Rule 1: a property that does not depend on when updates are applied must not come to. */
export const dependsOnTiming = (property: Property): boolean => rowOf(property).some(showsTiming);

/** Rule 2: no library owes React's order of concurrent renders, so only the settled page counts. */
const comparesOrder = ({ traceParts }: Property): boolean =>
  traceParts.some((name) => ['hooks', 'renders', 'contexts', 'logs'].includes(name));

/** Rule 3: a page for a server holds nothing that only a client can render. */
export const clash = (first: Feature, second: Feature): boolean =>
  (isOnServer(first) && isClientOnly(second)) || (isClientOnly(first) && isOnServer(second));

export const mayBorrow = (property: Property, feature: Feature): boolean =>
  usageOf([feature]) === 'ordinary' &&
  (!showsTiming(feature) || dependsOnTiming(property)) &&
  (!isConcurrent(feature) || !comparesOrder(property));

/** Whether the rules let the scenarios of any property have both. */
export const canMeet = (first: Feature, second: Feature): boolean =>
  !clash(first, second) &&
  PROPERTIES.some(
    (each) => !each.worldsPerRun && mayBorrow(each, first) && mayBorrow(each, second),
  );

/** For each feature, those that some property has in its row beside it. `mixed` has no row of its own. */
const NEIGHBOURS = new Map<string, Set<string>>();
for (const property of PROPERTIES.filter(({ leansOn }) => leansOn.length > 0)) {
  const row = rowOf(property).flatMap(prerequisites);
  for (const name of new Set(row))
    NEIGHBOURS.set(name, new Set([...(NEIGHBOURS.get(name) ?? []), ...row]));
}

const WRAPPERS = PRODUCTIONS.flatMap(({ slot, feature }) => (slot === 'wrapper' ? feature : []));

/** A wrapper meets only what is inside it, and few properties may borrow a concurrent feature. */
function scarcityOf(feature: Feature): number {
  if (WRAPPERS.includes(feature)) return 4;
  return isConcurrent(feature) ? 2 : 1;
}

/**
 * Chooses features one by one, favouring those that share no property's row with the ones before.
 * That needs no memory of earlier programs, so a seed alone still decides a program.
 */
export function borrow(
  pool: Feature[],
  count: number,
  focus: Feature[],
  random: Random,
): Feature[] {
  const chosen = [...focus];
  const weightOf = (feature: Feature): number =>
    (1 + chosen.filter((other) => !NEIGHBOURS.get(other)?.has(feature)).length) *
    scarcityOf(feature);
  for (let index = 0; index < count; index++) {
    const left = pool.filter((each) =>
      chosen.every((other) => other !== each && !clash(each, other)),
    );
    if (left.length > 0) chosen.push(random.weighted(left.map((each) => [weightOf(each), each])));
  }
  return chosen.slice(focus.length);
}
