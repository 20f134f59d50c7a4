/**
 * A scenario is a tree of terms: plain data that prints as a program. Most terms are a line of code
 * with holes, so editing, shrinking and printing need to know only the few sorts below.
 */
import type { Feature } from '../features.ts';

export type Sort =
  /** Parts: a list of components, and a list of steps, which are statements. */
  | 'scenario'
  /** Text: its name. Parts: its kind, a list of members, and the view that it renders. */
  | 'component'
  /** Text: one of `ComponentKind`. */
  | 'kind'
  /** Text: the tag or the component. Parts: a list of props and, unless it may have none, of children. */
  | 'element'
  /** Text: the name. Part: the value. A `static` is a member of a component. */
  | 'prop'
  | 'static'
  /** Text: one of `ListStyle`. Any part may be deleted. */
  | 'list'
  /** Code, with a `HOLE` for each part. A `view` is anything that can be a child. */
  | 'view'
  | 'value'
  | 'statement'
  /** Text: the head. Parts: a list of statements, and perhaps the value to return. */
  | 'method'
  /** Members. `state` has the initial state as its text; `watch` traces the component. */
  | 'state'
  | 'watch'
  /** A member that calls a hook. Text: the names that it declares, if any. Part: the call. */
  | 'hook'
  /** A member that wraps its component. Text: one of `Wrapper`. Parts: any further arguments, and statics. */
  | 'wrapper'
  /** Text: a name that a member of the component declares. It goes when that member goes. */
  | 'local'
  /** A name, numbered by the printer. Text: its prefix. A `label` is appended to its component's id. */
  | 'counter'
  | 'tag'
  | 'label'
  /** Text: an element's id, which inside a component is appended to the component's own. */
  | 'id'
  /** Text: the full id of an instance or a node. */
  | 'instance'
  | 'node'
  /** Only during generation: a choice for `link` to make, and an edit for it to apply. */
  | 'pending'
  | 'edit';

/**
 * `content` is children that edits leave alone; `items` is an array of children; `rest` is the
 * optional arguments that end a call.
 */
export type ListStyle =
  'lines' | 'commas' | 'rest' | 'props' | 'children' | 'content' | 'items' | 'letters';

export interface Term {
  sort: Sort;
  text: string;
  parts: Term[];
  /** Shared by a term and its copies in later trees, so that they can be shrunk together. */
  origin: number;
  feature?: Feature;
  /** Text that shrinking may try in place of this one. */
  simplest?: string;
  /** Code that takes its place when its feature or its declaration goes, so that what is around it can stay. */
  plain?: string;
  /** For edits: another value for this term or, on a list, an item to insert. */
  edited?: Term;
  /** Random numbers, for a choice that can only be made once the whole scenario is known. */
  picks?: number[];
}

export const HOLE = '§';

let nextOrigin = 1;

/** Every term has every field, in one order: V8 copies objects of a single shape far faster. */
export function term(
  sort: Sort,
  text: string,
  parts: Term[] = [],
  extra: Partial<Term> = {},
): Term {
  const { origin = nextOrigin++, feature, simplest, plain, edited, picks } = extra;
  return { sort, text, parts, origin, feature, simplest, plain, edited, picks };
}

export function list(style: ListStyle, items: Term[]): Term {
  return term('list', style, items);
}

/** A part that the term's sort guarantees. */
export function part(whole: Term, index: number): Term {
  return whole.parts[index] as Term;
}

export function withParts(whole: Term, parts: Term[]): Term {
  return term(whole.sort, whole.text, parts, whole);
}

/** A copy with origins of its own: it gets its own ids, and is shrunk apart from the original. */
export function independentCopy(root: Term, origins = new Map<number, number>()): Term {
  const { sort, text, parts, origin, edited } = root;
  if (!origins.has(origin)) origins.set(origin, nextOrigin++);
  const copyOf = (each: Term): Term => independentCopy(each, origins);
  return term(sort, text, parts.map(copyOf), {
    ...root,
    origin: origins.get(origin),
    edited: edited && copyOf(edited),
  });
}

export function withSteps(scenario: Term, steps: Term[]): Term {
  return withParts(scenario, [part(scenario, 0), withParts(part(scenario, 1), steps)]);
}

export const isView = ({ sort }: Term): boolean => sort === 'view' || sort === 'element';
export const isLines = ({ sort, text }: Term): boolean => sort === 'list' && text === 'lines';
export const isLetters = ({ sort, text }: Term): boolean => sort === 'list' && text === 'letters';
export const isBlock = (each: Term): boolean => each.sort === 'statement' || isLines(each);
export const isComponentName = (name: string): boolean => /^[A-Z]$/.test(name);
export const propOf = (element: Term, name: string): Term | undefined =>
  part(element, 0).parts.find(({ text }) => text === name);

/** All terms below and including `root`, parents first. */
export function descendants(root: Term, found: Term[] = []): Term[] {
  found.push(root);
  for (const each of root.parts) descendants(each, found);
  return found;
}

/**
 * Rebuilds a tree from the top. `change` returns a replacement, `null` to delete, or `undefined` to
 * go on into the parts. A deletion spreads upwards to the nearest list, or to a view, which empties.
 */
export function rewrite(root: Term, change: (term: Term) => Term | null | undefined): Term | null {
  const changed = change(root);
  return changed === undefined ? mapParts(root, (each) => rewrite(each, change)) : changed;
}

export function mapParts(whole: Term, map: (part: Term) => Term | null): Term | null {
  let parts: Term[] | undefined;
  for (let index = 0; index < whole.parts.length; index++) {
    const before = part(whole, index);
    let after = map(before);
    if (!after && whole.sort !== 'list') {
      if (!isView(before)) return null;
      after = { ...plainElement(), origin: before.origin };
    }
    if (after !== before) parts ??= whole.parts.slice(0, index);
    if (after) parts?.push(after);
  }
  return parts ? withParts(whole, parts) : whole;
}

/** An element or a prop that needs no feature by its name. `?` is a component yet to be chosen. */
export const isCore = ({ sort, text }: Term): boolean =>
  (sort === 'element' ? /^(div|span|p|b|i|ul|li|\?)$/ : /^(key|id|n|className|title)$/).test(text);

export function plainElement(): Term {
  return term('element', 'div', [list('props', []), list('children', [])]);
}
