/** The switches of the scenario language. Each scenario draws a random subset of them. */
import type { ExportName } from '../impl/loader/adapter.ts';
import type { Family, FeatureRow, LogWords, Usage } from './features/family.ts';
import { FAMILIES } from './features/index.ts';
import type { Probes } from './probe/probe.ts';

export type { Usage };

type NamesIn<Each> = Each extends { features: infer Rows } ? keyof Rows : never;
export type Feature = NamesIn<(typeof FAMILIES)[number]>;

const ALL: readonly Family[] = FAMILIES;
const joined = <Table>(key: keyof Family): Table =>
  Object.assign({}, ...ALL.map((each) => each[key]));

export const FEATURES = joined<Record<Feature, FeatureRow>>('features');
export const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];
export const PROBES = joined<Probes>('probes');
export const LOG_WORDS = joined<LogWords>('logs');
export const PRODUCTIONS = ALL.flatMap(({ productions = [] }) => productions);
export const HELPERS = ALL.flatMap(({ helpers = [] }) => helpers);
export const ODD_TERM_RULES = ALL.flatMap(({ oddTermRules = {} }) => Object.entries(oddTermRules));

function ancestry(feature: string): string[] {
  const { parent } = FEATURES[feature as Feature];
  return parent ? [feature, ...ancestry(parent)] : [feature];
}

const LINEAGES = new Map<string, string[]>(FEATURE_NAMES.map((name) => [name, ancestry(name)]));

/** A feature and its ancestors. A name from a later release, in a stored file, stands alone. */
export function lineage(feature: string): readonly string[] {
  return LINEAGES.get(feature) ?? [feature];
}

function findPrerequisites(feature: string): string[] {
  return lineage(feature).flatMap((name) => {
    const { uses } = FEATURES[name as Feature];
    return uses ? [name, ...findPrerequisites(uses)] : [name];
  });
}

const PREREQUISITES = new Map<string, string[]>(
  FEATURE_NAMES.map((name) => [name, findPrerequisites(name)]),
);

/** All that must be on for a feature to be: its lineage, and that of whatever they use. */
export function prerequisites(feature: string): readonly string[] {
  return PREREQUISITES.get(feature) ?? [feature];
}

/** A feature and its descendants. */
export function family(root: Feature): Feature[] {
  return FEATURE_NAMES.filter((feature) => lineage(feature).includes(root));
}

/** Whether a case with the features `whole` has all of `part`. */
export function includesFeatures(whole: readonly string[], part: readonly string[]): boolean {
  const implied = whole.flatMap(prerequisites);
  // Shrinking makes a class of any function that it can, so a case that needs a class may need either.
  if (implied.includes('function-components')) implied.push('components');
  return part.every((feature) => implied.includes(feature));
}

/** The exports that a feature needs and that are not among `exported`. */
export function lackingExports(feature: Feature, exported: readonly ExportName[]): ExportName[] {
  const needs = prerequisites(feature).flatMap((name) => FEATURES[name as Feature].needs ?? []);
  return needs.filter((name) => !exported.includes(name));
}

/** The least ordinary among the features and their prerequisites. */
export function usageOf(features: readonly string[]): Usage {
  const all = features.flatMap(prerequisites).map((name) => FEATURES[name as Feature]?.usage);
  return (['misuse', 'unusual'] as const).find((usage) => all.includes(usage)) ?? 'ordinary';
}
