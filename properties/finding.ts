/** Findings, and when two of them are the same. */
import { createHash } from 'node:crypto';
import { familyOf } from '../oracle/difference.ts';
import type { Evidence } from '../oracle/evidence.ts';
import { includesFeatures } from './features.ts';
import { PROPERTIES } from './properties.ts';

export const SHOWS = ['always', 'sometimes', 'after earlier scenarios'] as const;

/** What tells findings apart: the kind of difference, and the features that its shrunk case needs. */
export interface Signature {
  kind: string;
  features: string[];
  shows: (typeof SHOWS)[number];
}

export interface Shrunk extends Signature, Evidence {
  property: string;
  /** The case, without its header. */
  source: string;
  /** How many programs the case runs first, from its `earlier` export. */
  earlier: number;
}

export function signatureOf({ kind, features, shows }: Signature): Signature {
  return { kind, features, shows };
}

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
];

/** Whole areas, each with room for many faults. */
const AREAS = [
  'function-components',
  'long-lists',
  ...PROPERTIES.flatMap(({ requires }) => requires ?? []),
];

/**
 * What a finding is grouped by. When its case needs a narrow feature, that feature is the better
 * clue to the cause: related kinds then count as one, and the scaffolding does not count.
 */
function groupOf({ kind, features }: Signature): {
  isNarrow: boolean;
  kind: string;
  features: string[];
} {
  const telling = features.filter((feature) => !SCAFFOLDING.includes(feature));
  const isNarrow = telling.some((feature) => !AREAS.includes(feature));
  return isNarrow
    ? { isNarrow, kind: familyOf(kind), features: telling }
    : { isNarrow, kind, features };
}

/** The same in every run and every release, since baselines refer to it. */
export function idOf(signature: Signature): string {
  const { isNarrow, kind, features } = groupOf(signature);
  const hash = createHash('sha256')
    .update(JSON.stringify([kind, features, signature.shows]))
    .digest('hex');
  const name = isNarrow ? `${features.join(' ')} ${kind}` : kind;
  const words = name
    .replace(/component(?=[A-Z])/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase();
  const slug = (words.match(/[a-z\d]+/g) ?? [])
    .filter((word) => !/^(of|and|or|an?|is|the)$/.test(word))
    .slice(0, 5);
  return [...slug, hash.slice(0, 6)].join('-');
}

/** A case that shows the same difference with all of `known`'s features, and perhaps more, is no news. */
export function covers(known: Signature, other: Signature): boolean {
  const { isNarrow, kind, features } = groupOf(known);
  const otherKind = isNarrow ? familyOf(other.kind) : other.kind;
  return (
    kind === otherKind && known.shows === other.shows && includesFeatures(other.features, features)
  );
}

export function titleOf({ title, features, shows }: Shrunk): string {
  const qualifiers = [...features, ...(shows === 'always' ? [] : [`only ${shows}`])];
  return qualifiers.length > 0 ? `${title} (${qualifiers.join(', ')})` : title;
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
