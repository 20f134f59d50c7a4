/**
 * The seam. The loop, the diff and the commit know no component. A root is given a list of features,
 * each of which brings kinds of fiber, and may catch what is thrown.
 */
import { type ComponentType, isClass } from '../core/component.ts';
import { invariant } from '../core/invariant.ts';
import type { Fiber } from './fiber.ts';
import type { FiberRoot } from './root.ts';

/** What is done for one kind of fiber, in the order in which it happens. */
export interface Kind<Own extends Fiber = Fiber> {
  /** React's name for the kind. */
  tag: string;

  // The render phase. `begin` and `bailout` return the next fiber to begin, if that is below.
  /** On every visit, and first of all. It may narrow the fiber's scope. */
  enter?(fiber: Own): void;
  /** On the way down, if it has new props or is marked: works out its children. */
  begin(fiber: Own, hasNewInput: boolean, wasMarked: boolean): Fiber | null;
  /** In place of that, if it has neither. */
  bailout?(fiber: Own): Fiber | null;
  /** On the way up. It may return 'begin again'. */
  complete?(fiber: Own): unknown;

  // The passes of the commit, for a fiber that is flagged.
  snapshot?(fiber: Own): void;
  mutate?(fiber: Own): void;
  layout?(fiber: Own): void;
  passive?(fiber: Own): void;
  /** For each fiber of a subtree that is deleted. */
  unmount?(fiber: Own): void;
}

/** Gives every kind the same fields in the same order. The engine then finds a step without a search. */
export function defineKind<Own extends Fiber = Fiber>(kind: Kind<Own>): Kind<Own> {
  const { tag, enter, begin, bailout, complete, snapshot, mutate, layout, passive, unmount } = kind;
  return { tag, enter, begin, bailout, complete, snapshot, mutate, layout, passive, unmount };
}

/** How types are told apart. The special ones, such as `Fragment`, go by their symbols. */
export type Sort = 'root' | 'tag' | 'class' | 'function' | symbol;

/** Where two features offer the same, the later one wins. */
export interface Feature {
  kinds?: [Sort, Kind][];
  /** Both return whether the feature has dealt with the throw. */
  catchInRender?(source: Fiber, thrown: unknown): boolean;
  catchInCommit?(source: Fiber, error: unknown): boolean;
  afterCommit?(root: FiberRoot): void;
}

export function kindFor(parent: Fiber, type: unknown): Kind {
  const kind = parent.scope.render.root.kinds.get(sortOf(type));
  invariant(kind, 'An element type must be a tag or a component.');
  return kind;
}

function sortOf(type: unknown): Sort {
  if (typeof type === 'string') return 'tag';
  if (typeof type === 'function') return isClass(type as ComponentType) ? 'class' : 'function';
  return (type as { $$typeof?: symbol } | null)?.$$typeof ?? (type as symbol);
}

export function handleThrow(
  phase: 'catchInRender' | 'catchInCommit',
  source: Fiber,
  thrown: unknown,
): void {
  const { features } = source.scope.render.root;
  if (!features.findLast((feature) => feature[phase]?.(source, thrown))) throw thrown;
}

/** Does one fiber's part of a commit. If a feature catches its throw, the commit carries on. */
export function safely<Own extends Fiber>(source: Own, commit: (fiber: Own) => void): void {
  try {
    commit(source);
  } catch (error) {
    handleThrow('catchInCommit', source, error);
  }
}
