/** What a finding is put down to. Findings with the same cause are reported as one. */
import { familyOf, isCrash } from '../../oracle/difference.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import type { Lens } from '../../oracle/page/lenses.ts';
import type { Diagnosis } from '../../properties/explain/diagnose.ts';
import { type Feature, family } from '../../properties/features.ts';
import { idOf, narrowFeatures } from '../../properties/finding.ts';
import type { Finding } from '../files/report.ts';
import type { Unexplained } from '../stored-cases.ts';
import { isOnlyADefault, isPlannedThrow, MISUSES } from './harm.ts';
import { ruleExplaining, signOf } from './likeness.ts';
import type { BrokenRule } from './rules.ts';

export type Attribution = Pick<Finding, 'cause' | 'rule'>;

/** What it means that a difference goes away under a lens. */
interface Reading {
  title: string;
  /** The cases of the rules on that matter. */
  rules: string[];
  /** The lens takes away so much that it proves something only if one of those is broken. */
  isBlunt?: boolean;
}

const READINGS: Partial<Record<Lens, Reading>> = {
  uniqueKeys: {
    title: 'Siblings that share a key are treated differently',
    rules: ['duplicate-keys'],
  },
  explicitKeys: {
    title: 'Children without a key are matched up differently',
    rules: ['holes', 'single-child', 'same-type-and-key'],
  },
  nativeListeners: {
    title: 'Events reach their handlers by another way',
    rules: ['delegation'],
    isBlunt: true,
  },
  idleHandlers: {
    title: 'An event that fires during a render is handled differently',
    rules: ['suppression'],
    isBlunt: true,
  },
  solidUpdates: {
    title: 'An update of null is treated differently',
    rules: ['null-update', 'updaters'],
  },
  laterRoots: {
    title: 'A render that is called during other work happens at another time',
    rules: ['render-in-commit'],
  },
  laterUpdates: {
    title: 'Updates are applied at another time',
    rules: ['sync-outside-batch', 'flush-at-batch-end'],
    isBlunt: true,
  },
};

/** Things that go wrong around a library, with the features that stage them. It has one way to cope with each. */
const MISHAPS = {
  misuse: ['A misuse of the API is treated differently', ...MISUSES],
  error: ['Work goes on differently after an uncaught error', 'errors'],
  mismatch: ['Markup that does not match is mended differently', 'mismatches'],
  edit: ['A page that another script has changed is updated differently', ...family('page-edits')],
  object: [
    'An object is turned into text differently',
    'object-keys',
    'object-attributes',
    'object-fields',
  ],
} satisfies Record<string, [title: string, ...needed: Feature[]]>;

export function attribute(
  finding: Unexplained,
  diagnosis: Diagnosis | null,
  broken: BrokenRule[],
): Attribution {
  const alone = { cause: { key: finding.id } };
  if (!diagnosis) return alone;
  if (isCrash(finding.kind)) return ofCrash(finding, diagnosis) ?? alone;
  if (finding.from === 'probe') {
    // It is a rung of the ladder, and so stays a finding of its own.
    const { rule } = byLens(diagnosis, broken) ?? byRule(diagnosis, broken) ?? {};
    return byMishap(finding) ?? { ...alone, rule };
  }
  if (isLawKind(finding.kind) || diagnosis.breach) return byLaw(finding, diagnosis);
  return (
    byLens(diagnosis, broken) ??
    byMishap(finding) ??
    byDefaults(diagnosis, broken) ??
    byRule(diagnosis, broken) ??
    bySign(diagnosis) ??
    byLackingValue(finding, diagnosis) ??
    byNarrowFeatures(finding) ??
    alone
  );
}

/** A rung of the ladder stays alone here too. Where the program throws, the place tells nothing. */
function ofCrash(finding: Unexplained, diagnosis: Diagnosis): Attribution | undefined {
  if (finding.from === 'probe') return isMisuse(finding) ? byMishap(finding) : undefined;
  return isPlannedThrow(finding.kind) ? byMishap(finding) : byThrower(diagnosis);
}

/** An ordinary difference that comes with a breach is that breach, as the oracle shows it. */
function byLaw(finding: Unexplained, { breach = finding.kind, cures }: Diagnosis): Attribution {
  // After an uncaught error any law may break, each for a reason of its own.
  const mishap = finding.features.includes('errors') ? undefined : byMishap(finding)?.cause.key;
  const key = cures[0] ?? mishap ?? idOf({ ...finding, kind: breach });
  return { cause: { key, ...(breach !== finding.kind && { breach }) } };
}

/** With the caller, since a library may throw all of its errors from one helper. */
function byThrower({ stack }: Diagnosis): Attribution | undefined {
  return stack.length > 0 ? { cause: { key: `thrown ${stack.slice(0, 2).join(' ')}` } } : undefined;
}

/** Shrinking has shown that the difference goes away without the feature. */
function byMishap({ features }: Unexplained): Attribution | undefined {
  for (const [key, [title, ...needed]] of Object.entries(MISHAPS))
    if (needed.some((feature) => features.includes(feature))) return { cause: { key, title } };
  return undefined;
}

const isMisuse = ({ features }: Unexplained): boolean =>
  MISUSES.some((feature) => features.includes(feature));

function byDefaults(diagnosis: Diagnosis, broken: BrokenRule[]): Attribution | undefined {
  if (!diagnosis.symptoms.some((each) => isOnlyADefault(each, diagnosis.uses))) return undefined;
  const cause = { key: 'defaults', title: "A field's markup holds another default value" };
  return { ...byRule(diagnosis, broken), cause };
}

/** The library never gives a value, or gives the same each time where React gives none. */
function byLackingValue({ kind }: Unexplained, { readings }: Diagnosis): Attribution | undefined {
  const isLacking = readings.some((each) => each === 'undefined' || each === 'null');
  if (familyOf(kind) !== 'values' || !isLacking) return undefined;
  return { cause: { key: `${kind} ${readings[1]}` } };
}

/** Shrinking has shown that it needs just these, and they leave room for few faults. */
function byNarrowFeatures(finding: Unexplained): Attribution | undefined {
  const features = narrowFeatures(finding);
  return features && { cause: { key: `needs ${features.join(' ')}` } };
}

function byLens(diagnosis: Diagnosis, broken: BrokenRule[]): Attribution | undefined {
  for (const lens of diagnosis.cures) {
    const reading = READINGS[lens];
    if (!reading) continue;
    const { title, rules, isBlunt } = reading;
    const [rule] = rules.flatMap((name) => broken.filter((each) => each.name === name));
    if (isBlunt && !rule) continue;
    return { cause: { key: lens, title }, rule: rule && cited(rule) };
  }
  return undefined;
}

function byRule(diagnosis: Diagnosis, broken: BrokenRule[]): Attribution | undefined {
  const rule = ruleExplaining(diagnosis, broken);
  return rule && { cause: { key: `rule ${rule.react} ${rule.number}` }, rule: cited(rule) };
}

function bySign({ symptoms: [symptom], uses }: Diagnosis): Attribution | undefined {
  const key = symptom && signOf(symptom, uses);
  return key ? { cause: { key } } : undefined;
}

const cited = ({ react, number, sentence }: BrokenRule): Finding['rule'] => ({
  react,
  number,
  sentence,
});
