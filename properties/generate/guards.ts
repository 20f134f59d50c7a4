/**
 * Conditions for drawing terms. A feature is *supported* if the libraries have it, *on* if this
 * scenario has chosen it, and *in focus* if the scenario is about it. A term is *marked* with the
 * feature that it needs, so that a finding can name that feature and shrinking can take it out.
 */

import type { Feature } from '../features.ts';
import { isCore, type Term } from '../language/term.ts';
import { mapped } from './choices.ts';
import type { Grammar, Terms } from './grammar.ts';

export const onlyIf =
  (test: (grammar: Grammar) => boolean, terms: Terms): Terms =>
  (grammar) =>
    test(grammar) ? terms(grammar) : null;

export const ifOn = (feature: Feature, terms: Terms): Terms =>
  onlyIf((g) => g.isOn(feature), terms);
export const ifSupported = (feature: Feature, terms: Terms): Terms =>
  onlyIf((g) => g.supports(feature), terms);
export const ifInFocus = (feature: Feature, terms: Terms): Terms =>
  onlyIf((g) => g.isInFocus(feature), terms);
export const ifComponents = (terms: Terms): Terms =>
  onlyIf((g) => g.isOn('components') || g.isOn('function-components'), terms);

/** Drawn wherever the feature is supported, even if it is not on. */
export const marked = (feature: Feature, terms: Terms): Terms =>
  ifSupported(
    feature,
    mapped(terms, (drawn) => mark(drawn, feature)),
  );

export const markedIfOn = (feature: Feature, terms: Terms): Terms =>
  ifOn(feature, marked(feature, terms));

/** Marked, with the code that stands in for it once the feature is removed. */
export const insteadOf = (plain: string, feature: Feature, terms: Terms): Terms =>
  ifSupported(
    feature,
    mapped(terms, (drawn) => ({ ...drawn, feature, plain })),
  );

/**
 * An element passes its feature to whatever in it is not core, because shrinking may hoist an
 * `<option>` out of its select. Terms are fresh from the draw, so they are marked in place.
 */
function mark(root: Term, feature: Feature): Term {
  const markInside = (each: Term): void => {
    if (each.feature) return;
    if ((each.sort === 'element' || each.sort === 'prop') && !isCore(each)) each.feature = feature;
    if (each.sort !== 'prop') each.parts.forEach(markInside);
    if (each.edited) markInside(each.edited);
  };
  if (root.sort === 'element' && feature !== 'components') root.parts.forEach(markInside);
  root.feature ??= feature;
  return root;
}
