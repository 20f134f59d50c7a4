/** Between two builds, the cases that run the same changed lines are put down to the same change. */
import { distinctTitle } from '../../reports/difference-words.ts';
import type { Case, Report } from '../files/report.ts';

export type Lines = Report['changedLines'];

type Ran = Pick<Case, 'ranLines' | 'change'>;

/** Changed lines of one file that are no further apart than this are taken as one edit. */
const NEAR = 3;

/** Against the oracle, a case may run a changed line and owe nothing to it. */
const linesOf = ({ change, ranLines = [] }: Ran): number[] => (change ? ranLines : []);

/** Both run changed lines, and none in common. */
export function runOtherLines(a: Ran, b: Ran): boolean {
  const [ours, theirs] = [linesOf(a), new Set(linesOf(b))];
  return ours.length > 0 && theirs.size > 0 && !ours.some((line) => theirs.has(line));
}

/** One of them may also take more branches, within the edits that both run. */
export function runSameLines(a: Ran, b: Ran, lines: Lines = []): boolean {
  const [fewer, more] = [linesOf(a), linesOf(b)].sort((x, y) => x.length - y.length) as [
    number[],
    number[],
  ];
  const all = new Set(more);
  if (fewer.length === 0 || !fewer.every((line) => all.has(line))) return false;
  const edits = editNumbersOf(lines);
  const shared = new Set(fewer.map((line) => edits[line]));
  return more.every((line) => shared.has(edits[line]));
}

function editNumbersOf(lines: NonNullable<Lines>): number[] {
  let edit = 0;
  return lines.map(({ file, line }, index) => {
    const last = lines[index - 1];
    return last?.file === file && line - last.line <= NEAR ? edit : ++edit;
  });
}

/** Puts each fix beside the finding that comes of the same lines, and lists the others once for each change. */
export function placeFixes({ fixed, findings, changedLines }: Report): Report['fixed'] {
  const placed: Report['fixed'] = [];
  for (const fix of fixed) {
    const isSame = (other: Ran): boolean =>
      runSameLines({ ...fix, change: 'fixed' }, other, changedLines);
    const finding = findings.find((each) => [each, ...each.examples].some(isSame));
    const twin = placed.find((each) => !each.beside && isSame({ ...each, change: 'fixed' }));
    const beside = (finding ?? twin)?.id;
    const taken = [...findings, ...placed.filter((each) => !each.beside)].map(({ title }) => title);
    placed.push({
      ...fix,
      beside,
      title:
        beside || !fix.ranLines
          ? fix.title
          : distinctTitle(fix.title, taken, changedLines?.[fix.ranLines[0] ?? -1]),
    });
  }
  return placed;
}
