/** The laws that a library breaks: the shortest cases, confirmed in Chromium and saved with the docs. */
import { cpSync, rmSync } from 'node:fs';
import { type Finding, type Report, replay } from '../api/index.ts';
import { includesFeatures } from '../properties/features.ts';

type Case = Finding['examples'][number];

/** A wrong screen has many causes, so it gets more than one case. */
const WRONG_SCREENS = 3;

/** A report gives a broken law as the kind `law NAME HOW`. */
const lawOf = ({ kind }: { kind: string }): string => /^law (\S+)/.exec(kind)?.[1] ?? 'crash';

/** A throw outside `histories` is more often a feature that the library has chosen to leave out. */
const isBug = (each: Case): boolean =>
  lawOf(each) !== 'crash' || (each.harm === 'crash' && each.property === 'histories');

/** What follows an uncaught error, or markup that does not match, is no bug by every standard. */
const isPlain = ({ features, shows, from }: Case): boolean =>
  shows === 'always' &&
  from !== 'probe' &&
  !['errors', 'mismatches'].some((mishap) => includesFeatures(features, [mishap]));

function shortestOfEachKind({ findings }: Report): Case[] {
  return findings
    .flatMap((finding) => [finding, ...finding.examples])
    .filter((each) => isPlain(each) && isBug(each))
    .sort((a, b) => a.source.length - b.source.length)
    .filter(({ kind }, index, all) => {
      const shorter = all.slice(0, index).filter((each) => each.kind === kind);
      return shorter.length < (kind === 'law screen nodes' ? WRONG_SCREENS : 1);
    })
    .sort((a, b) => a.kind.localeCompare(b.kind));
}

/** Returns a row for each: the law, what happens, and a link to the case. */
export async function confirmBrokenLaws(name: string, report: Report): Promise<string[][]> {
  const confirmed: Case[] = [];
  for (const each of shortestOfEachKind(report)) {
    const result = await replay(each.file, { browser: true });
    if (result.status === 'differs' && lawOf(result.evidence) === lawOf(each)) confirmed.push(each);
    else console.error(`Not confirmed in Chromium, so left out: ${each.id}`);
  }
  rmSync(`docs/libraries/${name}`, { recursive: true, force: true });
  return confirmed.map((each) => {
    const path = `libraries/${name}/${each.id}.jsx`;
    cpSync(each.file, `docs/${path}`);
    const length = each.source.trimEnd().split('\n').length;
    return [lawOf(each), asCell(each.difference), `[${length} lines](${path})`];
  });
}

/** Tags that are not yet code become code, or Markdown would take them for its own. */
function asCell(sentence: string): string {
  return sentence
    .replace(/^In step \d+, /, '')
    .replace(/`[^`]*`|(?:<[^>]*>)+/g, (match) => (match.startsWith('`') ? match : `\`${match}\``))
    .replaceAll('|', '\\|');
}
