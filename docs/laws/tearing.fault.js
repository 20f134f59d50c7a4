// Planted fault: a store is read, and not checked again before the commit.
export * from '../../impl/fiber.ts';

export const useSyncExternalStore = (_subscribe, getSnapshot) => getSnapshot();
