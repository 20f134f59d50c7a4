/** The files that arguments name: as they are, as a folder, or by a pattern that no shell expanded. */
import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError } from '../../impl/loader/input-error.ts';
import { readText } from '../../impl/loader/read-text.ts';

export const findCases = (names: string[]): string[] =>
  names.flatMap((name) => expand(name, 'case', '**/*.{js,jsx,ts,tsx}', mayBeCase));

export const findReports = (names: string[]): string[] =>
  names.flatMap((name) => expand(name, 'report', '*.json', () => true));

/** A folder may also hold modules that its cases import. */
function mayBeCase(file: string): boolean {
  const sign = /x$/i.test(file) ? /\b(step|default)\b/ : /\bstep\s*\(/;
  return sign.test(readText(file, 'source file'));
}

function expand(
  name: string,
  noun: string,
  inFolder: string,
  belongs: (file: string) => boolean,
): string[] {
  let files: string[];
  if (existsSync(name) && statSync(name).isDirectory()) {
    const found = globSync(inFolder, {
      cwd: name,
      ignore: ['**/node_modules/**'],
      caseSensitiveMatch: false,
    });
    files = found.map((file) => join(name, file)).filter(belongs);
  } else if (!existsSync(name) && /[*?[{]/.test(name)) {
    // Parentheses are common in the names of folders, and mean nothing to a shell.
    const pattern = name.replaceAll('\\', '/').replace(/[()]/g, '\\$&');
    const caseSensitiveMatch = process.platform === 'linux';
    files = globSync(pattern, {
      expandDirectories: false,
      absolute: isAbsolute(name),
      caseSensitiveMatch,
    });
  } else return [name];
  if (files.length === 0) throw new InputError(`There is no ${noun} in ${name}. Check the path.`);
  return files.sort();
}
