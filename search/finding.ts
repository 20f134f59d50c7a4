/** What a search returns. */
import { type Change, type Difference, type Symptom, symptomOf } from '../oracle/difference.ts';
import type { JudgeName, Vote } from '../oracle/judges/judge.ts';

export const SHOWS = ['always', 'sometimes', 'after earlier scenarios'] as const;

/** The worst first. */
export const HARMS = ['crash', 'wrong', 'timing', 'quirk'] as const;

export type Harm = (typeof HARMS)[number];

export type Votes = Record<string, Vote>;

export interface Signature {
  symptom: Symptom;
  /** What its shrunk case needs. */
  features: string[];
  shows: (typeof SHOWS)[number];
  /** Only between two builds. */
  change?: Change;
  /** The changed lines that it runs, by their numbers, if those are counted. */
  ranLines?: number[];
}

/** A finding as later batches know it. */
export type Known = Signature & { harm?: Harm };

/** A difference on a case, and what a reader needs to see it. */
export interface Evidence {
  difference: Omit<Difference, 'locator'>;
  /** For a fix: the same difference, as the previous build's. */
  mended?: Omit<Difference, 'locator'>;
  trace: { expected: string[]; actual: string[] };
  /** After the step that differs. */
  dom: { expected: string[]; actual: string[] };
  /** In the candidate's own source: where it threw, changed the DOM or made the call. */
  stack: string[];
  judge: JudgeName;
}

/** What experiments on a case have shown of its cause. */
export interface Clues {
  /** All else that differs in the same step, if every part of the trace and the laws are compared. */
  alsoShows: Symptom[];
  /** The frames in which the candidate throws. */
  thrownAt?: string;
}

export interface Finding extends Signature, Evidence, Clues {
  property: string;
  /** The case, without its header. */
  source: string;
  /** How many programs the case runs first, from its `earlier` export. */
  earlier: number;
  harm: Harm;
  /** Which side each React takes, of those that can run the case. */
  reacts: Votes;
}

export function signatureOf({ symptom, features, shows, change }: Signature): Signature {
  return { symptom: symptomOf(symptom), features, shows, ...(change && { change }) };
}

export const asKnown = (finding: Finding): Known => ({
  ...signatureOf(finding),
  harm: finding.harm,
  ranLines: finding.ranLines,
});

/** A fix is worth telling, but fails nothing. */
export const isFault = ({ change }: { change?: Change }): boolean => change !== 'fixed';
