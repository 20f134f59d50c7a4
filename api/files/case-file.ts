/** A case on disk: a JSX module, under a header comment if reconform saved it. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readText } from '../../impl/loader/read-text.ts';
import { hasLaterOptions } from '../../oracle/page/step-options.ts';
import { PROPERTIES } from '../../properties/properties.ts';
import type { Case as Compiled } from '../../search/replay.ts';
import { compileSource, importsItsSide } from './case-code.ts';
import { HEADER_REMEDY, splitHeader } from './case-header.ts';
import { writeText } from './output.ts';
import { symptomOfKind } from './released.ts';
import type { Case } from './report.ts';
import { aliasField, type Format, signatureFields, validate } from './stored.ts';

const headerSchema = z.object({
  /** 2 has steps with options, which the first release would ignore. 3 imports the side that runs it, is about paints or claims a promise. */
  version: z.literal([1, 2, 3]),
  property: z
    .string()
    .toLowerCase()
    .pipe(z.enum(PROPERTIES.map(({ name }) => name)))
    .optional(),
  seed: z.number().optional(),
  impl: z.string().optional(),
  oracle: z.string().optional(),
  previous: z.string().optional(),
  alias: aliasField,
  kind: signatureFields.kind.optional(),
  features: signatureFields.features.default([]),
  shows: signatureFields.shows,
  earlier: z.int().min(0).max(100).default(0),
});

export type Header = z.infer<typeof headerSchema>;

const CASE: Format<Header> = {
  name: 'case',
  version: 3,
  schema: headerSchema,
  remedy: HEADER_REMEDY,
};

export interface CaseFile {
  file: string;
  header?: Header;
  text: string;
  /** Without the header. */
  source: string;
}

export function readCase(file: string): CaseFile {
  const text = readText(file, 'case');
  const { fields, source } = splitHeader(text, file);
  return { file, header: fields && validate(fields, file, CASE), text, source };
}

export async function compileCase({ file, header, text, source }: CaseFile): Promise<Compiled> {
  const symptom = header?.kind === undefined ? undefined : symptomOfKind(header.kind);
  return { ...header, symptom, source, code: (await compileSource(text, file)).code };
}

/** Every value is one line of JSON, so that no name or message can break out of the comment. */
function formatFields(fields: object): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
    .join(' ');
}

export type Unsaved = Pick<Case, 'property' | 'features' | 'difference' | 'source'> &
  Partial<Pick<Case, 'kind' | 'shows' | 'earlier' | 'standsAlone'>>;

export function formatCase(
  finding: Unsaved,
  run: Pick<Header, 'seed' | 'impl' | 'oracle' | 'previous' | 'alias'>,
): string {
  const { property, kind, features, shows, earlier, difference, source } = finding;
  const isOfPaints = symptomOfKind(kind ?? '').aspect === 'paints';
  const needsThird = importsItsSide(source) || hasLaterOptions(source) || isOfPaints;
  const version = needsThird ? 3 : finding.standsAlone ? 2 : 1;
  const lines = [
    `reconform case: ${formatFields({ version, property, seed: run.seed, impl: run.impl, oracle: run.oracle, previous: run.previous, alias: run.alias })}`,
    formatFields({
      kind,
      features,
      shows: shows === 'always' ? undefined : shows,
      earlier: earlier || undefined,
    }),
    `First difference: ${difference}`,
  ];
  return `${lines.map((line) => `// ${line.replace(/[\r\n\u2028\u2029]/g, ' ')}\n`).join('')}${source}`;
}

/** Never overwrites another case, which may be one that the user has edited. Returns the file. */
export function saveCase(folder: string, id: string, text: string): string {
  for (let count = 1; ; count++) {
    const file = join(folder, count === 1 ? `${id}.jsx` : `${id}-${count}.jsx`);
    if (existsSync(file) && !holdsSameProgram(file, text)) continue;
    writeText(file, text);
    return file;
  }
}

function holdsSameProgram(file: string, text: string): boolean {
  try {
    return readCase(file).source === splitHeader(text, file).source;
  } catch {
    return false;
  }
}
