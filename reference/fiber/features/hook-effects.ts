/** What `useEffect` and its relatives leave on a fiber, and how the commit runs it. */
import type { Callback } from '../../core/component.ts';
import { areDepsEqual, type Deps, type EffectCallback } from '../../core/hooks.ts';
import { safely } from '../feature.ts';
import { Flag } from '../fiber.ts';
import {
  committedHook,
  type HooksFiber,
  keepHook,
  previousHook,
  type Run,
  running,
} from './hooks.ts';

export interface Effect {
  /** It runs in the mutation pass, in the layout pass, or in the passive one. */
  kind: 'insertion' | 'layout' | 'passive';
  create: EffectCallback;
  deps: Deps;
  /** Whether its dependencies changed in the render that declared it. */
  isDue: boolean;
  /** What the last `create` returned, shared by all renders. Anything but `undefined` is called. */
  cleanup: { destroy: unknown };
}

export interface EffectsFiber extends HooksFiber {
  updateQueue: Effect[] | null;
}

/** Nothing runs yet. Every effect is listed, even one that is not due, for the sake of the unmount. */
export function declareEffect(kind: Effect['kind'], create: EffectCallback, deps: Deps): void {
  const run = running as Run;
  const fiber = run.fiber as EffectsFiber;
  const previous = previousHook<Effect>(run);
  const committed = committedHook<Effect>(run);
  const isDue = !areDepsEqual(committed?.deps, deps);
  const effect = {
    kind,
    create,
    deps,
    isDue,
    cleanup: committed?.cleanup ?? { destroy: undefined },
  };
  keepHook(run, previous && !isDue ? previous : effect);
  if (fiber.updateQueue) fiber.updateQueue.push(effect);
  else fiber.updateQueue = [effect];
  if (isDue) fiber.flags |= kind === 'passive' ? Flag.Passive : Flag.Update;
}

export function destroyEffects(fiber: EffectsFiber, kind: Effect['kind']): void {
  for (const effect of fiber.updateQueue ?? []) {
    if (effect.isDue && effect.kind === kind) destroyEffect(effect);
  }
}

export function createEffects(fiber: EffectsFiber, kind: Effect['kind']): void {
  for (const effect of fiber.updateQueue ?? []) {
    if (effect.isDue && effect.kind === kind) createEffect(effect);
  }
}

/** At an unmount, passive effects too are cleaned up at once. React 17 came to defer them. */
export function destroyAllEffects(fiber: EffectsFiber): void {
  for (const effect of fiber.updateQueue ?? []) safely(fiber, () => destroyEffect(effect));
}

export function createEffect({ create, cleanup }: Effect): void {
  cleanup.destroy = create();
}

export function destroyEffect({ cleanup }: Effect): void {
  const destroy = cleanup.destroy as Callback | undefined;
  cleanup.destroy = undefined;
  if (destroy !== undefined) destroy();
}
