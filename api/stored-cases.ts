/** Replays what earlier runs left: the cases of a baseline, and those in the output folder. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import { RUNAWAY } from '../oracle/difference.ts';
import { idOf, type Shrunk, type Signature, titleOf } from '../properties/finding.ts';
import type { Outcome } from '../properties/search/rerun.ts';
import { type Entry, sourceOf } from './files/baseline.ts';
import { compileSource, standingAlone } from './files/case-code.ts';
import { type CaseFile, readCase } from './files/case-file.ts';
import type { Finding } from './files/report.ts';
import type { Pairing } from './sides.ts';

/** A finding that may not be on disk yet. */
export type Unsaved = Omit<Finding, 'file'> & { file?: string };

export type Unexplained = Omit<Unsaved, 'harm' | 'cause' | 'rule' | 'law' | 'reacts' | 'examples'>;

export function asFinding(shrunk: Shrunk, from: Finding['from']): Unexplained {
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

const damaged = (id: string, cause: string): InputError =>
  new InputError(
    `The baseline's case for ${id} cannot be run: ${cause}. Restore the baseline, or delete that entry.`,
  );

/** Any imports are resolved from `folder`. */
async function runEntry(
  { match }: Pairing,
  folder: string,
  [id, entry]: [string, Entry],
): Promise<{ outcome: Outcome; finding: Unexplained | null }> {
  const { property, kind, features, shows, earlier = 0 } = entry;
  const { code, source } = await compileToKeep(sourceOf(entry), join(folder, `${id}.jsx`)).catch(
    (error) => {
      throw isInputError(error) ? damaged(id, error.message.split('\n')[0] as string) : error;
    },
  );
  const outcome = await match.rerun({ code, property, kind, features, shows, earlier });
  if (outcome.status !== 'differs') return { outcome, finding: null };
  const shrunk = { ...outcome.evidence, property, features, shows, source, earlier };
  return { outcome, finding: asFinding(shrunk, 'baseline') };
}

/** Beside the oracle. Null if the entry's difference no longer shows. */
export async function replayEntry(
  pairing: Pairing,
  folder: string,
  [id, entry]: [string, Entry],
): Promise<Unexplained | null> {
  const { kind, features, title, reason } = entry;
  const { outcome, finding } = await runEntry(pairing, folder, [id, entry]);
  // An oracle may well trip over a feature that it lacks.
  if (outcome.status === 'invalid' && pairing.scope.supportsAll(features))
    throw damaged(id, outcome.reason.replace(/\. [^.]*$/, ''));
  return finding?.kind === kind ? { ...finding, id, title, status: 'known', reason } : null;
}

/** Beside the previous build. Null if the two agree, or if they could differ by luck. */
export async function retryEntry(
  pairing: Pairing,
  folder: string,
  named: [string, Entry],
): Promise<Unexplained | null> {
  const { finding } = isSteady(named[1]) ? await runEntry(pairing, folder, named) : {};
  return finding ? { ...finding, from: 'earlier run' } : null;
}

const isSteady = ({ kind, shows }: Partial<Signature>): boolean =>
  shows !== 'sometimes' && kind !== RUNAWAY;

/** A file that cannot be used is left alone, with a warning: it must not block every later check. */
export async function replayFolder(
  pairing: Pairing,
  folder: string,
  impl: string,
  warn: (message: string) => void,
): Promise<Unexplained[]> {
  const names = existsSync(folder)
    ? readdirSync(folder).filter((name) => /\.jsx$/i.test(name))
    : [];
  const findings = names.sort().map(async (name) => {
    try {
      const stored = readCase(join(folder, name));
      return stored.header && pairing.scope.includes(stored.header)
        ? await replayEarlier(pairing, stored, impl)
        : [];
    } catch (error) {
      if (!isInputError(error)) throw error;
      warn(`Skipped an earlier case. ${error.message}`);
      return [];
    }
  });
  return (await Promise.all(findings)).flat();
}

async function replayEarlier(
  { match }: Pairing,
  stored: CaseFile,
  impl: string,
): Promise<Unexplained[]> {
  const { file, header } = stored;
  const isThreeWay = !!match.setup.arbiter;
  // What the previous build did only by luck, this one may do or not do by luck.
  if (isThreeWay && !header?.previous && !isSteady({ ...header })) return [];
  const { code, source } = await compileToKeep(stored.source, file, stored.text);
  const outcome = await match.rerun({ ...header, code });
  if (outcome.status === 'invalid') throw new InputError(`${file}: ${outcome.reason}.`);
  if (outcome.status !== 'differs' || !header) return [];
  // A case from another pair counts only if it shows what it was shrunk for.
  const isForeign = (header.impl ?? impl) !== impl || !!header.previous;
  if (!isThreeWay && isForeign && outcome.evidence.kind !== header.kind) return [];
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
