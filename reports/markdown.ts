/** A report's summary as Markdown, for the page of a CI job. */
import type { Finding, Report } from '../api/files/report.ts';
import { headline } from './finding-words.ts';
import type { Platform } from './shell.ts';
import { nextCommands, worstFindings } from './summary.ts';
import {
  caveats,
  conclusion,
  failingFindings,
  harmCounts,
  newFindings,
  rulesFollowed,
  subjectOf,
} from './words.ts';

const MOST = 10;

/** Every mark that could start a tag, a link, a mention or a table's cell becomes an entity. */
const plain = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[^\p{L}\p{N} ,.;:()'"/=-]/gu, (mark) => `&#${mark.codePointAt(0)};`);

/** Sentences mark code with backticks. */
const prose = (sentence: string): string =>
  sentence
    .split('`')
    .map((piece, index) => (index % 2 ? `<code>${plain(piece)}</code>` : plain(piece)))
    .join('');

/** Indented, since no text can end such a block as it could a fence. */
const code = (text: string): string => text.trimEnd().replace(/^/gm, '    ');

export function markdownSummary(report: Report, platform: Platform): string {
  const worst = worstFindings(report, MOST);
  const more = newFindings(report).length - worst.length;
  const counts = harmCounts(report).map(([harm, count]) => `${count} ${harm}`);
  const rules = rulesFollowed(report);
  const blocks = [
    `## ${failingFindings(report).length > 0 ? '✗' : '✓'} reconform: ${plain(subjectOf(report))}`,
    plain(conclusion(report) + (rules && ` It ${rules}.`)),
    ...caveats(report).map(plain),
    worst.length > 0 && `By harm: ${counts.join(', ')}.`,
    ...worst.map(entry),
    more > 0 && `And ${more} more, in the log.`,
    report.fixed.map(({ title }) => `- Fixed: ${prose(title)}`).join('\n'),
    worst.length > 0 && `Next:\n\n${code(nextCommands(report, platform).join('\n'))}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n\n`;
}

function entry(finding: Finding): string {
  const { harm, difference, source } = finding;
  const title = `<summary><b>${harm}</b> ${prose(headline(finding))}</summary>`;
  return `<details>${title}\n\n${prose(difference)}\n\n${code(source)}\n\n</details>`;
}
