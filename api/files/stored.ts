/** What all stored formats share: versions, validation, and writing that never leaves half a file. */
import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { InputError, messageOf } from '../../impl/loader/input-error.ts';
import { checkNesting, type FileKind, readText } from '../../impl/loader/read-text.ts';
import { SHOWS } from '../../properties/finding.ts';

export const signatureFields = {
  kind: z.string(),
  features: z.array(z.string()),
  shows: z.enum(SHOWS).default('always'),
};

export interface Format<Data> {
  name: FileKind;
  version: number;
  schema: z.ZodType<Data>;
  /** What to do about a damaged file. */
  remedy: string;
}

export function validate<Data>(
  data: unknown,
  file: string,
  { name, version, schema, remedy }: Format<Data>,
): Data {
  const stored = (data as { version?: unknown } | null)?.version;
  if (typeof stored === 'number' && stored > version) {
    throw new InputError(
      `The ${name} ${file} has format version ${stored}, and this reconform reads up to version ${version}. Upgrade reconform.`,
    );
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue?.path.length ? `at ${issue.path.join('.')}, ` : '';
  throw new InputError(
    `The ${name} ${file} is damaged: ${place}${issue?.message.replace('Invalid input: ', '')}. ${remedy}`,
  );
}

export function readJson<Data>(file: string, format: Format<Data>): Data {
  const text = readText(file, format.name);
  checkNesting(text, file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `The ${format.name} ${file} is damaged: ${explainSyntax(text, error)}. ${format.remedy}`,
    );
  }
  return validate(data, file, format);
}

function explainSyntax(text: string, error: unknown): string {
  if (text.trim() === '') return 'it is empty';
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) return `line ${lineAt(conflict)} has a merge conflict`;
  const message = messageOf(error).replace(/\s+/g, ' ');
  return `it is not valid JSON (${message.replace(/at position (\d+).*/, (_, index) => `on line ${lineAt(Number(index))}`)})`;
}

export function writeText(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, text);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

/** Before the search, so that its results are not lost after it. */
export function assertWritable(path: string, type: 'file' | 'folder'): void {
  let nearest = resolve(path);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    const mustBeFolder = type === 'folder' || nearest !== resolve(path);
    if (statSync(nearest).isDirectory() !== mustBeFolder)
      throw new Error(`${nearest} is a ${mustBeFolder ? 'file' : 'folder'}`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function cannotWrite(path: string, error: unknown): InputError {
  const cause = messageOf(error).replace(/, \w+ '.*/, '');
  return new InputError(
    `Cannot write ${path}: ${cause}. Choose another place, or correct its permissions.`,
  );
}
