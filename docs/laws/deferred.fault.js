// Planted fault: a value that is already behind is not deferred again.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function useDeferredValue(value, initial) {
  const deferred = base.useDeferredValue(value, initial);
  const last = base.useRef(deferred);
  base.useLayoutEffect(() => { last.current = value; });
  return deferred === last.current ? deferred : value;
}
