/** Runs the cases of the numbered rules on both sides. */
import { FACETS, failureOf } from '../../oracle/trace.ts';
import { compileProgram } from '../language/compile.ts';
import { type Contestants, Judge, lacksAnExport } from '../search/judge.ts';
import { type CloseLook, lookClosely } from './symptoms.ts';

/** `untried`: the candidate lacks an export for it, or has hung on too many before. */
export type RuleOutcome = { status: 'followed' | 'untried' } | ({ status: 'broken' } & CloseLook);

const MAX_HANGS = 2;

export async function tryRules(
  sources: string[],
  contestants: Contestants,
): Promise<RuleOutcome[]> {
  const judge = new Judge({ ...contestants, arbiter: undefined }, [...FACETS]);
  let hangs = 0;
  let isClean = false;

  async function tryRule(code: string): Promise<RuleOutcome> {
    if (hangs >= MAX_HANGS) return { status: 'untried' };
    const expected = await judge.run('oracle', code);
    const fresh = isClean ? undefined : 'copy';
    const verdict = await judge.hear({ code, expected }, { fresh });
    // A convention would break every rule whose case has a class. It has a rule of its own.
    const differences = verdict.differences.filter(({ isIncidental }) => !isIncidental);
    isClean = differences.length === 0;
    if (isClean) return { status: 'followed' };
    if (lacksAnExport(verdict.actual)) return { status: 'untried' };
    if (!failureOf(verdict.actual)?.stopped)
      return { status: 'broken', ...(await lookClosely(code, differences, contestants)) };
    hangs++;
    return { status: 'broken', symptoms: [], uses: [] };
  }

  const outcomes: RuleOutcome[] = [];
  for (const source of sources) outcomes.push(await tryRule(compileProgram(source)));
  return outcomes;
}
