/** The ladder in words: what works, what does not, and what to build next. */
import type { Case, LadderRung, Report } from '../api/files/report.ts';
import { ruleName } from './finding-words.ts';
import { casesOf, newFindings } from './words.ts';

export type Labelled = [label: string, text: string];

/** Of a longer list of rungs, the rest is only counted. */
const MOST_NAMED = 12;

/** The broken rungs that do harm which a mature library may have: a few, or a share of those that work. */
const LEFT_OUT = { count: 2, share: 0.05 };

const caseOf = ({ finding }: LadderRung, { findings }: Report): Case | undefined =>
  casesOf(findings).find(({ id }) => id === finding);

const doesHarm = (rung: LadderRung, report: Report): boolean =>
  (caseOf(rung, report)?.harm ?? 'quirk') !== 'quirk';

/** The first steps in their order; then what is broken and does harm; then the rest. */
function openRungs(report: Report): LadderRung[] {
  const urgency = (rung: LadderRung): number =>
    rung.tier === 'first' ? 2 : Number(doesHarm(rung, report));
  return report.ladder
    .filter(({ status, finding }) => status === 'missing' || (status === 'broken' && finding))
    .filter((rung) => rung.tier !== 'aside' && caseOf(rung, report)?.status !== 'known')
    .sort((a, b) => urgency(b) - urgency(a));
}

/** A mature library may leave out some rungs on purpose, and its worst findings matter more. */
export function isBeingBuilt(report: Report): boolean {
  const broken = openRungs(report).filter(({ finding }) => finding);
  const harmful = broken.filter((rung) => doesHarm(rung, report));
  const working = report.ladder.filter(({ status }) => status === 'works');
  const hasManyGaps = harmful.length > Math.max(LEFT_OUT.count, working.length * LEFT_OUT.share);
  return !report.previous && (broken.some(({ tier }) => tier === 'first') || hasManyGaps);
}

/** Every new case that stands for a rung or a cause, in the order in which to work on them. */
export function casesToWorkOn(report: Report): Case[] {
  const rungs = isBeingBuilt(report) ? openRungs(report) : [];
  const first = rungs.flatMap((rung) => caseOf(rung, report) ?? []);
  return [...first, ...newFindings(report).filter(({ id }) => !first.some((it) => it.id === id))];
}

/** None if everything works. */
export function ladderLines(report: Report): Labelled[] {
  const namesOf = (status: LadderRung['status']): string[] =>
    report.ladder.filter((rung) => rung.status === status).map(({ name }) => name);
  const [works, [next]] = [namesOf('works'), openRungs(report)];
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

function abridged(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function advice(rung: LadderRung, report: Report): string {
  const { name, about, lacks } = rung;
  const file = caseOf(rung, report)?.file;
  const hint = lacks ? ` Export ${lacks.join(', ')}.` : file ? ` Its case is ${file}` : '';
  return `${name} (${about}).${hint}`;
}
