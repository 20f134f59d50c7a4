/** The one answer to "is this the same bug?": for what to shrink, and for what to report as one. */
import { type Change, isSameSymptom } from '../oracle/difference.ts';
import { includesFeatures, usageOf } from '../properties/features.ts';
import type { Clues, Signature } from './finding.ts';

/** Above all, a fix must not hide a regression that has the same symptom. */
const ACCOUNTS_FOR: Record<Change | 'unjudged', (Change | undefined)[]> = {
  unjudged: [undefined],
  regressed: ['regressed', 'changed', undefined],
  changed: ['changed', undefined],
  fixed: ['fixed'],
};

/** Whether `other` is put down to the cause of `known`. One that is not shrunk yet has no clues. */
export function sameCause(
  known: Signature & Partial<Clues>,
  other: Signature & Partial<Clues>,
): boolean {
  if (known.shows !== other.shows) return false;
  if (!ACCOUNTS_FOR[known.change ?? 'unjudged'].includes(other.change)) return false;
  if (known.thrownAt && other.thrownAt) return known.thrownAt === other.thrownAt;
  if (!includesFeatures(other.features, known.features)) return false;
  const isNarrow = usageOf(known.features) !== 'ordinary';
  return [other.symptom, ...(other.alsoShows ?? [])].some((each) =>
    isNarrow ? each.aspect === known.symptom.aspect : isSameSymptom(each, known.symptom),
  );
}
