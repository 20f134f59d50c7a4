/** What a check calls fixed: since its baseline, or since the previous build. Each fix has a case. */
import { aboutAbility, isBasic, LADDER } from '../../properties/probe/ladder.ts';
import { titleOfBreak } from '../../reports/difference-words.ts';
import type { Entry } from '../files/baseline.ts';
import { sourceOf } from '../files/baseline.ts';
import type { Unsaved } from '../files/case-file.ts';
import type { Case, Report } from '../files/report.ts';
import type { Found } from '../report/found.ts';
import type { Setup } from './gather.ts';

type Fix = Report['fixed'][number];
type Save = (found: Unsaved & Pick<Case, 'id' | 'change'>) => string;

/** The entries whose cases pass now. */
export function fixedEntries(entries: (Entry & { id: string })[], save: Save): Fix[] {
  return entries.map((entry) => {
    const { id, title } = entry;
    return { id, title, file: save({ ...entry, difference: title, source: sourceOf(entry) }) };
  });
}

/** The features whose probes failed on the previous build and pass now, unless the baseline lists them. */
export function mendedAbilities({ withOracle, withPrevious, accepted }: Setup, save: Save): Fix[] {
  return LADDER.flatMap((ability) => {
    const before = withPrevious?.scope.standing('expected', ability);
    const features = isBasic(ability) ? [] : [ability];
    if (before?.status !== 'broken' || !withOracle.scope.worksOnBoth(ability)) return [];
    if (accepted.hasLost(features)) return [];
    const [id, title] = [`fixed-${ability}`, titleOfBreak(aboutAbility(ability))];
    const probe = { id, property: 'dom', features, difference: title, source: before.source };
    return { id, title, file: save({ ...probe, change: 'fixed' }) };
  });
}

/** The differences that the search found to have gone the right way, unless the baseline lists them. */
export const foundFixes = (findings: Found[], { accepted }: Setup): Found[] =>
  findings.filter(
    (each) => each.change === 'fixed' && !accepted.hasLost(each.features, each.mended),
  );
