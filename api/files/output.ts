/** Writing that never leaves half a file, and the check, before any long work, that it will succeed. */
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { causeOf, InputError } from '../../impl/loader/input-error.ts';
import { upFrom } from '../../impl/loader/manifest.ts';
import { readText } from '../../impl/loader/read-text.ts';
import { writeFiles } from '../../impl/loader/write-files.ts';

export const writeText = (file: string, text: string): void => writeTexts([[file, text]]);

/** If one cannot be written, none is changed. */
export function writeTexts(texts: [file: string, text: string][]): void {
  try {
    writeFiles(texts);
  } catch (error) {
    throw cannotWrite(texts.map(([file]) => file).join(' and '), error);
  }
}

export function assertWritable(path: string, type: 'file' | 'folder'): void {
  if (path === '')
    throw new InputError('A path cannot be empty. Give one, or leave the option out.');
  if (type === 'file' && /(^|[\\/])\.{0,2}$/.test(path))
    throw new InputError(`Cannot write ${path}: that names a folder. Add the name of a file.`);
  try {
    const nearest = nearestExisting(path);
    const isOldFile = type === 'file' && nearest === resolve(path);
    const stats = statSync(nearest);
    if (isOldFile ? !stats.isFile() : !stats.isDirectory())
      throw new Error(`${nearest} is not a ${isOldFile ? 'file' : 'folder'}`);
    accessSync(nearest, constants.W_OK);
    // A file is replaced by one that is written beside it.
    const real = realpathSync(nearest);
    const folder = isOldFile ? dirname(real) : real;
    rehearse(folder, relative(folder, join(real, relative(nearest, path))));
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

export function nearestExisting(path: string, exists = existsSync): string {
  const nearest = upFrom(path).find((each) => exists(each));
  if (!nearest) throw new Error('there is no such drive');
  return nearest;
}

/** Permissions do not tell all: a disk may be read-only, or a name too long or not allowed. */
function rehearse(folder: string, path: string): void {
  const stage = mkdtempSync(join(folder, '.reconform-'));
  try {
    const file = join(stage, `${path}.0123456789`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, ' ');
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** Whether writing there would lose nothing of the user's. `ours` matches a file that we wrote. */
export function isReplaceable(file: string, ours: RegExp): boolean {
  try {
    const text = existsSync(file) ? readText(file, 'build') : '';
    return text.trim() === '' || ours.test(text);
  } catch {
    return false;
  }
}

export function assertPageWritable(file: string, inUse: (string | undefined)[]): void {
  assertWritable(file, 'file');
  assertApart(file, inUse);
  if (isReplaceable(file, /^\s*<!doctype html>.*<title>\s*reconform: /is)) return;
  throw new InputError(
    `--html takes the name of the page to write, and ${file} is a file that reconform did not write. Give another name, or move that file.`,
  );
}

/** An output file must not take the place of anything else that the command uses. */
export function assertApart(file: string, others: (string | undefined)[]): void {
  const isInTheWay = (other?: string): boolean =>
    !!other && `${resolve(other)}${sep}`.startsWith(`${resolve(file)}${sep}`);
  const clash = others.find(isInTheWay);
  if (clash)
    throw new InputError(
      `Cannot write ${file}: this command also uses ${clash}. Choose another name.`,
    );
}

function cannotWrite(path: string, error: unknown): InputError {
  const isFull = /^(ENOSPC|EDQUOT|EFBIG)$/.test(Object(error).code);
  const fix = isFull
    ? 'Nothing there was changed. Make room, and run again'
    : 'Choose another place, or correct its permissions';
  return new InputError(`Cannot write ${path}: ${causeOf(error)}. ${fix}.`);
}
