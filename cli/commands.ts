/** What each command does with its parsed arguments. Each returns the exit code. */
import { type BisectOptions, bisect } from '../api/bisect.ts';
import { catalogue } from '../api/catalogue.ts';
import { check } from '../api/check.ts';
import { buildFileOf } from '../api/files/build.ts';
import { compileCase, readCase } from '../api/files/case-file.ts';
import { findCases, findReports } from '../api/files/find.ts';
import { assertPageWritable, writeText } from '../api/files/output.ts';
import type { Report } from '../api/files/report.ts';
import { merge } from '../api/merge.ts';
import { type CheckOptions, DEFAULTS } from '../api/options.ts';
import { type ReplayOptions, replayAll } from '../api/replay.ts';
import { reproduction } from '../reports/reproduction.ts';
import { printable, Terminal } from '../reports/terminal.ts';
import { counted, failingFindings, replayTotal } from '../reports/words.ts';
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
  if (flags.watch) {
    const state = await watchInTerminal(impl, { ...flags, signal: interruption.signal }, terminal);
    if (state.report && failingFindings(state.report).length > 0) return EXIT.finding;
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

async function publish(report: Report, { json, html }: OutputFlags): Promise<number> {
  process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : terminal.report(report));
  if (html) {
    writeText(html, (await import('../reports/html.ts')).htmlReport(report, process.platform));
    process.stderr.write(printable(`The page is in ${html}.\n`));
  }
  addToJobSummary(report);
  if (failingFindings(report).length > 0) return EXIT.finding;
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

export async function runRepro(file: string): Promise<number> {
  const stored = readCase(file);
  const compiled = await compileCase(stored);
  const { header, text } = stored;
  const [, difference] = /First difference: (.*)/.exec(text) ?? [];
  const react = [header?.impl, header?.oracle].includes('react19') ? 19 : null;
  process.stdout.write(reproduction({ ...compiled, difference }, react));
  return EXIT.clean;
}

export function runList(): number {
  process.stdout.write(terminal.list(catalogue()));
  return EXIT.clean;
}
