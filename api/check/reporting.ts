import { FEATURE_NAMES, FEATURES } from '../../properties/features.ts';
import type { Property } from '../../properties/properties.ts';
import { WARNINGS } from '../../reports/warnings.ts';
import { isFault } from '../../search/finding.ts';
import { ruleFor, type TriedRule } from '../../search/rules.ts';
import { emptyTally } from '../../search/search.ts';
import { formatCase, saveCase, type Unsaved } from '../files/case-file.ts';
import { type Case, REPORT, type Report } from '../files/report.ts';
import { DEFAULTS } from '../options.ts';
import { asCase, type Found } from '../report/found.ts';
import { distinctCases, groupByCause, uniqueCases } from '../report/group.ts';
import { type Tallied, tabulate } from '../report/tabulate.ts';
import { fails, withVerdict } from '../report/verdict.ts';
import { buildsOf, peerOf, pinnedNames } from '../sides.ts';
import { changedLinesOf, excerptOf } from './changed-lines.ts';
import { fixedEntries, foundFixes, mendedAbilities } from './fixes.ts';
import type { Gathered, Setup } from './gather.ts';
import { findBreaks, ladderOf } from './ladder.ts';
import { withOtherOracles } from './pairings.ts';
import type { Scope } from './scope.ts';

export async function reportOn(setup: Setup, gathered: Gathered): Promise<Report> {
  const { names, options, withOracle, withPrevious, pairing, accepted, change } = setup;
  const { runs = DEFAULTS.runs, time, without, baseline, failOn, shard, signal } = options;
  const { breaks, rules, lineCounts } = gathered;
  const seen = [...gathered.tallies.values()].flatMap((tally) => tally.seen);
  const all = [...gathered.findings, ...accepted.findings([...seen, ...gathered.findings])];
  const distinct = (shard ? uniqueCases : distinctCases)(all);
  const faults = distinct.filter(isFault).map((found) => judged(found, setup));
  const cases = upToFirstFailure(faults, setup).map((found) => ({
    ...saved(found, setup),
    rule: found.change === 'changed' ? undefined : ruleFor(found, rules),
    changedLines: change && found.change && excerptOf(change, lineCounts, found.ranLines ?? []),
  }));
  const changedLines = change && changedLinesOf(change, lineCounts, distinct);
  const findings = groupByCause(cases, changedLines);
  const tallies = pairing.scope.selected.map((each) => tallyOf(each, all, setup, gathered));
  const { fixed, revived } = accepted.fixedAndRevived(cases);
  const warnings = revived.map(({ id }) => WARNINGS.revivedEntry(id));
  // A check against an accepted build finds no old break again.
  const isAgainstAccepted = baseline && withPrevious && !signal?.aborted;
  const older = isAgainstAccepted ? await findBreaks(withOracle, () => {}) : [];
  const open = cases.filter(({ status }) => status === 'new');
  const since = setup.record.update(open, gathered.passing);
  // Through the schema, so that its fields come in the order in which `merge` gives them.
  const report = REPORT.schema.parse({
    version: 1,
    ...names,
    pinned: pinnedNames(pairing.sides),
    builds: buildsOf(pairing.sides),
    react: withOracle.sides.oracle.bundle.react || null,
    options: { ...(time === undefined ? { runs } : { time }), without, baseline, failOn },
    shard,
    interrupted: !!signal?.aborted,
    ...tabulate(tallies, findings),
    unsupported:
      withPrevious || signal?.aborted ? pairing.scope.unsupported : await withOtherOracles(pairing),
    ladder: ladderOf(baseline ? withOracle : pairing, [...breaks, ...older]),
    promises: promisesOf(pairing.scope),
    rules: summaryOf(rules),
    changedLines,
    findings,
    fixed: [
      ...fixedEntries(fixed, (each) => fileOf(each, setup)),
      ...mendedAbilities(setup, (each) => fileOf(each, setup)),
      ...foundFixes(distinct, setup).map((each) => saved(each, setup)),
      ...since.fixed,
    ],
    cameBack: since.cameBack,
    warnings: [...gathered.warnings, ...warnings, ...accepted.advice(options)].sort(),
  });
  return withVerdict(report);
}

/** A promise with two probes counts as made if the plainer one passes. */
function promisesOf(scope: Scope): Report['promises'] {
  const probed = FEATURE_NAMES.filter((name) => FEATURES[name].promise && scope.isWanted(name));
  if (probed.length === 0 || !scope.works('candidate', 'hooks')) return undefined;
  const promises: Report['promises'] = {};
  for (const name of probed)
    promises[FEATURES[name].promise as string] ??= scope.works('candidate', name);
  return promises;
}

/** Beside a previous build, the rules are news only if the change has altered some. */
function summaryOf(rules: TriedRule[]): Report['rules'] {
  const having = (wanted: string): TriedRule[] => rules.filter(({ status }) => status === wanted);
  const summary = {
    followed: having('followed').length,
    total: rules.length,
    broken: having('broken'),
  };
  if (rules.some(({ was }) => !was)) return summary;
  const altered = rules
    .filter(({ status, was }) => status !== was && ![status, was].includes('untried'))
    .map((rule) => ({ ...rule, isFollowed: rule.status === 'followed' }))
    .sort((a, b) => Number(a.isFollowed) - Number(b.isFollowed));
  return altered.length > 0 ? { ...summary, altered } : undefined;
}

/** A finding is known if the baseline covers it, or is about to. */
function judged(found: Found, { accepted, options }: Setup): Found {
  const entry = accepted.entryFor(found);
  const isAccepted = entry || (options.updateBaseline && !options.signal?.aborted);
  return isAccepted ? { ...found, status: 'known', reason: found.reason ?? entry?.reason } : found;
}

function upToFirstFailure(findings: Found[], { options }: Setup): Found[] {
  const failing = findings.filter((finding) => fails(finding, options.failOn));
  return options.bail ? findings.filter((each) => failing.indexOf(each) <= 0) : findings;
}

function saved(found: Found, setup: Setup): Case {
  const unsaved = asCase(found, peerOf((found.change ? setup.pairing : setup.withOracle).sides));
  return { ...unsaved, file: found.file ?? fileOf(unsaved, setup) };
}

function fileOf(
  unsaved: Unsaved & Pick<Case, 'id' | 'change'>,
  { options, names, pairing }: Setup,
): string {
  const pinned = pinnedNames(pairing.sides);
  const { oracle, previous = '' } = names;
  const run = {
    ...names,
    oracle: pinned[oracle] ?? oracle,
    previous: unsaved.change && (pinned[previous] ?? previous),
  };
  return saveCase(options.out, unsaved.id, formatCase(unsaved, run));
}

function tallyOf(
  property: Property,
  all: Found[],
  { pairing }: Setup,
  gathered: Gathered,
): Tallied {
  const { name } = property;
  const tally = gathered.tallies.get(name) ?? emptyTally();
  const own = [
    ...all.filter(
      (finding) =>
        finding.property === name && !gathered.breaks.some((each) => each.finding === finding),
    ),
    ...gathered.breaks.filter(({ under }) => under.includes(name)).map(({ finding }) => finding),
  ];
  const obstacle = pairing.scope.obstacleTo(property);
  const isUnsupported = obstacle?.cause === 'unsupported' && own.length === 0;
  return { ...tally, name, seen: [...tally.seen, ...own], obstacle, isUnsupported };
}
