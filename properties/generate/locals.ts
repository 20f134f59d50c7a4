/**
 * A production names a hook's variable without knowing what else the component has. So each use is
 * drawn with a declaration of its own, and the component keeps the first for each name.
 */

import type { Feature } from '../features.ts';
import { declaredBy } from '../language/locals.ts';
import { mapParts, part, type Term, withParts } from '../language/term.ts';
import { mapped } from './choices.ts';
import { fresh, value } from './code.ts';
import type { Terms } from './grammar.ts';
import { marked } from './guards.ts';
import { inFunction } from './scopes.ts';

export const local = (name: string, declaration: Terms): Terms => fresh('local', name, declaration);

/** A local that holds a number. A constant takes its place if its declaration is deleted. */
export const localNumber = (name: string, declaration: Terms): Terms =>
  mapped(local(name, declaration), (drawn) => ({ ...drawn, plain: '1' }));

/** A member that calls a hook, and declares the given names. */
export const hook = (names: string[], call: Terms): Terms =>
  inFunction(fresh('hook', names.join(' '), call));

/** Moves the declarations to the head of the members, each after those that it uses. */
export function withDeclarations(component: Term): Term {
  const declarations: Term[] = [];
  const isNew = ({ text }: Term): boolean =>
    !declarations.some((member) => declaredBy(member).includes(text));
  const lift = (each: Term): Term => {
    if (each.sort !== 'local') return mapParts(each, lift) as Term;
    const declaration = isNew(each) && lift(part(each, 0));
    // An edit can put a use of the name inside its own declaration. That inner one has then come first.
    if (declaration && isNew(each)) declarations.push(declaration);
    return withParts(each, []);
  };
  const lifted = lift(component);
  if (declarations.length === 0) return component;
  const members = part(lifted, 1);
  return withParts(
    lifted,
    lifted.parts.with(1, withParts(members, [...declarations, ...members.parts])),
  );
}

/** A name that a call of a hook declares. */
export const hookResult = (feature: Feature, name: string, call: Terms): Terms =>
  local(name, marked(feature, hook([name], value`const ${name} = ${call};`)));
