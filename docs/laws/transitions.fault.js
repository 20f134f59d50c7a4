// Planted fault: a transition is as urgent as any update.
export * from '../../impl/fiber.ts';

export const startTransition = (action) => action();
