/**
 * A fiber is one node of the tree, and one unit of work. It holds all that a stack frame would hold
 * in a recursive renderer, so a loop can walk the tree, and can stop anywhere.
 *
 * There are two trees. The *current* one is on screen. A render builds the *work in progress* beside
 * it, and a commit swaps them. A fiber and its twin in the other tree are each other's `alternate`.
 */
import type { Props, RefTarget } from '../core/element.ts';
import type { Kind } from './feature.ts';
import type { Scope } from './root.ts';

/** What the render leaves for the commit to do. React 16 calls these effect tags. */
export const Flag = {
  /** Insert its DOM, or move it. */
  Placement: 1 << 0,
  /** It is new, but its DOM is in place already. */
  Hydrating: 1 << 1,
  /** Write its props or text, or call the component's own code. */
  Update: 1 << 2,
  Deletion: 1 << 3,
  /** Clear the text or HTML that it held in place of children. */
  ContentReset: 1 << 4,
  Ref: 1 << 5,
  /** It has something to do before the DOM changes; once it has changed; after the paint. */
  Snapshot: 1 << 6,
  Callback: 1 << 7,
  Passive: 1 << 8,
  /** It threw, or something below it did; it is to catch that; it has caught it. */
  Incomplete: 1 << 9,
  ShouldCapture: 1 << 10,
  DidCapture: 1 << 11,
} as const;

/** A set of priorities, with one bit for each. Under `render` there is only one. */
export type Lanes = number;
export const NoLanes = 0;
export const SyncLane = 1;

export class Fiber {
  /** What to do for it at each step. The kind also decides what the `unknown` fields hold. */
  kind: Kind;
  /** With the key, this decides whether a new element updates this fiber or replaces it. */
  elementType: unknown;
  key: string | null;
  /** The same, unless that type only wraps the one to call. */
  type: unknown;
  /** What both twins share: a DOM node or a class instance. */
  stateNode: unknown = null;
  ref: RefTarget | null = null;

  /** The parent: where the work goes on once this fiber is complete. It may be either twin. */
  return: Fiber | null = null;
  child: Fiber | null = null;
  sibling: Fiber | null = null;
  /** Its position among the children that its parent rendered. Holes count. */
  index = 0;
  alternate: this | null = null;

  /** The props for this render, and those of the last one. */
  pendingProps: unknown;
  memoizedProps: unknown = null;
  memoizedState: unknown = null;
  updateQueue: unknown = null;
  /** What its children inherit, and what it has read of its own inheritance. */
  scope!: Scope;
  dependencies: unknown = null;

  /** Its *marks*: the lanes in which an update waits here, and below. */
  lanes = NoLanes;
  childLanes = NoLanes;

  flags = 0;
  /** How long the render's effect list was when this fiber was begun. */
  firstEffect = 0;

  constructor(kind: Kind, type: unknown, key: string | null, pendingProps: unknown) {
    this.kind = kind;
    this.elementType = type;
    this.key = key;
    this.type = type;
    this.pendingProps = pendingProps;
  }
}

/** Most fibers stand for an element. */
export interface ElementFiber<Type> extends Fiber {
  type: Type;
  pendingProps: Props;
  memoizedProps: Props;
}

/** Makes the twin of a current fiber ready for a render. The twin from last time is used again. */
export function createWorkInProgress<Own extends Fiber>(current: Own, pendingProps: unknown): Own {
  const fiber: Fiber = current.alternate ?? createAlternate(current);
  fiber.pendingProps = pendingProps;
  fiber.flags = 0;

  // It starts as a copy, with the very same children. Those are copied only if the work goes on down.
  fiber.kind = current.kind;
  fiber.child = current.child;
  fiber.sibling = current.sibling;
  fiber.index = current.index;
  fiber.ref = current.ref;
  fiber.memoizedProps = current.memoizedProps;
  fiber.memoizedState = current.memoizedState;
  fiber.updateQueue = current.updateQueue;
  fiber.dependencies = current.dependencies;
  fiber.lanes = current.lanes;
  fiber.childLanes = current.childLanes;
  return fiber as Own;
}

function createAlternate(current: Fiber): Fiber {
  const fiber = new Fiber(current.kind, current.elementType, current.key, null);
  fiber.type = current.type;
  fiber.stateNode = current.stateNode;
  fiber.scope = current.scope;
  fiber.alternate = current;
  current.alternate = fiber;
  return fiber;
}

/** Both twins are marked, since there is no telling which is current. */
export function markLanes(fiber: Fiber, lanes: Lanes): void {
  fiber.lanes |= lanes;
  if (fiber.alternate) fiber.alternate.lanes |= lanes;
}

export function markChildLanes(fiber: Fiber, lanes: Lanes): void {
  fiber.childLanes |= lanes;
  if (fiber.alternate) fiber.alternate.childLanes |= lanes;
}
