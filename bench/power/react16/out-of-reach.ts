export const OUT_OF_REACH: Record<string, string> = {};
