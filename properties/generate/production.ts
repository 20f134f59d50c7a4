/** The two ways to put a construct into the language. */

import type { Feature } from '../features.ts';
import type { Production, Slot, Terms } from './grammar.ts';
import { tagged } from './guards.ts';

/** A construct of a feature, or with `null` of the core language. Its terms carry the feature. */
export const produce = (
  slot: Slot,
  feature: Feature | null,
  weight: number,
  terms: Terms,
): Production => ({ slot, feature, weight, terms: feature ? tagged(feature, terms) : terms });

/** Like `produce`, for a construct that only sets the stage: what belongs to the feature is inside it. */
export const serve = (slot: Slot, feature: Feature, weight: number, terms: Terms): Production => ({
  slot,
  feature,
  weight,
  terms,
});
