/** What a report comes to: whether it fails, and what to work on first. */
import { InputError } from '../../impl/loader/input-error.ts';
import { nothingCompared, notReached } from '../../reports/not-judged.ts';
import type { Harm } from '../../search/finding.ts';
import { isAtLeast } from '../../search/harm.ts';
import { LAST_BASIC } from '../check/scope.ts';
import type { Case, Finding, LadderEntry, Report } from '../files/report.ts';
import { placeFixes } from './same-change.ts';

/** A mature library may leave a few abilities broken on purpose: so many, or this share of those that work. */
const LEFT_OUT = { count: 2, share: 0.05 };

export const newFindings = ({ findings }: Report): Finding[] =>
  findings.filter(({ status }) => status === 'new');

export const casesOf = (findings: Finding[]): Case[] =>
  findings.flatMap(({ examples, ...head }) => [head, ...examples]);

export const fails = ({ status, harm }: Pick<Case, 'status' | 'harm'>, failOn?: Harm): boolean =>
  status === 'new' && isAtLeast(harm, failOn);

export const failingFindings = ({ findings, options }: Report): Finding[] =>
  findings.filter((finding) => fails(finding, options.failOn));

export function withVerdict(report: Report): Report {
  const caseOf = ({ finding }: LadderEntry): Case | undefined =>
    casesOf(report.findings).find(({ id }) => id === finding);
  const doesHarm = (ability: LadderEntry): boolean =>
    isAtLeast(caseOf(ability)?.harm ?? 'quirk', 'timing');
  const urgency = (ability: LadderEntry): number =>
    ability.tier === 'first' ? 2 : Number(doesHarm(ability));
  const open = report.ladder
    .filter(({ status, finding }) => status === 'missing' || (status === 'broken' && finding))
    .filter((ability) => ability.tier !== 'aside' && caseOf(ability)?.status !== 'known')
    .sort((a, b) => urgency(b) - urgency(a));
  const broken = open.filter(({ finding }) => finding);
  const working = report.ladder.filter(({ status }) => status === 'works');
  const mostGaps = Math.max(LEFT_OUT.count, working.length * LEFT_OUT.share);
  const hasGaps =
    broken.some(({ tier }) => tier === 'first') || broken.filter(doesHarm).length > mostGaps;
  const isBeingBuilt = !report.previous && hasGaps;
  const [next] = [
    ...(isBeingBuilt ? broken.flatMap((each) => caseOf(each) ?? []) : []),
    ...newFindings(report),
  ];
  const verdict = {
    fails: failingFindings(report).length > 0,
    isBeingBuilt,
    nextAbility: open[0]?.name,
    nextCase: next?.id,
  };
  return { ...report, fixed: placeFixes(report), verdict };
}

/** A check that could not look where it was asked to must not pass. */
export function assertJudged(report: Report): void {
  const { scenarios, interrupted, shard, discarded, properties, verdict, options } = report;
  if (verdict.fails || interrupted) return;
  const searchable = properties.filter(({ obstacle }) => !obstacle);
  const unreached = searchable.filter((each) => each.runs + each.discarded === 0);
  if (options.time !== undefined && unreached.length > 0)
    throw new InputError(notReached(unreached, report));
  // A small search has fewer parts than a large matrix has jobs.
  const isIdleShard = shard && discarded === 0 && searchable.length > 0;
  if (scenarios === 0 && !isIdleShard) throw new InputError(nothingCompared(report, LAST_BASIC));
}
