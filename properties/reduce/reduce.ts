/** The order in which a scenario's shrinking moves are tried. */

import { tidy } from '../language/needs.ts';
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';
import { unmarkedIn } from '../language/unmarked.ts';
import { eachMove, finishing, inTurn, repeated } from '../passes.ts';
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

function finish(moved: Term, before: Term): Term | undefined {
  if (moved === before) return undefined;
  const scenario = tidy(flattenBlocks(moved));
  // A move can bring two equal keys together, or misplace a prop. That would test something else.
  const isMisuse = unmarkedIn(scenario).some((feature) => !unmarkedIn(before).includes(feature));
  return isMisuse ? undefined : scenario;
}

export const SHRINK_SCENARIO = finishing(
  inTurn(
    repeated(inTurn(...PASSES.map(eachMove)), printScenario),
    eachMove(() => [renumber]),
  ),
  finish,
);
