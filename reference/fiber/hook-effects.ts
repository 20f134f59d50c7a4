/** What `useEffect` and `useLayoutEffect` leave on a fiber, and how the commit runs it. */
import type { Callback } from '../core/component.ts';
import type { Deps, EffectCallback } from '../core/hooks.ts';
import type { Fiber, FunctionFiber } from './fiber.ts';

export interface Effect {
  kind: 'layout' | 'passive';
  create: EffectCallback;
  /** What the last `create` returned. Anything but `undefined` is taken for a function. */
  destroy: unknown;
  deps: Deps;
  /** Whether its dependencies changed in the render that declared it. */
  isDue: boolean;
}

export function isFunctionFiber(fiber: Fiber): fiber is FunctionFiber {
  const { tag } = fiber;
  return tag === 'FunctionComponent' || tag === 'SimpleMemoComponent' || tag === 'ForwardRef';
}

export function destroyEffects(fiber: FunctionFiber, kind: Effect['kind']): void {
  for (const effect of fiber.updateQueue ?? []) {
    if (effect.isDue && effect.kind === kind) destroyEffect(effect);
  }
}

export function createEffects(fiber: FunctionFiber, kind: Effect['kind']): void {
  for (const effect of fiber.updateQueue ?? []) {
    const { create } = effect;
    if (effect.isDue && effect.kind === kind) effect.destroy = create();
  }
}

export function destroyEffect(effect: Effect): void {
  const destroy = effect.destroy as Callback | undefined;
  effect.destroy = undefined;
  if (destroy !== undefined) destroy();
}
