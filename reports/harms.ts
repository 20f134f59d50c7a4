/** How much a finding matters, the worst first. */

export const HARMS = ['crash', 'wrong', 'timing', 'quirk'] as const;

export type Harm = (typeof HARMS)[number];

export const HARM_MEANINGS: Record<Harm, string> = {
  crash: 'a valid program throws or hangs',
  wrong: 'a law is broken, or an ordinary program settles on the wrong screen',
  timing: 'the same result by another order or batching',
  quirk: 'the Reacts differ here among themselves, or no ordinary application would notice',
};

export const compareHarms = (a: Harm, b: Harm): number => HARMS.indexOf(a) - HARMS.indexOf(b);
