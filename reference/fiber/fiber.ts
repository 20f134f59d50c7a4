/**
 * A fiber is one node of the tree, and one unit of work. It holds all that a stack frame would hold
 * in a recursive renderer, so a loop can walk the tree, and can stop anywhere.
 *
 * There are two trees. The *current* one is on screen. A render builds the *work in progress* beside
 * it, and a commit swaps them. A fiber and its twin in the other tree are each other's `alternate`.
 */
import type { ComponentType, PublicInstance, State } from '../core/component.ts';
import type { Props, RefTarget } from '../core/element.ts';
import type {
  ForwardRefType,
  LazyType,
  MemoType,
  ProviderType,
  ReactContext,
} from '../core/special-types.ts';
import type { Host, HostUpdate } from '../dom/index.ts';
import type { Dependencies } from './context.ts';
import type { Effect } from './hook-effects.ts';
import type { Hook } from './hooks.ts';
import type { FiberRoot } from './root.ts';
import type { Scope } from './scope.ts';
import type { UpdateQueue } from './update-queue.ts';

/** What the render leaves for the commit to do. React 16 calls these effect tags. */
export const Flag = {
  /** Insert its DOM, or move it. */
  Placement: 1 << 0,
  /** Write its props or text, or call its "did" method or its layout effects. */
  Update: 1 << 1,
  Deletion: 1 << 2,
  /** Clear the text or HTML that it held in place of children. */
  ContentReset: 1 << 3,
  /** Call the callbacks of its updates. */
  Callback: 1 << 4,
  Ref: 1 << 5,
  Snapshot: 1 << 6,
  /** Run its `useEffect` callbacks. */
  Passive: 1 << 7,
  // These three are only about throws; see `errors.ts`.
  Incomplete: 1 << 8,
  ShouldCapture: 1 << 9,
  DidCapture: 1 << 10,
  /** In place of `Placement`, for the top of a tree whose DOM came from a server. */
  Hydrating: 1 << 11,
} as const;

class FiberNode {
  /** Which kind of fiber this is. The interfaces below say what each kind keeps in the fields. */
  tag: string;
  /** With the key, this decides whether a new element updates this fiber or replaces it. */
  elementType: unknown;
  key: string | null;
  /** What to call. It differs from `elementType` only behind `lazy` and `memo`. */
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
  /** The contexts that it read, and what its children inherit. */
  dependencies: Dependencies | null = null;
  scope!: Scope;

  /** Whether an update waits here, or below. React keeps a priority in each; we have only one. */
  hasWork = false;
  childHasWork = false;

  flags = 0;
  /** The effect list: the flagged fibers below this one, chained by `nextEffect`. */
  firstEffect: Fiber | null = null;
  lastEffect: Fiber | null = null;
  nextEffect: Fiber | null = null;

  constructor(tag: string, type: unknown, key: string | null, pendingProps: unknown) {
    this.tag = tag;
    this.elementType = type;
    this.key = key;
    this.type = type;
    this.pendingProps = pendingProps;
  }
}

interface ElementFiber<Tag extends string, Type> extends FiberNode {
  tag: Tag;
  type: Type;
  pendingProps: Props;
  memoizedProps: Props;
}

/** The top of a tree. Its state is the element that was given to `render`. */
export interface RootFiber extends FiberNode {
  tag: 'HostRoot';
  stateNode: FiberRoot;
  memoizedState: State;
  updateQueue: UpdateQueue;
}

/** A DOM element. Its `updateQueue` holds the changes for the commit to write. */
export interface HostFiber extends ElementFiber<'HostComponent', string> {
  stateNode: Host;
  updateQueue: HostUpdate | null;
}

export interface TextFiber extends FiberNode {
  tag: 'HostText';
  stateNode: Text;
  pendingProps: string;
  memoizedProps: string;
}

/** A `Fragment` or a nested array. Its props are its children. */
export interface FragmentFiber extends FiberNode {
  tag: 'Fragment';
}

/** Its props are its children too, and its type is the container that they go into. */
export interface PortalFiber extends FiberNode {
  tag: 'HostPortal';
  type: HTMLElement;
}

export interface ClassFiber extends ElementFiber<'ClassComponent', ComponentType> {
  stateNode: PublicInstance;
  memoizedState: State;
  updateQueue: UpdateQueue;
}

/** Any fiber that may call hooks. */
export interface FunctionFiber
  extends ElementFiber<
    'FunctionComponent' | 'SimpleMemoComponent' | 'ForwardRef',
    ComponentType | ForwardRefType
  > {
  memoizedState: Hook[] | null;
  updateQueue: Effect[] | null;
}

/** Its state says whether the fallback shows. It queues the promises that were thrown below it. */
export interface SuspenseFiber extends ElementFiber<'SuspenseComponent', symbol> {
  stateNode: WeakSet<PromiseLike<unknown>> | null;
  memoizedState: 'timed out' | null;
  updateQueue: Set<PromiseLike<unknown>> | null;
}

export type MemoFiber = ElementFiber<'MemoComponent', MemoType>;
export type LazyFiber = ElementFiber<'LazyComponent', LazyType>;
export type ProviderFiber = ElementFiber<'ContextProvider', ProviderType>;
export type ConsumerFiber = ElementFiber<'ContextConsumer', ReactContext>;
/** A function that has not been called yet. It may turn out to return an instance. */
export type IndeterminateFiber = ElementFiber<'IndeterminateComponent', ComponentType>;

export type Fiber =
  | RootFiber
  | HostFiber
  | TextFiber
  | FragmentFiber
  | PortalFiber
  | ClassFiber
  | FunctionFiber
  | IndeterminateFiber
  | MemoFiber
  | LazyFiber
  | ProviderFiber
  | ConsumerFiber
  | SuspenseFiber
  | ElementFiber<'IncompleteClassComponent', ComponentType>
  | ElementFiber<'Mode', symbol>;

export function createFiber(
  tag: Fiber['tag'],
  type: unknown,
  key: string | null,
  props: unknown,
): Fiber {
  return new FiberNode(tag, type, key, props) as Fiber;
}

/** A few fibers learn only as they mount what kind they are. */
export function retag<Kind extends Fiber>(fiber: FiberNode, tag: Kind['tag']): Kind {
  fiber.tag = tag;
  return fiber as Kind;
}

/** Makes the twin of a current fiber ready for a render. The twin from last time is used again. */
export function createWorkInProgress<Kind extends Fiber>(
  current: Kind,
  pendingProps: unknown,
): Kind {
  const fiber: FiberNode = current.alternate ?? createAlternate(current);
  fiber.pendingProps = pendingProps;
  fiber.flags = 0;
  fiber.firstEffect = fiber.lastEffect = fiber.nextEffect = null;

  // It starts as a copy, with the very same children. Those are copied only if the work goes on down.
  fiber.child = current.child;
  fiber.sibling = current.sibling;
  fiber.index = current.index;
  fiber.ref = current.ref;
  fiber.memoizedProps = current.memoizedProps;
  fiber.memoizedState = current.memoizedState;
  fiber.updateQueue = current.updateQueue;
  fiber.dependencies = current.dependencies;
  fiber.hasWork = current.hasWork;
  fiber.childHasWork = current.childHasWork;
  return fiber as Kind;
}

function createAlternate(current: FiberNode): FiberNode {
  const fiber = new FiberNode(current.tag, current.elementType, current.key, null);
  fiber.type = current.type;
  fiber.stateNode = current.stateNode;
  fiber.alternate = current;
  current.alternate = fiber;
  return fiber;
}

/** Adds a fiber, or a chain of them, to the end of the effect list of `parent`. */
export function appendEffects(parent: Fiber, first: Fiber, last: Fiber): void {
  if (parent.lastEffect) parent.lastEffect.nextEffect = first;
  else parent.firstEffect = first;
  parent.lastEffect = last;
}
