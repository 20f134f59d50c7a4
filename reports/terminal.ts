/** Reports as text, for a terminal, a CI log or a test's failure message. */
import picocolors from 'picocolors';
import type { Catalogue } from '../api/catalogue.ts';
import type { Finding, PropertyResult, Report } from '../api/files/report.ts';
import type { ReplayResult } from '../api/replay.ts';
import type { Evidence } from '../oracle/evidence.ts';
import { align, isChanged, type Row } from './align.ts';
import { ladderLines, nextRung } from './ladder.ts';
import { type Platform, replayCommands } from './shell.ts';
import {
  conclusion,
  counted,
  newFindings,
  propertyDetails,
  remarks,
  SHOWS_NOTES,
} from './words.ts';

/** Beyond this many findings, the rest get three lines each. */
const SHOWN_IN_FULL = 10;
const NAME_WIDTH = 14;
const CONTEXT = { before: 6, after: 3, most: 40 };

/** An implementation's messages and a page's text end up here, and must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

const indented = (lines: string[], by = '  '): string[] =>
  lines.map((line) => (line ? by + line : line));

export class Terminal {
  private readonly colours: ReturnType<typeof picocolors.createColors>;
  private readonly platform: Platform;

  constructor(useColour: boolean, platform: Platform) {
    this.platform = platform;
    this.colours = picocolors.createColors(useColour);
  }

  report(report: Report): string {
    const { bold, green, red, yellow } = this.colours;
    const fresh = newFindings(report);
    const blocks = [
      this.findings(fresh, report),
      report.properties.map((property) => this.propertyRow(property)).join('\n'),
      remarks(report)
        .map((remark) => yellow(printable(remark)))
        .join('\n'),
      ladderLines(report)
        .map(([label, text]) => bold(label.padEnd(12)) + printable(text))
        .join('\n'),
      bold((fresh.length > 0 ? red : green)(conclusion(report))),
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
  }

  findings(findings: Finding[], report: Report): string {
    const { bold, dim, red } = this.colours;
    const next = nextRung(report)?.finding;
    const blocks = findings.map((finding, index) => {
      const heading = `${bold(red(`✗ ${finding.property}: ${printable(finding.title)}`))} ${dim(`[${printable(finding.id)}]`)}`;
      const sentences = [finding.difference, SHOWS_NOTES[finding.shows]]
        .filter(Boolean)
        .map(printable);
      const details =
        index < SHOWN_IN_FULL || finding.id === next
          ? ['', ...this.evidence(finding, finding.source, report), '']
          : [];
      return [
        heading,
        ...indented([
          ...sentences,
          ...details,
          ...replayCommands(finding, report, this.platform).map(printable),
        ]),
      ].join('\n');
    });
    return blocks.join('\n\n');
  }

  replay(result: ReplayResult): string {
    const { bold, green, red, yellow } = this.colours;
    const file = printable(result.file);
    switch (result.status) {
      case 'same': {
        const extent = result.throws
          ? `up to a throw in step ${result.steps}`
          : `in ${counted(result.steps, 'step')}`;
        return `${green('✓')} ${file}: ${printable(`${result.impl} agrees with ${result.oracle}`)} ${extent}.\n`;
      }
      case 'differs': {
        const { evidence, source } = result;
        const body = [
          printable(evidence.difference),
          '',
          ...this.evidence(evidence, source, result),
        ];
        return `${[bold(red(`✗ ${file}: ${printable(evidence.title)}`)), ...indented(body)].join('\n')}\n\n`;
      }
      default:
        return `${yellow('?')} ${file} is ${result.status}: ${printable(result.reason)}.\n`;
    }
  }

  list({ properties, features }: Catalogue): string {
    const { bold, dim } = this.colours;
    return [
      bold('Properties, for --only'),
      ...properties.map(({ name, about }) => `  ${name.padEnd(NAME_WIDTH)} ${about}`),
      '',
      bold('Features, for --without. Leaving one out also leaves out those indented under it.'),
      ...features.map(({ name, about, depth, needs }) => {
        const label = '  '.repeat(depth) + name;
        return `${label.padEnd(27)} ${about}${needs ? dim(` (needs ${needs.join(', ')})`) : ''}`;
      }),
      '',
    ].join('\n');
  }

  private evidence(
    { trace, stack }: Evidence,
    source: string,
    sides: { impl: string; oracle: string },
  ): string[] {
    const { cyan, dim, green, red } = this.colours;
    const rows = aroundFirstChange(align(trace)).map(({ expected, actual }) => {
      if (expected === actual) return dim(`  ${printable(expected ?? '')}`);
      return expected === undefined
        ? red(`+ ${printable(actual ?? '')}`)
        : green(`- ${printable(expected)}`);
    });
    return [
      ...indented(
        printable(source)
          .trimEnd()
          .split('\n')
          .map((line) => line && cyan(line)),
      ),
      '',
      `${green(`- ${printable(sides.oracle)} (expected)`)}  ${red(`+ ${printable(sides.impl)} (actual)`)}`,
      ...rows,
      ...indented(
        stack.map((frame) => dim(printable(frame))),
        '      ',
      ),
    ];
  }

  private propertyRow(property: PropertyResult): string {
    const { dim, green, red, yellow } = this.colours;
    const styles = {
      passed: ['✓', green],
      failed: ['✗', red],
      known: ['~', yellow],
      unsupported: ['-', dim],
      skipped: ['-', dim],
    } as const;
    const [mark, colour] = styles[property.status];
    return `${colour(mark)} ${printable(property.name).padEnd(NAME_WIDTH)} ${colour(property.status.padEnd(11))} ${propertyDetails(property)}`.trimEnd();
  }
}

function aroundFirstChange(rows: Row[]): Row[] {
  const from = Math.max(0, rows.findIndex(isChanged) - CONTEXT.before);
  const to = Math.min(rows.findLastIndex(isChanged) + 1 + CONTEXT.after, from + CONTEXT.most);
  const gap = (isCut: boolean): Row[] => (isCut ? [{ expected: '…', actual: '…' }] : []);
  return [...gap(from > 0), ...rows.slice(from, to), ...gap(to < rows.length)];
}
