/** The one place where users' files are read, in whichever encoding their editor saved them. */
import { readFileSync, statSync } from 'node:fs';
import { InputError, messageOf } from './input-error.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_MEGABYTES = { case: 1, 'source file': 16, baseline: 16, build: 64, report: 64 };

export type FileKind = keyof typeof MAX_MEGABYTES;

/** Returns the text without its byte-order mark and with `\n` line ends. */
export function readText(file: string, kind: FileKind): string {
  const bytes = readBytes(file, kind);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new InputError(
      `${file}:${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
  if (encoding !== 'utf-8' && text.includes('\0')) {
    throw new InputError(`${file} is neither UTF-8 nor UTF-16 text. Save the file as UTF-8.`);
  }
  // Tools that add a mark without looking leave two.
  return text.replace(/^\uFEFF+/, '');
}

function readBytes(file: string, kind: FileKind): Buffer {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MAX_MEGABYTES[kind] * MEGABYTE) {
      throw new Error(`it is over the limit of ${MAX_MEGABYTES[kind]} MB`);
    }
    return readFileSync(file);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const cause = isMissing ? 'there is no such file' : messageOf(error);
    throw new InputError(`Cannot read the ${kind} ${file}: ${cause}. Check the path.`);
  }
}

/** Code and JSON start with an ASCII character, so a zero byte marks UTF-16 as surely as a mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
