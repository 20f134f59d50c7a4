/**
 * Content that is hidden keeps its state and its passive effects. But what measures the page, or holds
 * on to its nodes, is taken down as for an unmount: layout effects, classes' "did" methods, and refs.
 *
 * Until it is shown again, each fiber is of a *hidden* variant of its kind. The variant has the render
 * visit every fiber, so that the commit sets them all up again in the usual order, children first.
 */
import { type Kind, safely } from '../feature.ts';
import { type ClassFiber, isClassFiber } from '../features/class-instance.ts';
import { resolveProps } from '../features/component.ts';
import { FunctionComponent, type FunctionFiber } from '../features/function-component.ts';
import { createEffect, destroyEffect, type Effect } from '../features/hook-effects.ts';
import { isHiddenContent, setHidden } from '../features/suspense-boundary.ts';
import { type Fiber, Flag, NoLanes } from '../fiber.ts';
import { attachRef } from '../refs.ts';
import { isHost, isHostPortal, nextInWalk } from '../tree.ts';
import { commitCallbacks } from '../update-queue.ts';

const hiddenKinds = new Map<Kind, Kind>();

export function isHidden(fiber: Fiber): boolean {
  return 'shown' in fiber.kind;
}

export function hide(content: Fiber): void {
  for (let fiber: Fiber | null = content; fiber; ) {
    const wasHidden: boolean = isHidden(fiber);
    if (!wasHidden) {
      disappear(fiber);
      fiber.kind = hiddenKindOf(fiber.kind);
    }
    fiber = nextInWalk(fiber, content, !wasHidden);
  }
}

/** The nodes of a portal are not inside those that are hidden, and have to be hidden themselves. */
export function setNodesHidden(content: Fiber, hides: boolean): void {
  for (let fiber: Fiber | null = content; fiber; ) {
    if (fiber === content || isHostPortal(fiber)) setHidden(fiber, hides);
    fiber = nextInWalk(fiber, content, fiber === content || !isHiddenContent(fiber));
  }
}

function hiddenKindOf(shown: Kind): Kind {
  const kind = hiddenKinds.get(shown) ?? createHiddenKind(shown);
  hiddenKinds.set(shown, kind);
  return kind;
}

function createHiddenKind(shown: Kind): Kind & { shown: Kind } {
  return {
    ...shown,
    shown,

    /** Its marks may be in the lanes of earlier renders, which got no further than a promise. */
    enter(fiber) {
      const { lanes } = fiber.scope.render;
      if (fiber.lanes !== NoLanes) fiber.lanes = lanes;
      fiber.childLanes |= lanes;
      shown.enter?.(fiber);
    },

    complete(fiber) {
      shown.complete?.(fiber);
      fiber.flags = (fiber.flags & ~(Flag.Ref | Flag.Snapshot)) | Flag.Callback;
    },

    layout(fiber) {
      fiber.kind = shown;
      if (isClassFiber(fiber)) remountInstance(fiber);
      for (const effect of layoutEffectsOf(fiber)) createEffect(effect);
      if (isHost(fiber) || isClassFiber(fiber)) attachRef(fiber);
    },

    unmount(fiber) {
      if (hasEffects(fiber)) shown.unmount?.(fiber);
    },
  };
}

function disappear(fiber: Fiber): void {
  if (!hasEffects(fiber)) fiber.kind.unmount?.(fiber);
  for (const effect of layoutEffectsOf(fiber)) safely(fiber, () => destroyEffect(effect));
}

function remountInstance(fiber: ClassFiber): void {
  const { stateNode: instance } = fiber;
  // A try that failed may have left its own values on the instance.
  instance.props = resolveProps(fiber, fiber.memoizedProps);
  instance.state = fiber.memoizedState;
  instance.componentDidMount?.();
  commitCallbacks(fiber.updateQueue, instance);
}

function hasEffects(fiber: Fiber): fiber is FunctionFiber {
  return fiber.kind.passive === FunctionComponent.passive;
}

function layoutEffectsOf(fiber: Fiber): Effect[] {
  const effects = hasEffects(fiber) ? fiber.updateQueue : null;
  return effects?.filter(({ kind }) => kind === 'layout') ?? [];
}
