/** A finding's harm, from what differs and from what the experiments on its case showed. */
import { familyOf, isConvention, isCrash, RUNAWAY } from '../../oracle/difference.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import type { Diagnosis } from '../../properties/explain/diagnose.ts';
import type { Symptom } from '../../properties/explain/symptoms.ts';
import { type Feature, includesFeatures } from '../../properties/features.ts';
import type { Signature } from '../../properties/finding.ts';
import type { Harm } from '../../reports/harms.ts';

export const MISUSES: Feature[] = [
  'invalid-elements',
  'invalid-props',
  'invalid-calls',
  'malformed-props',
  'server-errors',
];

/** Not refused, but React warns of it, has deprecated it, or does not document it. */
const ODDITIES: Feature[] = [
  'duplicate-keys',
  'falsy-verdicts',
  'state-writes',
  'factory-components',
  'unknown-attributes',
  'void-elements',
  'context',
  'mismatches',
  'document-roots',
  'page-edits',
  'object-keys',
  'object-attributes',
  'object-fields',
  'odd-objects',
  'updater-calls',
  'class-shapes',
  'other-documents',
];

/** What a program reads of these depends on how far the updates have got. */
const PROGRESS =
  /(state|props|context|sees text|fields show value|findDOMNode value|refs|current| n)$/i;

export function harmOf(
  { kind, features }: Signature,
  { reacts = {}, breach, symptoms = [], uses = [], readings = [] }: Partial<Diagnosis> = {},
): Harm {
  const needs = (some: Feature[]): boolean =>
    some.some((feature) => includesFeatures(features, [feature]));
  if (kind === RUNAWAY) return 'crash';
  if (isLawKind(kind) || breach) return 'wrong';
  const votes = new Set(Object.values(reacts));
  if (votes.size > 1 || votes.has('actual') || needs(MISUSES)) return 'quirk';
  // An error that nothing catches has broken the application already.
  const plansAnError = features.includes('errors');
  if (isCrash(kind) && !(plansAnError && isPlannedThrow(kind))) return 'crash';
  const isMirror = symptoms.some((symptom) => isOnlyADefault(symptom, uses));
  const isStillOn = kind === 'attribute value' && features.includes('boolean-attributes');
  const isBlank = symptoms.some((symptom) => isEmptyOrAbsent(symptom, readings));
  if (plansAnError || needs(ODDITIES) || isMirror || isStillOn || isBlank) return 'quirk';
  return harmOfOrdinary(kind);
}

/** The program's own error, which has got out at another place or time. */
export const isPlannedThrow = (kind: string): boolean => kind.endsWith('planned');

/** What a field shows is its live state. Its markup holds only what a reset would bring back. */
export function isOnlyADefault({ kind, name }: Symptom, uses: string[]): boolean {
  if (kind.startsWith('dom ')) return uses.includes('<textarea>');
  return kind.startsWith('attribute ') && name === 'value' && uses.includes('<input>');
}

/** These two mean the same when they are empty as when they are absent. */
function isEmptyOrAbsent({ name }: Symptom, readings: Diagnosis['readings']): boolean {
  return (name === 'class' || name === 'style') && `${readings.toSorted()}` === '"",absent';
}

function harmOfOrdinary(kind: string): Harm {
  if (isConvention(kind) || kind === 'moves') return 'quirk';
  // An application does something in a handler, so one that is skipped leaves the wrong screen.
  if (/^missing (handler|on[A-Z])/.test(kind)) return 'wrong';
  const family = familyOf(kind);
  if (family === 'calls' || family === 'identity') return 'timing';
  if (family === 'values') return PROGRESS.test(kind) ? 'timing' : 'quirk';
  return 'wrong';
}
