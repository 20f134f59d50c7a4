// Planted fault: when a transition commits, what its layout effects set is a transition too.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

let isInTransition = false;

export function startTransition(action) {
  isInTransition = true;
  setTimeout(() => { isInTransition = false; }, 100);
  base.startTransition(action);
}

export function useLayoutEffect(effect, deps) {
  base.useLayoutEffect(() => {
    if (!isInTransition) return effect();
    let cleanup;
    base.startTransition(() => { cleanup = effect(); });
    return cleanup;
  }, deps);
}
