/**
 * `getChildContext` and `contextTypes`. Nothing knows who reads this kind of context. A provider that
 * renders only forbids the bail-outs below it, and `shouldComponentUpdate` can still cut a reader off.
 */
import type { ComponentType } from '../../core/component.ts';
import { type Context, EMPTY_CONTEXT, extendContext, maskContext } from '../../core/context.ts';
import { invariant } from '../../core/invariant.ts';
import type { Fiber } from '../fiber.ts';
import { type FiberRoot, type Provided, rootOf, scopeAbove } from '../root.ts';
import { isMounted } from '../tree.ts';
import { type ClassFiber, internalsOf, isClassFiber } from './class-instance.ts';

/** Its key among the values that are provided. */
const LEGACY = {};

function legacyContextIn(provided: Provided): Context {
  return (provided.get(LEGACY) as Context | undefined) ?? EMPTY_CONTEXT;
}

/** An instance gets the same object for as long as what it inherits is the same. */
export function readLegacyContext(fiber: Fiber): Context {
  const type = fiber.type as ComponentType;
  if (!type.contextTypes) return EMPTY_CONTEXT;
  const inherited = legacyContextIn(scopeAbove(fiber).provided);
  if (!isClassFiber(fiber) || !fiber.stateNode) return maskContext(type, inherited);
  const internals = internalsOf(fiber.stateNode);
  if (internals.unmaskedContext !== inherited) {
    internals.unmaskedContext = inherited;
    internals.maskedContext = maskContext(type, inherited);
  }
  return internals.maskedContext as Context;
}

/** A provider that does not render hands down what it did last time, whatever changed above it. */
export function keepLegacyContext(fiber: ClassFiber): void {
  if (fiber.type.childContextTypes && fiber.stateNode) handDown(fiber, false);
}

/** For a class that has just rendered. */
export function provideLegacyContext(fiber: ClassFiber): void {
  if (!fiber.type.childContextTypes) return;
  const inherited = legacyContextIn(scopeAbove(fiber).provided);
  internalsOf(fiber.stateNode).childContext = childContextOf(fiber, inherited);
  handDown(fiber, true);
}

function handDown(fiber: ClassFiber, forbidsBailout: boolean): void {
  const { childContext } = internalsOf(fiber.stateNode);
  const provided = new Map(fiber.scope.provided).set(LEGACY, childContext);
  fiber.scope = { ...fiber.scope, provided, forbidsBailout };
}

function childContextOf({ type, stateNode }: ClassFiber, inherited: Context): Context {
  if (!type.childContextTypes || !stateNode.getChildContext) return inherited;
  return { ...extendContext(type, stateNode, inherited) };
}

/** Gives a root the context that `parent`, in another root, gives its children. Or else none. */
export function inheritLegacyContext(root: FiberRoot, parent: object | null): void {
  const context = parent ? contextForSubtree(internalsOf(parent).fiber) : EMPTY_CONTEXT;
  if (context === legacyContextIn(root.provided)) return;
  root.provided = new Map([[LEGACY, context]]);
}

function contextForSubtree(parent: ClassFiber): Context {
  invariant(isMounted(parent), 'The parent of a subtree must be a mounted component.');
  for (let fiber: Fiber | null = parent; fiber; fiber = fiber.return) {
    if (isClassFiber(fiber) && fiber.type.childContextTypes) {
      return childContextOf(parent, internalsOf(fiber.stateNode).childContext ?? EMPTY_CONTEXT);
    }
  }
  return legacyContextIn(rootOf(parent).current.scope.provided);
}
