/** From what an inquiry has gathered to the report, with each case explained and saved. */
import { isFault, signatureOf } from '../properties/finding.ts';
import { RUNGS } from '../properties/probe/rungs.ts';
import type { Property } from '../properties/properties.ts';
import { emptyTally } from '../properties/search/search.ts';
import { fails } from '../reports/words.ts';
import { convene, diagnose, explained } from './explain/explain.ts';
import { groupByCause } from './explain/group.ts';
import { rulesWith } from './explain/rules.ts';
import { formatCase, saveCase } from './files/case-file.ts';
import { type Finding, REPORT, type Report } from './files/report.ts';
import type { Inquiry } from './inquiry.ts';
import { ladderOf, titleOfBreak } from './ladder.ts';
import { DEFAULTS } from './options.ts';
import { withOtherOracles } from './sides.ts';
import type { Unexplained, Unsaved } from './stored-cases.ts';
import { distinctFindings, type Tallied, tabulate, uniqueFindings } from './tabulate.ts';

export async function reportOn(inquiry: Inquiry): Promise<Report> {
  const { names, options, pairings, pairing, accepted, breaks } = inquiry;
  const { runs = DEFAULTS.runs, time, without, baseline, failOn, shard, signal } = options;
  const seen = [...inquiry.tallies.values()].flatMap((tally) => tally.seen);
  const gathered = [
    ...inquiry.findings,
    ...accepted.findings([...seen, ...breaks.map(({ finding }) => finding)]),
  ];
  const distinct = (shard ? uniqueFindings : distinctFindings)(gathered);
  const faults = distinct.filter(isFault).map((finding) => judged(finding, inquiry));
  const cases = upToFirstFailure(await explainAll(faults, inquiry), inquiry).map(
    (finding): Finding => ({ ...finding, file: saved(finding, inquiry) }),
  );
  const findings = groupByCause(cases);
  const tallies = pairing.scope.selected.map((each) => tallyOf(each, gathered, inquiry));
  const { fixed, warnings } = accepted.outcome(cases);
  const isQuiet = pairings.withPrevious || signal?.aborted;
  // Through the schema, so that its fields come in the order in which `merge` gives them.
  return REPORT.schema.parse({
    version: 1,
    ...names,
    react: pairings.withOracle.match.sides.oracle.bundle.react || null,
    options: { ...(time === undefined ? { runs } : { time }), without, baseline, failOn },
    shard,
    interrupted: !!signal?.aborted,
    ...tabulate(tallies, findings),
    unsupported: isQuiet ? pairing.scope.unsupported : await withOtherOracles(pairing),
    ladder: ladderOf((baseline ? pairings.withOracle : pairing).scope, breaks, cases),
    rules: inquiry.conduct.summary,
    findings,
    fixed: [...fixed, ...fixesAmong(distinct, fixed, inquiry)],
    warnings: [...inquiry.warnings, ...warnings, ...accepted.advice(options)].sort(),
  });
}

/** A finding is known if the baseline covers it, or is about to. */
function judged(finding: Unexplained, { accepted, options }: Inquiry): Unexplained {
  const entry = accepted.entryFor(finding);
  const isAccepted = entry || (options.updateBaseline && !options.signal?.aborted);
  return isAccepted
    ? { ...finding, status: 'known', reason: finding.reason ?? entry?.reason }
    : finding;
}

async function explainAll(findings: Unexplained[], inquiry: Inquiry): Promise<Unsaved[]> {
  const { withOracle, withPrevious } = inquiry.pairings;
  const { signal } = inquiry.options;
  if (signal?.aborted || findings.length === 0) return findings.map((each) => explained(each));
  const { broken } = inquiry.conduct;
  const panel = await convene(withOracle.match.workers, findings);
  const hasRegressed = findings.some(({ change }) => change === 'regressed');
  const newlyBroken =
    withPrevious && hasRegressed ? await rulesWith('broken', broken, withPrevious.match) : [];
  return Promise.all(
    findings.map(async (finding) => {
      const { match } = (finding.change && withPrevious) || withOracle;
      const rules = { regressed: newlyBroken, changed: [], fixed: [] };
      const diagnosis = await diagnose(finding, match, panel);
      return explained(finding, diagnosis, finding.change ? rules[finding.change] : broken);
    }),
  );
}

function upToFirstFailure(findings: Unsaved[], { options }: Inquiry): Unsaved[] {
  const failing = findings.filter((finding) => fails(finding, options.failOn));
  return options.bail ? findings.filter((each) => failing.indexOf(each) <= 0) : findings;
}

function saved(finding: Unexplained, { options, names }: Inquiry): string {
  const sides = { ...names, previous: finding.change && names.previous };
  return finding.file ?? saveCase(options.out, finding.id, formatCase(finding, sides));
}

/** What is now as in the oracle and was not in the previous build, unless it is `listed` already. */
function fixesAmong(
  findings: Unexplained[],
  listed: Report['fixed'],
  inquiry: Inquiry,
): Report['fixed'] {
  const { withOracle, withPrevious } = inquiry.pairings;
  const mended = RUNGS.filter(
    (rung) =>
      withPrevious?.scope.standing('oracle', rung).status === 'broken' &&
      withOracle.scope.works('candidate', rung) &&
      withOracle.scope.works('oracle', rung),
  ).map((rung) => ({ id: `fixed-${rung}`, title: titleOfBreak(rung) }));
  const found = findings
    .filter((finding) => !isFault(finding))
    .map((finding) => ({ id: finding.id, title: finding.title, file: saved(finding, inquiry) }));
  return [...mended, ...found].filter(
    ({ title }) => !listed.some((each) => each.title.startsWith(title)),
  );
}

function tallyOf(property: Property, findings: Unexplained[], inquiry: Inquiry): Tallied {
  const { name } = property;
  const tally = inquiry.tallies.get(name) ?? emptyTally();
  const own = [
    ...findings.filter((finding) => finding.property === name && finding.from !== 'probe'),
    ...inquiry.breaks.filter(({ under }) => under.includes(name)).map(({ finding }) => finding),
  ];
  const obstacle = inquiry.pairing.scope.obstacleTo(property);
  const seen = [...tally.seen, ...own.map(signatureOf)];
  const isUnsupported = obstacle?.cause === 'unsupported' && own.length === 0;
  return { ...tally, name, seen, obstacle, isUnsupported };
}
