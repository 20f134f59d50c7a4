/** A baseline: the findings that a project accepts, by id, each with its case and the reason. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { gitEnvironment } from '../../impl/loader/git.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { compareText } from '../report/group.ts';
import { namesFor } from './baseline-names.ts';
import { assertReplaceable, buildFileOf, hashOf, readBuild, textOfBuild } from './build.ts';
import { assertWritable, writeTexts } from './output.ts';
import type { Case, Report } from './report.ts';
import { aliasField, type Format, readJson, signatureFields } from './stored.ts';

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

const id = z.string().regex(/^[\w-]+$/);

const baselineSchema = z.looseObject({
  version: z.literal([1, 2]),
  impl: z.string(),
  oracle: z.string(),
  alias: aliasField,
  folder: z.string().optional(),
  seed: z.int(),
  /** The hash of the build beside it, from version 2 on. */
  acceptedBuild: z.string().optional(),
  findings: z.record(id, entrySchema.extend({ sameCause: z.record(id, entrySchema).optional() })),
});

export type Entry = z.infer<typeof entrySchema>;
export type Baseline = z.infer<typeof baselineSchema>;

const BASELINE: Format<Baseline> = {
  name: 'baseline',
  version: 2,
  schema: baselineSchema,
  remedy: 'Correct it or restore it from version control; it has not been changed.',
};

/** Undefined if there is none yet and `forUpdate` is about to write it. */
export function openBaseline(file: string, forUpdate: boolean): Baseline | undefined {
  for (const each of forUpdate ? [file, buildFileOf(file)] : []) assertWritable(each, 'file');
  if (forUpdate) assertReplaceable(buildFileOf(file));
  if (existsSync(file)) return readJson(file, BASELINE);
  if (forUpdate) return undefined;
  throw new InputError(
    `There is no baseline ${file}. Check the path, or add --update-baseline to write it.`,
  );
}

const isIgnored = (file: string): boolean =>
  spawnSync('git', ['check-ignore', '--quiet', resolve(file)], {
    cwd: dirname(file),
    env: gitEnvironment(),
  }).status === 0;

/** Those of its two files that would not reach CI. */
export const ignoredFiles = (file: string): string[] => [file, buildFileOf(file)].filter(isIgnored);

/** The file of the build that it accepts. Version 1 has none. */
export function acceptedBuildOf(
  file: string,
  { version, acceptedBuild }: Baseline,
): string | undefined {
  if (version === 1) return undefined;
  const build = buildFileOf(file);
  if (existsSync(build) && hashOf(readBuild(build)) === acceptedBuild) return build;
  throw new InputError(
    `The baseline ${file} needs the build that it accepted, and ${build} ${existsSync(build) ? 'is another' : 'is missing'}. The two files belong together: restore both from one commit, or accept the present build with --update-baseline.`,
  );
}

/** Every case by id, whichever finding it is filed under. */
export function entriesOf(baseline: Baseline | undefined): [string, Entry][] {
  return Object.entries(baseline?.findings ?? {}).flatMap(
    ([id, { sameCause = {}, ...entry }]): [string, Entry][] => [
      [id, entry],
      ...Object.entries(sameCause),
    ],
  );
}

export const sourceOf = (entry: Entry): string => `${entry.case.join('\n')}\n`;

/** Adds the report's findings and drops those that it calls fixed. What the run did not check stays. */
export function writeBaseline(file: string, report: Report, build: Bundle): Report['update'] {
  // It is read again, since a search takes minutes, and the user may have saved a reason meanwhile.
  const before = openBaseline(file, true);
  const { impl, alias, seed, pinned } = report;
  const oracle = pinned[report.oracle] ?? report.oracle;
  const names = namesFor(file, before, { impl, oracle, alias });
  const own = { version: BASELINE.version, ...names, seed, acceptedBuild: hashOf(build) };
  const { findings: _, ...added } = before ?? {};
  const baseline = { ...added, ...own, findings: updatedEntries(before, report) };
  writeTexts([
    [buildFileOf(file), textOfBuild(build)],
    [file, `${JSON.stringify(baseline, null, 2)}\n`],
  ]);
  return {
    accepted: entriesOnlyIn(baseline as Baseline, before),
    dropped: entriesOnlyIn(before, baseline as Baseline),
  };
}

function entriesOnlyIn(
  one?: Baseline,
  other?: Baseline,
): { id: string; title: string; reason: string }[] {
  const shared = new Map(entriesOf(other));
  return entriesOf(one).flatMap(([id, { title, reason }]) =>
    shared.has(id) ? [] : { id, title, reason },
  );
}

function updatedEntries(
  before: Baseline | undefined,
  { findings, fixed }: Report,
): Baseline['findings'] {
  const entries = new Map(entriesOf(before));
  const heads = new Map<string, string>();
  for (const [head, { sameCause = {} }] of Object.entries(before?.findings ?? {}))
    for (const id of Object.keys(sameCause)) heads.set(id, head);
  for (const { id } of fixed) entries.delete(id);
  for (const finding of findings) {
    for (const each of [finding, ...finding.examples]) {
      entries.set(each.id, entryOf(each, entries.get(each.id)));
      heads.set(each.id, finding.id);
    }
  }
  // One whose head has gone, or is now under another, stands alone.
  const headOf = (id: string): string => {
    const head = heads.get(id) ?? id;
    return entries.has(head) && (heads.get(head) ?? head) === head ? head : id;
  };
  const sorted = [...entries].sort(([a], [b]) => compareText(a, b));
  const tops = sorted.filter(([id]) => headOf(id) === id);
  return Object.fromEntries(
    tops.map(([head, entry]) => {
      const others = sorted.filter(([id]) => id !== head && headOf(id) === head);
      return [
        head,
        others.length > 0 ? { ...entry, sameCause: Object.fromEntries(others) } : entry,
      ];
    }),
  );
}

function entryOf(found: Case, stored: Entry | undefined): Entry {
  const { title, reason, property, kind, features, shows, earlier, source } = found;
  return {
    ...stored,
    title,
    reason: stored?.reason ?? reason ?? '',
    property,
    kind,
    features,
    shows,
    earlier: earlier || undefined,
    case: source.trimEnd().split('\n'),
  };
}
