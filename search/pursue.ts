/** The whole way from a difference, seen once, to a finding: reproduce, shrink, confirm, explain. */
import { isRunaway } from '../oracle/difference.ts';
import { differenceWith, type Judge, type Shown } from '../oracle/judges/judge.ts';
import type { Program } from '../oracle/runner.ts';
import { failureOf } from '../oracle/trace.ts';
import type { Language } from '../properties/arbitrary.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { caseSource, earlierPrograms } from './case-source.ts';
import { explain } from './explain.ts';
import type { Finding } from './finding.ts';
import { asOneProgram, Reproducer, type WithEarlier } from './reproducer.ts';
import { shrink } from './shrink.ts';

/** What a program was drawn from, and what judged it. */
export interface Context {
  property: string;
  language: Language;
  judge: Judge;
}

/** A difference, with the program on which it showed and those that ran before it on that copy. */
export type Sighting = WithEarlier & Shown;

/** How often to run a program: to call its difference certain, and to catch one that is not. */
const RUNS_IF_STEADY = { before: 3, after: 8 };
const TRIES = 12;

/** Returns nothing if the oracle or the previous build is at fault. */
export async function pursue(context: Context, seen: Sighting): Promise<Finding | undefined> {
  const { judge, language, property } = context;
  if (await judge.isExpectedAtFault(seen, seen.program)) return undefined;
  const reproducer = new Reproducer(judge, seen.difference);
  const found = await reproduce(reproducer, seen);
  if (!found) return unrepeatable(context, seen);
  const program = asOneProgram(found);
  if (await judge.isLuck(found, program)) return undefined;

  // A used copy is several times faster than a fresh one, but a warm cache may hide the fault.
  const mayReuse = reproducer.shows === 'always' && (await reproducer.show(program, {}));
  for (const fresh of mayReuse ? [undefined, 'copy' as const] : ['copy' as const]) {
    const smallest = await shrink(reproducer, language, found, fresh);
    const finding = await confirm(reproducer, property, { ...found, ...smallest });
    if (finding) return finding;
  }
  return (await confirm(reproducer, property, found)) ?? unrepeatable(context, seen);
}

/** Learns when the difference shows: always, sometimes, or only after the earlier programs. */
async function reproduce(reproducer: Reproducer, seen: WithEarlier): Promise<Sighting | undefined> {
  const { program, earlier } = seen;
  const first = await reproducer.show(program, { fresh: 'copy' });
  let shown = first ?? (await reproducer.show(program, { fresh: 'copy' }, TRIES));
  if (!first || !(await reproducer.isSteady(program, first, RUNS_IF_STEADY.before)))
    reproducer.shows = 'sometimes';
  if (shown) return { program, earlier: [], ...shown };
  reproducer.shows = 'after earlier scenarios';
  shown = await reproducer.show(asOneProgram(seen), { fresh: 'copy' });
  return shown && { program, earlier, ...shown };
}

/** Runs the very text that will be saved, in new windows. */
async function confirm(
  reproducer: Reproducer,
  property: string,
  seen: Sighting,
): Promise<Finding | undefined> {
  const { judge, symptom } = reproducer;
  const drawn = asOneProgram(seen);
  const last = await reproducer.show(drawn, { fresh: 'copy' });
  const source = await caseSource(seen, (last ?? seen).difference.calls);
  const code = compileProgram(source);
  const program = { ...drawn, code, earlier: earlierPrograms(code, seen.earlier.length) };
  const first = await reproducer.show(program, { fresh: 'window' });
  const retries = isRunaway(symptom) ? 0 : 2 * TRIES;
  const shown = first ?? (await reproducer.show(program, { fresh: 'copy' }, retries));
  if (!shown || (await judge.isLuck(shown, program))) return undefined;
  if (await judge.isExpectedAtFault(shown, program)) return undefined;
  if (!first && (await isLeftInReact(judge, shown, program))) return undefined;
  const isSteady = first && (await reproducer.isSteady(program, first, RUNS_IF_STEADY.after));
  const shows = isSteady ? reproducer.shows : 'sometimes';
  // What an unsteady case needs cannot be told by taking things away.
  const features = shows === 'always' ? seen.program.features() : [];
  const facts = { property, source, features, shows, earlier: seen.earlier.length };
  return explain(judge, program, shown, facts);
}

/** A difference from a React is reported even if it cannot be repeated, unless it was a timeout. */
async function unrepeatable(
  { judge, property }: Context,
  seen: Sighting,
): Promise<Finding | undefined> {
  if (!judge.expectedSide || !judge.expectsSteadily || failureOf(seen.actual)?.stopped)
    return undefined;
  const { program } = seen;
  if (await isLeftInReact(judge, seen, program)) return undefined;
  const source = await caseSource({ program, earlier: [] });
  const facts = { property, source, features: [], earlier: 0 };
  return explain(judge, program, seen, { ...facts, shows: 'sometimes' });
}

/**
 * Whether a difference comes of what earlier programs have left in a React, which seldom gets a fresh copy.
 * React 15 calls `onSelectCapture` only once any program has had an `onSelect`.
 */
async function isLeftInReact(judge: Judge, shown: Shown, program: Program): Promise<boolean> {
  if (!judge.expectedSide || !judge.expectsSteadily) return false;
  const expected = await judge.expectedTrace(program, { fresh: 'window' });
  return !differenceWith(shown.difference, judge.compare(expected, shown.actual));
}
