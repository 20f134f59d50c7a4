/** From what a check has gathered to its report, with each case saved. */
import { aboutRung, isBasic, RUNGS } from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import { titleOfBreak } from '../reports/difference-words.ts';
import { fails } from '../reports/words.ts';
import { isFault } from '../search/finding.ts';
import { ruleFor, type TriedRule } from '../search/rules.ts';
import { emptyTally } from '../search/search.ts';
import { formatCase, saveCase } from './files/case-file.ts';
import { recordCheck } from './files/last-check.ts';
import { type Case, REPORT, type Report } from './files/report.ts';
import { asCase, type Found } from './found.ts';
import type { Gathered, Setup } from './gather.ts';
import { distinctCases, groupByCause, uniqueCases } from './group.ts';
import { findBreaks, ladderOf } from './ladder.ts';
import { DEFAULTS } from './options.ts';
import { buildsOf, peerOf, pinnedNames, withOtherOracles } from './sides.ts';
import { type Tallied, tabulate } from './tabulate.ts';

export async function reportOn(setup: Setup, gathered: Gathered): Promise<Report> {
  const { names, options, withOracle, withPrevious, pairing, accepted } = setup;
  const { runs = DEFAULTS.runs, time, without, baseline, failOn, shard, signal } = options;
  const { breaks, rules } = gathered;
  const seen = [...gathered.tallies.values()].flatMap((tally) => tally.seen);
  const all = [...gathered.findings, ...accepted.findings([...seen, ...gathered.findings])];
  const distinct = (shard ? uniqueCases : distinctCases)(all);
  const faults = distinct.filter(isFault).map((found) => judged(found, setup));
  const cases = upToFirstFailure(faults, setup).map((found) => ({
    ...saved(found, setup),
    rule: found.change === 'changed' ? undefined : ruleFor(found, rules),
  }));
  const findings = groupByCause(cases);
  const tallies = pairing.scope.selected.map((each) => tallyOf(each, all, setup, gathered));
  const { fixed, warnings } = accepted.outcome(cases);
  // A check against an accepted build finds no old break again.
  const isAgainstAccepted = baseline && withPrevious && !signal?.aborted;
  const older = isAgainstAccepted ? await findBreaks(withOracle, () => {}) : [];
  // Shards share a folder, and a previous build or a baseline has its own say on what is fixed.
  const isPlain = !shard && !baseline && !withPrevious;
  const since = isPlain && recordCheck({ ...names, out: options.out }, cases, gathered.passing);
  // Through the schema, so that its fields come in the order in which `merge` gives them.
  return REPORT.schema.parse({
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
    rules: summaryOf(rules),
    findings,
    fixed: [...fixed, ...fixesAmong(distinct, setup)],
    ...since,
    warnings: [...gathered.warnings, ...warnings, ...accepted.advice(options)].sort(),
  });
}

function summaryOf(rules: TriedRule[]): Report['rules'] {
  const having = (wanted: string): TriedRule[] => rules.filter(({ status }) => status === wanted);
  const summary = { followed: having('followed').length, total: rules.length };
  return rules.length > 0 ? { ...summary, broken: having('broken') } : undefined;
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

function saved(found: Found, { options, names, withOracle, pairing }: Setup): Case {
  const unsaved = asCase(found, peerOf((found.change ? pairing : withOracle).sides));
  const pinned = pinnedNames(pairing.sides);
  const { oracle, previous = '' } = names;
  const run = {
    ...names,
    oracle: pinned[oracle] ?? oracle,
    previous: found.change && (pinned[previous] ?? previous),
  };
  return {
    ...unsaved,
    file: found.file ?? saveCase(options.out, found.id, formatCase(unsaved, run)),
  };
}

/** What is now as in the oracle and was not in the previous build, unless the baseline lists it. */
function fixesAmong(findings: Found[], setup: Setup): Report['fixed'] {
  const { withOracle, withPrevious, accepted } = setup;
  const mended = RUNGS.filter(
    (rung) =>
      withPrevious?.scope.standing('expected', rung).status === 'broken' &&
      withOracle.scope.worksOnBoth(rung) &&
      !accepted.hasLost(isBasic(rung) ? [] : [rung]),
  ).map((rung) => ({ id: `fixed-${rung}`, title: titleOfBreak(aboutRung(rung)) }));
  const found = findings
    .filter((each) => !isFault(each) && !accepted.hasLost(each.features, each.mended))
    .map((each) => ({ id: each.id, title: each.title, file: saved(each, setup).file }));
  return [...mended, ...found];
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
    ...all.filter((finding) => finding.property === name && finding.from !== 'probe'),
    ...gathered.breaks.filter(({ under }) => under.includes(name)).map(({ finding }) => finding),
  ];
  const obstacle = pairing.scope.obstacleTo(property);
  const isUnsupported = obstacle?.cause === 'unsupported' && own.length === 0;
  return { ...tally, name, seen: [...tally.seen, ...own], obstacle, isUnsupported };
}
