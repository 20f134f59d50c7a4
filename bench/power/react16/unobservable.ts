export const UNOBSERVABLE: Record<string, string[]> = {};
