// Planted fault: a component that waits is tried again at once.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function use(promise) {
  try {
    return base.use(promise);
  } catch {
    throw Promise.resolve();
  }
}
