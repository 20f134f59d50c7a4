/** Surviving mutants that no program can tell from React, with the reason. Model-labelled. */
export const UNOBSERVABLE: Record<string, string[]> = {};

export function whyUnobservable(id: string): string | undefined {
  return Object.keys(UNOBSERVABLE).find((reason) => UNOBSERVABLE[reason]?.includes(id));
}
