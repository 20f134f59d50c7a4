/** The laws that a library breaks: the shortest cases, confirmed in Chromium and saved with the docs. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { formatCase } from '../api/files/case-file.ts';
import type { Case, Report } from '../api/files/report.ts';
import { replayAll } from '../api/replay.ts';
import { isCrash } from '../oracle/difference.ts';
import { isLawKind } from '../oracle/laws/laws.ts';
import { includesFeatures } from '../properties/features.ts';
import { casesOf } from '../reports/words.ts';

/** A wrong screen has many causes, so it gets more than one case. */
const WRONG_SCREENS = 3;

/** A throw elsewhere is more often a feature that the library has chosen to leave out. */
const isDenseCrash = ({ kind, property }: Case): boolean =>
  isCrash(kind) && property === 'histories';

/** What follows an uncaught error, or markup that does not match, is no bug by every standard. */
const isPlain = ({ features, shows, from }: Case): boolean =>
  shows === 'always' &&
  from !== 'probe' &&
  !['errors', 'mismatches'].some((mishap) => includesFeatures(features, [mishap]));

const lawOf = ({ kind }: Case): string => (isLawKind(kind) && kind.split(' ')[1]) || 'crash';

/** Returns a row for each: the law, what happens, and a link to the case. */
export async function confirmBrokenLaws(name: string, report: Report): Promise<string[][]> {
  const folder = `docs/libraries/${name}`;
  rmSync(folder, { recursive: true, force: true });
  const chosen = casesOf(report.findings)
    .filter((finding) => isPlain(finding) && (isLawKind(finding.kind) || isDenseCrash(finding)))
    .sort((a, b) => a.source.length - b.source.length)
    .filter(({ kind }, index, all) => {
      const shorter = all.slice(0, index).filter((each) => each.kind === kind);
      return shorter.length < (kind === 'law screen nodes' ? WRONG_SCREENS : 1);
    })
    .sort((a, b) => a.kind.localeCompare(b.kind));
  if (chosen.length === 0) return [];

  mkdirSync(folder, { recursive: true });
  const fileOf = ({ id }: Case): string => `${folder}/${id}.jsx`;
  for (const finding of chosen) writeFileSync(fileOf(finding), formatCase(finding, report));
  const results = await replayAll(chosen.map(fileOf), { browser: true });
  return chosen.flatMap((finding, index) => {
    const result = results[index];
    if (
      result?.status !== 'differs' ||
      lawOf({ ...finding, ...result.evidence }) !== lawOf(finding)
    ) {
      console.error(`Not confirmed in Chromium, so left out: ${finding.id}`);
      rmSync(fileOf(finding));
      return [];
    }
    const link = `[${finding.source.trimEnd().split('\n').length} lines](libraries/${name}/${finding.id}.jsx)`;
    return [[lawOf(finding), asCell(finding.difference), link]];
  });
}

/** Tags that are not yet code become code, or Markdown would take them for its own. */
function asCell(sentence: string): string {
  return sentence
    .replace(/^In step \d+, /, '')
    .replace(/`[^`]*`|<[^>]*>/g, (match) => (match.startsWith('`') ? match : `\`${match}\``))
    .replaceAll('|', '\\|');
}
