// Planted fault: each update is rendered in a task of its own.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function useState(initial) {
  const [state, setState] = base.useState(initial);
  return [state, (update) => setTimeout(() => base.flushSync(() => setState(update)))];
}
