/** What each command does with its parsed arguments. Each returns the exit code. */
import { fstatSync, writeFileSync } from 'node:fs';
import { type BisectOptions, bisect } from '../api/bisect.ts';
import { catalogue } from '../api/catalogue.ts';
import { check } from '../api/check/check.ts';
import { buildFileOf } from '../api/files/build.ts';
import { findCases, findReports } from '../api/files/find.ts';
import { assertPageWritable, writeText } from '../api/files/output.ts';
import type { Report } from '../api/files/report.ts';
import { merge } from '../api/merge.ts';
import { type CheckOptions, DEFAULTS } from '../api/options.ts';
import { type ReplayOptions, replayAll } from '../api/replay.ts';
import type { ReproOptions } from '../api/repro/repro.ts';
import { printable, Terminal } from '../reports/terminal.ts';
import { counted, replayTotal } from '../reports/words.ts';
import { addToJobSummary } from './job-summary.ts';
import { isInteractive, ProgressLine } from './progress.ts';
import { watchInTerminal } from './watch.ts';

export const EXIT = { clean: 0, finding: 1, usage: 2, interrupted: 130 };

export interface OutputFlags {
  json?: boolean;
  html?: string;
}

const { NO_COLOR, FORCE_COLOR = '0' } = process.env;
const useColour = !NO_COLOR && (FORCE_COLOR !== '0' || isInteractive(process.stdout));
const terminal = new Terminal(useColour, process.platform);

/** `on`, not `once`: npm and npx pass the terminal's Ctrl-C on, so it arrives twice. */
function onInterrupt(listener: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, listener);
}

export async function runCheck(
  impl: string | undefined,
  flags: CheckOptions & OutputFlags & { watch?: boolean },
): Promise<number> {
  const { oracle, previous, baseline, out = DEFAULTS.out } = flags;
  const build = baseline && buildFileOf(baseline);
  if (flags.html !== undefined)
    assertPageWritable(flags.html, [impl, oracle, previous, baseline, build, out]);
  const interruption = new AbortController();
  onInterrupt(() => interruption.abort());
  // Left to end by itself, Node stops listening first, and would die of a repeated signal.
  interruption.signal.addEventListener('abort', () =>
    process.once('beforeExit', () => process.exit(process.exitCode ?? EXIT.interrupted)),
  );
  if (flags.watch) {
    const state = await watchInTerminal(impl, { ...flags, signal: interruption.signal }, terminal);
    if (state.report?.verdict.fails) return EXIT.finding;
    return state.error ? EXIT.usage : state.scenarios > 0 ? EXIT.clean : EXIT.interrupted;
  }
  const progress = new ProgressLine();
  const report = await check(impl, {
    ...flags,
    signal: interruption.signal,
    onProgress: (update) => progress.update(update),
  })
    .catch((error) => {
      // Ctrl-C also ends the bundler and any worker that is still starting.
      if (!interruption.signal.aborted) throw error;
    })
    .finally(() => progress.end());
  if (!report) return EXIT.interrupted;
  const code = await publish(report, flags);
  if (flags.updateBaseline) {
    const outcome = report.interrupted
      ? 'was left as it was'
      : `now accepts this build, with ${counted(report.findings.length, 'finding')}. The build is in ${build}: commit both`;
    process.stderr.write(printable(`The baseline ${flags.baseline} ${outcome}.\n`));
  }
  return code;
}

export function runMerge(names: string[], flags: OutputFlags): Promise<number> {
  const files = findReports(names);
  if (flags.html !== undefined) assertPageWritable(flags.html, files);
  return publish(merge(files), flags);
}

/** Node would not notice if a file took only a part of the text, as on a full disk. */
function print(text: string): void {
  if (!fstatSync(process.stdout.fd).isFile()) return void process.stdout.write(text);
  try {
    writeFileSync(process.stdout.fd, text);
  } catch (error) {
    process.stdout.emit('error', error);
  }
}

async function publish(report: Report, { json, html }: OutputFlags): Promise<number> {
  print(json ? `${JSON.stringify(report, null, 2)}\n` : terminal.report(report));
  if (html) {
    writeText(html, (await import('../reports/html.ts')).htmlReport(report, process.platform));
    process.stderr.write(printable(`The page is in ${html}.\n`));
  }
  addToJobSummary(report);
  if (report.verdict.fails) return EXIT.finding;
  return report.interrupted ? EXIT.interrupted : EXIT.clean;
}

export async function runReplay(names: string[], flags: ReplayOptions): Promise<number> {
  // There is nothing to save. Exiting, unlike dying of the signal, removes the temporary files.
  onInterrupt(() => process.exit(EXIT.interrupted));
  const results = await replayAll(findCases(names), flags);
  const has = (status: string): boolean => results.some((result) => result.status === status);
  const isBrief = results.length > 1 && !flags.allSteps;
  for (const result of results) {
    const wasCompared = result.status === 'same' || result.status === 'differs';
    (wasCompared ? process.stdout : process.stderr).write(terminal.replay(result, isBrief));
  }
  if (results.length > 1) process.stdout.write(`\n${replayTotal(results)}\n`);
  const unnamed = results.filter(({ isDefaultImpl }) => isDefaultImpl).length;
  if (unnamed > 0) {
    process.stderr.write(
      `Note: ${counted(unnamed, 'case')} named no implementation and ran on the default, ${DEFAULTS.impl}. To run your own, add --impl.\n`,
    );
  }
  if (has('invalid')) return EXIT.usage;
  if (results.some((each) => each.status === 'differs' && each.evidence.change !== 'fixed'))
    return EXIT.finding;
  return has('same') || has('differs') ? EXIT.clean : EXIT.usage;
}

export async function runBisect(file: string, flags: BisectOptions): Promise<number> {
  onInterrupt(() => process.exit(EXIT.interrupted));
  const commits = await bisect(file, {
    ...flags,
    onTried: (verdict, commit) =>
      process.stderr.write(printable(`${verdict.padEnd(8)}${commit}\n`)),
  });
  const heading =
    commits.length > 1
      ? 'It came in with one of these. It shows at the first, and the rest could not be tried.'
      : 'It came in with';
  process.stdout.write(printable(`${[heading, ...commits].join('\n  ')}\n`));
  return EXIT.clean;
}

export async function runRepro(file: string, flags: ReproOptions): Promise<number> {
  onInterrupt(() => process.exit(EXIT.interrupted));
  // It needs jsdom and a parser, which no other command loads in this process.
  const { code, notes } = await (await import('../api/repro/repro.ts')).repro(file, flags);
  process.stdout.write(code);
  for (const note of notes) process.stderr.write(printable(`Note: ${note}\n`));
  return EXIT.clean;
}

export function runList(): number {
  process.stdout.write(terminal.list(catalogue()));
  return EXIT.clean;
}
