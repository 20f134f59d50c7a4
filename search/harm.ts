/** How much a finding matters. `docs/findings.md` has the same steps in words. */
import { type Description, isRunaway, isThrow } from '../oracle/difference.ts';
import { usageOf } from '../properties/features.ts';
import { type Finding, HARMS, type Harm, type Signature } from './finding.ts';

type Facts = Pick<Signature, 'features' | 'change'> &
  Partial<Pick<Finding, 'reacts' | 'alsoShows' | 'thrownAt'>>;

const BY_ASPECT: Record<Description['aspect'], Harm> = {
  failure: 'quirk',
  law: 'wrong',
  dom: 'wrong',
  attribute: 'wrong',
  live: 'wrong',
  calls: 'timing',
  values: 'timing',
  identity: 'timing',
  moves: 'quirk',
  convention: 'quirk',
  paints: 'timing',
};

export function harmOf(difference: Description, facts: Facts): Harm {
  const { features, change, reacts = {}, alsoShows = [], thrownAt } = facts;
  const usage = usageOf(features);
  // What worked in the previous build may be relied on, be it ever so unusual.
  const isValid = usage === 'ordinary' || (!!change && usage === 'unusual');
  if (isRunaway(difference)) return 'crash';
  // An error that nothing catches has broken the application already, wherever it gets out.
  const plansAnError = features.includes('errors');
  if (isValid && isThrow(difference) && (thrownAt || !plansAnError))
    return difference.name ? 'wrong' : 'crash';
  if (isValid && [difference, ...alsoShows].some(({ aspect }) => aspect === 'law')) return 'wrong';
  if (
    usage !== 'ordinary' ||
    plansAnError ||
    difference.isUnseen ||
    Object.values(reacts).includes('actual')
  )
    return 'quirk';
  const endsWrong = isSkippedHandler(difference) || difference.how === 'at rest';
  // The first sign of a change may be a call, in a step that also leaves another page.
  const altersPage = !!change && alsoShows.some(({ aspect }) => BY_ASPECT[aspect] === 'wrong');
  return endsWrong || altersPage ? 'wrong' : BY_ASPECT[difference.aspect];
}

export const isAtLeast = (harm: Harm, least: Harm = 'quirk'): boolean =>
  HARMS.indexOf(harm) <= HARMS.indexOf(least);

export const isMild = (harm: Harm | undefined): boolean => harm === 'timing' || harm === 'quirk';

/** An application does something in a handler, so one that is skipped leaves the wrong screen. */
const isSkippedHandler = ({ aspect, how, subject = '' }: Description): boolean =>
  aspect === 'calls' && how === 'missing' && /^(handler$|on[A-Z])/.test(subject);
