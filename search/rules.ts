/** Runs the cases of the numbered rules on both sides. */
import { compareEachPart } from '../oracle/compare.ts';
import type { Description } from '../oracle/difference.ts';
import { OracleJudge } from '../oracle/judges/oracle.ts';
import type { Side, Sides } from '../oracle/side.ts';
import { failureOf, lacksAnExport, TRACE_PARTS, type Trace } from '../oracle/trace.ts';
import { includesFeatures } from '../properties/features.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { type Rule, rulebook } from '../properties/rules.ts';
import type { Finding } from './finding.ts';
import { openReact } from './reacts.ts';

export interface TriedRule extends Rule {
  /** `untried`: the candidate lacks an export for it, or has hung on too many before. */
  status: 'followed' | 'broken' | 'untried';
  /** The same for the previous build, if there is one. */
  was?: TriedRule['status'];
  /** How its case differs. */
  symptoms: Description[];
}

const MAX_HANGS = 2;

export async function tryRulebook({ candidate, oracle, previous }: Sides): Promise<TriedRule[]> {
  const now = await tryRules({ candidate, oracle }, await rulesOf(oracle));
  const before = previous && (await tryRules({ candidate: previous, oracle }, now));
  return now.map((rule, index) => ({ ...rule, was: before?.[index]?.status }));
}

/** An oracle that is no React has no rules. A later React has those of 16's that it still follows. */
async function rulesOf(oracle: Side): Promise<Rule[]> {
  const { react } = oracle.bundle;
  if (!react) return [];
  if (react === 15 || react === 16) return rulebook(react);
  const tried = await tryRules(
    { candidate: oracle, oracle: await openReact('react16') },
    rulebook(16),
  );
  return tried.filter(({ status }) => status === 'followed');
}

export async function tryRules(sides: Sides, rules: Rule[]): Promise<TriedRule[]> {
  const judge = new OracleJudge(sides, [...TRACE_PARTS]);
  const tried: TriedRule[] = [];
  let hangs = 0;
  for (const rule of rules) {
    if (hangs >= MAX_HANGS) {
      tried.push({ ...rule, status: 'untried', symptoms: [] });
      continue;
    }
    const program = { code: compileProgram(rule.source) };
    const fresh = tried.at(-1)?.status === 'followed' ? undefined : 'copy';
    const whole = await judge.expectedTrace(program, { retriesIfStopped: true });
    const actual = await judge.trace(sides.candidate, program, {
      fresh,
      retriesIfStopped: hangs === 0,
    });
    const symptoms = compareEachPart(withoutBystanders(whole, actual, rule), actual)
      // A convention would break every rule whose case has a class. It has a rule of its own.
      .filter(({ aspect, calls }) => aspect !== 'convention' || calls?.[0]?.kind === 'log')
      .map(({ locator: _, ...data }) => data);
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
  // If the library itself throws, many rules break at once, so none is named.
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
