// Planted fault: nothing listens to the promise of a lazy component.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export const lazy = (load) =>
  base.lazy(() => {
    load();
    return new Promise(() => {});
  });
