// Planted fault: an effect's cleanup is dropped.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export const useEffect = (effect, deps) => base.useEffect(() => void effect(), deps);
