/** A finding with its place in a check, and its form in a report. */
import { AT_REST, LAWS, type Law } from '../../oracle/laws/laws.ts';
import { sentenceOf, titleOf, titleOfEvidence } from '../../reports/difference-words.ts';
import type { Evidence, Finding, Signature } from '../../search/finding.ts';
import { idOf, kindOf } from '../files/released.ts';
import type { Case } from '../files/report.ts';

export type Found = Finding &
  Pick<Case, 'id' | 'kind' | 'title' | 'status' | 'reason' | 'from'> & { file?: string };

export const withKind = <Each extends Signature>(each: Each): Each & { kind: string } => ({
  ...each,
  kind: kindOf(each.symptom),
});

export function asFound(finding: Finding, from: Case['from']): Found {
  const named = withKind(finding);
  return {
    ...named,
    id: idOf(named, from === 'probe'),
    title: titleOf(finding),
    status: 'new',
    from,
  };
}

/** `standsAlone` is how released reports and results name the model. */
export const byJudge = (judge: Case['judge']): Pick<Case, 'judge' | 'standsAlone'> =>
  judge === 'model' ? { judge, standsAlone: true } : { judge };

/** A difference, made ready for people to read. */
export type Worded = Pick<
  Case,
  'kind' | 'title' | 'difference' | 'trace' | 'dom' | 'stack' | 'change' | 'judge' | 'standsAlone'
>;

/** `peer` names the other side, if that is no React. */
export function worded(evidence: Evidence, peer: string | undefined): Worded {
  const { difference, trace, dom, stack, judge } = evidence;
  const { change } = difference;
  const words = { title: titleOfEvidence(evidence), difference: sentenceOf(evidence, peer) };
  return {
    kind: kindOf(difference),
    ...words,
    trace,
    dom,
    stack,
    ...byJudge(judge),
    ...(change && { change }),
  };
}

export function asCase(found: Found, peer: string | undefined): Omit<Case, 'file'> {
  const { symptom, id } = found;
  const laws = found.judge === 'model' ? { ...LAWS, ...AT_REST } : LAWS;
  const law = symptom.aspect === 'law' ? laws[symptom.subject as Law] : undefined;
  return {
    ...found,
    ...byJudge(found.judge),
    difference: sentenceOf(found, peer),
    law,
    cause: { key: id },
  };
}
