/** Odd values come about by chance, and shrinking may take them out, so they are looked for rather than tagged. */

import { PLAINERS } from '../features.ts';
import { mapParts, type Term } from './term.ts';

/** Returns the same tree if an ordinary application could have written all of it. */
export const withoutOddValues = (scenario: Term): Term => plainer(scenario) ?? scenario;

function plainer(each: Term, element?: Term): Term | null {
  for (const rule of PLAINERS) {
    const instead = rule(each, element);
    if (instead !== undefined) return instead;
  }
  return mapParts(each, (part) => plainer(part, each.sort === 'element' ? each : element));
}
