/** Findings, and when two of them are the same. */
import { createHash } from 'node:crypto';
import { type Change, familyOf } from '../oracle/difference.ts';
import type { Evidence } from '../oracle/evidence.ts';
import { isLawKind } from '../oracle/laws/laws.ts';
import { includesFeatures, lineage } from './features.ts';
import { PROPERTIES } from './properties.ts';

export const SHOWS = ['always', 'sometimes', 'after earlier scenarios'] as const;

/** What tells findings apart: the kind of difference, and the features that its shrunk case needs. */
export interface Signature {
  kind: string;
  features: string[];
  shows: (typeof SHOWS)[number];
  /** Only between two builds. */
  change?: Change;
}

export interface Shrunk extends Signature, Evidence {
  property: string;
  /** The case, without its header. */
  source: string;
  /** How many programs the case runs first, from its `earlier` export. */
  earlier: number;
}

export function signatureOf({ kind, features, shows, change }: Signature): Signature {
  return { kind, features, shows, ...(change && { change }) };
}

/** A fix is worth telling, but fails nothing. */
export const isFault = ({ change }: Pick<Signature, 'change'>): boolean => change !== 'fixed';

/** Ways to build a tree and update it. Nearly any fault needs one or another, so they tell little. */
const SCAFFOLDING = [
  'components',
  'set-state',
  'keys',
  'holes',
  'arrays',
  'unmount',
  'pass-children',
  'force-update',
  'fragments',
];

/** Whole areas, each with room for many faults. */
const AREAS = [
  'function-components',
  'long-lists',
  ...PROPERTIES.flatMap(({ requires }) => requires ?? []),
];

/** Symptoms that nearly every fault in a child diff ends in, whatever its cause. */
const COMMON_SYMPTOMS = /^(law screen nodes$|law keys lost$|throws NotFoundError)/;

export const isCommonSymptom = (kind: string): boolean => COMMON_SYMPTOMS.test(kind);

/** Each stands for all of its family. */
const MECHANISMS = ['set-state', 'hooks', 'create-context'];
const NO_CLUES = [...SCAFFOLDING, 'function-components', 'fragment-results'];

/** What may tell two causes of a common symptom apart: keys, and where the update comes from, do. */
export function cluesIn(features: readonly string[]): string[] {
  const clues = features.flatMap((feature) => {
    const mechanism = MECHANISMS.find((root) => lineage(feature).includes(root));
    return mechanism ?? (NO_CLUES.includes(feature) && feature !== 'keys' ? [] : feature);
  });
  return [...new Set(clues)].sort();
}

/** What a finding is grouped by. */
interface Group {
  /** Its id is made of these, and of its kind. */
  features: string[];
  /** Any case with all of these is put down to it. */
  needs: string[];
  /** Makes related kinds count as one. */
  generalise?(kind: string): string;
}

const withoutScaffolding = (features: string[]): string[] =>
  features.filter((feature) => !SCAFFOLDING.includes(feature));

/** What a case needs besides scaffolding, if that is a better clue to its cause than its exact kind. */
export function narrowFeatures(signature: Pick<Signature, 'features'>): string[] | undefined {
  const features = withoutScaffolding(signature.features);
  return features.some((feature) => !AREAS.includes(feature)) ? features : undefined;
}

function groupOf({ kind, features: all }: Signature): Group {
  // The ids of throws are stored in released baselines, so those stay as they are.
  if (isCommonSymptom(kind) && isLawKind(kind)) return { features: cluesIn(all), needs: all };
  const narrow = narrowFeatures({ features: all });
  if (narrow) return { features: narrow, needs: narrow, generalise: familyOf };
  const features = withoutScaffolding(all);
  // An error's message is clue enough. Any other kind, without the scaffolding, would claim too much.
  return { features, needs: kind.startsWith('throws ') ? features : all };
}

/** The same in every run, whatever the seed. */
export const idOf = (signature: Signature): string => idIn(groupOf(signature), signature);

/** A feature that does not work at all is its own clue, be it scaffolding or a whole area. */
export function idOfBreak(signature: Signature): string {
  const { features } = signature;
  const group = { features, needs: features, generalise: familyOf };
  return features.length > 0 ? idIn(group, signature) : idOf(signature);
}

function idIn({ features, generalise }: Group, signature: Signature): string {
  const kind = generalise?.(signature.kind) ?? signature.kind;
  const hash = createHash('sha256')
    .update(JSON.stringify([kind, features, signature.shows]))
    .digest('hex');
  const name = generalise ? `${features.join(' ')} ${kind}` : kind;
  const words = name
    .replace(/component(?=[A-Z])/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase();
  const slug = (words.match(/[a-z\d]+/g) ?? [])
    .filter((word) => !/^(of|and|or|an?|is|the)$/.test(word))
    .slice(0, 5);
  return [signature.change ?? [], slug, hash.slice(0, 6)].flat().join('-');
}

/** Whether a shrunk case is no news. With a common symptom, needing more is a sign of another cause. */
export function covers(known: Signature, other: Signature): boolean {
  const hasSameClues = (): boolean => `${cluesIn(known.features)}` === `${cluesIn(other.features)}`;
  return mayExplain(known, other) && (!isCommonSymptom(known.kind) || hasSameClues());
}

/** Above all, a fix must not hide a regression that has the same symptom. */
const ACCOUNTS_FOR: Record<Change | 'unjudged', (Change | undefined)[]> = {
  unjudged: [undefined],
  regressed: ['regressed', 'changed', undefined],
  changed: ['changed', undefined],
  fixed: ['fixed'],
};

/** The same difference, with all that `known` needs and more, or with other scaffolding. */
export function mayExplain(known: Signature, other: Signature): boolean {
  const { features, needs, generalise = (kind) => kind } = groupOf(known);
  return (
    known.shows === other.shows &&
    ACCOUNTS_FOR[known.change ?? 'unjudged'].includes(other.change) &&
    generalise(known.kind) === generalise(other.kind) &&
    (includesFeatures(other.features, needs) || `${groupOf(other).features}` === `${features}`)
  );
}

export function titleOf({ title, kind, features, shows }: Shrunk): string {
  const qualifiers = [
    ...(isLawKind(kind) ? ['broken law'] : []),
    ...features,
    ...(shows === 'always' ? [] : [`only ${shows}`]),
  ];
  // A program that plans an error is not a valid one, and what an unsteady case has is not known.
  const isValid = shows === 'always' && !includesFeatures(features, ['errors']);
  const head = isValid ? title : title.replace('A valid program', 'It');
  return qualifiers.length > 0 ? `${head} (${qualifiers.join(', ')})` : head;
}

export const propertyRank = (name: string): number =>
  PROPERTIES.findIndex((property) => property.name === name);

export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Of two cases for one finding: that of the narrower property, then the shorter. */
export function compareCases(
  a: Pick<Shrunk, 'property' | 'source'>,
  b: Pick<Shrunk, 'property' | 'source'>,
): number {
  return (
    propertyRank(a.property) - propertyRank(b.property) ||
    a.source.length - b.source.length ||
    compareText(a.source, b.source)
  );
}
