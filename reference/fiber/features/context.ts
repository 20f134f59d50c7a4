/**
 * `createContext`. A reader notes what it reads. A provider with a new value searches its subtree for
 * those readers and marks them, so the render reaches them through any component that bails out.
 */
import {
  CONTEXT,
  PROVIDER,
  type ProviderType,
  type ReactContext,
  readProvided,
} from '../../core/special-types.ts';
import { bailout, reconcileChildren } from '../child-fibers.ts';
import { defineKind, type Feature } from '../feature.ts';
import { type ElementFiber, type Fiber, type Lanes, markChildLanes, markLanes } from '../fiber.ts';
import { scopeAbove } from '../root.ts';
import { nextInWalk } from '../tree.ts';

export interface Dependencies {
  contexts: object[];
  /** A mark as well: without it a reader whose props and state are the same would bail out. */
  hasChanged: boolean;
}

const dependenciesOf = (fiber: Fiber) => fiber.dependencies as Dependencies | null;

/** Forgets what the fiber read last time. Returns whether any of that has changed since. */
export function prepareToReadContext(fiber: Fiber): boolean {
  const hasChanged = dependenciesOf(fiber)?.hasChanged ?? false;
  fiber.dependencies = null;
  return hasChanged;
}

/** Undoes that for a render that did not finish, or the next try would see no change and bail out. */
export function restoreDependencies(fiber: Fiber): void {
  const old = fiber.alternate && dependenciesOf(fiber.alternate);
  if (!old?.hasChanged) return;
  const contexts = new Set([...old.contexts, ...(dependenciesOf(fiber)?.contexts ?? [])]);
  fiber.dependencies = { contexts: [...contexts], hasChanged: true };
}

export function readContext(fiber: Fiber, context: ReactContext): unknown {
  const dependencies = dependenciesOf(fiber);
  if (dependencies) dependencies.contexts.push(context);
  else fiber.dependencies = { contexts: [context], hasChanged: false };
  return readProvided(scopeAbove(fiber).provided, context);
}

const ContextConsumer = defineKind<ElementFiber<ReactContext>>({
  tag: 'ContextConsumer',

  begin(fiber) {
    const render = fiber.pendingProps.children as (value: unknown) => unknown;
    prepareToReadContext(fiber);
    return reconcileChildren(fiber, render(readContext(fiber, fiber.type)));
  },
});

const ContextProvider = defineKind<ElementFiber<ProviderType>>({
  tag: 'ContextProvider',

  enter(fiber) {
    const provided = new Map(fiber.scope.provided).set(
      fiber.type.context,
      fiber.pendingProps.value,
    );
    fiber.scope = { ...fiber.scope, provided };
  },

  begin(fiber) {
    const { memoizedProps: previous, pendingProps: props } = fiber;
    if (previous) {
      if (!Object.is(previous.value, props.value)) propagateContextChange(fiber);
      else if (previous.children === props.children && !fiber.scope.forbidsBailout)
        return bailout(fiber);
    }
    return reconcileChildren(fiber, props.children);
  },
});

function propagateContextChange(provider: ElementFiber<ProviderType>): void {
  const { context } = provider.type;
  let fiber: Fiber | null = provider;
  while (fiber) {
    const dependencies = dependenciesOf(fiber);
    if (dependencies?.contexts.includes(context)) {
      dependencies.hasChanged = true;
      markReader(fiber, provider.scope.render.lanes);
    }
    // A nearer provider of the same context shields its subtree.
    const shields: boolean = fiber !== provider && fiber.type === provider.type;
    fiber = nextInWalk(fiber, provider, !shields);
  }
}

function markReader(reader: Fiber, lanes: Lanes): void {
  markLanes(reader, lanes);
  for (let fiber = reader.return; fiber && !isMarked(fiber, lanes); fiber = fiber.return)
    markChildLanes(fiber, lanes);
}

function isMarked({ childLanes, alternate }: Fiber, lanes: Lanes): boolean {
  return (childLanes & (alternate?.childLanes ?? lanes) & lanes) === lanes;
}

export const contexts: Feature = {
  kinds: [
    [PROVIDER, ContextProvider],
    [CONTEXT, ContextConsumer],
  ],
};
