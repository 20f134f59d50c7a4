/** Each later tree is an edit of an earlier one, because two unrelated trees would only remount. */
import { isLetters, part, propOf, rewrite, type Term, term, withParts } from '../language/term.ts';
import { anyOf, from, mapped, oneOf, slot } from './choices.ts';
import { fresh } from './code.ts';
import type { Terms } from './grammar.ts';
import { markedIfOn } from './guards.ts';
import { chance, many } from './lists.ts';

export const PLAIN_TAGS = ['div', 'span', 'p'];
export const LETTERS = [...'abcdefghijklmnopqrstuvwxyz0123'];

/** The copies of a letter share an origin, in every list. */
export const letter = (text: string): Term =>
  term('value', text, [], { origin: -text.charCodeAt(0) });

const edit = (operation: Operation, ...payload: Terms[]): Terms =>
  mapped(fresh('edit', operation, ...payload), (drawn, { random }) => ({
    ...drawn,
    picks: [random.forLater(), random.forLater(), random.forLater()],
  }));

const childList =
  (atLeast: number) =>
  ({ sort, text, parts }: Term): boolean =>
    sort === 'list' && /^(children|items|letters)$/.test(text) && parts.length >= atLeast;

const withoutItem = (site: Term, [index = 0]: number[]): Term =>
  withParts(site, site.parts.toSpliced(index % site.parts.length, 1));

const openList =
  (atLeast: number) =>
  (site: Term): boolean =>
    site.text !== 'letters' && childList(atLeast)(site);

const hasOtherValue = (each: Term): boolean => each.sort !== 'list' && !!each.edited;
const otherValue = (each: Term): Term => ({ ...(each.edited as Term), edited: each });

const OPERATIONS = {
  shuffle: {
    suits: childList(2),
    apply(site, [mode = 0, count = 0, ...ranks]) {
      // Now and then a list of letters also gains and loses some.
      const items =
        site.text === 'letters' && mode % 4 === 0
          ? exchangeLetters(site.parts, ranks, count)
          : site.parts;
      return withParts(
        site,
        ranks.flatMap((rank) => items[rank] ?? []).concat(items.slice(ranks.length)),
      );
    },
  },
  move: {
    suits: childList(2),
    apply(site, [from = 0, to = 0]) {
      const { length } = site.parts;
      const { parts } = withoutItem(site, [from]);
      return withParts(site, parts.toSpliced(to % length, 0, part(site, from % length)));
    },
  },
  swap: {
    suits: childList(3),
    apply(site, [first = 0, second = 0]) {
      const [a, b] = [first % site.parts.length, second % site.parts.length];
      return withParts(site, site.parts.with(a, part(site, b)).with(b, part(site, a)));
    },
  },
  insert: {
    suits: openList(0),
    apply: (site, [index = 0], payload) =>
      withParts(
        site,
        site.parts.toSpliced(index % (site.parts.length + 1), 0, site.edited ?? (payload as Term)),
      ),
  },
  remove: { suits: childList(1), apply: withoutItem },
  clear: { suits: openList(1), apply: (site) => withParts(site, []) },
  // JSX passes an only child bare, which is another path through a reconciler than a list's.
  isolate: {
    suits: openList(2),
    apply: (site, [index = 0]) =>
      withParts(site, [part(site, index % 2 ? 0 : (index / 2) % site.parts.length)]),
  },
  replace: {
    suits: openList(1),
    apply(site, [pick = 0], payload) {
      const index = pick % site.parts.length;
      return withParts(
        site,
        site.parts.with(index, inheritKey(site.edited ?? (payload as Term), part(site, index))),
      );
    },
  },
  retype: {
    suits: ({ sort, text, picks }) => sort === 'element' && (!!picks || PLAIN_TAGS.includes(text)),
    apply(site) {
      const [pick] = site.picks ?? [];
      if (pick !== undefined) return { ...site, picks: [pick + 1] };
      return {
        ...site,
        text: PLAIN_TAGS[(PLAIN_TAGS.indexOf(site.text) + 1) % PLAIN_TAGS.length] as string,
      };
    },
  },
  change: { suits: hasOtherValue, apply: otherValue },
  removeProp: {
    suits: ({ sort, text, parts }) => sort === 'list' && text === 'props' && parts.length > 0,
    apply: withoutItem,
  },
} satisfies Record<string, Rule>;

/** After the usual three random numbers, it holds a random order for the longest possible list. */
export const shuffles = mapped(edit('shuffle'), (drawn, { random }) => ({
  ...drawn,
  picks: [...(drawn.picks ?? []), ...random.shuffled(LETTERS.keys())],
}));

export const retypes: Terms = edit('retype');
export const clearings: Terms = edit('clear');
export const isolations: Terms = edit('isolate');
export const oneChange: Terms = edit('change');
export const valueChanges: Terms = edit('changeMany');

export const propEdits = anyOf(
  oneChange,
  valueChanges,
  valueChanges,
  edit('removeProp'),
  edit('removeMany'),
);

/** A child that renders nothing. The `booleans` are used only if the library supports them. */
export const hole = (plain: string[], booleans: string[]): Terms =>
  markedIfOn(
    'holes',
    from((g) => oneOf(g.supports('boolean-holes') ? [...plain, ...booleans] : plain, 'view')),
  );

const structural = anyOf(
  shuffles,
  edit('move'),
  edit('swap'),
  edit('insert', slot('child')),
  edit('remove'),
  edit('replace', slot('child')),
  edit('replace', hole(['null'], ['false'])),
  retypes,
);

export const edits = chance('lines', 90, many('lines', anyOf(structural, propEdits), 1, 3));

export function applyEdits(tree: Term, { parts }: Term): Term {
  return parts.reduce(applyEdit, tree);
}

function applyEdit(
  tree: Term,
  { text, parts: [payload], picks: [site = 0, ...rest] = [] }: Term,
): Term {
  if (text === 'changeMany') return changeMany(tree, site);
  if (text === 'removeMany') return removeMany(tree, site);
  const { suits, apply } = OPERATIONS[text as keyof typeof OPERATIONS];
  const sites = editableParts(tree).filter(suits);
  const target = sites[site % sites.length];
  return target
    ? (rewrite(tree, (each) => (each === target ? apply(each, rest, payload) : undefined)) as Term)
    : tree;
}

/** Edits reach neither into a handler's code nor into the item of a long list. */
function editableParts(root: Term, found: Term[] = []): Term[] {
  found.push(root);
  if (root.parts[0] && isLetters(root.parts[0])) found.push(part(root, 0));
  else if (root.sort === 'prop') found.push(part(root, 0));
  else for (const each of root.parts) editableParts(each, found);
  return found;
}

/** Changes about half of all that has another value, but no key: those would remount it all. */
function changeMany(root: Term, pattern: number): Term {
  let index = 0;
  return rewrite(root, (each) => {
    if (each.sort === 'prop' && each.text === 'key') return each;
    return hasOtherValue(each) && (pattern >> (index++ % 13)) & 1 ? otherValue(each) : undefined;
  }) as Term;
}

/** Removes about a quarter of the props, but no key. */
function removeMany(root: Term, pattern: number): Term {
  let index = 0;
  return rewrite(root, (each) => {
    if (each.sort !== 'prop') return undefined;
    return each.text !== 'key' && ((pattern >> (index++ % 12)) & 3) === 0 ? null : each;
  }) as Term;
}

interface Rule {
  suits(site: Term): boolean;
  apply(site: Term, picks: number[], payload?: Term): Term;
}

type Operation = keyof typeof OPERATIONS | 'changeMany' | 'removeMany';

function exchangeLetters(items: Term[], ranks: number[], pick: number): Term[] {
  const kept = items.slice(items.length > 4 ? pick % 3 : 0);
  const unused = ranks
    .map((rank) => LETTERS[rank] as string)
    .filter((text) => !items.some((item) => item.text === text));
  return [...kept, ...unused.slice(0, Math.floor(pick / 3) % 3).map(letter)];
}

/** A replacement takes over the old key, since a reconciler must handle a key that changes type. */
function inheritKey(replacement: Term, old: Term): Term {
  const key = old.sort === 'element' && propOf(old, 'key');
  if (!key || replacement.sort !== 'element') return replacement;
  const props = part(replacement, 0);
  return withParts(
    replacement,
    replacement.parts.with(
      0,
      withParts(props, [key, ...props.parts.filter(({ text }) => text !== 'key')]),
    ),
  );
}
