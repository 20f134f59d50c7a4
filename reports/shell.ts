/** Commands that a user can paste into the shells of the system that we run on. */
import type { Case, Report } from '../api/files/report.ts';
import { nextCase } from './words.ts';

export type Platform = NodeJS.Platform;

type Quote = (word: string) => string;

const posix: Quote = (word) =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** cmd expands `%NAME%` even between quotes. */
const cmd: Quote = (word) => `"${word.replaceAll('"', '""').replaceAll('%', '"^%"')}"`;

const powerShell: Quote = (word) =>
  /[$`%"“”„]/.test(word) ? `'${word.replace(/['‘’‚‛]/g, '$&$&')}'` : `"${word}"`;

/** Node takes slashes there too, and a backslash before a closing quote would escape it. */
const onWindows =
  (quote: Quote): Quote =>
  (word) => {
    const slashed = word.replaceAll('\\', '/');
    return /^[\w:./-]+$/.test(slashed) ? slashed : quote(slashed);
  };

export function nextCommands(report: Report, platform: Platform): string[] {
  const next = nextCase(report);
  return next ? replayCommands(next, report, platform) : [];
}

/** One line, or one for each of Windows' shells where no spelling suits both. */
export function replayCommands(
  { file, from, change }: Case,
  { impl, oracle, previous, alias = {}, pinned = {} }: Report,
  platform: Platform,
): string[] {
  // A case that this run saved names its oracle in its header. An earlier one may name another.
  const namesOracle = oracle !== 'react15' || from === 'earlier run';
  const spell = (quote: Quote): string => {
    const word = (text: string): string => quote(text.startsWith('-') ? `./${text}` : text);
    const oracleFlag = namesOracle ? ` --oracle ${word(pinned[oracle] ?? oracle)}` : '';
    const previousFlag =
      change && previous ? ` --previous ${word(pinned[previous] ?? previous)}` : '';
    const aliasFlags = Object.entries(alias).map((pair) => ` --alias ${word(pair.join('='))}`);
    return `npx reconform replay ${word(file)} --impl ${word(impl)}${oracleFlag}${previousFlag}${aliasFlags.join('')}`;
  };
  if (platform !== 'win32') return [spell(posix)];
  const [forCmd, forPowerShell] = [spell(onWindows(cmd)), spell(onWindows(powerShell))];
  if (forCmd === forPowerShell) return [forCmd];
  return ['In cmd:', `  ${forCmd}`, 'In PowerShell:', `  ${forPowerShell}`];
}
