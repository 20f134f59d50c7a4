/** Runs the cases of the numbered rules on both sides. */
import { compareEachPart } from '../oracle/compare.ts';
import type { Description } from '../oracle/difference.ts';
import { FACETS, failureOf, lacksAnExport, type Trace } from '../oracle/trace.ts';
import { includesFeatures } from '../properties/features.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { type Rule, rulebook } from '../properties/rules.ts';
import type { Finding } from './finding.ts';
import { Pair } from './pair.ts';
import { openReact } from './reacts.ts';
import type { Sides } from './side.ts';

export interface TriedRule extends Rule {
  /** `untried`: the candidate lacks an export for it, or has hung on too many before. */
  status: 'followed' | 'broken' | 'untried';
  /** How its case differs. */
  symptoms: Description[];
}

const MAX_HANGS = 2;

/** An oracle that is no React has no rules. A later React has those of 16's that it still follows. */
export async function tryRulebook({ candidate, oracle }: Sides): Promise<TriedRule[]> {
  const { react } = oracle.bundle;
  if (!react) return [];
  if (react === 15 || react === 16) return tryRules({ candidate, oracle }, rulebook(react));
  const tried = await tryRules(
    { candidate: oracle, oracle: await openReact('react16') },
    rulebook(16),
  );
  return tryRules(
    { candidate, oracle },
    tried.filter(({ status }) => status === 'followed'),
  );
}

export async function tryRules(sides: Sides, rules: Rule[]): Promise<TriedRule[]> {
  const pair = new Pair(sides, [...FACETS]);
  const tried: TriedRule[] = [];
  let hangs = 0;
  for (const rule of rules) {
    if (hangs >= MAX_HANGS) {
      tried.push({ ...rule, status: 'untried', symptoms: [] });
      continue;
    }
    const program = { code: compileProgram(rule.source) };
    const fresh = tried.at(-1)?.status === 'followed' ? undefined : 'copy';
    const whole = await pair.trace(pair.expectedSide, program);
    const actual = await pair.trace(sides.candidate, program, { fresh });
    const symptoms = compareEachPart(withoutBystanders(whole, actual, rule), actual)
      // A convention would break every rule whose case has a class. It has a rule of its own.
      .filter(({ aspect, calls }) => aspect !== 'convention' || calls?.[0]?.kind === 'log')
      .map(({ spot: _, ...data }) => data);
    const failed = lacksAnExport(actual) ? 'untried' : 'broken';
    tried.push({ ...rule, status: symptoms.length > 0 ? failed : 'followed', symptoms });
    if (failureOf(actual)?.stopped) hangs++;
  }
  return tried;
}

/** A lifecycle method that a library never calls counts only against the rules that speak of it. */
function withoutBystanders(expected: Trace, actual: Trace, { methods }: Rule): Trace {
  const isBystander = (label: string): boolean =>
    label.startsWith('component') &&
    !methods.includes(label) &&
    !actual.events.some((event) => event.kind === 'hook' && event.label === label);
  const events = expected.events.filter((each) => each.kind !== 'hook' || !isBystander(each.label));
  return { ...expected, events };
}

/**
 * The broken rule that a finding is a case of: the finding needs what the rule is about and nothing
 * else of note, and goes wrong as the rule's case does. Of two that fit equally well, neither is named.
 */
export function ruleFor(finding: Finding, rules: TriedRule[]): TriedRule | undefined {
  const { difference, features } = finding;
  // A library that trips breaks every rule whose case gets that far.
  if (finding.thrownAt) return undefined;
  const goesWrongAlike = (each: Description): boolean =>
    (['aspect', 'how', 'subject', 'field', 'name'] as const).every(
      (part) => each[part] === difference[part],
    );
  const isAbout = (rule: Rule): boolean =>
    includesFeatures(features, rule.features) &&
    includesFeatures([...rule.features, 'function-components'], features);
  const [best, second] = rules
    .filter(
      (rule) => rule.status === 'broken' && isAbout(rule) && rule.symptoms.some(goesWrongAlike),
    )
    .sort((a, b) => b.features.length - a.features.length);
  return best?.features.length === second?.features.length ? undefined : best;
}
