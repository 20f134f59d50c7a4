/** What a reader with one screen needs: the worst findings, and the command to run next. */
import type { Finding, Report } from '../api/files/report.ts';
import { casesToWorkOn } from './ladder.ts';
import { type Platform, replayCommands } from './shell.ts';
import { newFindings } from './words.ts';

export const worstFindings = (report: Report, most: number): Finding[] =>
  newFindings(report).slice(0, most);

export function nextCommands(report: Report, platform: Platform): string[] {
  const [next] = casesToWorkOn(report);
  return next ? replayCommands(next, report, platform) : [];
}
