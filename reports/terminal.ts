/** Reports as text, for a terminal, a CI log or a test's failure message. */
import picocolors from 'picocolors';
import type { Catalogue } from '../api/catalogue.ts';
import type { Finding, PropertyResult, Report } from '../api/files/report.ts';
import type { ReplayResult } from '../api/replay.ts';
import type { Worded } from '../api/report/found.ts';
import type { WatchState } from '../api/watch/watch.ts';
import { align, isChanged, type Row } from './align.ts';
import { besideNote, changeFacts, linesRunBy } from './change.ts';
import {
  changeNote,
  headline,
  labelled,
  lawNote,
  type Parties,
  ruleName,
  SHOWS_NOTES,
  sideNames,
  votesNote,
} from './finding-words.ts';
import { HARM_MEANINGS } from './harms.ts';
import { type Labelled, ladderLines } from './ladder.ts';
import { nextCommands, type Platform, replayCommands } from './shell.ts';
import {
  caveats,
  changeRemarks,
  conclusion,
  counted,
  discardSummary,
  harmCounts,
  listedFixes,
  newFindings,
  nextCase,
  promisesMade,
  propertyDetails,
  remarks,
  rulesFollowed,
  subjectOf,
  unsupportedRemarks,
} from './words.ts';

/** Beyond this many findings, the rest get no case and no trace. */
const SHOWN_IN_FULL = 10;
const MOST_EXAMPLES = 3;
const IN_SUMMARY = 6;
const LABEL_WIDTH = 12;
const NAME_WIDTH = 14;
const CONTEXT = { before: 6, after: 3, most: 40 };
/** In lines. */
const ON_ONE_SCREEN = { list: 4, code: 20, trace: { before: 2, after: 1, most: 8 } };

/** An implementation's messages and a page's text end up here, and must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

const indented = (lines: string[], by = '  '): string[] =>
  lines.map((line) => (line ? by + line : line));

const column = (label: string, lines: string[]): Labelled[] =>
  lines.filter(Boolean).map((line, index) => [index === 0 ? label : '', line]);

const inOneLine = (finding: Finding): string => `${finding.harm.padEnd(7)}${headline(finding)}`;

const firstFew = (lines: string[]): string[] =>
  lines.length > ON_ONE_SCREEN.list + 1
    ? [
        ...lines.slice(0, ON_ONE_SCREEN.list),
        `And ${lines.length - ON_ONE_SCREEN.list} more. --html and --json give them all.`,
      ]
    : lines;

type Inks = [minus: (text: string) => string, plus: (text: string) => string];

export class Terminal {
  private readonly colours: ReturnType<typeof picocolors.createColors>;
  private readonly platform: Platform;

  constructor(useColour: boolean, platform: Platform) {
    this.platform = platform;
    this.colours = picocolors.createColors(useColour);
  }

  report(report: Report): string {
    const { bold, green, red, yellow } = this.colours;
    const notes = remarks(report)
      .map((remark) => yellow(printable(remark)))
      .join('\n');
    const blocks = report.previous
      ? this.change(report)
      : report.verdict.isBeingBuilt
        ? [this.nextStep(report), this.laterSteps(report), notes]
        : [
            this.findings(newFindings(report), report),
            report.properties.map((property) => this.propertyRow(property, report)).join('\n'),
            notes,
            this.table([...ladderLines(report), ...this.summary(report)]),
          ];
    const verdict = bold((report.verdict.fails ? red : green)(conclusion(report)));
    return `${[...blocks, verdict].filter(Boolean).join('\n\n')}\n`;
  }

  /** The verdict on a change fits one screen: all that it found in a line each, and the worst in full. */
  private change(report: Report): string[] {
    const findings = newFindings(report);
    const fixes = listedFixes(report).map(({ title, file }) => `${title}: ${file}`);
    const notes = [...caveats(report), ...unsupportedRemarks(report), discardSummary(report)];
    const table = this.table([
      ['Checked', subjectOf(report)],
      ...column(
        'Findings',
        findings.length > 0
          ? firstFew(
              findings.map((each, index) =>
                index ? `${inOneLine(each)}: ${each.file}` : inOneLine(each),
              ),
            )
          : ['none'],
      ),
      ...changeFacts(report),
      ...column('Fixed', firstFew(fixes)),
      ...column('Note', [...notes, ...report.warnings]),
    ]);
    return [table, ...findings.slice(0, 1).map((each) => this.findingOfChange(each, report))];
  }

  private findingOfChange(finding: Finding, report: Report): string {
    const { difference, shows, source, file } = finding;
    const code = this.source(source);
    const ran = linesRunBy(finding).map((line) => `  ${line}`);
    const lines = [
      ...[difference, SHOWS_NOTES[shows], changeNote(report, finding)]
        .filter(Boolean)
        .map(printable),
      ...(ran.length > 0 ? ['It runs these changed lines:', ...ran.map(printable)] : []),
      '',
      ...(code.length > ON_ONE_SCREEN.code
        ? [`Its case has ${code.length} lines: ${printable(file)}`]
        : code),
      '',
      ...this.traces({ ...finding, stack: finding.stack.slice(0, 1) }, report, ON_ONE_SCREEN.trace),
      '',
      ...[besideNote(finding, report), ...replayCommands(finding, report, this.platform)]
        .filter(Boolean)
        .map(printable),
    ];
    return [this.heading(finding), ...indented(lines)].join('\n');
  }

  private heading(finding: Finding): string {
    const { bold, dim, red } = this.colours;
    const { id, property } = finding;
    return `${bold(red(`✗ ${property}: ${printable(headline(finding))}`))} ${dim(`[${printable(id)}]`)}`;
  }

  /** The news comes last, where a short window still shows it. */
  watch({ report, next, hangs, error }: WatchState, showsAll: boolean): string {
    const { bold, green, red } = this.colours;
    if (error || !report) return error ? red(printable(error)) : '';
    const open = newFindings(report).length;
    const news = [
      ...changeRemarks({ ...report, cameBack: [] }).map((line) => green(printable(line))),
      ...changeRemarks({ ...report, fixed: [] }).map((line) => red(printable(line))),
      ...(hangs ? [red('The case above no longer finishes. Look for an endless loop.')] : []),
      bold(
        (open > 0 ? red : green)(printable(`${subjectOf(report)}: ${counted(open, 'finding')}.`)),
      ),
    ];
    const rest = showsAll ? [this.laterSteps(report, next), ...report.warnings.map(printable)] : [];
    return [this.nextStep(report, next), ...rest, news.join('\n')].filter(Boolean).join('\n\n');
  }

  /** The ladder, and the one case to work on. */
  private nextStep(report: Report, next = nextCase(report)): string {
    const table = this.table([
      ...column('Note', caveats(report)),
      ...ladderLines(report),
      ...changeFacts(report),
    ]);
    const finding = next && this.finding({ ...next, examples: [] }, report, true);
    return [table, finding].filter(Boolean).join('\n\n');
  }

  /** The other findings, one line each. */
  private laterSteps(report: Report, next = nextCase(report)): string {
    const { bold, dim } = this.colours;
    const lines = newFindings(report)
      .filter(({ id }) => id !== next?.id)
      .map((each) => `${printable(inOneLine(each))} ${dim(printable(each.file))}`);
    const heading = bold('After that, the worst first. To see one: npx reconform replay FILE');
    return lines.length > 0 ? [heading, ...indented(lines)].join('\n') : '';
  }

  findings(findings: Finding[], report: Report): string {
    const { bold, underline } = this.colours;
    const blocks = findings.flatMap((finding, index) => {
      const { harm } = finding;
      const isFirst = harm !== findings[index - 1]?.harm;
      return [
        ...(isFirst ? [bold(underline(`${harm.toUpperCase()}: ${HARM_MEANINGS[harm]}`))] : []),
        this.finding(finding, report, index < SHOWN_IN_FULL),
      ];
    });
    return blocks.join('\n\n');
  }

  /** `isBrief`: in one line. */
  replay(result: ReplayResult, isBrief = false): string {
    const { bold, green, red, yellow } = this.colours;
    const file = printable(result.file);
    switch (result.status) {
      case 'same': {
        const { impl, oracle, previous, throws, steps } = result;
        const extent = throws ? `up to a throw in step ${steps}` : `in ${counted(steps, 'step')}`;
        const peer = previous ?? (result.standsAlone ? 'the case' : oracle);
        return `${green('✓')} ${file}: ${printable(`${impl} agrees with ${peer}`)} ${extent}.\n`;
      }
      case 'differs': {
        const { evidence, source, steps = [] } = result;
        const { title, difference, change } = evidence;
        const [mark, colour] = change === 'fixed' ? ['✓', green] : ['✗', red];
        const heading = bold(colour(`${mark} ${file}: ${printable(labelled(title, change))}`));
        if (isBrief) return `${heading}\n`;
        const body = [
          ...[difference, changeNote(result, evidence)].filter(Boolean).map(printable),
          '',
          ...this.source(source),
          '',
          ...this.traces(evidence, result),
          ...(steps.length > 0
            ? ['', bold(`It differs in ${counted(steps.length, 'step')}:`)]
            : []),
          ...steps.flatMap((step) => this.step(step)),
        ];
        return `${[heading, ...indented(body)].join('\n')}\n\n`;
      }
      default:
        return `${yellow('?')} ${file} is ${result.status}: ${printable(result.reason)}.\n`;
    }
  }

  /** A difference without its case, for a test that prints the case itself. */
  difference(worded: Worded, parties: Parties): string {
    const { title, difference } = worded;
    return [...[title, difference, ''].map(printable), ...this.traces(worded, parties)].join('\n');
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

  private table(lines: Labelled[]): string {
    return lines
      .map(([label, text]) => this.colours.bold(label.padEnd(LABEL_WIDTH)) + printable(text))
      .join('\n');
  }

  private summary(report: Report): Labelled[] {
    const worst = newFindings(report).slice(0, IN_SUMMARY);
    const counts = harmCounts(report).map(([harm, count]) => `${count} ${harm}`);
    return [
      ...column('Rules', [rulesFollowed(report)]),
      ...column('Promises', [promisesMade(report)]),
      ...column('Harm', worst.length > 0 ? [counts.join(', ')] : []),
      ...column('Worst', worst.map(inOneLine)),
      ...column('Note', caveats(report)),
      ...column('Run next', nextCommands(report, this.platform)),
    ];
  }

  private finding(finding: Finding, report: Report, isInFull: boolean): string {
    const { dim } = this.colours;
    const { difference, shows, rule, source, examples } = finding;
    const background = [changeNote(report, finding), lawNote(finding), votesNote(finding, report)];
    const sentences = [
      difference,
      SHOWS_NOTES[shows],
      rule ? `${ruleName(rule, report)}: ${rule.sentence}` : '',
      isInFull ? background.filter(Boolean).join(' ') : '',
      ...linesRunBy(finding).map((line) => `Runs ${line}`),
    ];
    const lines = [
      ...sentences.filter(Boolean).map(printable),
      ...(isInFull ? ['', ...this.source(source), '', ...this.traces(finding, report), ''] : []),
      ...replayCommands(finding, report, this.platform).map(printable),
      ...examples
        .slice(0, MOST_EXAMPLES)
        .map((each) => dim(printable(`Also: ${each.title} [${each.id}]`))),
      ...(examples.length > MOST_EXAMPLES
        ? [dim(`And ${examples.length - MOST_EXAMPLES} more with this cause.`)]
        : []),
    ];
    return [this.heading(finding), ...indented(lines)].join('\n');
  }

  private source(source: string): string[] {
    const lines = printable(source).trimEnd().split('\n');
    return indented(lines.map((line) => line && this.colours.cyan(line)));
  }

  private traces(worded: Worded, parties: Parties, context = CONTEXT): string[] {
    const { trace, stack, change, judge } = worded;
    const { dim } = this.colours;
    const { expected, actual } = sideNames(parties, worded);
    const [minus, plus] = this.inks((!!parties.react || judge === 'model') && !change);
    return [
      `${minus(`- ${printable(expected)}`)}  ${plus(`+ ${printable(actual)}`)}`,
      ...this.rows(aroundFirstChange(align(trace), context), [minus, plus]),
      ...(stack.length > 0 ? ['', 'In its source:'] : []),
      ...indented(stack.map((frame) => dim(printable(frame)))),
    ];
  }

  /** One of all the steps that differ, without those before it. */
  private step({ difference, trace, change }: Worded): string[] {
    const lastStep = (lines: string[]): string[] =>
      lines.slice(lines.findLastIndex((line) => !line.startsWith(' ')) + 1);
    const rows = align({ expected: lastStep(trace.expected), actual: lastStep(trace.actual) });
    const lines = this.rows(aroundFirstChange(rows), this.inks(false));
    return ['', printable(labelled(difference, change)), ...lines];
  }

  /** Green and red would say which side is right. */
  private inks(takesSides: boolean): Inks {
    const { blue, green, magenta, red } = this.colours;
    return takesSides ? [green, red] : [blue, magenta];
  }

  private rows(rows: Row[], [minus, plus]: Inks): string[] {
    return rows.map(({ expected, actual }) => {
      if (expected === actual) return this.colours.dim(`  ${printable(expected ?? '')}`);
      return expected === undefined
        ? plus(`+ ${printable(actual ?? '')}`)
        : minus(`- ${printable(expected)}`);
    });
  }

  private propertyRow(property: PropertyResult, report: Report): string {
    const { dim, green, red, yellow } = this.colours;
    const styles = {
      passed: ['✓', green],
      failed: ['✗', red],
      known: ['~', yellow],
      unsupported: ['-', dim],
      skipped: ['-', dim],
    } as const;
    const [mark, colour] = styles[property.status];
    return `${colour(mark)} ${printable(property.name).padEnd(NAME_WIDTH)} ${colour(property.status.padEnd(11))} ${propertyDetails(property, report)}`.trimEnd();
  }
}

function aroundFirstChange(rows: Row[], { before, after, most } = CONTEXT): Row[] {
  const from = Math.max(0, rows.findIndex(isChanged) - before);
  const to = Math.min(rows.findLastIndex(isChanged) + 1 + after, from + most);
  const gap = (isCut: boolean): Row[] => (isCut ? [{ expected: '…', actual: '…' }] : []);
  return [...gap(from > 0), ...rows.slice(from, to), ...gap(to < rows.length)];
}
