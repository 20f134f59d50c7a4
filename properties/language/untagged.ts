/** Features that come about by chance, and that shrinking can add or take out. They are looked for. */

import type { Plainer } from '../features/family.ts';
import { type Feature, PLAINERS } from '../features.ts';
import { withoutDuplicateKeys } from './keys.ts';
import { mapParts, type Term } from './term.ts';

/** Each with the way to take it out, which returns the same tree if it is not there. */
export const UNTAGGED = new Map<Feature, (scenario: Term) => Term>([
  ['duplicate-keys', withoutDuplicateKeys],
]);

for (const [feature] of PLAINERS) {
  const rules = PLAINERS.flatMap(([name, rule]) => (name === feature ? rule : []));
  UNTAGGED.set(feature as Feature, (scenario) => plainer(rules, scenario) ?? scenario);
}

export const untaggedIn = (scenario: Term): Feature[] =>
  [...UNTAGGED].flatMap(([feature, without]) => (without(scenario) === scenario ? [] : feature));

function plainer(rules: Plainer[], each: Term, element?: Term): Term | null {
  let plain: Term | null = each;
  for (const rule of rules) {
    const instead: Term | null | undefined = plain && rule(plain, element);
    if (instead !== undefined) plain = instead;
  }
  const holder = plain?.sort === 'element' ? plain : element;
  return plain && mapParts(plain, (part) => plainer(rules, part, holder));
}
