import type { Spot } from './spots.ts';

/** Which way a difference between two builds went, going by the oracle. */
export const CHANGES = ['regressed', 'changed', 'fixed'] as const;

export type Change = (typeof CHANGES)[number];

export interface Wording {
  /** This very difference, with its values. */
  sentence: string;
  /** The same without taking sides, for when the other side is no React. */
  neutral?(other: string): string;
}

/** One way in which a candidate's trace departs from the oracle's. */
export interface Difference extends Wording {
  /** What sort of difference this is, free of the program's details. Stored in users' files. */
  kind: string;
  /** The kind in an application's terms. */
  title: string;
  step: number;
  spot: Spot;
  /** For a hook that saw another value: which one. */
  field?: string;
  /** It cannot cause other differences, so the comparison went on past it. */
  harmless?: boolean;
  /** A convention that shows in every hook, whatever the program is about. */
  isIncidental?: boolean;
  /** Only between two builds. */
  change?: Change;
}

export type Description = Omit<Difference, 'step'>;

/** Out of time, memory or stack. One kind, because which limit is hit first is a matter of luck. */
export const RUNAWAY = 'never finishes';

export const isCrash = (kind: string): boolean => kind === RUNAWAY || kind.startsWith('throws ');

export function clip(text: string, length = 100): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export const capitalised = (text: string): string =>
  text.replace(
    /^(the|an?|its|what|other) /,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );

const THIRD_PERSON = { be: 'is', hold: 'holds', have: 'has', 'run on': 'runs on' };

export function contrast(
  subject: string,
  verb: keyof typeof THIRD_PERSON,
  wanted: string,
  found: string,
): Wording {
  const does = THIRD_PERSON[verb];
  return {
    sentence: `${subject} should ${verb} ${wanted} but ${does} ${found}`,
    neutral: (other) => `${subject} ${does} ${found}, but ${wanted} with ${other}`,
  };
}

/** One fault often shows as several kinds: a render too many, say, as any hook that goes with it. */
export function familyOf(kind: string): string {
  if (/^(missing|extra|order of|other) /.test(kind)) return 'calls';
  if (/^(node re|instances$)/.test(kind)) return 'identity';
  if (isConvention(kind) || /^(law |throws |does not throw|moves|never finishes)/.test(kind))
    return kind;
  return /^(dom|attribute|live) /.exec(kind)?.[1] ?? 'values';
}

/** How a library spells "nothing", as with `{}` for a state of `null`. */
export const isConvention = (kind: string): boolean =>
  /^(state|\w+Context|\w+Props|node) is /.test(kind);
