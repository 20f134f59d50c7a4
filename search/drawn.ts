/** Runs one program that a user's own fast-check property has drawn. */
import { judgeFor } from '../oracle/judges/index.ts';
import type { Judge } from '../oracle/judges/judge.ts';
import type { Sides } from '../oracle/side.ts';
import type { Trace } from '../oracle/trace.ts';
import { findProperty, type Property } from '../properties/properties.ts';
import { evidenceOf } from './explain.ts';
import type { Evidence } from './finding.ts';
import { type Case, programOf } from './replay.ts';

function judgeOf(sides: Sides, { property }: Case): Judge {
  const { judge, traceParts } = findProperty(property) as Property;
  return judgeFor(judge, sides, traceParts);
}

/** On a fresh copy, so that a seed and a path give the same result whatever ran before. */
export async function judgeDrawn(
  sides: Sides,
  drawn: Case,
): Promise<{ evidence?: Evidence; unjudged?: string }> {
  const judge = judgeOf(sides, drawn);
  const program = { mayThrow: () => false, ...programOf(drawn) };
  const verdict = await judge.judge(program, { fresh: 'copy', retriesIfStopped: true });
  const difference = verdict.differences.findLast(({ isSecondary }) => !isSecondary);
  if (!difference) return { unjudged: verdict.unjudged };
  const shown = { ...verdict, difference };
  if (await judge.isExpectedAtFault(shown, program)) return { unjudged: 'the oracle breaks a law' };
  return { evidence: await evidenceOf(judge, undefined, shown) };
}

export function traceDrawn(sides: Sides, drawn: Case): Promise<Trace> {
  const judge = judgeOf(sides, drawn);
  return judge.trace(sides.candidate, programOf(drawn), {
    traceParts: [...judge.traceParts, 'dom', 'logs'],
    fresh: 'copy',
    retriesIfStopped: true,
  });
}
