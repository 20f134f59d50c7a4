/**
 * The lifecycle of a class. The methods up to `render` are called in the render phase, which may be
 * thrown away or repeated. The others are only flagged there, and called by the commit.
 */
import type { ClassComponent as Class, PublicInstance, State } from '../../core/component.ts';
import type { Context } from '../../core/context.ts';
import { currentOwner, type Props } from '../../core/element.ts';
import { shallowEqual } from '../../core/shallow-equal.ts';
import { bailout, deleteRemainingChildren, reconcileChildren } from '../child-fibers.ts';
import { defineKind, type Feature, safely } from '../feature.ts';
import { type Fiber, Flag } from '../fiber.ts';
import { markRef, releaseRef } from '../refs.ts';
import { scopeAbove } from '../root.ts';
import { commitCallbacks } from '../update-queue.ts';
import {
  adoptClassInstance,
  type ClassFiber,
  internalsOf,
  processUpdateQueue,
  updater,
} from './class-instance.ts';
import { checkRendered, resolveProps } from './component.ts';
import { prepareToReadContext, readContext } from './context.ts';
import { keepLegacyContext, provideLegacyContext, readLegacyContext } from './legacy-context.ts';

export const ClassComponent = defineKind<ClassFiber>({
  tag: 'ClassComponent',
  enter: keepLegacyContext,
  begin: (fiber) => (fiber.stateNode ? updateClassComponent(fiber) : mountClassComponent(fiber)),
  snapshot: commitSnapshot,

  layout(fiber) {
    if (fiber.flags & Flag.Update) commitDidMountOrUpdate(fiber);
    commitCallbacks(fiber.updateQueue, fiber.stateNode);
  },

  unmount(fiber) {
    releaseRef(fiber);
    if (fiber.stateNode.componentWillUnmount) safely(fiber, commitWillUnmount);
  },
});

export const classes: Feature = { kinds: [['class', ClassComponent]] };

function mountClassComponent(fiber: ClassFiber): Fiber | null {
  const props = resolveProps(fiber, fiber.pendingProps);
  adoptClassInstance(fiber, new (fiber.type as Class)(props, contextFor(fiber)) as PublicInstance);
  return mountClassInstance(fiber, props);
}

export function mountClassInstance(fiber: ClassFiber, props: Props): Fiber | null {
  const instance = fiber.stateNode;
  // A constructor need not pass its arguments on, so they are set again.
  instance.props = props;
  instance.context = contextFor(fiber);
  instance.refs = {};
  applyDerivedState(fiber, props);
  instance.state = fiber.memoizedState;
  if (usesLegacyLifecycle(fiber)) {
    callWillMount(instance);
    adoptAssignedState(instance, fiber.memoizedState);
    // State set there goes into the first render, and costs no second one.
    processUpdateQueue(fiber, props);
    instance.state = fiber.memoizedState;
  }
  if (instance.componentDidMount) fiber.flags |= Flag.Update;
  return finishClassComponent(fiber, true);
}

/** Also for a boundary that is begun again in its first render, and so has no twin yet. */
function updateClassComponent(fiber: ClassFiber): Fiber | null {
  const { stateNode: instance, memoizedProps: oldProps, memoizedState: oldState } = fiber;
  const props = resolveProps(fiber, fiber.pendingProps);
  const hasContextChanged = prepareToReadContext(fiber);
  const context = contextFor(fiber);
  const isLegacy = usesLegacyLifecycle(fiber);
  // A render that was thrown away may have left its own values on the instance.
  instance.props = resolveProps(fiber, oldProps);
  if (isLegacy && (props !== oldProps || context !== instance.context)) {
    const { state } = instance;
    callWillReceiveProps(instance, props, context);
    adoptAssignedState(instance, state);
  }
  instance.state = oldState;

  // State set up to here joins this update. State set from here on makes another.
  const isForced = processUpdateQueue(fiber, props) || hasContextChanged;
  const hasNews =
    isForced ||
    props !== oldProps ||
    fiber.memoizedState !== oldState ||
    scopeAbove(fiber).forbidsBailout;
  let shouldRender = false;
  if (hasNews) {
    applyDerivedState(fiber, props);
    const state = fiber.memoizedState;
    shouldRender = isForced || shouldUpdate(fiber, oldState, props, context);
    if (shouldRender && isLegacy) {
      if (fiber.alternate) callWillUpdate(instance, props, state, context);
      else callWillMount(instance);
    }
    // A component that declines to render takes the new values all the same.
    instance.props = props;
    instance.state = state;
    instance.context = context;
  }
  if (shouldRender || !isAsCommitted(fiber, oldProps, oldState)) flagCommitMethods(fiber);
  return finishClassComponent(fiber, shouldRender);
}

function finishClassComponent(fiber: ClassFiber, shouldRender: boolean): Fiber | null {
  markRef(fiber);
  if (fiber.flags & Flag.DidCapture) {
    // Nothing that may have had a part in the error is kept, even if the fallback looks the same.
    const fallback = fiber.type.getDerivedStateFromError ? render(fiber) : null;
    deleteRemainingChildren(fiber, fiber.alternate?.child ?? null);
    reconcileChildren(fiber, fallback, null);
  } else if (shouldRender) {
    reconcileChildren(fiber, render(fiber));
  } else {
    return bailout(fiber);
  }
  fiber.memoizedState = fiber.stateNode.state;
  provideLegacyContext(fiber);
  return fiber.child;
}

function render(fiber: ClassFiber): unknown {
  currentOwner.instance = fiber;
  try {
    return checkRendered(fiber, fiber.stateNode.render());
  } finally {
    currentOwner.instance = null;
  }
}

function contextFor(fiber: ClassFiber): Context {
  const { contextType } = fiber.type;
  const isModern = typeof contextType === 'object' && contextType !== null;
  return isModern ? (readContext(fiber, contextType) as Context) : readLegacyContext(fiber);
}

export function applyDerivedState(fiber: ClassFiber, props: Props): void {
  const { getDerivedStateFromProps } = fiber.type;
  if (!getDerivedStateFromProps) return;
  const change = getDerivedStateFromProps(props, fiber.memoizedState);
  if (change != null) fiber.memoizedState = { ...fiber.memoizedState, ...change };
  // Where there is a backlog, the state will be derived again once that has been applied.
  if (fiber.updateQueue.backlog.length === 0)
    fiber.updateQueue = { ...fiber.updateQueue, baseState: fiber.memoizedState };
}

function shouldUpdate(fiber: ClassFiber, oldState: State, props: Props, context: Context): boolean {
  const { stateNode: instance, memoizedProps: oldProps, memoizedState: state } = fiber;
  if (instance.shouldComponentUpdate)
    return !!instance.shouldComponentUpdate(props, state, context);
  if (!fiber.type.prototype?.isPureReactComponent) return true;
  return !shallowEqual(oldProps, props) || !shallowEqual(oldState, state);
}

/** False if an earlier try in this same render has moved the component on from what is on screen. */
function isAsCommitted({ alternate: current }: ClassFiber, props: Props, state: State): boolean {
  return current?.memoizedProps === props && current.memoizedState === state;
}

function flagCommitMethods(fiber: ClassFiber): void {
  const { stateNode: instance, alternate: current } = fiber;
  if (current ? instance.componentDidUpdate : instance.componentDidMount)
    fiber.flags |= Flag.Update;
  if (current && instance.getSnapshotBeforeUpdate) fiber.flags |= Flag.Snapshot;
}

/** Either of the two methods that replaced the three "will" methods switches all three off. */
function usesLegacyLifecycle({ type, stateNode }: ClassFiber): boolean {
  return !type.getDerivedStateFromProps && !stateNode.getSnapshotBeforeUpdate;
}

function callWillMount(instance: PublicInstance): void {
  instance.componentWillMount?.();
  instance.UNSAFE_componentWillMount?.();
}

function callWillReceiveProps(instance: PublicInstance, props: Props, context: Context): void {
  instance.componentWillReceiveProps?.(props, context);
  instance.UNSAFE_componentWillReceiveProps?.(props, context);
}

function callWillUpdate(
  instance: PublicInstance,
  props: Props,
  state: State,
  context: Context,
): void {
  instance.componentWillUpdate?.(props, state, context);
  instance.UNSAFE_componentWillUpdate?.(props, state, context);
}

/** In two of those methods, assigning to `this.state` counts as replacing the state. */
function adoptAssignedState(instance: PublicInstance, before: State): void {
  if (instance.state !== before) updater.enqueueReplaceState(instance, instance.state);
}

function commitSnapshot(fiber: ClassFiber): void {
  const { stateNode: instance, alternate: current } = fiber;
  if (!current) return;
  const oldProps = resolveProps(fiber, current.memoizedProps);
  internalsOf(instance).snapshot = instance.getSnapshotBeforeUpdate?.(
    oldProps,
    current.memoizedState,
  );
}

function commitDidMountOrUpdate(fiber: ClassFiber): void {
  const { stateNode: instance, alternate: current } = fiber;
  if (current) {
    const oldProps = resolveProps(fiber, current.memoizedProps);
    instance.componentDidUpdate?.(oldProps, current.memoizedState, internalsOf(instance).snapshot);
  } else {
    instance.componentDidMount?.();
  }
}

function commitWillUnmount({
  stateNode: instance,
  memoizedProps,
  memoizedState,
}: ClassFiber): void {
  // It may be going because of a render that failed, whose props and state were never committed.
  instance.props = memoizedProps;
  instance.state = memoizedState;
  instance.componentWillUnmount?.();
}
