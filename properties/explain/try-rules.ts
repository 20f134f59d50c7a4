/** Runs the cases of the numbered rules on both sides. */
import { FACETS, failureOf, type Trace } from '../../oracle/trace.ts';
import { compileProgram } from '../language/compile.ts';
import type { Rule } from '../rules.ts';
import { type Contestants, Judge, lacksAnExport } from '../search/judge.ts';
import { type CloseLook, lookClosely } from './symptoms.ts';

/** `untried`: the candidate lacks an export for it, or has hung on too many before. */
export type RuleOutcome = { status: 'followed' | 'untried' } | ({ status: 'broken' } & CloseLook);

export type RuleCase = Pick<Rule, 'source' | 'methods'>;

const MAX_HANGS = 2;

export async function tryRules(
  rules: RuleCase[],
  contestants: Contestants,
): Promise<RuleOutcome[]> {
  const judge = new Judge({ ...contestants, arbiter: undefined }, [...FACETS]);
  let hangs = 0;
  let isClean = false;

  async function tryRule({ source, methods }: RuleCase): Promise<RuleOutcome> {
    const code = compileProgram(source);
    if (hangs >= MAX_HANGS) return { status: 'untried' };
    const expected = await judge.run('oracle', code);
    const actual = await judge.run('candidate', code, { fresh: isClean ? undefined : 'copy' });
    const verdict = judge.compare(withoutBystanders(expected, actual, methods), actual);
    // A convention would break every rule whose case has a class. It has a rule of its own.
    const differences = verdict.differences.filter(({ isIncidental }) => !isIncidental);
    isClean = differences.length === 0;
    if (isClean) return { status: 'followed' };
    if (lacksAnExport(actual)) return { status: 'untried' };
    if (!failureOf(actual)?.stopped)
      return { status: 'broken', ...(await lookClosely(code, differences, contestants)) };
    hangs++;
    return { status: 'broken', symptoms: [], uses: [] };
  }

  const outcomes: RuleOutcome[] = [];
  for (const rule of rules) outcomes.push(await tryRule(rule));
  return outcomes;
}

/** A lifecycle method that a library never calls counts only against the rules that speak of it. */
function withoutBystanders(expected: Trace, actual: Trace, methods: string[]): Trace {
  const isBystander = (label: string): boolean =>
    label.startsWith('component') &&
    !methods.includes(label) &&
    !actual.events.some((event) => event.kind === 'hook' && event.label === label);
  const events = expected.events.filter(
    (event) => event.kind !== 'hook' || !isBystander(event.label),
  );
  return { ...expected, events };
}
