/**
 * From raw findings and tallies to a report's tables. The order of the input does not matter, and
 * doing it in parts first changes nothing, so `merge` gives what one run would have.
 */
import {
  compareCases,
  compareText,
  covers,
  propertyRank,
  type Signature,
  signatureOf,
} from '../properties/finding.ts';
import { findProperty } from '../properties/properties.ts';
import type { Finding, PropertyResult, Report } from './files/report.ts';

/** What a user has already read, or accepted, is kept before a case that is merely shorter. */
const SENIORITY: Finding['from'][] = ['baseline', 'earlier run', 'probe', 'search'];

type Found = Pick<Finding, 'id' | 'property' | 'source' | 'from'> & Signature;

/** A difference from the previous build and one from the oracle are never the same finding. */
const accountsFor = (finding: Signature, other: Signature): boolean =>
  !finding.change === !other.change && covers(finding, other);

export const inReportOrder = (a: Found, b: Found): number =>
  propertyRank(a.property) - propertyRank(b.property) ||
  a.features.length - b.features.length ||
  compareText(a.id, b.id);

/** One finding for each id. A shard stops here: what implies what depends on the other shards. */
export function uniqueFindings<Each extends Found>(findings: Each[]): Each[] {
  // A seed that is run again finds its own earlier cases again, and must give the same report.
  const isFoundAgain = ({ from, id, source }: Each): boolean =>
    from === 'earlier run' &&
    findings.some(
      (other) =>
        ['probe', 'search'].includes(other.from) && other.id === id && other.source === source,
    );
  const ranked = findings
    .filter((finding) => !isFoundAgain(finding))
    .sort((a, b) => SENIORITY.indexOf(a.from) - SENIORITY.indexOf(b.from) || compareCases(a, b));
  return ranked
    .filter((finding, index) => ranked.findIndex(({ id }) => id === finding.id) === index)
    .sort(inReportOrder);
}

/** Also leaves out each finding that a more general one covers, unless the baseline or the ladder names it. */
export function distinctFindings<Each extends Found>(findings: Each[]): Each[] {
  const unique = uniqueFindings(findings);
  const isCoveredIn = (others: Each[], finding: Each): boolean =>
    !['baseline', 'probe'].includes(finding.from) &&
    others.some((other) => other !== finding && accountsFor(other, finding));
  const kept = unique.filter((finding) => !isCoveredIn(unique, finding));
  // Covering is not transitive: one whose only cover was itself left out must stay.
  for (const finding of unique)
    if (!kept.includes(finding) && !isCoveredIn(kept, finding)) kept.push(finding);
  return kept.sort(inReportOrder);
}

export type Tallied = Omit<PropertyResult, 'findings' | 'status' | 'about'> & {
  isUnsupported: boolean;
};

export function tabulate(
  tallies: Tallied[],
  findings: Finding[],
): Pick<Report, 'scenarios' | 'discarded' | 'properties'> {
  const sum = (field: 'runs' | 'discarded'): number =>
    tallies.reduce((total, tally) => total + tally[field], 0);
  return {
    scenarios: sum('runs'),
    discarded: sum('discarded'),
    properties: tallies.map((tally) => resultOf(tally, findings)),
  };
}

function resultOf(
  { name, runs, seen, isUnsupported, ...counts }: Tallied,
  findings: Finding[],
): PropertyResult {
  const own = findings.filter((finding) =>
    [finding, ...finding.examples].some((each) => seen.some((one) => accountsFor(each, one))),
  );
  let status: PropertyResult['status'] = runs > 0 ? 'passed' : 'skipped';
  if (own.length > 0) status = own.some((finding) => finding.status === 'new') ? 'failed' : 'known';
  if (isUnsupported) status = 'unsupported';
  return {
    name,
    about: findProperty(name)?.about ?? '',
    status,
    runs,
    ...counts,
    findings: own.map(({ id }) => id),
    seen: distinctSignatures(seen),
  };
}

function distinctSignatures(signatures: Signature[]): Signature[] {
  const byText = new Map(
    signatures.map((signature) => [JSON.stringify(signatureOf(signature)), signatureOf(signature)]),
  );
  return [...byText].sort(([a], [b]) => compareText(a, b)).map(([, signature]) => signature);
}
