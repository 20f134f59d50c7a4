/** How much a finding matters. `docs/findings.md` has the same steps in words. */
import { type Description, isRunaway, isThrow } from '../oracle/difference.ts';
import { usageOf } from '../properties/features.ts';
import type { Finding, Harm, Signature } from './finding.ts';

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
  return isSkippedHandler(difference) ? 'wrong' : BY_ASPECT[difference.aspect];
}

export const isMild = (harm: Harm | undefined): boolean => harm === 'timing' || harm === 'quirk';

/** An application does something in a handler, so one that is skipped leaves the wrong screen. */
const isSkippedHandler = ({ aspect, how, subject = '' }: Description): boolean =>
  aspect === 'calls' && how === 'missing' && /^(handler$|on[A-Z])/.test(subject);
