/** Replays what earlier runs left: the cases of a baseline, and those in the output folder. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import { idOf, type Shrunk, titleOf } from '../properties/finding.ts';
import type { Workers } from '../properties/search/workers.ts';
import { type Entry, sourceOf } from './files/baseline.ts';
import { compileSource, standingAlone } from './files/case-code.ts';
import { type CaseFile, readCase } from './files/case-file.ts';
import type { Finding } from './files/report.ts';
import type { Scope } from './scope.ts';

/** A finding that may not be on disk yet. */
export type Unsaved = Omit<Finding, 'file'> & { file?: string };

export function asFinding(shrunk: Shrunk, from: Finding['from']): Unsaved {
  return { id: idOf(shrunk), ...shrunk, title: titleOf(shrunk), status: 'new', from };
}

/** A finding's source goes into baselines and reports, where it must stand alone. */
async function compileToKeep(
  source: string,
  file: string,
  text = source,
): Promise<{ code: string; source: string }> {
  const { code, hasImports } = await compileSource(text, file);
  return { code, source: hasImports ? await standingAlone(source, file) : source };
}

/** Null if the entry's difference no longer shows. Any imports are resolved from `folder`. */
export async function replayEntry(
  workers: Workers,
  scope: Scope,
  folder: string,
  [id, entry]: [string, Entry],
): Promise<Unsaved | null> {
  const { property, kind, features, shows, earlier = 0, title, reason } = entry;
  const damaged = (cause: string): InputError =>
    new InputError(
      `The baseline's case for ${id} cannot be run: ${cause}. Restore the baseline, or delete that entry.`,
    );
  const { code, source } = await compileToKeep(sourceOf(entry), join(folder, `${id}.jsx`)).catch(
    (error) => {
      throw isInputError(error) ? damaged(error.message.split('\n')[0] as string) : error;
    },
  );
  const outcome = await workers.rerun({ code, property, kind, shows, earlier }, 'copy');
  // An oracle may well trip over a feature that it lacks.
  if (outcome.status === 'invalid' && scope.supportsAll(features))
    throw damaged(outcome.reason.replace(/\. [^.]*$/, ''));
  if (outcome.status !== 'differs' || outcome.evidence.kind !== kind) return null;
  return {
    ...asFinding({ ...outcome.evidence, property, features, shows, source, earlier }, 'baseline'),
    id,
    title,
    status: 'known',
    reason,
  };
}

/** A file that cannot be used is left alone, with a warning: it must not block every later check. */
export async function replayFolder(
  workers: Workers,
  folder: string,
  scope: Scope,
  impl: string,
  warn: (message: string) => void,
): Promise<Unsaved[]> {
  const names = existsSync(folder)
    ? readdirSync(folder).filter((name) => /\.jsx$/i.test(name))
    : [];
  const findings = names.sort().map(async (name) => {
    try {
      const stored = readCase(join(folder, name));
      return stored.header && scope.includes(stored.header)
        ? await replayEarlier(workers, stored, impl)
        : [];
    } catch (error) {
      if (!isInputError(error)) throw error;
      warn(`Skipped an earlier case. ${error.message}`);
      return [];
    }
  });
  return (await Promise.all(findings)).flat();
}

async function replayEarlier(workers: Workers, stored: CaseFile, impl: string): Promise<Unsaved[]> {
  const { file, header } = stored;
  const { code, source } = await compileToKeep(stored.source, file, stored.text);
  const outcome = await workers.rerun({ ...header, code }, 'copy');
  if (outcome.status === 'invalid') throw new InputError(`${file}: ${outcome.reason}.`);
  if (outcome.status !== 'differs' || !header) return [];
  // Another implementation's case counts only if it shows what it was shrunk for.
  if (outcome.evidence.kind !== header.kind && (header.impl ?? impl) !== impl) return [];
  const { property = 'mixed', features, shows, earlier } = header;
  return [
    {
      ...asFinding(
        { ...outcome.evidence, property, features, shows, source, earlier },
        'earlier run',
      ),
      file,
    },
  ];
}
