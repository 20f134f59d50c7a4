/** Features that arise by chance or in shrinking. No term marks them, so they are looked for. */

import type { OddTermRule } from '../features/family.ts';
import { type Feature, ODD_TERM_RULES } from '../features.ts';
import { withoutDuplicateKeys } from './keys.ts';
import { mapParts, type Term } from './term.ts';

/** Each with the way to take it out, which returns the same tree if it is not there. */
export const UNMARKED = new Map<Feature, (scenario: Term) => Term>([
  ['duplicate-keys', withoutDuplicateKeys],
]);

for (const [feature] of ODD_TERM_RULES) {
  const rules = ODD_TERM_RULES.flatMap(([name, rule]) => (name === feature ? rule : []));
  UNMARKED.set(feature as Feature, (scenario) => withoutOddTerms(rules, scenario) ?? scenario);
}

export const unmarkedIn = (scenario: Term): Feature[] =>
  [...UNMARKED].flatMap(([feature, without]) => (without(scenario) === scenario ? [] : feature));

function withoutOddTerms(rules: OddTermRule[], each: Term, element?: Term): Term | null {
  let plain: Term | null = each;
  for (const rule of rules) {
    const instead: Term | null | undefined = plain && rule(plain, element);
    if (instead !== undefined) plain = instead;
  }
  const holder = plain?.sort === 'element' ? plain : element;
  return plain && mapParts(plain, (part) => withoutOddTerms(rules, part, holder));
}
