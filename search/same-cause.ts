/** The one answer to "is this the same bug?": for what to shrink, and for what to report as one. */
import { type Change, isSameSymptom, isThrow, type Symptom } from '../oracle/difference.ts';
import { includesFeatures, usageOf } from '../properties/features.ts';
import { CONCURRENT, WORLD_PROPERTIES } from '../properties/worlds/features.ts';
import type { Clues, Finding, Signature } from './finding.ts';
import { isMild } from './harm.ts';

/** A difference that is not shrunk yet has no clues. */
type Told = Signature & Partial<Clues & Pick<Finding, 'harm' | 'standsAlone'>>;

/** Above all, a fix must not hide a regression that has the same symptom. */
const ACCOUNTS_FOR: Record<Change | 'unjudged', (Change | undefined)[]> = {
  unjudged: [undefined],
  regressed: ['regressed', 'changed', undefined],
  changed: ['changed', undefined],
  fixed: ['fixed'],
};

/** What worlds are made of. Faults of every sort need these, so they say little of a cause. */
const COMMON: string[] = WORLD_PROPERTIES.flatMap((each) => [...each.leansOn, ...each.mixesWith]);

const specificsOf = ({ features, standsAlone }: Told): string[] =>
  standsAlone ? [] : features.filter((name) => !COMMON.includes(name));

/** What makes a case a matter of timing. Every way to suspend counts as one. */
function timingOf({ features }: Told): string {
  const suspends = includesFeatures(features, ['suspense']);
  const others = CONCURRENT.filter((name) => name !== 'use' && features.includes(name));
  return [suspends ? 'suspense' : [], others].flat().join();
}

/** Whether `other` is put down to the cause of `known`. */
export function sameCause(known: Told, other: Told): boolean {
  if (known.shows !== other.shows) return false;
  if (!ACCOUNTS_FOR[known.change ?? 'unjudged'].includes(other.change)) return false;
  if (known.thrownAt && known.thrownAt === other.thrownAt) return true;

  const specifics = specificsOf(known);
  // A graver case that needs more than the known one may well have a fault of its own.
  const mayFollow = `${specifics}` === `${specificsOf(other)}` || isMild(other.harm);
  const sharesSpecifics = specifics.length > 0 && includesFeatures(other.features, specifics);
  const isShrunk = !!other.alsoShows;
  if (isShrunk && sharesSpecifics && (mayFollow || isThrow(known.symptom))) return true;
  if (isShrunk && breaksLawAlike(known, other)) return true;

  if (known.thrownAt && other.thrownAt) return false;
  if (!includesFeatures(other.features, known.features)) return false;
  if (usageOf(known.features) !== 'ordinary') return known.symptom.aspect === other.symptom.aspect;
  const symptoms = [other.symptom, ...((mayFollow && other.alsoShows) || [])];
  return symptoms.some((each) => isAlike(each, known.symptom));
}

/** Where work is put off, the tree that a fault happens to strike varies more than the fault does. */
function breaksLawAlike(a: Told, b: Told): boolean {
  const isSameLaw = a.symptom.aspect === 'law' && a.symptom.subject === b.symptom.subject;
  const isAlike = isSameLaw && (a.symptom.subject !== 'screen' || a.symptom.how === b.symptom.how);
  return isAlike && timingOf(a) !== '' && timingOf(a) === timingOf(b);
}

/** One wrong order shows between many pairs of calls, and one wrong value in many calls. */
function isAlike(a: Symptom, b: Symptom): boolean {
  if (a.aspect !== b.aspect || a.how !== b.how) return false;
  if (a.aspect === 'calls' && a.how === 'order') return true;
  return a.aspect === 'values' && a.field !== 'value' ? a.field === b.field : isSameSymptom(a, b);
}
