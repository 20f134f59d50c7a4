/** Before the search: what each side can do, and which other oracle would check more. */
import { REACTS } from '../impl/loader/built-in.ts';
import { InputError, isInputError } from '../impl/loader/input-error.ts';
import type { Feature } from '../properties/features.ts';
import { aboutRung, BASIC_NAMES } from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import type { Side, Workers } from '../properties/search/workers.ts';
import type { Report, Unsupported } from './files/report.ts';
import { wantedFeatures } from './options.ts';
import { type Abilities, Scope } from './scope.ts';

type Names = Pick<Report, 'impl' | 'oracle'>;

export async function probeSides(
  workers: Workers,
  names: Names,
  selected: Property[],
  without: Feature[],
): Promise<Scope> {
  const wanted = wantedFeatures(without);
  const probe = async (side: Side): Promise<Abilities> => ({
    exported: side.exported,
    survey: await workers.survey(side, wanted),
  });
  const loaded = await workers.load(names.impl, names.oracle);
  const [candidate, oracle] = await Promise.all([probe(loaded.candidate), probe(loaded.oracle)]);
  const scope = new Scope(selected, wanted, { candidate, oracle });
  const failed = BASIC_NAMES.find((rung) => !scope.works('oracle', rung));
  if (failed) {
    throw new InputError(
      `Nothing was compared: the oracle ${names.oracle} fails at ${aboutRung(failed)}. Check it as an implementation to see how.`,
    );
  }
  return scope;
}

/** For each feature that only the oracle lacks, names a built-in React that has it. */
export async function withOtherOracles(
  workers: Workers,
  names: Names,
  scope: Scope,
): Promise<Unsupported[]> {
  const { unsupported } = scope;
  const { exported } = scope.sides.candidate;
  // The React that the candidate most likely follows comes first.
  const likeliest = exported.includes('render') ? 'react16' : 'react19';
  for (const name of new Set([likeliest, ...REACTS])) {
    const open = unsupported.filter(({ side, checkedBy }) => side === 'oracle' && !checkedBy);
    if (open.length === 0 || name === names.oracle) continue;
    // A user's own package may go by that name, and need not load.
    const side = await workers.loadSide(name).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    const features = open.map(({ feature }) => feature as Feature);
    const survey = side ? await workers.survey(side, features) : {};
    for (const entry of open)
      if (survey[entry.feature as Feature]?.status === 'works') entry.checkedBy = name;
  }
  return unsupported;
}
