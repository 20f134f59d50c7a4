/** Which of the numbered rules an implementation follows. */
import { readPrebuilt } from '../../impl/loader/built-in.ts';
import type { CloseLook } from '../../properties/explain/symptoms.ts';
import { type Rule, rulebook } from '../../properties/rules.ts';
import { Match } from '../../properties/search/match.ts';
import type { Report } from '../files/report.ts';

export type BrokenRule = Rule & CloseLook;

export interface Conduct {
  summary?: Report['rules'];
  broken: BrokenRule[];
}

/** None for an oracle that is no React. */
export async function tryRulebook(match: Match): Promise<Conduct> {
  const rules = await rulesOfOracle(match);
  if (rules.length === 0) return { broken: [] };
  const outcomes = await match.tryRules(rules);
  const broken = rules.flatMap((rule, index) => {
    const outcome = outcomes[index];
    return outcome?.status === 'broken' ? { ...rule, ...outcome } : [];
  });
  const followed = outcomes.filter(({ status }) => status === 'followed').length;
  const listed = broken.map(({ react, number, sentence, source }) => ({
    react,
    number,
    sentence,
    source,
  }));
  return { summary: { followed, total: rules.length, broken: listed }, broken };
}

/** A later React is held to those of React 16's rules that it still follows. */
async function rulesOfOracle({ workers, sides: { oracle } }: Match): Promise<Rule[]> {
  const { react } = oracle.bundle;
  if (!react) return [];
  if (react === 15 || react === 16) return rulebook(react);
  const react16 = await workers.load(readPrebuilt('react16'));
  return rulesWith(
    'followed',
    rulebook(16),
    new Match(workers, { candidate: oracle, oracle: react16 }),
  );
}

export async function rulesWith<Each extends Rule>(
  status: 'followed' | 'broken',
  rules: Each[],
  match: Match,
): Promise<Each[]> {
  const outcomes = await match.tryRules(rules);
  return rules.filter((_, index) => outcomes[index]?.status === status);
}
