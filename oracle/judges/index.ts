import type { Sides } from '../side.ts';
import { TRACE_PARTS, type TracePart } from '../trace.ts';
import { AuditJudge } from './audit.ts';
import type { Judge, JudgeName } from './judge.ts';
import { ModelJudge } from './model.ts';
import { OracleJudge } from './oracle.ts';
import { AgainstPrevious } from './previous.ts';

const JUDGES = { oracle: OracleJudge, audit: AuditJudge, model: ModelJudge };

/** `traceParts` are those that the oracle is to compare. The other judges know what they need. */
export function judgeFor(
  name: JudgeName | undefined,
  sides: Sides,
  traceParts: TracePart[] = [...TRACE_PARTS],
): Judge {
  const judge = new JUDGES[name ?? 'oracle'](sides, traceParts);
  return sides.previous ? new AgainstPrevious(judge, sides.previous) : judge;
}
