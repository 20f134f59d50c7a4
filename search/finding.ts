/** What a search returns. */
import { type Change, type Difference, type Symptom, symptomOf } from '../oracle/difference.ts';

export const SHOWS = ['always', 'sometimes', 'after earlier scenarios'] as const;

/** The worst first. */
export const HARMS = ['crash', 'wrong', 'timing', 'quirk'] as const;

export const VOTES = ['expected', 'actual', 'neither'] as const;

export type Harm = (typeof HARMS)[number];

export type Votes = Record<string, (typeof VOTES)[number]>;

export interface Signature {
  symptom: Symptom;
  /** What its shrunk case needs. */
  features: string[];
  shows: (typeof SHOWS)[number];
  /** Only between two builds. */
  change?: Change;
}

/** A difference on a case, and what a reader needs to see it. */
export interface Evidence {
  difference: Omit<Difference, 'spot'>;
  /** For a fix: the same difference, as the previous build's. */
  mended?: Omit<Difference, 'spot'>;
  trace: { expected: string[]; actual: string[] };
  /** After the step that differs. */
  dom: { expected: string[]; actual: string[] };
  /** In the candidate's own source: where it threw, changed the DOM or made the call. */
  stack: string[];
  /** The case says itself what must hold. No oracle had a part in it. */
  standsAlone?: boolean;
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

/** A fix is worth telling, but fails nothing. */
export const isFault = ({ change }: { change?: Change }): boolean => change !== 'fixed';
