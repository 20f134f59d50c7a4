/** How much a finding matters. */
import type { Harm } from '../search/finding.ts';

/** The worst first. */
export const HARM_MEANINGS: Record<Harm, string> = {
  crash: 'a valid program throws or hangs',
  wrong: 'a law is broken, or an ordinary program settles on the wrong screen',
  timing: 'the same result by another order or batching',
  quirk: 'another React does the same, or no ordinary application would notice',
};

export const HARMS = Object.keys(HARM_MEANINGS) as Harm[];
