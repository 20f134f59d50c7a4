/** Learns what each side can do, and so what a check can ask of the candidate beside each. */
import { REACTS } from '../../impl/loader/built-in.ts';
import { InputError, isInputError } from '../../impl/loader/input-error.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import type { Sides } from '../../oracle/side.ts';
import type { Feature } from '../../properties/features.ts';
import { aboutAbility, BASIC_NAMES } from '../../properties/probe/ladder.ts';
import type { Property } from '../../properties/properties.ts';
import type { Loaded, WorkerPool } from '../../search/workers/pool.ts';
import type { Unsupported } from '../files/report.ts';
import { abilitiesOf, type Driven } from '../sides.ts';
import { LAST_BASIC, Scope } from './scope.ts';

/** The candidate beside one other side, and what can be asked of the two. */
export interface Pairing {
  pool: WorkerPool;
  sides: Sides<Driven>;
  scope: Scope;
}

export interface Pairings {
  withOracle: Pairing;
  withPrevious?: Pairing;
}

export async function pairUp(
  pool: WorkerPool,
  sides: Sides<Driven>,
  selected: Property[],
  wanted: Feature[],
): Promise<Pairings> {
  const [candidate, oracle, previous] = await Promise.all([
    abilitiesOf(pool, sides.candidate, wanted),
    abilitiesOf(pool, sides.oracle, wanted),
    sides.previous && abilitiesOf(pool, sides.previous, wanted),
  ]);
  const scope = new Scope(selected, wanted, { candidate, expected: oracle }, 'oracle');
  const failed = BASIC_NAMES.find((ability) => !scope.works('expected', ability));
  if (failed && !scope.works('expected', LAST_BASIC)) {
    throw new InputError(
      `Nothing was compared: the oracle ${sides.oracle.bundle.name} fails at ${aboutAbility(failed)}. Check it as an implementation to see how.`,
    );
  }
  if (!previous) return { withOracle: { pool, sides, scope } };
  const withOracle = { pool, sides: { candidate: sides.candidate, oracle: sides.oracle }, scope };
  const between = new Scope(selected, wanted, { candidate, expected: previous }, 'previous');
  return { withOracle, withPrevious: { pool, sides, scope: between } };
}

const likeliestReact = ({ exported }: Loaded): string =>
  exported.includes('render') ? 'react16' : 'react19';

export function oracleForHooks({ candidate, oracle }: Sides<Loaded>): string | undefined {
  const isUnchecked = candidate.exported.includes('useState') && oracle.bundle.react === 15;
  return isUnchecked ? likeliestReact(candidate) : undefined;
}

/** For each feature that only the oracle lacks, names a built-in React that has it. */
export async function withOtherOracles({ pool, sides, scope }: Pairing): Promise<Unsupported[]> {
  const { unsupported } = scope;
  for (const name of new Set([likeliestReact(sides.candidate), ...REACTS])) {
    const open = unsupported.filter(({ side, checkedBy }) => side === 'oracle' && !checkedBy);
    if (open.length === 0 || name === sides.oracle.bundle.name) continue;
    // A user's own package may go by that name, and need not load.
    const side = await pool.loadOnce(name, loadImplementation).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    const features = open.map(({ feature }) => feature as Feature);
    const survey = side ? (await abilitiesOf(pool, side, features)).survey : {};
    for (const entry of open)
      if (survey[entry.feature as Feature]?.status === 'works') entry.checkedBy = name;
  }
  return unsupported;
}
