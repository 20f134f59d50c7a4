/** What the package offers, for the command's help and its list. */
import { readFileSync } from 'node:fs';
import { inPackage } from '../impl/loader/package-root.ts';
import { FEATURE_NAMES, FEATURES, lineage } from '../properties/features.ts';
import { PROPERTIES } from '../properties/properties.ts';

export { BUILT_IN_NAMES } from '../impl/loader/built-in.ts';

export const VERSION: string = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')).version;

export interface Catalogue {
  properties: { name: string; about: string }[];
  /** Each follows its parent. */
  features: { name: string; about: string; depth: number; needs?: string[] }[];
}

function featuresUnder(parent: string | undefined): Catalogue['features'] {
  return FEATURE_NAMES.filter((name) => FEATURES[name].parent === parent).flatMap((name) => {
    const { about, needs } = FEATURES[name];
    return [{ name, about, needs, depth: lineage(name).length }, ...featuresUnder(name)];
  });
}

export const catalogue = (): Catalogue => ({
  properties: PROPERTIES,
  features: featuresUnder(undefined),
});
