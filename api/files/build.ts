/** The accepted build: an implementation as one script, kept beside its baseline. */
import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { isReplaceable } from './output.ts';
import { type Format, readJson } from './stored.ts';

const SUFFIX = '.build.json';

/** JSON, so that no formatter, linter or test runner takes it for source. In lines, to diff well. */
const buildSchema = z.object({ version: z.literal(1), code: z.array(z.string()) });

const BUILD: Format<z.infer<typeof buildSchema>> = {
  name: 'build',
  version: 1,
  schema: buildSchema,
  remedy: 'Restore it from version control, or accept the present build with --update-baseline.',
};

export const isBuildFile = (name: string): boolean => name.toLowerCase().endsWith(SUFFIX);

export const buildFileOf = (baseline: string): string => baseline.replace(/\.json$/i, '') + SUFFIX;

export const hashOf = ({ code }: Bundle): string => createHash('sha256').update(code).digest('hex');

export function readBuild(file: string): Bundle {
  return { name: file, code: readJson(file, BUILD).code.join('\n'), sourceMap: '', inputs: [] };
}

/** A build of ours may be replaced even if a merge has damaged it. */
export function assertReplaceable(file: string): void {
  if (isReplaceable(file, /^\s*\{\s*"(version":\s*1,\s*")?code":\s*\[/)) return;
  throw new InputError(
    `An update keeps the build in ${file}, and a file that is no build of reconform's is there. Give the baseline another name, or move that file.`,
  );
}

export const textOfBuild = ({ code }: Bundle): string =>
  `${JSON.stringify({ version: BUILD.version, code: code.split('\n') }, null, 1)}\n`;
