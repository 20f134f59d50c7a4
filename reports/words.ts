/** Wording that the terminal and the HTML page share. */
import type { Finding, PropertyResult, Report, Unsupported } from '../api/files/report.ts';

export const newFindings = ({ findings }: Report): Finding[] =>
  findings.filter(({ status }) => status === 'new');

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export const SHOWS_NOTES: Record<Finding['shows'], string> = {
  always: '',
  sometimes:
    'This shows only sometimes: the same program does not always give the same result. Replay tries it repeatedly.',
  'after earlier scenarios':
    'This shows only after earlier scenarios: state leaks from one program into the next. The case runs those first.',
};

export function propertyDetails(property: PropertyResult): string {
  const { runs, discarded, findings, cutShort } = property;
  const details = [
    runs > 0 ? counted(runs, 'scenario') : whyNoScenario(property),
    discarded > 0 && `${discarded} discarded`,
    findings.length > 0 && counted(findings.length, 'finding'),
    cutShort && 'stopped early',
  ];
  return details.filter(Boolean).join(', ');
}

function whyNoScenario({ obstacle, discarded, status }: PropertyResult): string {
  switch (obstacle?.cause) {
    case 'left out':
      return `--without leaves out ${obstacle.feature}`;
    case 'unsupported':
      return `one side lacks ${obstacle.feature}`;
    case 'broken':
      return `not searched while ${obstacle.feature} is broken`;
    default:
      if (status === 'unsupported') return 'one side lacks an export';
      return discarded > 0 ? 'nothing was compared' : 'the search did not reach it';
  }
}

export function remarks(report: Report): string[] {
  return [
    ...unsupportedRemarks(report),
    ...discardRemarks(report),
    ...report.fixed.map(({ id, title }) => `Fixed: ${title} [${id}]`),
    ...report.warnings,
  ];
}

/** Its items in the order of each label's first appearance. */
function grouped<Item>(items: Item[], labelOf: (item: Item) => string): [string, Item[]][] {
  const labels = [...new Set(items.map(labelOf))];
  return labels.map((label) => [label, items.filter((item) => labelOf(item) === label)]);
}

/** What neither side has is of no interest. */
function unsupportedRemarks({ unsupported, impl, oracle }: Report): string[] {
  const causeOf = ({ side, checkedBy, lacks }: Unsupported): string => {
    if (side === 'implementation') return `not in ${impl}.`;
    if (!side) return `one side does not export ${lacks.join(', ')}.`;
    return `not in ${oracle}.${checkedBy ? ` To check these, add --oracle ${checkedBy}.` : ''}`;
  };
  const named = ({ feature, lacks, side }: Unsupported): string =>
    side === 'implementation' && lacks.length > 0 ? `${feature} (${lacks.join(', ')})` : feature;
  return grouped(
    unsupported.filter(({ side }) => side !== 'both'),
    causeOf,
  ).map(([cause, entries]) => `Unsupported: ${entries.map(named).join(', ')}: ${cause}`);
}

function discardRemarks({ properties }: Report): string[] {
  const counts = properties.flatMap(({ name, discards }) =>
    Object.entries(discards).map(([reason, count]) => ({ reason, place: `${count} in ${name}` })),
  );
  return grouped(counts, ({ reason }) => reason).map(
    ([reason, each]) => `Discarded, since ${reason}: ${each.map(({ place }) => place).join(', ')}.`,
  );
}

export function conclusion(report: Report): string {
  const { findings, scenarios, discarded, seed, interrupted, fixed } = report;
  const fresh = newFindings(report).length;
  const verdicts = [
    fresh > 0 ? counted(fresh, 'new finding') : `No ${findings.length > 0 ? 'new ' : ''}findings`,
    findings.length > fresh && `${findings.length - fresh} known`,
    fixed.length > 0 && `${fixed.length} fixed`,
  ];
  const verdict = verdicts.filter(Boolean).join(', ');
  return `${interrupted ? 'Interrupted. ' : ''}${verdict} in ${counted(scenarios, 'scenario')} (${discarded} discarded), seed ${seed}.`;
}
