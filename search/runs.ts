/** How a default check shares its time among the properties. */

export const MOST_RUNS = 300;

/** How many differences that can be no worse than `timing` are shrunk. */
export const MILD_PER_PROPERTY = 3;

/** Stopping a program from outside takes seconds. After this many, a series of batches gives up. */
export const MAX_STOPS = 4;

/** These vary few constructs, or share their scenarios' shape with others, so fewer cover them. */
const FEWER_RUNS: Record<string, number> = {
  dom: 150,
  identity: 100,
  moves: 75,
  refs: 200,
  context: 150,
  classes: 175,
  children: 200,
  fragments: 150,
  'action-props': 100,
  server: 200,
  hydration: 200,
  'suspense-markup': 150,
  page: 125,
  rarities: 200,
  mixed: 225,
};

export const defaultRuns = (property: string): number => FEWER_RUNS[property] ?? MOST_RUNS;
