/** The ladder in words: what works, what does not, and what to build next. */
import type { LadderEntry, Report } from '../api/files/report.ts';
import { ruleName } from './finding-words.ts';
import { abridged, caseWithId } from './words.ts';

export type Labelled = [label: string, text: string];

/** None if everything works. */
export function ladderLines(report: Report): Labelled[] {
  const namesOf = (status: LadderEntry['status']): string[] =>
    report.ladder.filter((ability) => ability.status === status).map(({ name }) => name);
  const works = namesOf('works');
  const next = report.ladder.find(({ name }) => name === report.verdict.nextAbility);
  if (works.length === report.ladder.length) return [];
  const { lesson } = next ?? {};
  const lines: Labelled[] = [
    ['Works', abridged(works) || 'nothing yet'],
    ['Broken', abridged(namesOf('broken'))],
    ['Not tried', abridged(namesOf('waiting'))],
    ['Build next', next ? advice(next, report) : ''],
    ['Read', lesson ? `${ruleName(lesson, report)}, in ${lesson.page}: ${lesson.sentence}` : ''],
    ['Reference', lesson ? `${lesson.symbol}, in ${lesson.code}` : ''],
  ];
  return lines.filter(([, text]) => text);
}

function advice(ability: LadderEntry, report: Report): string {
  const { name, about, lacks } = ability;
  const file = caseWithId(report, ability.finding)?.file;
  const hint = lacks ? ` Export ${lacks.join(', ')}.` : file ? ` Its case is ${file}` : '';
  return `${name} (${about}).${hint}`;
}
