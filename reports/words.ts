/** Wording that the terminal, the page and the job summary share. */
import type { Case, Finding, PropertyResult, Report, Unsupported } from '../api/files/report.ts';
import type { ReplayResult } from '../api/replay.ts';
import type { WatchState } from '../api/watch/watch.ts';
import type { Harm } from '../search/finding.ts';
import { HARMS } from './harms.ts';

export const newFindings = ({ findings }: Report): Finding[] =>
  findings.filter(({ status }) => status === 'new');

export const caseWithId = ({ findings }: Report, id: string | undefined): Case | undefined =>
  findings.flatMap((finding) => [finding, ...finding.examples]).find((each) => each.id === id);

export const nextCase = (report: Report): Case | undefined =>
  caseWithId(report, report.verdict.nextCase);

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function propertyDetails(property: PropertyResult, report: Report): string {
  const { runs, discarded, findings, cutShort } = property;
  const details = [
    runs > 0 ? counted(runs, 'scenario') : whyNoScenario(property, report),
    discarded > 0 && `${discarded} discarded`,
    findings.length > 0 && counted(findings.length, 'finding'),
    cutShort && 'there may be more',
  ];
  return details.filter(Boolean).join(', ');
}

function whyNoScenario({ obstacle, discarded, status }: PropertyResult, report: Report): string {
  switch (obstacle?.cause) {
    case 'left out':
      return `--without leaves out ${obstacle.feature}`;
    case 'unsupported': {
      const entry = report.unsupported.find(({ feature }) => feature === obstacle.feature);
      return `one side lacks ${entry?.lacks.join(', ') || obstacle.feature}`;
    }
    case 'broken':
      return `not searched while ${obstacle.feature} is broken`;
    default:
      if (status === 'unsupported') return 'one side lacks an export';
      return discarded > 0 ? 'nothing was compared' : 'the search did not reach it';
  }
}

/** The others are counted beside the finding or the fix that comes of the same lines. */
export const listedFixes = ({ fixed }: Pick<Report, 'fixed'>): Report['fixed'] =>
  fixed.filter(({ beside }) => !beside);

export const changeRemarks = ({ fixed, cameBack }: Report): string[] => [
  ...listedFixes({ fixed }).map(({ id, title }) => `Fixed: ${title} [${id}]`),
  ...cameBack.map(({ id, title }) => `Came back: ${title} [${id}]`),
];

export function remarks(report: Report): string[] {
  return [
    ...unsupportedRemarks(report),
    ...discardRemarks(report),
    ...changeRemarks(report),
    ...(report.update?.accepted ?? []).map(({ id, title }) => `Newly accepted: ${title} [${id}]`),
    ...(report.update?.dropped ?? [])
      .filter(({ reason }) => reason)
      .map(({ id, reason }) => `Dropped with ${id}, your reason: ${reason}`),
    ...report.warnings,
  ];
}

export const oracleAdvice = (names: Pick<Report, 'impl' | 'oracle' | 'betterOracle'>): string =>
  `${names.impl} has hooks, and ${names.oracle} has none. Add --oracle ${names.betterOracle}.`;

/** The properties on which the verdict is silent, though they were asked for. */
function notJudged({ properties, shard }: Report): string | false {
  const names = properties.flatMap(({ name, runs, findings, obstacle }) =>
    runs > 0 || findings.length > 0 || obstacle?.cause === 'left out' || (shard && !obstacle)
      ? []
      : name,
  );
  return (
    names.length > 0 &&
    `Not judged: ${names.length} of ${properties.length} properties (${abridged(names)}).`
  );
}

/** Of a longer list, the rest is only counted. */
export function abridged(names: string[], most = 12): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** What the verdict must be read with. */
export function caveats(report: Report): string[] {
  const { builds, impl, oracle, previous = oracle } = report;
  const {
    same,
    changedManifests = [],
    sharedSources = [],
    throughState,
    isAncestor,
    leftOut = [],
  } = builds ?? {};
  return [
    report.betterOracle && oracleAdvice(report),
    notJudged(report),
    same && `${impl} and ${previous} are the same build.`,
    sharedSources.length > 0 &&
      `Both builds contain ${sharedSources[0]}${sharedSources.length > 1 ? ` and ${counted(sharedSources.length - 1, 'other source file')}` : ''}, so a change there was not checked.`,
    isAncestor === false &&
      `${previous} is no ancestor of HEAD, so whatever it has fixed since the two parted counts against this branch. To compare with the commit where they parted, give ${previous}... with the three dots.`,
    changedManifests.length > 0 &&
      `Changed since ${previous}: ${changedManifests.join(', ')}. Both builds use the packages that are installed now, so an upgrade of one was not checked.`,
    ...leftOut.map(
      ({ file, lacks }) =>
        `${file} was not checked: ${lacks ? `it needs ${lacks}, which is not there` : 'it cannot be bundled with the rest'}.`,
    ),
    throughState &&
      "Its render only mounts, so each later render was made an update of a component's state.",
  ].filter((line) => typeof line === 'string');
}

/** Its items in the order of each label's first appearance. */
function grouped<Item>(items: Item[], labelOf: (item: Item) => string): [string, Item[]][] {
  const labels = [...new Set(items.map(labelOf))];
  return labels.map((label) => [label, items.filter((item) => labelOf(item) === label)]);
}

/** What neither side has is of no interest. */
export function unsupportedRemarks({ unsupported, impl, oracle, previous }: Report): string[] {
  const causeOf = ({ side, checkedBy, lacks }: Unsupported): string => {
    if (side === 'implementation') return `not in ${impl}.`;
    if (!side) return `one side does not export ${lacks.join(', ')}.`;
    return `not in ${previous ?? oracle}.${checkedBy ? ` To check these, add --oracle ${checkedBy}.` : ''}`;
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

/** The same in one line. */
export function discardSummary({ properties, discarded }: Report): string {
  const reasons = new Set(properties.flatMap(({ discards }) => Object.keys(discards)));
  return discarded > 0
    ? `${counted(discarded, 'program')} could not be judged, since ${[...reasons].join(', or ')}.`
    : '';
}

export function subjectOf({ impl, oracle, previous, pinned }: Report): string {
  if (!previous) return `${impl} against ${oracle}`;
  const commit = pinned[previous]?.replace('git:', '');
  const at = commit && !previous.includes(commit) ? ` (commit ${commit})` : '';
  return `${impl} against ${previous}${at}, judged by ${oracle}`;
}

/** Of the new findings. */
export function harmCounts(report: Report): [Harm, number][] {
  const fresh = newFindings(report);
  return HARMS.map((harm) => [harm, fresh.filter((each) => each.harm === harm).length]);
}

export function rulesFollowed({ rules }: Report): string {
  if (!rules) return '';
  const untried = rules.total - rules.followed - rules.broken.length;
  return `follows ${rules.followed} of ${rules.total} rules${untried > 0 ? ` (${untried} could not be tried)` : ''}`;
}

export function conclusion(report: Report): string {
  const { findings, scenarios, discarded, seed, interrupted, fixed } = report;
  const fresh = newFindings(report).length;
  const changes = grouped(newFindings(report), ({ change = '' }) => change)
    .filter(([change]) => change)
    .map(([change, each]) => `${each.length} ${change}`);
  const verdicts = [
    fresh > 0
      ? counted(fresh, 'new finding') + (changes.length > 0 ? ` (${changes.join(', ')})` : '')
      : `No ${findings.length > 0 ? 'new ' : ''}findings`,
    findings.length > fresh && `${findings.length - fresh} known`,
    fixed.length > 0 && `${fixed.length} fixed`,
  ];
  const verdict = verdicts.filter(Boolean).join(', ');
  const isLetOff = fresh > 0 && !report.verdict.fails;
  const pardon = isLetOff ? ` None reaches --fail-on ${report.options.failOn}.` : '';
  return `${interrupted ? 'Interrupted. ' : ''}${verdict} in ${counted(scenarios, 'scenario')} (${discarded} discarded), seed ${seed}.${pardon}`;
}

export function replayTotal(results: ReplayResult[]): string {
  const outcomeOf = (result: ReplayResult): string => {
    if (result.status === 'differs') return result.evidence.change ?? 'different';
    return result.status;
  };
  const counts = grouped(results, outcomeOf).map(([outcome, each]) => `${each.length} ${outcome}`);
  return `${counted(results.length, 'case')}: ${counts.join(', ')}.`;
}

export function watchStatus({ report, isBusy, scenarios }: WatchState): string {
  const count = counted(scenarios, 'scenario');
  if (isBusy) return report ? `Searching: ${count}.` : 'Checking.';
  return `Waiting for a save${scenarios > 0 ? `, after ${count}` : ''}.`;
}

export function promisesMade({ promises = {} }: Report): string {
  const named = (isMade: boolean): string =>
    Object.keys(promises)
      .filter((law) => promises[law] === isMade)
      .join(', ');
  const [made, others] = [named(true), named(false)];
  return [made && `Makes, and is held to: ${made}.`, others && `Does not make: ${others}.`]
    .filter(Boolean)
    .join(' ');
}
