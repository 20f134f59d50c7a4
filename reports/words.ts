/** Wording that the terminal and the HTML page share. */
import type { Finding, PropertyResult, Report } from '../api/files/report.ts';
import { newFindings } from '../api/files/report.ts';
import { DEFAULTS } from '../api/options.ts';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** As one word for a POSIX shell, and never taken for a flag. */
function quote(word: string): string {
  const safe = word.startsWith('-') ? `./${word}` : word;
  return /^[\w@%+=:,./-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", "'\\''")}'`;
}

export function replayCommand({ file }: Finding, { impl, oracle }: Report): string {
  const oracleFlag = oracle === DEFAULTS.oracle ? '' : ` --oracle ${quote(oracle)}`;
  return `npx reconform replay ${quote(file)} --impl ${quote(impl)}${oracleFlag}`;
}

export const SHOWS_NOTES: Record<Finding['shows'], string> = {
  always: '',
  sometimes:
    'This shows only sometimes: the same program does not always give the same result. Replay tries it repeatedly.',
  'after earlier scenarios':
    'This shows only after earlier scenarios: state leaks from one program into the next. The case runs those first.',
};

export function propertyDetails({ runs, discarded, findings, cutShort }: PropertyResult): string {
  const details = [
    runs > 0 && counted(runs, 'scenario'),
    discarded > 0 && `${discarded} discarded`,
    findings.length > 0 && counted(findings.length, 'finding'),
    cutShort && 'stopped early',
  ];
  return details.filter(Boolean).join(', ');
}

export function remarks({ unsupported, fixed, warnings }: Report): string[] {
  return [
    ...unsupported.map(
      ({ feature, lacks }) =>
        `Unsupported: ${feature}, since one side does not export ${lacks.join(', ')}.`,
    ),
    ...fixed.map(({ id, title }) => `Fixed: ${title} [${id}]`),
    ...warnings,
  ];
}

export function conclusion(report: Report): string {
  const { findings, scenarios, discarded, seed, interrupted, fixed } = report;
  const fresh = newFindings(report).length;
  const verdicts = [
    fresh > 0 ? counted(fresh, 'new finding') : `No ${findings.length > 0 ? 'new ' : ''}findings`,
    findings.length > fresh && `${findings.length - fresh} known`,
    fixed.length > 0 && `${fixed.length} fixed`,
  ];
  const verdict = verdicts.filter(Boolean).join(', ');
  return `${interrupted ? 'Interrupted. ' : ''}${verdict} in ${counted(scenarios, 'scenario')} (${discarded} discarded), seed ${seed}.`;
}
