/** Whether a rule's case and a finding's go wrong alike, as the magnifier shows them. */
import type { CloseLook, Symptom } from '../../properties/explain/symptoms.ts';
import type { BrokenRule } from './rules.ts';

/** A symptom that says so much that any two cases which show it have a cause in common. */
export function signOf({ sort, kind, name }: Symptom, uses: string[]): string | undefined {
  if (sort === 'calls') return kind.startsWith('order of ') ? kind : undefined;
  if (sort !== 'result') return sort === 'does not throw' ? undefined : kind;
  const isOnControl = uses.some((use) => /^<(input|textarea|select|option)>/.test(use));
  return name && isOnControl ? `${kind.split(' ')[0]} ${name}` : undefined;
}

const isWithin = (part: string[], whole: string[]): boolean =>
  part.every((use) => whole.includes(use));

/** The more the likelier. 0: the rule does not explain it. */
function likeness(symptom: Symptom, uses: string[], rule: BrokenRule): number {
  const sign = signOf(symptom, uses);
  const needsNoMore = isWithin(rule.uses, [...uses, 'handler']);
  if (sign && needsNoMore && rule.symptoms.some((each) => signOf(each, rule.uses) === sign))
    return 3;
  if (!isWithin(uses, rule.uses)) return 0;
  const hasSameParts = uses.length === rule.uses.length;
  const hasSameKind = rule.symptoms.some(({ kind }) => kind === symptom.kind);
  // With no parts to go by, a wrong page could be anything.
  if (uses.length === 0) return hasSameParts && hasSameKind && symptom.sort === 'calls' ? 2 : 0;
  if (hasSameKind) return hasSameParts ? 2 : 1;
  return hasSameParts && rule.symptoms.some(({ sort }) => sort === symptom.sort) ? 1 : 0;
}

/** Where a rule on just these parts is broken, one on these and more is most likely about the rest. */
function closest(broken: BrokenRule[], uses: string[]): BrokenRule[] {
  const hasOwnRule = uses.length > 0 && broken.some((rule) => `${rule.uses}` === `${uses}`);
  return hasOwnRule ? broken.filter((rule) => isWithin(rule.uses, [...uses, 'handler'])) : broken;
}

/** Of equally likely rules, one that names the method in question. Failing that, none is named. */
export function ruleExplaining(look: CloseLook, broken: BrokenRule[]): BrokenRule | undefined {
  const [symptom] = look.symptoms;
  if (!symptom) return undefined;
  const rules = closest(broken, look.uses);
  const scores = rules.map((rule) => likeness(symptom, look.uses, rule));
  const likeliest = rules.filter((_, index) => scores[index] === Math.max(1, ...scores));
  if (likeliest.length === 1) return likeliest[0];
  const method = symptom.kind.includes('did-mount')
    ? 'componentDid'
    : /\b[a-z]+[A-Z]\w+/.exec(symptom.kind)?.[0];
  return likeliest.find(({ methods }) => method && methods.some((each) => each.includes(method)));
}
