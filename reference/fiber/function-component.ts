/** Function components, and the `forwardRef` kind, which gets the ref in place of legacy context. */
import type { FunctionComponent, PublicInstance } from '../core/component.ts';
import { invariant } from '../core/invariant.ts';
import type { ForwardRefType } from '../core/special-types.ts';
import { bailout, reconcileChildren } from './child-fibers.ts';
import { applyDerivedState, mountClassInstance } from './class-component.ts';
import { adoptClassInstance } from './class-instance.ts';
import { prepareToReadContext } from './context.ts';
import { resolveProps } from './element-types.ts';
import {
  type ClassFiber,
  type Fiber,
  type FunctionFiber,
  type IndeterminateFiber,
  retag,
} from './fiber.ts';
import { bailoutHooks, type Rendered, renderWithHooks } from './hooks.ts';
import { readLegacyContext } from './legacy-context.ts';

/** It has to be called to learn whether its state has changed. If not, its result is dropped. */
export function updateFunctionComponent(fiber: FunctionFiber, hasNewInput: boolean): Fiber | null {
  const hasContextChanged = prepareToReadContext(fiber);
  const { children, hasStateChanged } = callComponent(fiber);
  if (fiber.alternate && !hasNewInput && !hasContextChanged && !hasStateChanged) {
    bailoutHooks(fiber, fiber.alternate);
    return bailout(fiber);
  }
  // React's production build checks only plain functions.
  if (fiber.tag === 'FunctionComponent') checkRendered(children);
  return reconcileChildren(fiber, children);
}

function callComponent(fiber: FunctionFiber): Rendered {
  const props = resolveProps(fiber, fiber.pendingProps);
  return fiber.tag === 'ForwardRef'
    ? renderWithHooks(fiber, (fiber.type as ForwardRefType).render, props, fiber.ref)
    : renderWithHooks(fiber, fiber.type as FunctionComponent, props, readLegacyContext(fiber));
}

/** A function that returns an object with a `render` method is a factory: that is the instance. */
export function mountIndeterminateComponent(untried: IndeterminateFiber): Fiber | null {
  const { children } = callComponent(untried as Fiber as FunctionFiber);
  if (!isFactoryInstance(children)) {
    return reconcileChildren(retag(untried, 'FunctionComponent'), checkRendered(children));
  }
  const fiber = retag<ClassFiber>(untried, 'ClassComponent');
  adoptClassInstance(fiber, children);
  applyDerivedState(fiber, fiber.pendingProps);
  return mountClassInstance(fiber, fiber.pendingProps);
}

function isFactoryInstance(result: unknown): result is PublicInstance {
  if (typeof result !== 'object' || result === null || '$$typeof' in result) return false;
  return typeof (result as PublicInstance).render === 'function';
}

/** To render nothing, a component returns `null`. `undefined` is most often a forgotten `return`. */
export function checkRendered(result: unknown): unknown {
  invariant(result !== undefined, 'A component must return something, if only null.');
  return result;
}
