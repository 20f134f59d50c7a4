/** One finding to a cause, the worst first. It depends on nothing but the findings, so `merge` can redo it. */
import { isLawKind } from '../../oracle/laws/laws.ts';
import { includesFeatures } from '../../properties/features.ts';
import { compareHarms } from '../../reports/harms.ts';
import { casesOf } from '../../reports/words.ts';
import type { Finding } from '../files/report.ts';
import { inReportOrder } from '../tabulate.ts';

const lawsFirst = (a: Finding, b: Finding): number =>
  Number(isLawKind(b.kind)) - Number(isLawKind(a.kind));

const worstFirst = (a: Finding, b: Finding): number =>
  compareHarms(a.harm, b.harm) || lawsFirst(a, b) || inReportOrder(a, b);

/** A breach goes under the law's own finding, if its case has all that the law's case needs. */
function causeOf({ cause, features }: Finding, all: Finding[]): string {
  const laws = all.filter(
    (law) => law.kind === cause.breach && includesFeatures(features, law.features),
  );
  const [closest] = laws.sort(
    (a, b) => b.features.length - a.features.length || inReportOrder(a, b),
  );
  return closest?.cause.key ?? cause.key;
}

/** The worst case of each cause stands for it, so none is put under a milder one. */
export function groupByCause(findings: Finding[]): Finding[] {
  const groups = new Map<string, Finding>();
  for (const finding of findings.toSorted(worstFirst)) {
    const key = JSON.stringify([finding.status, finding.change, causeOf(finding, findings)]);
    const head = groups.get(key);
    const { examples: _, ...example } = finding;
    if (head) head.examples.push(example);
    else groups.set(key, { ...finding, examples: [] });
  }
  return [...groups.values()];
}

/** Every case as a finding of its own again. */
export const ungrouped = (findings: Finding[]): Finding[] =>
  casesOf(findings).map((each) => ({ ...each, examples: [] }));
