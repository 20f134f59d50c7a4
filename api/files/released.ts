/**
 * What released files say of a finding: its kind, its id, and what an entry of a baseline accepts.
 * Users have stored these, so nothing here may change for a symptom or a feature that a release had.
 */
import { createHash } from 'node:crypto';
import { type Change, RUNAWAY, type Symptom } from '../../oracle/difference.ts';
import { includesFeatures, lineage } from '../../properties/features.ts';

interface Stored {
  kind: string;
  features: string[];
  shows: string;
  change?: Change;
}

/** The text of each kind, with a symptom's fields in braces. A kind is read by the first that fits. */
const KINDS: [text: string, aspect: Symptom['aspect'], how?: string][] = [
  ['throws {subject}', 'failure', 'throws'],
  [RUNAWAY.how, 'failure', RUNAWAY.how],
  ['does not throw', 'failure', 'does not throw'],
  ['law {subject} {how}', 'law'],
  ['dom {how}', 'dom'],
  ['attribute {how}', 'attribute'],
  ['live {field}', 'live', 'value'],
  ['node reused', 'identity', 'node reused'],
  ['node recreated', 'identity', 'node recreated'],
  ['instances', 'identity', 'instances'],
  ['moves', 'moves', 'moves'],
  ['painting is {how}', 'paints'],
  ['missing {subject}', 'calls', 'missing'],
  ['extra {subject}', 'calls', 'extra'],
  ['other instance', 'calls', 'other instance'],
  ['order of {subject} and {field}', 'calls', 'order'],
  ['{field} is {how} instead of {subject}', 'convention'],
  ['{subject} {field}', 'values', 'value'],
];

export function kindOf(symptom: Symptom): string {
  const [text = ''] =
    KINDS.find(
      ([, aspect, how = symptom.how]) => aspect === symptom.aspect && how === symptom.how,
    ) ?? [];
  return text.replace(/\{(\w+)\}/g, (_, name: keyof Symptom) => symptom[name] ?? '');
}

export function symptomOfKind(kind: string): Symptom {
  for (const [text, aspect, how] of KINDS) {
    // A log's label may have spaces, and the name of its field has none.
    const field = aspect === 'values' ? '(?<$1>.+)' : '(?<$1>.+?)';
    const match = new RegExp(`^${text.replace(/\{(\w+)\}/g, field)}$`).exec(kind);
    if (match) return { aspect, how: how as string, ...match.groups };
  }
  return { aspect: 'values', how: 'value', subject: kind };
}

/** Ways to build a tree and update it. Nearly any fault needs one or another, so ids leave them out. */
const SCAFFOLDING =
  /^(components|set-state|keys|holes|arrays|unmount|pass-children|force-update|fragments)$/;
/** Whole areas, each with room for many faults. */
const AREAS =
  /^(function-components|long-lists|refs|context|events|forms|attributes|classes|children|roots|errors|portals|hooks|effects|create-context|did-catch|suspense|server|hydration)$/;
/** Nearly every fault in a child diff ends in these. */
const COMMON_KINDS = /^(law screen nodes$|law keys lost$|throws NotFoundError)/;

function cluesIn(features: string[]): string[] {
  const clues = features.flatMap((name) => {
    const root = ['set-state', 'hooks', 'create-context'].find((f) => lineage(name).includes(f));
    const tellsNothing =
      SCAFFOLDING.test(name) || /^(function-components|fragment-results)$/.test(name);
    return root ?? (tellsNothing && name !== 'keys' ? [] : name);
  });
  return [...new Set(clues)].sort();
}

function familyOf(kind: string): string {
  const { aspect, field = '' } = symptomOfKind(kind);
  if (aspect === 'convention')
    return /^(state|\w+Context|\w+Props|node)$/.test(field) ? kind : 'values';
  return ['law', 'failure', 'moves'].includes(aspect) ? kind : aspect;
}

/** An id is made of `features` and of the kind, or if `isNarrow` of its family. */
interface Group {
  features: string[];
  /** An entry accepts any case with all of these. */
  needs: string[];
  isNarrow?: boolean;
}

function groupOf({ kind, features: all }: Stored): Group {
  if (COMMON_KINDS.test(kind) && kind.startsWith('law '))
    return { features: cluesIn(all), needs: all };
  const features = all.filter((name) => !SCAFFOLDING.test(name));
  const isNarrow = features.some((name) => !AREAS.test(name));
  return { features, needs: isNarrow || kind.startsWith('throws ') ? features : all, isNarrow };
}

/** The same in every run, whatever the seed. A feature that does not work at all is always narrow. */
export function idOf(stored: Stored, isBreak = false): string {
  const { features, isNarrow } =
    isBreak && stored.features.length > 0 ? { ...stored, isNarrow: true } : groupOf(stored);
  const kind = isNarrow ? familyOf(stored.kind) : stored.kind;
  const hash = createHash('sha256')
    .update(JSON.stringify([kind, features, stored.shows]))
    .digest('hex');
  const words = (isNarrow ? `${features.join(' ')} ${kind}` : kind)
    .replace(/component(?=[A-Z])/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase();
  const slug = (words.match(/[a-z\d]+/g) ?? []).filter(
    (word) => !/^(of|and|or|an?|is|the)$/.test(word),
  );
  return [stored.change ?? [], slug.slice(0, 5), hash.slice(0, 6)].flat().join('-');
}

/** Whether a baseline's entry stands for a difference from the oracle. */
export function accepts(entry: Stored & { id: string }, other: Stored): boolean {
  if (other.change) return false;
  // In version 1, these two ids stand for every wrong DOM that needs their feature.
  const [, feature] = /^(set-state|should-update)-dom-\w{6}$/.exec(entry.id) ?? [];
  const isMarkup = ['dom', 'attribute'].includes(familyOf(other.kind));
  if (feature && isMarkup && includesFeatures(other.features, [feature])) return true;

  const { features, needs, isNarrow } = groupOf(entry);
  const hasSameFeatures = `${groupOf(other).features}` === `${features}`;
  const needsSame = COMMON_KINDS.test(entry.kind) && entry.kind.startsWith('law ');
  return (
    entry.shows === other.shows &&
    (isNarrow ? familyOf(entry.kind) === familyOf(other.kind) : entry.kind === other.kind) &&
    (hasSameFeatures || (!needsSame && includesFeatures(other.features, needs)))
  );
}
