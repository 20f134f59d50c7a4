/** Findings, and when two of them are the same. */
import { createHash } from 'node:crypto';
import { familyOf } from '../oracle/difference.ts';
import type { Evidence } from '../oracle/evidence.ts';
import { includesFeatures, lineage } from './features.ts';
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
  'fragments',
];

/** Whole areas, each with room for many faults. */
const AREAS = [
  'function-components',
  'long-lists',
  ...PROPERTIES.flatMap(({ requires }) => requires ?? []),
];

/** What an instance remembers. The wrong one surviving shows in as many ways as it has of rendering. */
const MEMORIES = ['set-state', 'should-update'];
const WAYS_TO_RENDER = [
  'empty-renders',
  'function-components',
  'pure-components',
  'default-props',
  'long-lists',
];

/** Symptoms that nearly every fault in a child diff ends in, whatever its cause. */
const COMMON_SYMPTOMS = ['law screen nodes', 'law keys lost'];

export const isCommonSymptom = (kind: string): boolean => COMMON_SYMPTOMS.includes(kind);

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

const asMarkup = (kind: string): string => familyOf(kind).replace(/^attribute$/, 'dom');

function groupOf({ kind, features: all }: Signature): Group {
  if (isCommonSymptom(kind)) return { features: cluesIn(all), needs: all };
  const features = withoutScaffolding(all);
  const memory = MEMORIES.find((feature) => includesFeatures(all, [feature]));
  const onlyRenders = features.every((each) => [...MEMORIES, ...WAYS_TO_RENDER].includes(each));
  if (memory && onlyRenders && asMarkup(kind) === 'dom')
    return { features: [memory], needs: [memory], generalise: asMarkup };
  // A narrow feature is a better clue to the cause than the exact kind.
  if (features.some((feature) => !AREAS.includes(feature)))
    return { features, needs: features, generalise: familyOf };
  // An error's message is clue enough. Any other kind, without the scaffolding, would claim too much.
  return { features, needs: kind.startsWith('throws ') ? features : all };
}

/** The same in every run and every release, since baselines refer to it. */
export function idOf(signature: Signature): string {
  const { features, generalise } = groupOf(signature);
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
  return [...slug, hash.slice(0, 6)].join('-');
}

/** Whether a shrunk case is no news. With a common symptom, needing more is a sign of another cause. */
export function covers(known: Signature, other: Signature): boolean {
  const hasSameClues = (): boolean => `${cluesIn(known.features)}` === `${cluesIn(other.features)}`;
  return mayExplain(known, other) && (!isCommonSymptom(known.kind) || hasSameClues());
}

/** The same difference, with all that `known` needs and more, or with other scaffolding. */
export function mayExplain(known: Signature, other: Signature): boolean {
  const { features, needs, generalise = (kind) => kind } = groupOf(known);
  return (
    known.shows === other.shows &&
    generalise(known.kind) === generalise(other.kind) &&
    (includesFeatures(other.features, needs) || `${groupOf(other).features}` === `${features}`)
  );
}

export function titleOf({ title, features, shows }: Shrunk): string {
  const qualifiers = [...features, ...(shows === 'always' ? [] : [`only ${shows}`])];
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
