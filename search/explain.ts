/** The experiments on a confirmed case, from which its harm and its cause are told. */
import { compare, compareEachPart } from '../oracle/compare.ts';
import {
  clip,
  type Difference,
  isCrash,
  isRunaway,
  isSameSymptom,
  isThrow,
  type Symptom,
  symptomOf,
} from '../oracle/difference.ts';
import { AuditJudge } from '../oracle/judges/audit.ts';
import type { Both, Judge, Shown } from '../oracle/judges/judge.ts';
import { readIn } from '../oracle/locators.ts';
import { isThrownByLibrary, type Program, TIME_LIMIT } from '../oracle/runner.ts';
import { mapStack } from '../oracle/stack.ts';
import {
  type CallEvent,
  failureOf,
  TRACE_PARTS,
  type Trace,
  type TracePart,
} from '../oracle/trace.ts';
import { domLines } from '../oracle/trace-lines.ts';
import { LOG_WORDS } from '../properties/features.ts';
import type { Evidence, Finding, Votes } from './finding.ts';
import { harmOf } from './harm.ts';
import { openReacts } from './reacts.ts';

export type Facts = Pick<Finding, 'property' | 'source' | 'features' | 'shows' | 'earlier'>;

/** Of a value that a finding's sentence quotes. The traces beside it have more. */
const MAX_QUOTED = 240;

/** An experiment tells nothing of a case that is unsteady, and takes seconds on one that hangs. */
export async function explain(
  judge: Judge,
  program: Program,
  shown: Shown,
  facts: Facts,
): Promise<Finding> {
  const { difference, actual } = shown;
  const isRepeatable = facts.shows === 'always' && !isRunaway(difference);
  const evidence = await evidenceOf(judge, canRunAgain(facts, shown) ? program : undefined, shown);
  const alsoShows = isRepeatable ? await otherSymptoms(judge, program, difference) : [];
  const reacts = isRepeatable ? await votesOn(judge, program, shown) : {};
  // An error of the DOM's has no frames of its own. They are then those of the call into the DOM.
  const stack = failureOf(actual)?.stack ?? '';
  const isLibrarysThrow =
    isThrow(difference) && (!stack.includes('\n') || isThrownByLibrary(stack));
  // With the caller, since a library may throw all of its errors from one helper.
  const thrownAt = (isLibrarysThrow && evidence.stack.slice(0, 2).join(' ')) || undefined;
  const { change } = difference;
  const ranLines = await changedLinesRun(judge, program, shown);
  const clues = { symptom: symptomOf(difference), change, reacts, alsoShows, thrownAt, ranLines };
  return { ...facts, ...evidence, ...clues, harm: harmOf(difference, { ...facts, ...clues }) };
}

async function changedLinesRun(
  judge: Judge,
  program: Program,
  { actual }: Shown,
): Promise<number[] | undefined> {
  if (!judge.sides.counted) return undefined;
  const timeLimit = failureOf(actual)?.stopped ? TIME_LIMIT.hurried : TIME_LIMIT.normal;
  return judge.linesRunIn(
    await judge.actualTrace(program, { counts: true, fresh: 'copy', timeLimit }),
  );
}

/** An overflow of the stack is over at once, unlike a hang that had to be stopped. */
export const canRunAgain = (
  { shows = 'always' }: Partial<Pick<Facts, 'shows'>>,
  { actual }: Shown,
): boolean => shows === 'always' && !failureOf(actual)?.stopped;

/** A world's trace already has the DOM at each paint, and nothing else to compare. */
const hasPaints = ({ traceParts }: Judge): boolean => traceParts.includes('paints');

/** With a program, it is run once more: for the DOM of each step, and for the place in the source. */
export async function evidenceOf(
  judge: Judge,
  program: Program | undefined,
  shown: Shown,
): Promise<Evidence> {
  const { difference } = shown;
  const { traceParts } = judge;
  const lacksDom = program && !traceParts.includes('dom') && !hasPaints(judge);
  const traces = lacksDom ? await tracesWith(judge, [...traceParts, 'dom'], program) : shown;
  const failure = failureOf(shown.actual);
  const thrown = failure?.step === difference.step ? failure.stack : undefined;
  const stack = (program && (await blame(judge, program, shown))) ?? thrown;
  return {
    judge: judge.name,
    difference: asData(difference),
    mended: difference.change === 'fixed' ? asData(asItWas(judge, shown)) : undefined,
    trace: judge.linesOf(traces, difference),
    dom: {
      expected: domLines(traces.expected, difference),
      actual: domLines(traces.actual, difference),
    },
    stack: mapStack(stack, judge.sides.candidate.bundle),
  };
}

function asData({ locator: _, calls, ...data }: Difference): Evidence['difference'] {
  const isGenerated = ({ kind, label }: CallEvent): boolean =>
    kind === 'log' && Object.hasOwn(LOG_WORDS, label);
  const quoted = <Value>(value: Value): Value | string =>
    typeof value === 'string' ? clip(value, MAX_QUOTED) : value;
  return {
    ...data,
    place: quoted(data.place),
    expected: quoted(data.expected),
    actual: quoted(data.actual),
    calls: calls?.map((call) => (isGenerated(call) ? { ...call, ...LOG_WORDS[call.label] } : call)),
  };
}

async function tracesWith(
  judge: Judge,
  traceParts: TracePart[],
  program: Program,
): Promise<Both<Trace>> {
  const options = { traceParts, fresh: 'copy' as const };
  return {
    expected: await judge.expectedTrace(program, options),
    actual: await judge.actualTrace(program, options),
  };
}

/** A fix is told as what the previous build did wrong. */
function asItWas(judge: Judge, { difference, expected, actual }: Shown): Difference {
  const { differences } = judge.compare(actual, expected);
  const isAtSamePlace = (each: Difference): boolean =>
    each.step === difference.step && readIn(each, expected) === readIn(difference, expected);
  return differences.find(isAtSamePlace) ?? differences.at(-1) ?? difference;
}

/** No stack where the candidate has failed to do something, since no code is to blame for that. */
async function blame(judge: Judge, program: Program, shown: Shown): Promise<string | undefined> {
  const { difference, expected, actual } = shown;
  const isLaw = difference.aspect === 'law';
  if (isLaw && hasPaints(judge)) return undefined;
  const culprit = isLaw
    ? compare(expected, actual, ['dom']).find(({ step }) => step === difference.step)
    : difference;
  if (!culprit?.locator.blame) return undefined;
  const traceParts: TracePart[] = [...judge.traceParts.filter((each) => each !== 'laws'), 'stacks'];
  const trace = await judge.actualTrace(program, { traceParts, fresh: 'copy' });
  return culprit.locator.blame(trace, culprit.step);
}

/** One fault shows as a wrong DOM to one property, and as an unmount too many to another. */
async function otherSymptoms(
  judge: Judge,
  program: Program,
  difference: Difference,
): Promise<Symptom[]> {
  if (hasPaints(judge) || isCrash(difference) || difference.aspect === 'convention') return [];
  const audit = new AuditJudge(judge.sides);
  const whole = await tracesWith(judge, [...TRACE_PARTS], program);
  const audited = await tracesWith(judge, audit.traceParts, program);
  return [
    ...compareEachPart(whole.expected, whole.actual),
    ...audit.compare(audited.expected, audited.actual).differences,
  ]
    .filter((each) => each.step === difference.step && each.aspect !== 'convention')
    .filter((each) => !isSameSymptom(each, difference))
    .map(symptomOf);
}

async function votesOn(judge: Judge, program: Program, shown: Shown): Promise<Votes> {
  const votes: Votes = {};
  for (const react of await openReacts()) {
    const vote = await judge.voteOf(react, shown, program);
    if (vote) votes[react.bundle.name] = vote;
  }
  return votes;
}
