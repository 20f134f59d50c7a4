/**
 * A production names a hook's variable without knowing what else the component has. So each use is
 * drawn with a declaration of its own, and the component keeps the first for each name.
 */
import { declaredBy } from '../language/locals.ts';
import { mapParts, part, type Term, withParts } from '../language/term.ts';
import { fresh, type Terms } from './arbitraries.ts';

export const local = (name: string, declaration: Terms): Terms => fresh('local', name, declaration);

/** A local that holds a number. A constant takes its place if its declaration is deleted. */
export const localNumber = (name: string, declaration: Terms): Terms =>
  local(name, declaration).map((drawn) => ({ ...drawn, plain: '1' }));

/** A member that calls a hook, and declares the given names. */
export const hook = (names: string[], call: Terms): Terms => fresh('hook', names.join(' '), call);

/** Moves the declarations to the head of the members, each after those that it uses. */
export function withDeclarations(component: Term): Term {
  const declarations: Term[] = [];
  const lift = (each: Term): Term => {
    if (each.sort !== 'local') return mapParts(each, lift) as Term;
    const isNew = !declarations.some((member) => declaredBy(member).includes(each.text));
    if (isNew) declarations.push(lift(part(each, 0)));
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
