/** What all stored formats share: versions and validation. */
import { z } from 'zod';
import { InputError, messageOf } from '../../impl/loader/input-error.ts';
import { checkNesting } from '../../impl/loader/nesting.ts';
import { type FileKind, readText } from '../../impl/loader/read-text.ts';
import { SHOWS } from '../../search/finding.ts';

export const signatureFields = {
  kind: z.string(),
  features: z.array(z.string()),
  shows: z.enum(SHOWS).default('always'),
};

export const aliasField = z.record(z.string(), z.string()).optional();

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
    data = JSON.parse(withoutSlips(text));
  } catch (error) {
    throw new InputError(
      `The ${format.name} ${file} is damaged: ${explainSyntax(text, error)}. ${format.remedy}`,
    );
  }
  return validate(data, file, format);
}

const FENCE = /^\s*```\w*|```\s*$/g;
const STRING_OR_LAST_COMMA = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|,(?=\s*[\]}])/g;

/** What is left by deleting a last entry, or by copying from a message. Blanked, so that positions hold. */
const withoutSlips = (text: string): string =>
  text
    .replace(FENCE, (fence) => fence.replace(/\S/g, ' '))
    .replace(STRING_OR_LAST_COMMA, (_, string = ' ') => string);

function explainSyntax(text: string, error: unknown): string {
  if (text.trim() === '') return 'it is empty';
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) return `line ${lineAt(conflict)} has a merge conflict`;
  // An update would drop it without a word.
  const comment = text.search(/^[ \t]*\/[/*]/m);
  if (comment >= 0) return `line ${lineAt(comment)} is a comment, which JSON cannot keep`;
  const message = messageOf(error).replace(/\s+/g, ' ');
  return `it is not valid JSON (${message.replace(/at position (\d+).*/, (_, index) => `on line ${lineAt(Number(index))}`)})`;
}
