/** Limits terms to a part of the program: steps, functions or classes. */
import type { Scope, Terms } from './grammar.ts';
import { onlyIf } from './guards.ts';

export const inScope = (scope: Scope, terms: Terms): Terms =>
  onlyIf((g) => g.scope === scope, terms);
export const inFunction = (terms: Terms): Terms => inScope('function', terms);
export const inComponent = (terms: Terms): Terms => onlyIf((g) => g.scope !== 'step', terms);
export const inClass = (terms: Terms): Terms =>
  inComponent(onlyIf((g) => g.scope !== 'function', terms));

/** Drawn as if it stood in another scope. */
export const asIn =
  (scope: Scope, terms: Terms): Terms =>
  (grammar) => {
    const outer = grammar.scope;
    grammar.scope = scope;
    const drawn = terms(grammar);
    grammar.scope = outer;
    return drawn;
  };
