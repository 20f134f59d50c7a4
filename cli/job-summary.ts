/** Under GitHub Actions, a report's summary also goes to the job's page. */
import { appendFileSync } from 'node:fs';
import type { Report } from '../api/files/report.ts';
import { markdownSummary } from '../reports/markdown.ts';

/** The verdict stands whether or not it can be written there. */
export function addToJobSummary(report: Report): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  try {
    appendFileSync(file, markdownSummary(report, process.platform));
  } catch (error) {
    process.stderr.write(`Note: the job's summary was not written. ${(error as Error).message}\n`);
  }
}
