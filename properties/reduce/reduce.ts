/** Shrinks a scenario: tries move after move, and keeps each that leaves the difference standing. */

import { tidy } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';
import { untaggedIn } from '../language/untagged.ts';
import {
  deletions,
  hoists,
  type Move,
  positionDeletions,
  simplifications,
  singleDeletions,
  splices,
} from './moves.ts';
import {
  componentMerges,
  featureRemovals,
  flattenBlocks,
  flattenIds,
  inlinings,
  plainerUpdates,
  renumber,
} from './restructure.ts';

export interface Goal {
  /** Whether the same kind of difference still shows. Any other would be a slide to another fault. */
  stillFails(scenario: Term, source: string): Promise<boolean>;
  isOutOfBudget(): boolean;
}

/** The moves that cut the most come first. */
const PASSES: ((scenario: Term) => Move[])[] = [
  featureRemovals,
  () => [flattenIds],
  deletions,
  componentMerges,
  hoists,
  inlinings,
  plainerUpdates,
  simplifications,
  splices,
  positionDeletions,
  singleDeletions,
];

export async function reduce(scenario: Term, goal: Goal): Promise<Term> {
  let best = scenario;
  let bestSource = printScenario(scenario);
  const tried = new Set([bestSource]);

  const attempt = async (move: Move): Promise<void> => {
    const moved = move(best);
    if (moved === best) return;
    const candidate = tidy(flattenBlocks(moved));
    const source = printScenario(candidate);
    // The same program from plainer terms: it no longer claims a feature that it does not use.
    if (source === bestSource) best = candidate;
    if (tried.has(source)) return;
    tried.add(source);
    // A move can bring two equal keys together, or leave a prop out of place: a matter of its own.
    if (untaggedIn(candidate).some((feature) => !untaggedIn(best).includes(feature))) return;
    if (await goal.stillFails(candidate, source)) [best, bestSource] = [candidate, source];
  };

  for (let before = ''; before !== bestSource; ) {
    before = bestSource;
    for (const pass of PASSES) {
      for (const move of pass(best)) {
        if (goal.isOutOfBudget()) return best;
        await attempt(move);
      }
    }
  }
  await attempt(renumber);
  return best;
}
