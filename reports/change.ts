/** What a check against a previous build says of the change itself. */
import type { Case, Finding, Report } from '../api/files/report.ts';
import { ruleName } from './finding-words.ts';
import type { Labelled } from './ladder.ts';
import { abridged, counted } from './words.ts';

type Lines = NonNullable<Report['changedLines']>;

const MOST_PLACES = 6;
const MOST_RULES = 2;

/** How much of the change ran, what never did, and the rules that it altered. */
export function changeFacts(report: Report): Labelled[] {
  const { changedLines = [], rules } = report;
  const never = changedLines.filter(({ programs }) => programs === 0);
  const altered = (rules?.altered ?? []).map(
    (rule) =>
      `${rule.isFollowed ? 'Now follows' : 'Now breaks'} ${ruleName(rule, report).replace('Rule', 'rule')}: ${rule.sentence}`,
  );
  const more = altered.length - MOST_RULES;
  const facts: Labelled[] = [
    ['Changed', changedLines.length > 0 ? howMuchRan(changedLines) : ''],
    ['Never ran', abridged(placesOf(never), MOST_PLACES)],
    ...altered.slice(0, MOST_RULES).map((text, index): Labelled => [index ? '' : 'Rules', text]),
    ['', more > 0 ? `And ${counted(more, 'other rule')}.` : ''],
  ];
  return facts.filter(([, text]) => text);
}

function howMuchRan(lines: Lines): string {
  const counts = lines.map(({ programs }) => programs).filter((count) => count > 0);
  if (counts.length === 0) return `${counted(lines.length, 'line')}, which no program ran.`;
  const least = counted(
    counts.reduce((a, b) => Math.min(a, b)),
    'program',
  );
  if (lines.length === 1) return `1 line, which ran in ${least}.`;
  const ran =
    counts.length === lines.length ? 'All' : `Of those, ${counts.length.toLocaleString('en')}`;
  return `${counted(lines.length, 'line')}. ${ran} ran, in at least ${least}${counts.length > 1 ? ' each' : ''}.`;
}

/** Lines that follow one another are named as a range. */
export function placesOf(lines: Lines): string[] {
  const ranges: { file: string; from: number; to: number }[] = [];
  for (const { file, line } of lines) {
    const last = ranges.at(-1);
    if (last?.file === file && last.to === line - 1) last.to = line;
    else ranges.push({ file, from: line, to: line });
  }
  return ranges.map(({ file, from, to }) => `${file}:${from}${to > from ? `-${to}` : ''}`);
}

/** The changed lines that a case runs. */
export function linesRunBy({ changedLines = [], ranLines = [] }: Case): string[] {
  const more = ranLines.length - changedLines.length;
  const shown = changedLines.map(
    ({ file, line, text, removed }) =>
      `${file}:${line}  ${removed ? `(removed) ${removed}` : text}`,
  );
  return more > 0 && shown.length > 0 ? [...shown, `and ${counted(more, 'other line')}`] : shown;
}

export const fixesBeside = ({ id }: { id: string }, { fixed }: Report): Report['fixed'] =>
  fixed.filter(({ beside }) => beside === id);

/** What else comes of the lines of a finding. */
export function besideNote(finding: Finding, report: Report): string {
  const [others, fixes] = [finding.examples.length, fixesBeside(finding, report).length];
  const clauses = [
    others > 0 && `fails ${counted(others, 'other case')}`,
    fixes > 0 && `fixes ${counted(fixes, 'case')}`,
  ].filter(Boolean);
  return clauses.length > 0 ? `The same change ${clauses.join(', and ')}.` : '';
}
