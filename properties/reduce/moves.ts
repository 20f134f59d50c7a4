/**
 * Shrinking moves on single terms. A move names its term by origin, so it applies to all the
 * copies in later trees at once: an element usually matters only together with its next version.
 */
import {
  descendants,
  isBlock,
  isView,
  list,
  part,
  plainElement,
  rewrite,
  type Term,
  term,
  withParts,
} from '../language/term.ts';

/** Returns the same scenario where it does not apply. */
export type Move = (scenario: Term) => Term;

type Change = (copy: Term) => Term | null;

function at(origin: number, change: Change): Move {
  return (scenario) =>
    rewrite(scenario, (each) => (each.origin === origin ? change(each) : undefined)) ?? scenario;
}

const isChildList = ({ sort, text }: Term): boolean =>
  sort === 'list' && (text === 'children' || text === 'items');

function distinct(terms: Term[]): Term[] {
  return [...new Map(terms.map((each) => [each.origin, each])).values()];
}

/** Components are not deleted: they go by themselves once nothing uses them. */
function listsIn(scenario: Term): Term[] {
  const all = [...descendants(part(scenario, 1)), ...descendants(part(scenario, 0)).slice(1)];
  return all.filter(({ sort }) => sort === 'list');
}

function deleting(items: Term[]): Move {
  const origins = new Set(items.map(({ origin }) => origin));
  return (scenario) =>
    rewrite(scenario, (each) => (origins.has(each.origin) ? null : undefined)) ?? scenario;
}

/** Halves and quarters of a long list first, then each item. */
export function deletions(scenario: Term): Move[] {
  const tried = new Set<string>();
  return listsIn(scenario).flatMap(({ parts }) => {
    const chunks: Term[][] = [];
    for (
      let size = parts.length;
      size >= 1;
      size = size > 4 ? Math.ceil(size / 2) : Math.min(size - 1, 1)
    ) {
      for (let start = 0; start < parts.length; start += size)
        chunks.push(parts.slice(start, start + size));
    }
    const isNew = (chunk: Term[]): boolean =>
      tried.size < tried.add(chunk.map(({ origin }) => origin).join()).size;
    return chunks.filter(isNew).map(deleting);
  });
}

/** Deletes by position, for the siblings that only keep another child at its index. */
export function positionDeletions(scenario: Term): Move[] {
  const lists = distinct(listsIn(scenario).filter(isChildList));
  return lists.flatMap(({ origin, parts }) =>
    parts.map((_, index) => at(origin, (copy) => withParts(copy, copy.parts.toSpliced(index, 1)))),
  );
}

/** Deletes one copy of a term and leaves the others. */
export function singleDeletions(scenario: Term): Move[] {
  const branches = descendants(scenario)
    .filter(({ text }) => text.includes(' ? '))
    .flatMap(({ parts }) => parts);
  const steps = part(scenario, 1).parts;
  const inStep = steps.flatMap(({ origin }, index) =>
    itemsIn(steps[index] as Term).map(
      (item): Move => at(origin, (step) => withoutOrigin(step, item.origin)),
    ),
  );
  const inBranch = branches.flatMap((branch) =>
    itemsIn(branch).map(
      (item): Move =>
        (current) =>
          rewrite(current, (each) =>
            each === branch ? withoutOrigin(each, item.origin) : undefined,
          ) ?? current,
    ),
  );
  return [...inStep, ...inBranch];
}

/** Not those of a reused element: its copies must stay alike, since only the first is ever run. */
function itemsIn(root: Term): Term[] {
  if (root.feature === 'reused-elements' && root.sort === 'view') return [];
  return [...(root.sort === 'list' ? root.parts : []), ...root.parts.flatMap(itemsIn)];
}

const withoutOrigin = (root: Term, origin: number): Term | null =>
  rewrite(root, (each) => (each.origin === origin ? null : undefined));

function nearest(root: Term, suits: (each: Term) => boolean): Term[] {
  return root.parts.flatMap((each) => (suits(each) ? [each] : nearest(each, suits)));
}

/** The terms inside this one that could stand in its place. */
function replacementsFor(whole: Term): Term[] {
  if (isView(whole)) return nearest(whole, isView);
  if (whole.sort === 'statement') return nearest(whole, isBlock);
  return whole.sort === 'value' && whole.text.includes(' ? ') ? whole.parts.slice(1) : [];
}

/** Replaces a term with one inside it: a child for its parent, a branch for its condition. */
export function hoists(scenario: Term): Move[] {
  return distinct(descendants(scenario)).flatMap((whole) =>
    replacementsFor(whole).flatMap((replacement, index) => [
      at(
        whole.origin,
        (copy) => replacementsFor(copy).find(({ origin }) => origin === replacement.origin) ?? copy,
      ),
      at(whole.origin, (copy) => replacementsFor(copy)[index] ?? copy),
    ]),
  );
}

/** Puts the contents of an array or an element straight into the list that held it. */
export function splices(scenario: Term): Move[] {
  const contents = (item: Term): Term[] | undefined =>
    isView(item) ? item.parts.find(isChildList)?.parts : undefined;
  const splice = (origin: number, root: Term): Term =>
    withParts(
      root,
      root.parts.flatMap(
        (each) =>
          (root.sort === 'list' && each.origin === origin && contents(each)) ||
          splice(origin, each),
      ),
    );
  return distinct(itemsIn(scenario))
    .filter((item) => (contents(item)?.length ?? 0) > 1)
    .map(
      ({ origin }) =>
        (current) =>
          splice(origin, current),
    );
}

export function simplifications(scenario: Term): Move[] {
  return distinct(descendants(scenario)).flatMap(({ origin, sort, text, simplest, feature }) => {
    const moves: Change[] = [];
    if (simplest !== undefined && simplest !== text)
      moves.push((copy) => ({ ...copy, text: copy.simplest ?? copy.text }));
    if (sort === 'view' && (feature || text.length > 4))
      moves.push(() => ({ ...plainElement(), origin }));
    if (sort === 'view' && text.startsWith('this.'))
      moves.push(() => term('view', "'x'", [], { origin }));
    if (sort === 'element' && text !== 'div' && text !== 'ul' && text !== 'li') moves.push(asDiv);
    // An emptied view keeps its origin but becomes an element, and these changes do not suit that.
    return moves.map((change) => at(origin, (copy) => (copy.sort === sort ? change(copy) : copy)));
  });
}

/** Of the props of any other type than a tag, only those that mean the same on any element are kept. */
function asDiv(element: Term): Term {
  const props = part(element, 0).parts.filter(
    ({ text }) => /^[a-z]/.test(element.text) || /^(key|ref|id)$/.test(text),
  );
  return {
    ...element,
    text: 'div',
    feature: undefined,
    plain: undefined,
    parts: element.parts.with(0, list('props', props)),
  };
}
