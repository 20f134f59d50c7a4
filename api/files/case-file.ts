/** A case on disk: a JSX module, under a header comment if reconform saved it. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { bundle } from '../../impl/loader/bundle.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { checkNesting, readText } from '../../impl/loader/read-text.ts';
import type { Shrunk } from '../../properties/finding.ts';
import { PROPERTIES } from '../../properties/properties.ts';
import type { CompiledCase } from '../../properties/search/rerun.ts';
import { type Format, signatureFields, validate, writeText } from './stored.ts';

const headerSchema = z.object({
  version: z.literal(1),
  property: z.enum(PROPERTIES.map(({ name }) => name)).optional(),
  seed: z.number().optional(),
  impl: z.string().optional(),
  oracle: z.string().optional(),
  kind: signatureFields.kind.optional(),
  features: signatureFields.features.default([]),
  shows: signatureFields.shows,
  earlier: z.int().min(0).max(100).default(0),
});

export type Header = z.infer<typeof headerSchema>;

const CASE: Format<Header> = {
  name: 'case',
  version: 1,
  schema: headerSchema,
  remedy: 'Correct the header, or delete its lines to compare the whole trace.',
};

const HEADER = /^[ \t]*\/\/ reconform case:.*(?:\n[ \t]*\/\/ (?:\w+=|First difference:).*)*\n?/m;
const FIELD = /(\w+)=("(?:[^"\\\n]|\\.)*"|\[.*?\]|\S*)/g;

export interface CaseFile {
  file: string;
  header?: Header;
  /** Without the header. */
  source: string;
}

export function readCase(file: string): CaseFile {
  const text = readText(file, 'case');
  const [lines] = HEADER.exec(text) ?? [];
  if (!lines) return { file, source: text };
  const fields = [...lines.replace(/\/\/ First difference:.*/, '').matchAll(FIELD)];
  const data = Object.fromEntries(fields.map(([, name, value = '']) => [name, parseValue(value)]));
  return { file, header: validate(data, file, CASE), source: text.replace(HEADER, '') };
}

/** Someone who edits a header may well leave out the quotes. */
function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A case may import other modules, and be TypeScript. */
export async function compileCase({ file, header }: CaseFile): Promise<CompiledCase> {
  const path = resolve(file);
  const { code } = await bundle(file, {
    stdin: {
      contents: readText(file, 'case'),
      sourcefile: path,
      resolveDir: resolve(path, '..'),
      loader: /\.[cm]?tsx?$/.test(file) ? 'tsx' : 'jsx',
    },
    // The project's own JSX settings would send the case's elements to some other library.
    tsconfigRaw: {},
    sourcemap: false,
  });
  checkNesting(code, file);
  if (!/\bdefault: \(\) =>|^module\.exports\.default/m.test(code)) {
    throw new InputError(
      `${file} is not a case: it has no default export. A case starts with: export default function ({ React, ReactDOM, container, step }) {`,
    );
  }
  return { ...header, code };
}

/** Every value is one line of JSON, so that no name or message can break out of the comment. */
function formatFields(fields: object): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
    .join(' ');
}

export function formatCase(
  finding: Shrunk,
  run: { seed: number; impl: string; oracle: string },
): string {
  const { property, kind, features, shows, earlier, difference, source } = finding;
  const lines = [
    `reconform case: ${formatFields({ version: CASE.version, property, seed: run.seed, impl: run.impl, oracle: run.oracle })}`,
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
    return readCase(file).source === text.replace(HEADER, '');
  } catch {
    return false;
  }
}
