/** What a check or a replay could not judge, and why. */
import type { PropertyResult, Report } from '../api/files/report.ts';
import type { Refusal } from '../search/refusal.ts';
import { caseWithId, counted } from './words.ts';

const SIDE_NAMES = { candidate: 'implementation', oracle: 'oracle', previous: 'previous build' };

/** Why a case was refused, and what to do about it. */
export function refusalWords({
  cause,
  side = 'oracle',
  step,
  detail,
}: Refusal): [why: string, fix?: string] {
  const place = step === 0 ? 'before its first step' : `in step ${step}`;
  const words: Record<Refusal['cause'], [string, string?]> = {
    'missing exports': [
      `the ${SIDE_NAMES[side]} does not export ${detail}`,
      `Name one that does with --${side === 'candidate' ? 'impl' : side}`,
    ],
    'invalid step': [`${detail}`, 'Correct the case'],
    'no steps': ['it has no steps', 'Call step(() => ...) at least once'],
    'never finishes': [
      `it never finishes on the ${SIDE_NAMES[side]}: ${detail}`,
      'Put a bound on its loops',
    ],
    throws: [`on the ${SIDE_NAMES[side]} it throws ${place}: ${detail}`, 'Correct the case'],
    'unknown name': [`its own code throws ${place}: ${detail}`, 'Correct the case'],
  };
  return words[cause];
}

export const reasonOf = (refusal: Refusal): string => refusalWords(refusal).join('. ');

export function notReached(unreached: PropertyResult[], { properties, scenarios }: Report): string {
  const all = properties.filter(({ obstacle }) => !obstacle).length;
  const names = unreached.map(({ name }) => name).join(', ');
  return `${scenarios > 0 ? 'Not everything' : 'Nothing'} was compared: the time ran out with ${unreached.length} of ${all} properties not reached (${names}). Give --time more seconds, or choose properties with --only.`;
}

export function cannotDraw(
  property: string,
  { cause, feature }: NonNullable<PropertyResult['obstacle']>,
  impl: string,
): string {
  const why = {
    'left out': '`without` leaves that out. Change one of the two',
    unsupported: `${impl} or its oracle lacks that. Choose another property or oracle`,
    broken: `that is broken in ${impl}. To see how, run reconform check`,
  };
  return `The property ${property} needs ${feature}, and ${why[cause]}.`;
}

export const noneJudged = (reasons: string[]): string =>
  `Nothing was compared: conforms discarded all ${counted(reasons.length, 'program')}, since ${[...new Set(reasons)].join(', or ')}. Try another property or another oracle.`;

/** `basics` is the ability that every program needs. */
export const nothingCompared = (report: Report, basics: string): string =>
  `Nothing was compared: ${whyNothing(report, basics)}.`;

function whyNothing(report: Report, basics: string): string {
  const { discarded, properties, unsupported, ladder } = report;
  if (discarded > 0) {
    const reasons = new Set(properties.flatMap(({ discards }) => Object.keys(discards)));
    return `every scenario was discarded, since ${[...reasons].join(', or ') || 'the oracle went wrong'}. Try more runs, other properties or another oracle`;
  }
  const causes = properties.map(({ obstacle }) => obstacle?.cause);
  if (causes.length === 0 || causes.includes(undefined))
    return 'no scenario was run. Run the check again';
  const canRun = ladder.every(({ name, status }) => name !== basics || status === 'works');
  const blocks = (name: string): boolean =>
    !canRun || properties.some(({ obstacle }) => obstacle?.feature === name);
  const broken = ladder.find(({ name, status }) => status === 'broken' && blocks(name));
  const file = caseWithId(report, broken?.finding)?.file;
  if (broken)
    return `no scenario can run while the implementation fails at ${broken.about}. Fix that first${file ? `: see ${file}` : ''}`;
  if (!causes.includes('unsupported'))
    return '--without leaves out what the chosen properties need. Change one of the two';

  const needed = [...new Set(properties.map(({ obstacle }) => obstacle?.feature))];
  if (needed.includes(basics))
    return 'the previous build cannot run the simplest programs. Choose a later one';
  const entries = unsupported.filter(({ feature }) => needed.includes(feature));
  const other = entries.find(({ checkedBy }) => checkedBy)?.checkedBy;
  const lacks = [...new Set(entries.flatMap((entry) => entry.lacks))];
  if (other) return `the oracle lacks ${needed.join(', ')}. Add --oracle ${other}`;
  return lacks.length > 0
    ? `the chosen properties need exports that one side lacks (${lacks.join(', ')}). Export them, or choose other properties`
    : `one side lacks ${needed.join(', ')}. Choose other properties, or another oracle`;
}
