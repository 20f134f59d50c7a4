/** The one answer to "is this the same bug?": for what to shrink, and for what to report as one. */
import { type Change, isSameSymptom, isThrow, type Symptom } from '../oracle/difference.ts';
import { includesFeatures, usageOf } from '../properties/features.ts';
import { CONCURRENT, WORLD_PROPERTIES } from '../properties/worlds/features.ts';
import { type Clues, type Finding, type Known, type Signature, signatureOf } from './finding.ts';
import { isAtLeast, isMild } from './harm.ts';

/** What is known of a difference. One that is not shrunk yet has only its signature. */
type Facts = Signature & Partial<Clues & Pick<Finding, 'harm' | 'judge'>>;

/** For each way that a change went, those that it can explain. A fix must never hide a regression. */
const EXPLAINS: Record<Change | 'against the oracle', (Change | undefined)[]> = {
  'against the oracle': [undefined],
  regressed: ['regressed', 'changed', undefined],
  changed: ['changed', undefined],
  fixed: ['fixed'],
};

/** Lists, state, context and effects. Faults of every sort need these, so they say little of a cause. */
const COMMON: string[] = WORLD_PROPERTIES.flatMap((each) => [...each.leansOn, ...each.mixesWith]);

/** The features that point to one part of a library, such as `Children` or hydration. */
const specificFeaturesOf = ({ features, judge }: Facts): string[] =>
  judge === 'model' ? [] : features.filter((name) => !COMMON.includes(name));

/** The features by which a library puts off work. Every way to suspend counts as one. */
function deferringFeaturesOf({ features }: Facts): string {
  const suspends = includesFeatures(features, ['suspense']);
  const others = CONCURRENT.filter((name) => name !== 'use' && features.includes(name));
  return [suspends ? 'suspense' : [], others].flat().join();
}

/**
 * Like `sameCause`, for a difference that is not shrunk yet. Between two builds it must run all the changed
 * lines that the known case runs. If it does, it is of that change, unless it may do more harm.
 */
export function accountsFor(known: Known, sighted: Known): boolean {
  const { change, ranLines = [], harm } = known;
  const ran = change && ranLines.length > 0 && sighted.ranLines && new Set(sighted.ranLines);
  if (ran && !ranLines.every((line) => ran.has(line))) return false;
  const isNoWorse =
    ran && harm && isAtLeast(harm, sighted.harm) && EXPLAINS[change].includes(sighted.change);
  return isNoWorse || sameCause(signatureOf(known), signatureOf(sighted));
}

/** Whether `other` is put down to the cause of `known`. `docs/findings.md` has these rules in words. */
export function sameCause(known: Facts, other: Facts): boolean {
  if (known.shows !== other.shows) return false;
  if (!EXPLAINS[known.change ?? 'against the oracle'].includes(other.change)) return false;
  if (known.thrownAt && known.thrownAt === other.thrownAt) return true;

  const specific = specificFeaturesOf(known);
  // A harmful case that needs more features than the known one may well have a fault of its own.
  const mayBeConsequence = `${specific}` === `${specificFeaturesOf(other)}` || isMild(other.harm);
  const needsSamePart = specific.length > 0 && includesFeatures(other.features, specific);
  const isShrunk = !!other.alsoShows;
  if (isShrunk && needsSamePart && (mayBeConsequence || isThrow(known.symptom))) return true;
  if (isShrunk && breaksLawAlike(known, other)) return true;

  if (known.thrownAt && other.thrownAt) return false;
  if (!includesFeatures(other.features, known.features)) return false;
  if (usageOf(known.features) !== 'ordinary') return known.symptom.aspect === other.symptom.aspect;
  const symptoms = [other.symptom, ...((mayBeConsequence && other.alsoShows) || [])];
  return symptoms.some((each) => isAlike(each, known.symptom));
}

/** One bug in how work is put off shows in many kinds of tree, so the other features are not compared. */
function breaksLawAlike(a: Facts, b: Facts): boolean {
  const isSameLaw = a.symptom.aspect === 'law' && a.symptom.subject === b.symptom.subject;
  const isAlike = isSameLaw && (a.symptom.subject !== 'screen' || a.symptom.how === b.symptom.how);
  const deferring = deferringFeaturesOf(a);
  return isAlike && deferring !== '' && deferring === deferringFeaturesOf(b);
}

/** One wrong order shows between many pairs of calls, and one wrong value in many calls. */
function isAlike(a: Symptom, b: Symptom): boolean {
  if (a.aspect !== b.aspect || a.how !== b.how) return false;
  if (a.aspect === 'calls' && a.how === 'order') return true;
  return a.aspect === 'values' && a.field !== 'value' ? a.field === b.field : isSameSymptom(a, b);
}
