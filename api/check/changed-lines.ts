/** The lines that differ from an earlier build: a copy that counts them, and what a report says of them. */
import { readFileSync } from 'node:fs';
import { type CodeChange, changeBetween } from '../../impl/changes/change.ts';
import { type Bundle, isSameButForSpaces } from '../../impl/loader/bundle.ts';
import { clip } from '../../oracle/difference.ts';
import type { Sides } from '../../oracle/side.ts';
import type { WorkerPool } from '../../search/workers/pool.ts';
import type { Case, Report } from '../files/report.ts';
import type { Driven } from '../sides.ts';

/** Of the changed lines that a case runs, a finding shows those that the fewest programs run. */
const MOST_SHOWN = 5;

/** No change is given if the builds differ, but in no line that can be told. The search is then even. */
export async function withCounted(
  pool: WorkerPool,
  sides: Sides<Driven>,
  earlier: Bundle | undefined,
): Promise<{ sides: Sides<Driven>; change?: CodeChange }> {
  const { bundle } = sides.candidate;
  const change = earlier && changeBetween(earlier, bundle);
  if (!change || change.lines.length === 0)
    return { sides, change: earlier && isSameButForSpaces(earlier, bundle) ? change : undefined };
  return { sides: { ...sides, counted: await pool.load(change.counted) }, change };
}

/** `counts` are the search's. A probe or a stored case may run a line that the search never did. */
export function changedLinesOf(
  { lines }: CodeChange,
  counts: number[],
  cases: Pick<Case, 'ranLines'>[],
): NonNullable<Report['changedLines']> {
  return lines.map(({ file, line }, index) => ({
    file,
    line,
    programs: counts[index] || cases.filter(({ ranLines }) => ranLines?.includes(index)).length,
  }));
}

export function excerptOf(
  { lines }: CodeChange,
  counts: number[],
  ranLines: number[],
): Case['changedLines'] {
  const rarest = ranLines.toSorted((a, b) => (counts[a] ?? 0) - (counts[b] ?? 0));
  return lines
    .filter((_, index) => rarest.slice(0, MOST_SHOWN).includes(index))
    .map(({ file, line, code, removed }) => ({
      file,
      line,
      text: clip((textAt(file, line) ?? code).trim()),
      removed: removed && clip(removed),
    }));
}

/** A source map may name a file that is not there, and a kept build is no text of its own. */
function textAt(file: string, line: number): string | undefined {
  try {
    return file.endsWith('.json')
      ? undefined
      : readFileSync(file, 'utf8').split(/\r\n?|\n/)[line - 1];
  } catch {
    return undefined;
  }
}
