/** One way in which a candidate's trace departs from the oracle's. */
export interface Difference {
  /** What sort of difference this is, free of the program's details. Stored in users' files. */
  kind: string;
  /** The kind in plain words. */
  title: string;
  /** This very difference, with its values. */
  sentence: string;
  step: number;
  /** For a hook that saw another value: which one. */
  field?: string;
  /** It cannot cause other differences, so the comparison went on past it. */
  harmless?: boolean;
}

export type Description = Omit<Difference, 'step'>;

/** Out of time, memory or stack. One kind, because which limit is hit first is a matter of luck. */
export const RUNAWAY = 'never finishes';

export function clip(text: string, length = 100): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** One fault often shows as several kinds: a render too many, say, as any hook that goes with it. */
export function familyOf(kind: string): string {
  if (/^(missing|extra|order of|other) /.test(kind)) return 'calls';
  if (/^(node re|instances$)/.test(kind)) return 'identity';
  if (
    /^(state|\w+Context|\w+Props|node) is |^(law |throws |does not throw|moves|never finishes)/.test(
      kind,
    )
  )
    return kind;
  return /^(dom|attribute|live) /.exec(kind)?.[1] ?? 'values';
}
