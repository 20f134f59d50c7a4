/** Two lists of lines, aligned so that equal lines stand together. */
import { type ArrayChange, diffArrays } from 'diff';

export interface Sides<Value> {
  expected: Value;
  actual: Value;
}

/** A line on one side only has no counterpart. */
export type Row = Partial<Sides<string>>;

export const isChanged = ({ expected, actual }: Row): boolean => expected !== actual;

export function align({ expected, actual }: Sides<string[]>): Row[] {
  const changes =
    diffArrays(expected, actual, { maxEditLength: 2000 }) ?? partAtFirstChange(expected, actual);
  return changes.flatMap(({ value, added, removed }) =>
    value.map((line) => ({
      expected: added ? undefined : line,
      actual: removed ? undefined : line,
    })),
  );
}

/** Traces that run far apart are not worth a quadratic search. */
function partAtFirstChange(
  expected: string[],
  actual: string[],
): Omit<ArrayChange<string>, 'count'>[] {
  const shared = expected.findIndex((line, index) => line !== actual[index]);
  const at = shared < 0 ? expected.length : shared;
  return [
    { value: expected.slice(0, at), removed: false, added: false },
    { value: expected.slice(at), removed: true, added: false },
    { value: actual.slice(at), removed: false, added: true },
  ];
}
