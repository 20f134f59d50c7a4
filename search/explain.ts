/** The experiments on a confirmed case, from which its harm and its cause are told. */
import { compare, compareEachPart } from '../oracle/compare.ts';
import { compareLaws } from '../oracle/compare-laws.ts';
import {
  type Difference,
  isCrash,
  isRunaway,
  isSameSymptom,
  isThrow,
  type Symptom,
  symptomOf,
} from '../oracle/difference.ts';
import { isThrownByLibrary } from '../oracle/runner.ts';
import { readSpot } from '../oracle/spots.ts';
import { mapStack } from '../oracle/stack.ts';
import {
  type CallEvent,
  FACETS,
  type Facet,
  failureOf,
  lacksAnExport,
  type Trace,
} from '../oracle/trace.ts';
import { domLines, timelineLines, traceLines } from '../oracle/trace-lines.ts';
import { LOG_WORDS } from '../properties/features.ts';
import type { Evidence, Finding, Votes } from './finding.ts';
import type { Shown } from './goal.ts';
import { harmOf } from './harm.ts';
import { LAW_FACETS, Pair, type Program, type Traces } from './pair.ts';
import { openReacts } from './reacts.ts';

export type Facts = Pick<Finding, 'property' | 'source' | 'features' | 'shows' | 'earlier'>;

/** An experiment tells nothing of a case that is unsteady, and takes seconds on one that hangs. */
export async function explain(
  pair: Pair,
  program: Program,
  shown: Shown,
  facts: Facts,
): Promise<Finding> {
  const { difference, actual } = shown;
  const isRepeatable = facts.shows === 'always' && !isRunaway(difference);
  const evidence = await evidenceOf(pair, canRunAgain(facts, shown) ? program : undefined, shown);
  const alsoShows =
    isRepeatable && !pair.standsAlone ? await otherSymptoms(pair, program, difference) : [];
  const reacts = isRepeatable ? await votesOn(pair, program, shown) : {};
  // An error of the DOM's has no frames of its own. They are then those of the call into the DOM.
  const stack = failureOf(actual)?.stack ?? '';
  const isLibrarysThrow =
    isThrow(difference) && (!stack.includes('\n') || isThrownByLibrary(stack));
  // With the caller, since a library may throw all of its errors from one helper.
  const thrownAt = (isLibrarysThrow && evidence.stack.slice(0, 2).join(' ')) || undefined;
  const { change } = difference;
  const found = {
    ...facts,
    ...evidence,
    symptom: symptomOf(difference),
    change,
    reacts,
    alsoShows,
  };
  return { ...found, thrownAt, harm: harmOf(difference, { ...found, thrownAt }) };
}

/** An overflow of the stack is over at once, unlike a hang that had to be stopped. */
export const canRunAgain = (
  { shows = 'always' }: Partial<Pick<Facts, 'shows'>>,
  { actual }: Shown,
): boolean => shows === 'always' && !failureOf(actual)?.stopped;

/** With a program, it is run once more: for the DOM of each step, and for the place in the source. */
export async function evidenceOf(
  pair: Pair,
  program: Program | undefined,
  shown: Shown,
): Promise<Evidence> {
  const { difference } = shown;
  const { standsAlone } = pair;
  const traces =
    program && !pair.facets.includes('dom') && !standsAlone ? await withDom(pair, program) : shown;
  const lines = (show: typeof traceLines): Evidence['trace'] => ({
    expected: show(traces.expected, difference),
    actual: show(traces.actual, difference),
  });
  const failure = failureOf(shown.actual);
  const thrown = failure?.step === difference.step ? failure.stack : undefined;
  const mayBlame = program && (!standsAlone || isThrow(difference));
  const stack = (mayBlame ? await blame(pair, program, shown) : undefined) ?? thrown;
  return {
    difference: asData(difference),
    mended: difference.change === 'fixed' ? asData(asItWas(pair, shown)) : undefined,
    trace:
      standsAlone && !difference.change
        ? timelineLines(shown.actual, difference)
        : lines(traceLines),
    dom: lines(domLines),
    stack: mapStack(stack, pair.sides.candidate.bundle),
    ...(standsAlone && { standsAlone }),
  };
}

function asData({ spot: _, calls, ...data }: Difference): Evidence['difference'] {
  const isGenerated = ({ kind, label }: CallEvent): boolean =>
    kind === 'log' && Object.hasOwn(LOG_WORDS, label);
  return {
    ...data,
    calls: calls?.map((call) => (isGenerated(call) ? { ...call, ...LOG_WORDS[call.label] } : call)),
  };
}

async function tracesWith(pair: Pair, facets: Facet[], program: Program): Promise<Traces> {
  const wider = new Pair(pair.sides, facets);
  const fresh = pair.expectsReact ? undefined : 'copy';
  return {
    expected: await wider.trace(wider.expectedSide, program, { fresh }),
    actual: await wider.trace(wider.sides.candidate, program, { fresh: 'copy' }),
  };
}

const withDom = (pair: Pair, program: Program): Promise<Traces> =>
  tracesWith(pair, [...pair.facets, 'dom'], program);

/** A fix is told as what the previous build did wrong. */
function asItWas(pair: Pair, { difference, expected, actual }: Shown): Difference {
  const { differences } = pair.compare(actual, expected);
  const isOnSameSpot = (each: Difference): boolean =>
    each.step === difference.step && readSpot(each, expected) === readSpot(difference, expected);
  return differences.find(isOnSameSpot) ?? differences.at(-1) ?? difference;
}

/** No stack where the candidate has failed to do something, since no code is to blame for that. */
async function blame(pair: Pair, program: Program, shown: Shown): Promise<string | undefined> {
  const { difference, expected, actual } = shown;
  const culprit =
    difference.aspect === 'law'
      ? compare(expected, actual, ['dom']).find(({ step }) => step === difference.step)
      : difference;
  if (!culprit?.spot.blame) return undefined;
  const facets: Facet[] = [...pair.facets.filter((facet) => facet !== 'laws'), 'stacks'];
  const { sides } = pair;
  const trace = await new Pair(sides, facets).trace(sides.candidate, program, { fresh: 'copy' });
  return culprit.spot.blame(trace, culprit.step);
}

/** One fault shows as a wrong DOM to one property, and as an unmount too many to another. */
export async function otherSymptoms(
  pair: Pair,
  program: Program,
  difference: Difference,
): Promise<Symptom[]> {
  if (isCrash(difference) || difference.aspect === 'convention') return [];
  const whole = await tracesWith(pair, [...FACETS], program);
  const audited = await tracesWith(pair, LAW_FACETS, program);
  return [
    ...compareEachPart(whole.expected, whole.actual),
    ...compareLaws(audited.expected, audited.actual),
  ]
    .filter((each) => each.step === difference.step && each.aspect !== 'convention')
    .filter((each) => !isSameSymptom(each, difference))
    .map(symptomOf);
}

/** Who sides with whom, on the one observation that differs. */
async function votesOn(pair: Pair, program: Program, shown: Shown): Promise<Votes> {
  const { difference } = shown;
  const failsToo = (trace: Trace): boolean =>
    !!failureOf(trace) && !failureOf(shown.expected) && difference.change !== 'fixed';
  if (pair.standsAlone && !difference.change) return verdictsOn(pair, program, difference);
  const votes: Votes = {};
  for (const react of await openReacts()) {
    const trace = await pair.opinionOf(react, program);
    if (!trace || failsToo(trace)) continue;
    const agreesWith = (side: keyof Traces): boolean =>
      readSpot(difference, shown[side]) === readSpot(difference, trace);
    votes[react.bundle.name] = (['expected', 'actual'] as const).find(agreesWith) ?? 'neither';
  }
  return votes;
}

/** Of the Reacts that can run a case which needs no oracle: whether each has the bug too. */
async function verdictsOn(pair: Pair, program: Program, difference: Difference): Promise<Votes> {
  const votes: Votes = {};
  for (const react of await openReacts()) {
    const isCandidate = react.bundle.name === pair.sides.candidate.bundle.name;
    if (isCandidate || !(await react.has(program.features?.() ?? []))) continue;
    const result = await new Pair({ ...pair.sides, candidate: react }, pair.facets).run(program, {
      fresh: 'copy',
    });
    if ('discard' in result || lacksAnExport(result.actual)) continue;
    const [verdict] = result.differences;
    votes[react.bundle.name] = !verdict
      ? 'expected'
      : isSameSymptom(verdict, difference)
        ? 'actual'
        : 'neither';
  }
  return votes;
}
