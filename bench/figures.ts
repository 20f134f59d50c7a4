/** Arithmetic and printing that the measurements share. */

export function quantile(values: number[], fraction: number): number {
  return (
    values.toSorted((a, b) => a - b)[
      Math.min(values.length - 1, Math.floor(values.length * fraction))
    ] ?? Number.NaN
  );
}

export const median = (values: number[]): number => quantile(values, 0.5);

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const percent = (part: number, whole: number): string =>
  `${((100 * part) / whole).toFixed(1)}%`;

/** As Markdown, ready for the docs. */
export function table(head: string[], rows: (string | number)[][]): string {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
}
