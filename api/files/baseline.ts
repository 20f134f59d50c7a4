/** A baseline: the findings that a project accepts, by id, each with its case and the reason. */
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../impl/loader/input-error.ts';
import { compareText } from '../../properties/finding.ts';
import { assertWritable, writeText } from './output.ts';
import type { Finding, Report } from './report.ts';
import { type Format, readJson, signatureFields } from './stored.ts';

/** Loose, so that a field which a user adds survives an update. */
const entrySchema = z.looseObject({
  title: z.string(),
  reason: z.string().default(''),
  /** Any name, since a later release may have more. */
  property: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^[\w-]+$/, 'expected the name of a property'),
  ...signatureFields,
  earlier: z.int().min(0).max(100).optional(),
  /** Line by line, to diff well in review. */
  case: z.array(z.string()),
});

const baselineSchema = z.looseObject({
  version: z.literal(1),
  impl: z.string(),
  oracle: z.string(),
  seed: z.int(),
  findings: z.record(z.string().regex(/^[\w-]+$/), entrySchema),
});

export type Entry = z.infer<typeof entrySchema>;
export type Baseline = z.infer<typeof baselineSchema>;

const BASELINE: Format<Baseline> = {
  name: 'baseline',
  version: 1,
  schema: baselineSchema,
  remedy: 'Correct it or restore it from version control; it has not been changed.',
};

/** Undefined if there is none yet and `forUpdate` is about to write it. */
export function openBaseline(file: string, forUpdate: boolean): Baseline | undefined {
  if (forUpdate) assertWritable(file, 'file');
  if (existsSync(file)) return readJson(file, BASELINE);
  if (forUpdate) return undefined;
  throw new InputError(
    `There is no baseline ${file}. Check the path, or add --update-baseline to write it.`,
  );
}

export const sourceOf = (entry: Entry): string => `${entry.case.join('\n')}\n`;

/** Adds the report's findings and drops those that it calls fixed. What the run did not check stays. */
export function writeBaseline(file: string, previous: Baseline | undefined, report: Report): void {
  const { impl, oracle, seed, findings, fixed } = report;
  const entries = new Map(Object.entries(previous?.findings ?? {}));
  for (const { id } of fixed) entries.delete(id);
  for (const finding of findings)
    entries.set(finding.id, { ...entries.get(finding.id), ...entryOf(finding) });
  const sorted = Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)));
  const baseline = { ...previous, version: BASELINE.version, impl, oracle, seed, findings: sorted };
  writeText(file, `${JSON.stringify(baseline, null, 2)}\n`);
}

function entryOf({
  title,
  reason = '',
  property,
  kind,
  features,
  shows,
  earlier,
  source,
}: Finding): Entry {
  return {
    title,
    reason,
    property,
    kind,
    features,
    shows,
    earlier: earlier || undefined,
    case: source.trimEnd().split('\n'),
  };
}
