/** A difference in terms that do not depend on who wrote its program, or on what it logs. */
import { compare } from '../../oracle/compare.ts';
import { type Difference, familyOf } from '../../oracle/difference.ts';
import { FACETS } from '../../oracle/trace.ts';
import { type Contestants, Judge } from '../search/judge.ts';

export interface Symptom {
  /** `result` is what the program ends up with: the page, or a value that it reads. */
  sort: string;
  kind: string;
  /** The attribute or live property. */
  name?: string;
}

export interface CloseLook {
  symptoms: Symptom[];
  /** The parts of the API that the program uses. */
  uses: string[];
}

const RESULTS = ['dom', 'attribute', 'live', 'values'];

function symptomOf({ kind, spot: { name } }: Difference): Symptom {
  const family = familyOf(kind);
  return { sort: RESULTS.includes(family) ? 'result' : family, kind, name };
}

/** A log that comes out of order is traced back to the hook, ref or handler that holds it. */
export async function lookClosely(
  code: string,
  differences: Difference[],
  contestants: Contestants,
): Promise<CloseLook> {
  const judge = new Judge(contestants, [...FACETS]);
  const expected = await judge.run('oracle', code, { lens: 'magnifier' });
  const symptoms = differences.map(symptomOf);
  const uses = expected.uses?.toSorted() ?? [];
  if (symptoms.every(({ sort }) => sort !== 'calls')) return { symptoms, uses };
  const actual = await judge.run('candidate', code, { lens: 'magnifier', fresh: 'copy' });
  const root = compare(expected, actual, [...FACETS])
    .map(symptomOf)
    .find(({ sort }) => sort === 'calls');
  return { symptoms: symptoms.map((each) => (each.sort === 'calls' && root) || each), uses };
}
