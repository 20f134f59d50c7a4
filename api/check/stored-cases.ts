/** Replays what earlier runs left: the cases of a baseline, and those in the output folder. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, isInputError } from '../../impl/loader/input-error.ts';
import { isRunaway } from '../../oracle/difference.ts';
import { reasonOf, refusalWords } from '../../reports/not-judged.ts';
import { WARNINGS } from '../../reports/warnings.ts';
import type { NoDifference } from '../../search/replay.ts';
import type { TriedRule } from '../../search/rules.ts';
import { type Entry, sourceOf } from '../files/baseline.ts';
import { compileSource, standingAlone } from '../files/case-code.ts';
import { type CaseFile, type Header, readCase } from '../files/case-file.ts';
import { symptomOfKind } from '../files/released.ts';
import { asFound, type Found } from '../report/found.ts';
import { sidesFor } from '../sides.ts';
import type { Pairing } from './pairings.ts';

type Described = Pick<Header, 'kind' | 'features' | 'shows'> & {
  property?: string;
  earlier?: number;
};

/** `text` is `source` under its header. In a baseline or a report, a case must stand without its imports. */
async function replayStored(
  { pool, sides }: Pairing,
  { kind, property, features, shows, earlier }: Described,
  { file, source, text }: Omit<CaseFile, 'header'>,
): Promise<Found | NoDifference> {
  const { code, hasImports } = await compileSource(text, file);
  const symptom = kind === undefined ? undefined : symptomOfKind(kind);
  const kept = hasImports ? await standingAlone(source, file) : source;
  const stored = { code, source: kept, symptom, property, features, shows, earlier };
  const outcome = await pool.perform('replay', sidesFor(sides, source), [stored]);
  return outcome.status === 'differs' ? asFound(outcome.finding, 'earlier run') : outcome;
}

const damaged = (id: string, cause: string): InputError =>
  new InputError(
    `The baseline's case for ${id} cannot be run: ${cause}. Restore the baseline, or delete that entry.`,
  );

/** Any imports are resolved from `folder`. */
function runEntry(
  pairing: Pairing,
  folder: string,
  [id, entry]: [string, Entry],
): Promise<Found | NoDifference> {
  const [file, source] = [join(folder, `${id}.jsx`), sourceOf(entry)];
  return replayStored(pairing, entry, { file, source, text: source }).catch((error) => {
    throw isInputError(error) ? damaged(id, error.message.split('\n')[0] as string) : error;
  });
}

/** Beside the oracle. Null if the entry's difference no longer shows. */
export async function replayEntry(
  pairing: Pairing,
  folder: string,
  [id, entry]: [string, Entry],
): Promise<Found | null> {
  const { kind, features, title, reason } = entry;
  const result = await runEntry(pairing, folder, [id, entry]);
  // An oracle may well trip over a feature that it lacks.
  if (result.status === 'invalid' && pairing.scope.supportsAll(features))
    throw damaged(id, refusalWords(result)[0]);
  const shows = 'id' in result && result.kind === kind;
  return shows ? { ...result, id, title, status: 'known', reason, from: 'baseline' } : null;
}

/** Beside the previous build. Null if the two agree, or if they could differ by luck. */
export async function retryEntry(
  pairing: Pairing,
  folder: string,
  named: [string, Entry],
): Promise<Found | null> {
  const result = isSteady(named[1]) ? await runEntry(pairing, folder, named) : null;
  return result && 'id' in result ? result : null;
}

const isSteady = ({ kind = '', shows }: Described): boolean =>
  shows !== 'sometimes' && !isRunaway(symptomOfKind(kind));

/** One change may break many rules. A few are enough to show it. */
const MOST_RULES = 3;

/** The case of a rule that only the previous build follows shows a regression, like any other case. */
export async function replayRules(pairing: Pairing, rules: TriedRule[]): Promise<Found[]> {
  const replays = rules
    .filter(
      (rule) => rule.was === 'followed' && rule.status === 'broken' && pairing.scope.includes(rule),
    )
    .slice(0, MOST_RULES)
    .map(async ({ name, source, features }): Promise<Found[]> => {
      const stored = { file: `${name}.jsx`, source, text: source };
      const result = await replayStored(pairing, { features, shows: 'always' }, stored);
      return 'id' in result ? [{ ...result, from: 'probe' }] : [];
    });
  return (await Promise.all(replays)).flat();
}

/** A file that cannot be used is left alone, with a warning: it must not block every later check. */
export async function replayFolder(
  pairing: Pairing,
  folder: string,
  impl: string,
  warn: (message: string) => void,
): Promise<{ findings: Found[]; passing: string[] }> {
  const passing: string[] = [];
  const names = existsSync(folder)
    ? readdirSync(folder).filter((name) => /\.jsx$/i.test(name))
    : [];
  const findings = names.sort().map(async (name) => {
    try {
      const stored = readCase(join(folder, name));
      return stored.header && pairing.scope.includes(stored.header)
        ? await replayEarlier(pairing, stored.header, stored, { impl, passing })
        : [];
    } catch (error) {
      if (!isInputError(error)) throw error;
      warn(WARNINGS.skippedCase(error.message));
      return [];
    }
  });
  return { findings: (await Promise.all(findings)).flat(), passing };
}

async function replayEarlier(
  pairing: Pairing,
  header: Header,
  stored: CaseFile,
  { impl, passing }: { impl: string; passing: string[] },
): Promise<Found[]> {
  const { file } = stored;
  const { previous } = pairing.sides;
  // What the previous build did only by luck, this one may do or not do by luck.
  if (previous && !header.previous && !isSteady(header)) return [];
  const result = await replayStored(pairing, header, stored);
  if (result.status === 'invalid') throw new InputError(`${file}: ${reasonOf(result)}.`);
  if (result.status === 'same') passing.push(file);
  if (!('id' in result)) return [];
  // A case from another pair counts only if it shows what it was shrunk for.
  const isForeign = (header.impl ?? impl) !== impl || !!header.previous;
  return !previous && isForeign && result.kind !== header.kind ? [] : [{ ...result, file }];
}
