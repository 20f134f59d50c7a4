/**
 * `createContext`. A reader notes what it reads. A provider with a new value searches its subtree for
 * those readers and marks them, so the render reaches them through any component that bails out.
 */
import { type ReactContext, readProvided } from '../core/special-types.ts';
import { bailout, reconcileChildren } from './child-fibers.ts';
import type { ConsumerFiber, Fiber, ProviderFiber } from './fiber.ts';
import { markChildWork, markWork } from './scheduler.ts';
import { scopeAbove } from './scope.ts';
import { nextInWalk } from './tree.ts';
import { createUpdate, enqueueUpdate } from './update-queue.ts';

export interface Dependencies {
  contexts: ReactContext[];
  hasChanged: boolean;
}

/** Forgets what the fiber read last time. Returns whether any of that has changed since. */
export function prepareToReadContext(fiber: Fiber): boolean {
  const hasChanged = fiber.dependencies?.hasChanged ?? false;
  fiber.dependencies = null;
  return hasChanged;
}

export function readContext(fiber: Fiber, context: ReactContext): unknown {
  if (fiber.dependencies) fiber.dependencies.contexts.push(context);
  else fiber.dependencies = { contexts: [context], hasChanged: false };
  return readProvided(scopeAbove(fiber).provided, context);
}

export function updateContextConsumer(fiber: ConsumerFiber): Fiber | null {
  const render = fiber.pendingProps.children as (value: unknown) => unknown;
  prepareToReadContext(fiber);
  return reconcileChildren(fiber, render(readContext(fiber, fiber.type)));
}

/** The value is already in its scope; see `scopeBelow`. */
export function updateContextProvider(fiber: ProviderFiber): Fiber | null {
  const { memoizedProps: previous, pendingProps: props } = fiber;
  if (previous) {
    if (!Object.is(previous.value, props.value)) propagateContextChange(fiber);
    else if (previous.children === props.children && !fiber.scope.hasLegacyContextChanged)
      return bailout(fiber);
  }
  return reconcileChildren(fiber, props.children);
}

function propagateContextChange(provider: ProviderFiber): void {
  const { context } = provider.type;
  let fiber: Fiber | null = provider;
  while (fiber) {
    const { dependencies } = fiber;
    if (dependencies?.contexts.includes(context)) {
      dependencies.hasChanged = true;
      markReader(fiber);
    }
    // A nearer provider of the same context shields its subtree.
    const shields: boolean = fiber !== provider && fiber.type === provider.type;
    fiber = nextInWalk(fiber, provider, !shields);
  }
}

function markReader(reader: Fiber): void {
  // So that `shouldComponentUpdate` is not asked.
  if (reader.tag === 'ClassComponent') enqueueUpdate(reader, createUpdate('force', null));
  markWork(reader);
  for (let fiber = reader.return; fiber && !isMarked(fiber); fiber = fiber.return)
    markChildWork(fiber);
}

function isMarked({ childHasWork, alternate }: Fiber): boolean {
  return childHasWork && (!alternate || alternate.childHasWork);
}
