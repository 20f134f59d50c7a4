/** What a reader with one screen needs: the worst findings, and the command to run next. */
import type { Finding, Report } from '../api/files/report.ts';
import { nextRung } from './ladder.ts';
import { type Platform, replayCommands } from './shell.ts';
import { newFindings } from './words.ts';

export const worstFindings = (report: Report, most: number): Finding[] =>
  newFindings(report).slice(0, most);

/** What a young library should build next comes before its worst finding, which may wait for that. */
export function nextCommands(report: Report, platform: Platform): string[] {
  const fresh = newFindings(report);
  const rung = fresh.find(({ id }) => id === nextRung(report)?.finding);
  const finding = rung && rung.harm !== 'quirk' ? rung : fresh[0];
  return finding ? replayCommands(finding, report, platform) : [];
}
