/** The components of a scenario. */

import { withoutLegacyContext } from '../language/locals.ts';
import { type ComponentKind, KIND_FEATURES } from '../language/print-component.ts';
import { descendants, list, part, type Term, term, withParts } from '../language/term.ts';
import { from, mapped, slot } from './choices.ts';
import { fresh } from './code.ts';
import type { Grammar, Scope, Terms } from './grammar.ts';
import { ifHas } from './guards.ts';
import { lines, many, several } from './lists.ts';
import { withDeclarations } from './locals.ts';
import { asIn } from './scopes.ts';

export const COMPONENT_NAMES = [...'ABCD'];

const KINDS: { kind: ComponentKind; scope: Scope; weight: number }[] = [
  { kind: 'class', scope: 'class', weight: 6 },
  { kind: 'pure', scope: 'class', weight: 3 },
  { kind: 'function', scope: 'function', weight: 3 },
  { kind: 'factory', scope: 'class', weight: 1 },
  { kind: 'createClass', scope: 'createClass', weight: 20 },
];

/** How many times as often a component is a function, in a scenario about functions or their hooks. */
function functionBoost(grammar: Grammar): number {
  const forClasses = grammar.isAbout('components');
  if (grammar.isAbout('function-components')) return forClasses ? 2 : 6;
  return grammar.has('hooks') && !forClasses ? 2 : 1;
}

/** A boundary, a component that throws and one that looks on must all be there. */
function fewest(grammar: Grammar): number {
  if (grammar.isAbout('did-catch')) return 3;
  return grammar.focusesOn('member') ? 2 : 1;
}

const [members, result] = [several('lines', 'member', 4), slot('result')];
const traits = from((g) => lines(...g.choicesOf('trait').map(({ terms }) => terms)));

function component(kind: ComponentKind, isWatched: boolean): Terms {
  return mapped(fresh('component', '', traits, members, result), ({ parts }, grammar) => {
    const [own, drawn, view] = parts as [Term, Term, Term];
    const simplest = grammar.supports('components') ? 'class' : undefined;
    const kindTerm = term('kind', kind, [], { feature: KIND_FEATURES[kind], simplest });
    const basics = basicMembers(kind, parts, grammar.random.die(), isWatched);
    const body = list('lines', [...basics, ...mergeMembers([...own.parts, ...drawn.parts])]);
    return withoutLegacyContext(withDeclarations(term('component', '', [kindTerm, body, view])));
  });
}

export function components(isWatched: boolean): Terms {
  const choices = KINDS.map(({ kind, scope, weight }) => ({
    terms: ifHas(KIND_FEATURES[kind], asIn(scope, component(kind, isWatched))),
    weightIn: (grammar: Grammar) => weight * (kind === 'function' ? functionBoost(grammar) : 1),
  }));
  const one: Terms = (g) =>
    g.choose(choices.map(({ terms, weightIn }) => ({ terms, weight: weightIn(g) })));
  const drawn = from((g) => many('lines', one, fewest(g), COMPONENT_NAMES.length));
  const named = (each: Term, index: number): Term => ({
    ...each,
    text: COMPONENT_NAMES[index] as string,
  });
  return mapped(drawn, (whole) => withParts(whole, whole.parts.map(named)));
}

function basicMembers(kind: ComponentKind, code: Term[], die: number, isWatched: boolean): Term[] {
  // Some go unwatched, because watching gives a class every hook.
  const members = isWatched && die % 10 > 0 ? [term('watch', '')] : [];
  if (kind === 'function') return members;
  const readsState = code.some((root) =>
    descendants(root).some(({ text }) => /state\./i.test(text)),
  );
  if (readsState || die % 3 > 0) members.push(term('state', '{ n: 0 }'));
  return [...members, term('statement', 'at[this.props.id] = this;')];
}

export const merged = (terms: Terms): Terms =>
  mapped(terms, (drawn) => withParts(drawn, mergeMembers(drawn.parts)));

/** A class has each member once: the bodies of a method are joined, and of two statics the first stays. */
function mergeMembers(members: Term[]): Term[] {
  const byName = new Map<string | number, Term>();
  for (const member of members) {
    const first = byName.get(member.text);
    if (member.sort === 'hook') byName.set(member.origin, member);
    else if (!first) byName.set(member.text, member);
    else if (first.sort === 'method' && !member.text.startsWith('constructor')) {
      const body = [first, member].flatMap(({ parts: [block], feature }) =>
        (block as Term).parts.map((each) => ({ ...each, feature: each.feature ?? feature })),
      );
      byName.set(
        member.text,
        withParts(first, first.parts.with(0, withParts(part(first, 0), body))),
      );
    }
  }
  return [...byName.values()];
}
