/** Points into the candidate's source: where it threw, changed the DOM, or made the call. */
import { compare } from '../../oracle/compare.ts';
import { isLawKind } from '../../oracle/laws/laws.ts';
import { mapStack } from '../../oracle/stack.ts';
import { type Facet, failureOf } from '../../oracle/trace.ts';
import { Judge } from '../search/judge.ts';
import type { Charge } from '../search/rerun.ts';

/** No frames where the candidate has failed to do something, since no code is to blame for that. */
export async function locate(
  { difference, verdict, judge }: Charge,
  code: string,
): Promise<string[]> {
  const { contestants } = judge;
  const { expected, actual } = verdict;
  const culprit = isLawKind(difference.kind)
    ? compare(expected, actual, ['dom']).find(({ step }) => step === difference.step)
    : difference;
  if (!culprit?.spot.blame || failureOf(actual)?.stopped) return [];
  const facets: Facet[] = [...judge.facets.filter((facet) => facet !== 'laws'), 'stacks'];
  const trace = await new Judge(contestants, facets).run('candidate', code, { fresh: 'copy' });
  return mapStack(culprit.spot.blame(trace, culprit.step), contestants.bundle);
}
