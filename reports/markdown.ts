/** A report's summary as Markdown, for the page of a CI job. */
import type { Finding, Report } from '../api/files/report.ts';
import { besideNote, changeFacts, linesRunBy } from './change.ts';
import { headline } from './finding-words.ts';
import { nextCommands, type Platform } from './shell.ts';
import {
  caveats,
  conclusion,
  discardSummary,
  harmCounts,
  listedFixes,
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
  const worst = newFindings(report).slice(0, MOST);
  const more = newFindings(report).length - worst.length;
  const counts = harmCounts(report).map(([harm, count]) => `${count} ${harm}`);
  const rules = report.previous ? '' : rulesFollowed(report);
  const facts = changeFacts(report).map(
    ([label, text]) => `- ${label && `**${label}:** `}${prose(text)}`,
  );
  const fixes = listedFixes(report).map(
    ({ title, file }) => `- Fixed: ${prose(title)}${file ? ` (<code>${plain(file)}</code>)` : ''}`,
  );
  const blocks = [
    `## ${report.verdict.fails ? '✗' : '✓'} reconform: ${plain(subjectOf(report))}`,
    plain(conclusion(report) + (rules && ` It ${rules}.`)),
    worst.length > 0 && !report.previous && `By harm: ${counts.join(', ')}.`,
    ...worst.map((finding) => entry(finding, report)),
    more > 0 && `And ${more} more.`,
    [...facts, ...fixes.slice(0, MOST)].join('\n'),
    fixes.length > MOST && `And ${fixes.length - MOST} more fixes.`,
    ...[...caveats(report), discardSummary(report)].map(plain),
    worst.length > 0 && `Next:\n\n${code(nextCommands(report, platform).join('\n'))}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n\n`;
}

function entry(finding: Finding, report: Report): string {
  const { harm, difference, source, change } = finding;
  const title = `<summary><b>${harm}</b> ${prose(headline(finding))}</summary>`;
  const ran = linesRunBy(finding).join('\n');
  const blocks = [
    prose(difference),
    code(source),
    ran && `It runs these changed lines:\n\n${code(ran)}`,
    change && besideNote(finding, report),
  ];
  return `<details>${title}\n\n${blocks.filter(Boolean).join('\n\n')}\n\n</details>`;
}
