/** The whole way from a difference, seen once, to a finding: reproduce, shrink, confirm, explain. */
import { isRunaway } from '../oracle/difference.ts';
import { failureOf } from '../oracle/trace.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { caseSource, earlierPrograms } from './case-source.ts';
import { type Drafts, programOf } from './draft.ts';
import { explain } from './explain.ts';
import type { Finding } from './finding.ts';
import { Goal, type Shown } from './goal.ts';
import { differenceWith, type Pair } from './pair.ts';
import { shrink } from './shrink.ts';

/** How often to run a program: to call its difference certain, and to catch one that is not. */
const RUNS_IF_STEADY = { before: 3, after: 8 };
const TRIES = 12;

/** `earlier` is what ran on the same copy before. Nothing comes of a fluke of the expected side. */
export async function pursue(
  pair: Pair,
  property: string,
  drafts: Drafts,
  seen: Shown,
): Promise<Finding | undefined> {
  if (await pair.isOracleAtFault(seen.difference, programOf(drafts.draft))) return undefined;
  const goal = new Goal(pair, seen.difference);
  const found = await reproduce(goal, drafts);
  if (!found) return unrepeatable(pair, property, drafts, seen);
  const program = programOf(found.draft, found.earlier);
  if (await pair.isLuck(found.shown.difference, found.shown, program)) return undefined;

  // A used copy is several times faster than a fresh one, but a warm cache may hide the fault.
  const mayReuse = goal.shows === 'always' && (await goal.show(program, {}));
  for (const fresh of mayReuse ? [undefined, 'copy' as const] : ['copy' as const]) {
    const smallest = await shrink(goal, found, found.shown, fresh);
    const finding = await confirm(goal, property, smallest, found.shown);
    if (finding) return finding;
  }
  return (await confirm(goal, property, found, seen)) ?? unrepeatable(pair, property, drafts, seen);
}

/** Learns when the difference shows: always, sometimes, or only after the earlier programs. */
async function reproduce(
  goal: Goal,
  { draft, earlier }: Drafts,
): Promise<(Drafts & { shown: Shown }) | undefined> {
  const alone = programOf(draft);
  const first = await goal.show(alone, { fresh: 'copy' });
  let shown = first ?? (await goal.show(alone, { fresh: 'copy' }, TRIES));
  if (!first || !(await goal.isSteady(alone, first, RUNS_IF_STEADY.before)))
    goal.shows = 'sometimes';
  if (shown) return { draft, earlier: [], shown };
  goal.shows = 'after earlier scenarios';
  shown = await goal.show(programOf(draft, earlier), { fresh: 'copy' });
  return shown && { draft, earlier, shown };
}

/** Runs the very text that will be saved, in new windows. */
async function confirm(
  goal: Goal,
  property: string,
  drafts: Drafts,
  seen: Shown,
): Promise<Finding | undefined> {
  const { draft, earlier } = drafts;
  const last = await goal.show(programOf(draft, earlier), { fresh: 'copy' });
  const source = await caseSource(drafts, (last ?? seen).difference.calls);
  const code = compileProgram(source);
  const program = {
    code,
    earlier: earlierPrograms(code, earlier.length),
    features: draft.features,
  };
  const first = await goal.show(program, { fresh: 'window' });
  const retries = isRunaway(goal.symptom) ? 0 : 2 * TRIES;
  const shown = first ?? (await goal.show(program, { fresh: 'copy' }, retries));
  if (!shown || (await goal.pair.isLuck(shown.difference, shown, program))) return undefined;
  if (await goal.pair.isOracleAtFault(shown.difference, program)) return undefined;
  const isSteady = first && (await goal.isSteady(program, first, RUNS_IF_STEADY.after));
  const shows = isSteady ? goal.shows : 'sometimes';
  // What an unsteady case needs cannot be told by taking things away.
  const features = shows === 'always' ? draft.features() : [];
  const facts = { property, source, features, shows, earlier: earlier.length };
  return explain(goal.pair, program, shown, facts);
}

/**
 * Beside a React, what showed once is the candidate's doing, unless a busy machine stopped it.
 * A world keeps no record of what ran before it, so its case could never be replayed.
 */
async function unrepeatable(
  pair: Pair,
  property: string,
  { draft }: Drafts,
  seen: Shown,
): Promise<Finding | undefined> {
  if (!pair.expectsReact || pair.standsAlone || failureOf(seen.actual)?.stopped) return undefined;
  const program = programOf(draft);
  const expected = await pair.trace(pair.expectedSide, program, { fresh: 'window' });
  if (!differenceWith(seen.difference, pair.compare(expected, seen.actual))) return undefined;
  const source = await caseSource({ draft, earlier: [] });
  const facts = { property, source, features: [], earlier: 0 };
  return explain(pair, program, seen, { ...facts, shows: 'sometimes' });
}
