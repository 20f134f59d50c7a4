/** Function components, and the `forwardRef` kind, which gets the ref in place of legacy context. */
import type { FunctionComponent as Component, PublicInstance } from '../../core/component.ts';
import type { Props } from '../../core/element.ts';
import type { Dispatcher } from '../../core/hooks.ts';
import { FORWARD_REF, type ForwardRefType } from '../../core/special-types.ts';
import { bailout, reconcileChildren } from '../child-fibers.ts';
import { defineKind, type Feature } from '../feature.ts';
import { type Fiber, Flag } from '../fiber.ts';
import { applyDerivedState, ClassComponent, mountClassInstance } from './class-component.ts';
import { adoptClassInstance, type ClassFiber } from './class-instance.ts';
import { checkRendered, resolveProps } from './component.ts';
import { prepareToReadContext, readContext } from './context.ts';
import {
  createEffects,
  declareEffect,
  destroyAllEffects,
  destroyEffects,
  type EffectsFiber,
} from './hook-effects.ts';
import { useReducer } from './hook-state.ts';
import { type Run, renderWithHooks, running, useMemo } from './hooks.ts';
import { readLegacyContext } from './legacy-context.ts';

export interface FunctionFiber extends EffectsFiber {
  pendingProps: Props;
  memoizedProps: Props;
}

export const FunctionComponent = defineKind<FunctionFiber>({
  tag: 'FunctionComponent',
  begin: updateFunctionComponent,

  /** Every old layout effect is cleaned up in this pass, before any new one runs in the next. */
  mutate(fiber) {
    destroyEffects(fiber, 'insertion');
    createEffects(fiber, 'insertion');
    destroyEffects(fiber, 'layout');
  },

  layout: (fiber) => createEffects(fiber, 'layout'),

  passive(fiber) {
    destroyEffects(fiber, 'passive');
    createEffects(fiber, 'passive');
  },

  unmount: destroyAllEffects,
});

const ForwardRef = defineKind<FunctionFiber>({ ...FunctionComponent, tag: 'ForwardRef' });

/** A function that has not been called yet. It may turn out to return an instance. */
const IndeterminateComponent = defineKind<FunctionFiber>({
  tag: 'IndeterminateComponent',
  begin: mountIndeterminateComponent,
});

export const functions: Feature = {
  kinds: [
    ['function', IndeterminateComponent],
    [FORWARD_REF, ForwardRef],
  ],
};

export const dispatcher = {
  useReducer,
  useMemo,
  useCallback: (callback, deps) => useMemo(() => callback, deps),
  useContext: (context) => readContext((running as Run).fiber, context),
  useEffect: (create, deps) => declareEffect('passive', create, deps),
  useLayoutEffect: (create, deps) => declareEffect('layout', create, deps),
} as Dispatcher;

/** It has to be called to learn whether its state has changed. If not, its result is dropped. */
export function updateFunctionComponent(fiber: FunctionFiber, hasNewInput: boolean): Fiber | null {
  const hasContextChanged = prepareToReadContext(fiber);
  const { children, hasStateChanged } = callComponent(fiber);
  if (fiber.alternate && !hasNewInput && !hasContextChanged && !hasStateChanged) {
    bailoutHooks(fiber, fiber.alternate);
    return bailout(fiber);
  }
  // React's production build checks only plain functions.
  if (fiber.kind.tag === 'FunctionComponent') checkRendered(fiber, children);
  return reconcileChildren(fiber, children);
}

function callComponent(fiber: FunctionFiber): Run {
  const props = resolveProps(fiber, fiber.pendingProps);
  return fiber.kind.tag === 'ForwardRef'
    ? renderWithHooks(fiber, dispatcher, (fiber.type as ForwardRefType).render, props, fiber.ref)
    : renderWithHooks(fiber, dispatcher, fiber.type as Component, props, readLegacyContext(fiber));
}

/** The effects that it declared are dropped, and the mark on its twin has proved needless. */
function bailoutHooks(fiber: FunctionFiber, current: FunctionFiber): void {
  fiber.updateQueue = current.updateQueue;
  fiber.flags &= ~(Flag.Update | Flag.Passive);
  current.lanes &= ~fiber.scope.render.lanes;
}

/** A function that returns an object with a `render` method is a factory: that is the instance. */
function mountIndeterminateComponent(untried: FunctionFiber): Fiber | null {
  const { children } = callComponent(untried);
  if (!isFactoryInstance(children)) {
    untried.kind = FunctionComponent;
    return reconcileChildren(untried, checkRendered(untried, children));
  }
  const fiber = untried as Fiber as ClassFiber;
  fiber.kind = ClassComponent;
  adoptClassInstance(fiber, children);
  applyDerivedState(fiber, fiber.pendingProps);
  return mountClassInstance(fiber, fiber.pendingProps);
}

function isFactoryInstance(result: unknown): result is PublicInstance {
  if (typeof result !== 'object' || result === null || '$$typeof' in result) return false;
  return typeof (result as PublicInstance).render === 'function';
}
