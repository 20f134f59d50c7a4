/** Libraries differ on whether -0 is a change from 0, and no application would notice. */
export const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
