/** From findings and tallies to a report's table of properties. */
import { findProperty } from '../../properties/properties.ts';
import { type Signature, signatureOf } from '../../search/finding.ts';
import { sameCause } from '../../search/same-cause.ts';
import type { Tally } from '../../search/search.ts';
import type { Finding, PropertyResult, Report } from '../files/report.ts';
import { withKind } from './found.ts';
import { compareText } from './group.ts';
import { casesOf } from './verdict.ts';

export type Tallied = Tally &
  Pick<PropertyResult, 'name' | 'obstacle'> &
  Partial<Pick<PropertyResult, 'discarded'>> & { isUnsupported: boolean };

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

export function tabulate(
  tallies: Tallied[],
  findings: Finding[],
): Pick<Report, 'scenarios' | 'discarded' | 'properties'> {
  const properties = tallies.map((tally) => resultOf(tally, findings));
  const [runs, discarded] = [
    properties.map((each) => each.runs),
    properties.map((each) => each.discarded),
  ];
  return { scenarios: sum(runs), discarded: sum(discarded), properties };
}

function resultOf({ seen, isUnsupported, ...tally }: Tallied, findings: Finding[]): PropertyResult {
  // A difference from the previous build and one from the oracle are never the same finding.
  const hasShown = (each: Signature): boolean =>
    seen.some(
      (one) => !each.change === !one.change && sameCause(signatureOf(each), signatureOf(one)),
    );
  const own = findings.filter((finding) => casesOf([finding]).some(hasShown));
  let status: PropertyResult['status'] = tally.runs > 0 ? 'passed' : 'skipped';
  if (own.length > 0) status = own.some((finding) => finding.status === 'new') ? 'failed' : 'known';
  const byText = new Map(seen.map(signatureOf).map((each) => [JSON.stringify(each), each]));
  return {
    ...tally,
    about: findProperty(tally.name)?.about ?? '',
    status: isUnsupported ? 'unsupported' : status,
    // The first release counted discards without their reasons.
    discarded: tally.discarded ?? sum(Object.values(tally.discards)),
    findings: own.map(({ id }) => id),
    seen: [...byText].sort(([a], [b]) => compareText(a, b)).map(([, each]) => withKind(each)),
  };
}
