/** What each command does with its parsed arguments. Each returns the exit code. */
import { check } from '../api/check.ts';
import { newFindings, type Report } from '../api/files/report.ts';
import { assertWritable, writeText } from '../api/files/stored.ts';
import { merge } from '../api/merge.ts';
import { type CheckOptions, DEFAULTS } from '../api/options.ts';
import { type ReplayOptions, replayAll } from '../api/replay.ts';
import { printable, Terminal } from '../reports/terminal.ts';
import { counted } from '../reports/words.ts';
import { isInteractive, ProgressLine } from './progress.ts';

export const EXIT = { clean: 0, finding: 1, usage: 2, interrupted: 130 };

export interface OutputFlags {
  json?: boolean;
  html?: string;
}

const { NO_COLOR, FORCE_COLOR = '0' } = process.env;
const terminal = new Terminal(!NO_COLOR && (FORCE_COLOR !== '0' || isInteractive(process.stdout)));

export async function runCheck(impl: string, flags: CheckOptions & OutputFlags): Promise<number> {
  if (flags.html !== undefined) assertWritable(flags.html, 'file');
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  // `on`, not `once`: npm and npx pass the terminal's Ctrl-C on, so it arrives twice.
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  const progress = new ProgressLine(`${impl} against ${flags.oracle ?? DEFAULTS.oracle}`);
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
      : `now accepts this run's ${counted(report.findings.length, 'finding')}`;
    process.stderr.write(printable(`The baseline ${flags.baseline} ${outcome}.\n`));
  }
  return code;
}

export function runMerge(files: string[], flags: OutputFlags): Promise<number> {
  return publish(merge(files), flags);
}

async function publish(report: Report, { json, html }: OutputFlags): Promise<number> {
  process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : terminal.report(report));
  if (html) writeText(html, (await import('../reports/html.ts')).htmlReport(report));
  if (newFindings(report).length > 0) return EXIT.finding;
  return report.interrupted ? EXIT.interrupted : EXIT.clean;
}

export async function runReplay(files: string[], flags: ReplayOptions): Promise<number> {
  const results = await replayAll(files, flags);
  const has = (status: string): boolean => results.some((result) => result.status === status);
  for (const result of results) {
    const wasCompared = result.status === 'same' || result.status === 'differs';
    (wasCompared ? process.stdout : process.stderr).write(terminal.replay(result));
  }
  if (has('invalid')) return EXIT.usage;
  if (has('differs')) return EXIT.finding;
  return has('same') ? EXIT.clean : EXIT.usage;
}

export function runList(): number {
  process.stdout.write(terminal.list());
  return EXIT.clean;
}
