/** What stands outside the two trees: their root, and the record of one render. */
import { type Place, placeInContainer, type Reconciler } from '../dom/index.ts';
import type { Feature, Kind, Sort } from './feature.ts';
import { createWorkInProgress, Fiber, Flag, type Lanes, NoLanes } from './fiber.ts';

/** Values that fibers hand down the tree, each under a key of its own. */
export type Provided = ReadonlyMap<object, unknown>;

export const roots = new WeakMap<Node, FiberRoot>();

/** One for each container. *When* it renders is left to its two subclasses. */
export abstract class FiberRoot {
  /** The top of the tree that is on screen. */
  current: Fiber;
  readonly container: HTMLElement;
  readonly features: Feature[];
  readonly kinds: Map<Sort, Kind>;
  /** What the DOM layer is told of this root, for the sake of events. */
  readonly reconciler: Reconciler;
  provided: Provided = new Map();
  pendingLanes = NoLanes;
  /** Whether it comes from `render`, and follows React 16, or from `createRoot`. */
  abstract readonly isLegacy: boolean;

  constructor(container: HTMLElement, features: Feature[], reconciler: Reconciler) {
    this.container = container;
    this.features = features;
    this.kinds = new Map(features.flatMap(({ kinds = [] }) => kinds));
    this.reconciler = reconciler;
    this.current = new Fiber(this.kinds.get('root') as Kind, null, null, null);
    this.current.stateNode = this;
    roots.set(container, this);
  }

  /** For an update that the application has just queued on a fiber. */
  abstract scheduleUpdate(fiber: Fiber, update: object): void;
  /** For a fiber that the reconciler itself wants to try again. It never renders at once. */
  abstract scheduleRetry(fiber: Fiber, lane: Lanes): void;
  /** Sees to it that the pending lanes will be rendered. */
  abstract ensureScheduled(): void;
}

/** One attempt at a new tree. To throw the attempt away is to forget this object. */
export class Render {
  readonly root: FiberRoot;
  /** The marks that it follows. */
  readonly lanes: Lanes;
  readonly tree: Fiber;
  /** The effect list: all that the commit has to visit, in order. */
  effects: (Fiber | Deletion)[] = [];

  constructor(root: FiberRoot, lanes: Lanes) {
    const { container, current, provided } = root;
    const forbidsBailout = !!current.scope && current.scope.provided !== provided;
    this.root = root;
    this.lanes = lanes;
    this.tree = createWorkInProgress(current, null);
    this.tree.scope = {
      render: this,
      place: placeInContainer(container),
      provided,
      forbidsBailout,
    };
  }

  /** Whether an update is left for a later render. With one lane, none is. */
  skips(_update: object): boolean {
    return false;
  }
}

/** A fiber that is to go belongs to the current tree, so it is not flagged. This stands for it. */
export interface Deletion {
  flags: number;
  deleted: Fiber;
}

export function deletionOf(deleted: Fiber): Deletion {
  return { flags: Flag.Deletion, deleted };
}

/**
 * What a fiber inherits from its ancestors. React pushes these on a stack on the way down, and pops
 * them on the way up. Here each fiber points to an immutable scope, most often its parent's own, so
 * there is nothing to pop after a throw, or when a render is abandoned.
 */
export interface Scope {
  render: Render;
  /** The document and the namespace in which DOM nodes are made. */
  place: Place;
  provided: Provided;
  /** Something has changed of which nobody knows who reads it, so every fiber has to render. */
  forbidsBailout: boolean;
}

export function scopeAbove(fiber: Fiber): Scope {
  return (fiber.return ?? fiber).scope;
}

export function rootOf(fiber: Fiber): FiberRoot {
  return fiber.scope.render.root;
}
