/** The experiments on one finding's case, from which its harm and its cause are told. */
import { compareLaws } from '../../oracle/compare-laws.ts';
import { isCrash } from '../../oracle/difference.ts';
import { isLawKind, kindOfBreach } from '../../oracle/laws/laws.ts';
import type { Lens } from '../../oracle/page/lenses.ts';
import type { Runner } from '../../oracle/runner.ts';
import { readSpot } from '../../oracle/spots.ts';
import { failureOf } from '../../oracle/trace.ts';
import { AUDIT, type Contestants, Judge, lacksAnExport } from '../search/judge.ts';
import { type Charge, type CompiledCase, tryCase } from '../search/rerun.ts';
import { locate } from './locate.ts';
import { type CloseLook, lookClosely } from './symptoms.ts';

export const VOTES = ['expected', 'actual', 'neither'] as const;

export type Vote = (typeof VOTES)[number];

export interface Diagnosis extends CloseLook {
  /** Which side each React takes, of those that can run the case. */
  reacts: Record<string, Vote>;
  stack: string[];
  /** The observation that differs, on the expected side and on the actual one. */
  readings: (string | undefined)[];
  /** The kind of a breach that comes with an ordinary difference. */
  breach?: string;
  /** The lenses under which the difference goes away. */
  cures: Lens[];
}

const CURES: Lens[] = [
  'uniqueKeys',
  'explicitKeys',
  'nativeListeners',
  'idleHandlers',
  'solidUpdates',
  'laterRoots',
  'laterUpdates',
];

/** Nearly any fault of a child diff goes away with other keys or timing, so those tell nothing. */
function curesOfBreach(kind: string): Lens[] {
  const isMisplaced = kind === kindOfBreach('screen', 'nodes');
  return ['uniqueKeys', 'laterRoots', ...(isMisplaced ? (['steadyTops'] as const) : [])];
}

export async function diagnose(
  program: CompiledCase,
  contestants: Contestants,
  panel: [name: string, runner: Runner][],
): Promise<Diagnosis | null> {
  const charge = await tryCase(program, contestants, 'copy');
  if ('status' in charge || charge.difference.kind !== program.kind) return null;
  const { code, kind } = program;
  const { difference, verdict } = charge;
  const facts = {
    reacts: await poll(charge, code, panel),
    stack: await locate(charge, code),
    readings: [verdict.expected, verdict.actual].map((trace) => readSpot(difference, trace)),
  };
  if (isCrash(kind)) return { ...facts, symptoms: [], uses: [], cures: [] };
  const breach = isLawKind(kind) ? undefined : await breachWith(charge, code);
  const cures: Lens[] = [];
  for (const lens of isLawKind(kind) || breach ? curesOfBreach(breach ?? kind) : CURES)
    if (await isCuredBy(lens, charge, code)) cures.push(lens);
  if (isLawKind(kind)) return { ...facts, symptoms: [], uses: [], cures };
  return { ...facts, ...(await lookClosely(code, [difference], contestants)), breach, cures };
}

async function poll(
  { difference, verdict, judge }: Charge,
  code: string,
  panel: [string, Runner][],
): Promise<Diagnosis['reacts']> {
  const votes: Diagnosis['reacts'] = {};
  for (const [name, runner] of panel) {
    const trace = await judge.run(runner, code);
    if (lacksAnExport(trace)) continue;
    const seen = readSpot(difference, trace);
    const side = (['expected', 'actual'] as const).find(
      (each) => readSpot(difference, verdict[each]) === seen,
    );
    votes[name] = side ?? 'neither';
  }
  return votes;
}

async function isCuredBy(
  lens: Lens,
  { difference, verdict, judge }: Charge,
  code: string,
): Promise<boolean> {
  const expected = await judge.run('oracle', code, { lens });
  const actual = await judge.run('candidate', code, { lens });
  if (failureOf(expected) || failureOf(actual)) return false;
  const [wanted, found] = [expected, actual].map((trace) => readSpot(difference, trace));
  if (wanted === readSpot(difference, verdict.expected) && found !== undefined)
    return wanted === found;
  // The lens has changed the program so much that this very observation says nothing.
  const remaining = judge.compare(expected, actual).differences;
  return remaining.every(({ kind, isIncidental }) => isIncidental && kind !== difference.kind);
}

async function breachWith(
  { difference, judge }: Charge,
  code: string,
): Promise<string | undefined> {
  if (difference.isIncidental) return undefined;
  const auditor = new Judge(judge.contestants, AUDIT);
  const actual = await auditor.run('candidate', code, { fresh: 'copy' });
  if (!actual.events.some(({ kind }) => kind === 'breach')) return undefined;
  const breaches = compareLaws(await auditor.run('oracle', code), actual);
  return breaches.find(({ step }) => step === difference.step)?.kind;
}
