/** A file of this folder holds all that is known of a feature, or of a small family of them. */
import type { ExportName } from '../../impl/loader/adapter.ts';
import type { Law } from '../../oracle/laws/laws.ts';
import type { Feature } from '../features.ts';
import type { Production, Slot, Terms } from '../generate/grammar.ts';
import { marked } from '../generate/guards.ts';
import type { Term } from '../language/term.ts';
import type { Probes } from '../probe/probe.ts';

/** Whether an application would do it: an ordinary one, a rare one, or none that is correct. */
export type Usage = 'ordinary' | 'unusual' | 'misuse';

export interface FeatureRow {
  about: string;
  /** A feature is on only while its parent is. */
  parent?: string;
  /** A feature from another family that it cannot do without. */
  uses?: string;
  needs?: ExportName[];
  /** Ordinary, unless it or a feature that it stands on says otherwise. */
  usage?: Usage;
  /** One way to write its parent. It is generated wherever it works, and a finding names the parent. */
  isVariant?: boolean;
  /** What its programs show depends on when, or in which order, a library applies updates. */
  showsTiming?: boolean;
  /** It cannot be part of a page that a server renders. */
  isClientOnly?: boolean;
  /** Its programs try the words of a library's changed lines, if a check has any. */
  takesWords?: boolean;
  /** It is a promise of React's, which a library need not make. One that does is held to this law. */
  promise?: Law;
  /** Once shrinking has removed every term whose text matches, what is left needs only the parent. */
  sign?: RegExp;
}

/** By the label of a log: the code that it marks, and what it reads. */
export type LogWords = Record<string, { runs?: string; reads?: string }>;

/** A definition that a program gets at its top if it uses the name. It may depend on the program. */
export type Helper = string | ((code: string) => string);

/**
 * For a term that no ordinary application would write inside this element: what it would write
 * instead, or null for nothing. Undefined for any other term.
 */
export type OddTermRule = (each: Term, element?: Term) => Term | null | undefined;

/** What a file of this folder exports. */
export interface Family {
  features: Record<string, FeatureRow>;
  productions?: Production[];
  probes: Probes;
  logs?: LogWords;
  helpers?: Helper[];
  /** By the feature whose terms they recognise. Such terms come about by chance, so nothing marks them. */
  oddTermRules?: Record<string, OddTermRule>;
}

/** A construct of a feature, or with `null` of the core language. Its terms are marked with it. */
export const produce = (
  slot: Slot,
  feature: Feature | null,
  weight: number,
  terms: Terms,
): Production => ({ slot, feature, weight, terms: feature ? marked(feature, terms) : terms });

/** Like `produce`, but it marks nothing: for a setup in which only some terms need the feature. */
export const setUp = (slot: Slot, feature: Feature, weight: number, terms: Terms): Production => ({
  slot,
  feature,
  weight,
  terms,
});
