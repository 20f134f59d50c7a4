/** The ladder in words: what works, what does not, and the simplest thing to build next. */
import type { LadderRung, Report } from '../api/files/report.ts';
import { casesOf } from './words.ts';

/** Of a longer list of what works, the rest is only counted. */
const MOST_NAMED = 12;

/** The lowest that is broken or missing, unless the baseline accepts it as it is. */
export function nextRung({ ladder, findings }: Report): LadderRung | undefined {
  const isAccepted = ({ finding }: LadderRung): boolean =>
    casesOf(findings).some(({ id, status }) => id === finding && status === 'known');
  return ladder.find(
    (rung) => rung.status === 'missing' || (rung.status === 'broken' && !isAccepted(rung)),
  );
}

/** A label and its text for each line. None if everything works. */
export function ladderLines(report: Report): [label: string, text: string][] {
  const namesOf = (status: LadderRung['status']): string[] =>
    report.ladder.filter((rung) => rung.status === status).map(({ name }) => name);
  const [works, waiting, next] = [namesOf('works'), namesOf('waiting'), nextRung(report)];
  if (works.length === report.ladder.length) return [];
  const lines: [string, string][] = [
    ['Works', abridged(works) || 'nothing yet'],
    ['Broken', namesOf('broken').join(', ')],
    ['Not tried', abridged(waiting)],
    ['Build next', next ? advice(next, report) : ''],
  ];
  return lines.filter(([, text]) => text);
}

function abridged(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function advice({ name, about, lacks, finding }: LadderRung, { findings }: Report): string {
  const file = casesOf(findings).find(({ id }) => id === finding)?.file;
  const hint = lacks ? ` Export ${lacks.join(', ')}.` : file ? ` Its case is ${file}` : '';
  return `${name} (${about}).${hint}`;
}
