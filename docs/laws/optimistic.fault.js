// Planted fault: an optimistic value goes after a fixed time, whether or not its action is over.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function useOptimistic(value) {
  const [changes, setChanges] = base.useState([]);
  function add(change) {
    base.flushSync(() => setChanges((all) => [...all, change]));
    setTimeout(() => setChanges((all) => all.slice(1)), 1500);
  }
  const apply = (state, change) => (typeof change === 'function' ? change(state) : change);
  return [changes.reduce(apply, value), add];
}
