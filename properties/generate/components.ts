/** The components of a scenario. */
import fc from 'fast-check';
import { withoutLegacyContext } from '../language/locals.ts';
import { type ComponentKind, KIND_FEATURES } from '../language/print-component.ts';
import { descendants, list, part, type Term, term, withParts } from '../language/term.ts';
import { dice, many, type Terms } from './arbitraries.ts';
import type { Grammar, Scope } from './grammar.ts';
import { withDeclarations } from './locals.ts';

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

function component(inside: Grammar, kind: ComponentKind, isWatched: boolean): Terms {
  const members = inside.several('lines', 'member', 4);
  const simplest = inside.supports('components') ? 'class' : undefined;
  const traits = inside.each('trait');
  return fc.tuple(members, inside.of('result'), dice, traits).map(([drawn, result, die, own]) => {
    const kindTerm = term('kind', kind, [], { feature: KIND_FEATURES[kind], simplest });
    const parts = [
      ...basicMembers(kind, [own, drawn, result], die, isWatched),
      ...mergeMembers([...own.parts, ...drawn.parts]),
    ];
    const whole = term('component', '', [kindTerm, list('lines', parts), result]);
    return withoutLegacyContext(withDeclarations(whole));
  });
}

export function components(grammar: Grammar, isWatched: boolean): Terms {
  const choices = KINDS.filter(({ kind }) => grammar.has(KIND_FEATURES[kind])).map(
    ({ kind, scope, weight }) => ({
      arbitrary: component(grammar.in(scope), kind, isWatched),
      weight: kind === 'function' ? weight * functionBoost(grammar) : weight,
    }),
  );
  const drawn = many(
    'lines',
    grammar.hasComponents ? fc.oneof(...choices) : null,
    fewest(grammar),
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
  const merged = new Map<string | number, Term>();
  for (const member of members) {
    const first = merged.get(member.text);
    if (member.sort === 'hook') merged.set(member.origin, member);
    else if (!first) merged.set(member.text, member);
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
