/**
 * `getChildContext` and `contextTypes`. Nothing knows who reads this kind of context. A provider that
 * renders only forbids the bail-outs below it, and `shouldComponentUpdate` can still cut a reader off.
 */
import type { ComponentType } from '../core/component.ts';
import { type Context, EMPTY_CONTEXT, extendContext, maskContext } from '../core/context.ts';
import { invariant } from '../core/invariant.ts';
import { internalsOf } from './class-instance.ts';
import type { ClassFiber, Fiber, FunctionFiber } from './fiber.ts';
import { type Scope, scopeAbove } from './scope.ts';
import { isBeingInserted, rootAbove } from './tree.ts';

/** An instance gets the same object for as long as what it inherits is the same. */
export function readLegacyContext(fiber: ClassFiber | FunctionFiber): Context {
  const type = fiber.type as ComponentType;
  if (!type.contextTypes) return EMPTY_CONTEXT;
  const { legacyContext } = scopeAbove(fiber);
  if (fiber.tag !== 'ClassComponent' || !fiber.stateNode) return maskContext(type, legacyContext);
  const internals = internalsOf(fiber.stateNode);
  if (internals.unmaskedContext !== legacyContext) {
    internals.unmaskedContext = legacyContext;
    internals.maskedContext = maskContext(type, legacyContext);
  }
  return internals.maskedContext as Context;
}

/** A provider that does not render hands down what it did last time, whatever changed above it. */
export function keepLegacyContext(fiber: ClassFiber, scope: Scope): Scope {
  if (!fiber.type.childContextTypes || !fiber.stateNode) return scope;
  const legacyContext = internalsOf(fiber.stateNode).childContext ?? EMPTY_CONTEXT;
  return { ...scope, legacyContext, hasLegacyContextChanged: false };
}

/** For a class that has just rendered. */
export function provideLegacyContext(fiber: ClassFiber): void {
  if (!fiber.type.childContextTypes) return;
  const scope = scopeAbove(fiber);
  const legacyContext = childContextOf(fiber, scope.legacyContext);
  internalsOf(fiber.stateNode).childContext = legacyContext;
  fiber.scope = { ...scope, legacyContext, hasLegacyContextChanged: true };
}

function childContextOf({ type, stateNode }: ClassFiber, inherited: Context): Context {
  if (!type.childContextTypes || !stateNode.getChildContext) return inherited;
  return { ...extendContext(type, stateNode, inherited) };
}

/** What `unstable_renderSubtreeIntoContainer` gives the new root. */
export function contextForSubtree(parent: ClassFiber): Context {
  const root = rootAbove(parent);
  invariant(
    root && !isBeingInserted(parent),
    'The parent of a subtree must be a mounted component.',
  );
  for (let fiber: Fiber | null = parent; fiber; fiber = fiber.return) {
    if (fiber.tag === 'ClassComponent' && fiber.type.childContextTypes) {
      return childContextOf(parent, internalsOf(fiber.stateNode).childContext ?? EMPTY_CONTEXT);
    }
  }
  return root.stateNode.current.scope.legacyContext;
}
