/** Two lists of lines, aligned so that equal lines stand together. */
import { diffArrays } from 'diff';
import type { Sides } from '../../oracle/evidence.ts';

/** A line on one side only has no counterpart. */
export type Row = Partial<Sides<string>>;

export const isChanged = ({ expected, actual }: Row): boolean => expected !== actual;

export function align({ expected, actual }: Sides<string[]>): Row[] {
  // Traces that have next to nothing in common are not worth a quadratic search.
  const changes = diffArrays(expected, actual, { maxEditLength: 2000 }) ?? [
    { value: expected, removed: true, added: false },
    { value: actual, removed: false, added: true },
  ];
  return changes.flatMap(({ value, added, removed }) =>
    value.map((line) => ({
      expected: added ? undefined : line,
      actual: removed ? undefined : line,
    })),
  );
}
