/** What ties terms to a feature. Without it they have no place. */

import type { Feature } from '../features.ts';
import { isCore, type Term } from '../language/term.ts';
import { mapped } from './choices.ts';
import type { Grammar, Terms } from './grammar.ts';

export const only =
  (test: (grammar: Grammar) => boolean, terms: Terms): Terms =>
  (grammar) =>
    test(grammar) ? terms(grammar) : null;

export const ifHas = (feature: Feature, terms: Terms): Terms => only((g) => g.has(feature), terms);
export const ifWorks = (feature: Feature, terms: Terms): Terms =>
  only((g) => g.supports(feature), terms);
export const ifAbout = (feature: Feature, terms: Terms): Terms =>
  only((g) => g.isAbout(feature), terms);
export const ifComponents = (terms: Terms): Terms =>
  only((g) => g.has('components') || g.has('function-components'), terms);

/** Terms that carry a feature. They are drawn wherever it works, be it on in the scenario or not. */
export const tagged = (feature: Feature, terms: Terms): Terms =>
  ifWorks(
    feature,
    mapped(terms, (drawn) => mark(drawn, feature)),
  );

/** Tagged, and drawn only in a scenario that has the feature. */
export const when = (feature: Feature, terms: Terms): Terms =>
  ifHas(feature, tagged(feature, terms));

/** Tagged, with the code that stands in for it once the feature is removed. */
export const insteadOf = (plain: string, feature: Feature, terms: Terms): Terms =>
  ifWorks(
    feature,
    mapped(terms, (drawn) => ({ ...drawn, feature, plain })),
  );

/**
 * An element passes its feature to whatever in it is not core, because the reducer may hoist an
 * `<option>` out of its select. Terms are fresh from the draw, so they are marked in place.
 */
function mark(root: Term, feature: Feature): Term {
  const markInside = (each: Term): void => {
    if (each.feature) return;
    if ((each.sort === 'element' || each.sort === 'prop') && !isCore(each)) each.feature = feature;
    if (each.sort !== 'prop') each.parts.forEach(markInside);
    if (each.spare) markInside(each.spare);
  };
  if (root.sort === 'element' && feature !== 'components') root.parts.forEach(markInside);
  root.feature ??= feature;
  return root;
}
