/** The components of a scenario. */
import fc from 'fast-check';
import type { Feature } from '../features.ts';
import type { ComponentKind } from '../language/print-component.ts';
import { descendants, list, part, type Term, term, withParts } from '../language/term.ts';
import { dice, many, type Terms } from './arbitraries.ts';
import type { Grammar, Scope } from './grammar.ts';

export const COMPONENT_NAMES = [...'ABCD'];

const KINDS: { kind: ComponentKind; scope: Scope; feature?: Feature; weight: number }[] = [
  { kind: 'class', scope: 'class', weight: 6 },
  { kind: 'pure', scope: 'class', feature: 'pure-components', weight: 3 },
  { kind: 'function', scope: 'function', feature: 'function-components', weight: 3 },
  { kind: 'factory', scope: 'class', feature: 'factory-components', weight: 1 },
  { kind: 'createClass', scope: 'createClass', feature: 'classes', weight: 20 },
];

export function components(grammar: Grammar, isWatched: boolean): Terms {
  const choices = KINDS.filter(({ feature }) => !feature || grammar.has(feature)).map(
    ({ kind, scope, feature, weight }) => {
      const inside = grammar.in(scope);
      const members = inside.several('lines', 'member', 4);
      const arbitrary = fc.tuple(members, inside.of('result'), dice).map(([drawn, result, die]) => {
        const kindTerm = term('kind', kind, [], { feature });
        const parts = [
          ...mergeMembers(drawn.parts),
          ...basicMembers(kind, [drawn, result], die, isWatched),
        ];
        return term('component', '', [kindTerm, list('lines', parts), result], {
          feature: 'components',
        });
      });
      return { arbitrary, weight };
    },
  );
  const drawn = many(
    'lines',
    grammar.has('components') ? fc.oneof(...choices) : null,
    grammar.focusesOn('member') ? 2 : 1,
    COMPONENT_NAMES.length,
  );
  return drawn.map((all) =>
    withParts(
      all,
      all.parts.map((each, index) => ({ ...each, text: COMPONENT_NAMES[index] as string })),
    ),
  );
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

/** A class has each member once: the bodies of a method are joined, and of two statics the first stays. */
export function mergeMembers(members: Term[]): Term[] {
  const merged = new Map<string, Term>();
  for (const member of members) {
    const first = merged.get(member.text);
    if (!first) merged.set(member.text, member);
    else if (first.sort === 'method' && !member.text.startsWith('constructor')) {
      const body = [first, member].flatMap(({ parts: [block], feature }) =>
        (block as Term).parts.map((each) => ({ ...each, feature: each.feature ?? feature })),
      );
      merged.set(
        member.text,
        withParts(first, first.parts.with(0, withParts(part(first, 0), body))),
      );
    }
  }
  return [...merged.values()];
}
