/** The components of a scenario. */

import { withoutLegacyContext } from '../language/locals.ts';
import { type ComponentKind, KIND_FEATURES } from '../language/print-component.ts';
import { descendants, list, part, type Term, term, withParts } from '../language/term.ts';
import { from, mapped, slot } from './choices.ts';
import { fresh } from './code.ts';
import type { Grammar, Scope, Terms } from './grammar.ts';
import { ifOn } from './guards.ts';
import { eachOf, many, several } from './lists.ts';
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
  const forClasses = grammar.isInFocus('components');
  if (grammar.isInFocus('function-components')) return forClasses ? 2 : 6;
  return grammar.isOn('hooks') && !forClasses ? 2 : 1;
}

/** To test errors takes three components: one that throws, its parent and a sibling. */
function fewest(grammar: Grammar): number {
  if (grammar.isInFocus('errors')) return 3;
  return grammar.focusFills('member') ? 2 : 1;
}

const [members, result] = [several('lines', 'member', 4), slot('result')];
const traits = eachOf('trait');

function component(kind: ComponentKind, isWatched: boolean): Terms {
  return mapped(fresh('component', '', traits, members, result), ({ parts }, grammar) => {
    const [own, drawn, view] = parts as [Term, Term, Term];
    const simplest = grammar.supports('components') ? 'class' : undefined;
    const kindTerm = term('kind', kind, [], { feature: KIND_FEATURES[kind], simplest });
    const basics = basicMembers(kind, parts, grammar.random.forLater(), isWatched);
    const body = list('lines', [...basics, ...mergeMembers([...own.parts, ...drawn.parts])]);
    return withoutLegacyContext(withDeclarations(term('component', '', [kindTerm, body, view])));
  });
}

export function components(isWatched: boolean): Terms {
  const choices = KINDS.map(({ kind, scope, weight }) => ({
    terms: ifOn(KIND_FEATURES[kind], asIn(scope, component(kind, isWatched))),
    weightIn: (grammar: Grammar) => weight * (kind === 'function' ? functionBoost(grammar) : 1),
  }));
  const one: Terms = (g) =>
    g.choose(choices.map(({ terms, weightIn }) => ({ terms, weight: weightIn(g) })));
  const drawn = from((g) =>
    many('lines', preferringMixed(one, g), fewest(g), COMPONENT_NAMES.length),
  );
  const named = (each: Term, index: number): Term => ({
    ...each,
    text: COMPONENT_NAMES[index] as string,
  });
  return mapped(drawn, (whole) => withParts(whole, whole.parts.map(named)));
}

/** How often a component is drawn at most, in search of one that has a mixed feature. */
const DRAWS = 6;

/** Each component should bring a mixed feature that those before it lack, be that a class's or a hook. */
function preferringMixed(one: Terms, grammar: Grammar): Terms {
  const slots = ['member', 'result'] as const;
  const lacking = new Set(
    slots.flatMap((name) => grammar.mixedChoicesOf(name)).map(({ feature }) => feature),
  );
  return () => {
    for (let draws = 1; ; draws++) {
      const drawn = one(grammar);
      if (!drawn || lacking.size === 0) return drawn;
      const brought = descendants(drawn).filter(
        ({ feature }) => feature && lacking.delete(feature),
      );
      if (brought.length > 0 || draws === DRAWS) return drawn;
    }
  };
}

function basicMembers(kind: ComponentKind, code: Term[], pick: number, isWatched: boolean): Term[] {
  // Some go unwatched, because `watch` gives a class every lifecycle method.
  const members = isWatched && pick % 10 > 0 ? [term('watch', '')] : [];
  if (kind === 'function') return members;
  const readsState = code.some((root) =>
    descendants(root).some(({ text }) => /state\./i.test(text)),
  );
  if (readsState || pick % 3 > 0) members.push(term('state', '{ n: 0 }'));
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
