/** Runs a finished case, generated or written by hand. */
import { compareEachStep } from '../oracle/compare.ts';
import { type Difference, isCrash, isRunaway, isSameSymptom } from '../oracle/difference.ts';
import { INVALID_STEP } from '../oracle/page/step-options.ts';
import { isThrownByLibrary, TIME_LIMIT } from '../oracle/runner.ts';
import { FACETS, failureOf, lacksAnExport, type Trace } from '../oracle/trace.ts';
import { findProperty } from '../properties/properties.ts';
import { earlierPrograms } from './case-source.ts';
import { canRunAgain, evidenceOf, explain } from './explain.ts';
import { type Evidence, type Finding, isFault, type Signature } from './finding.ts';
import type { Shown } from './goal.ts';
import type { RunOptions } from './pair.ts';
import {
  type Compared,
  differenceWith,
  LAW_FACETS,
  Pair,
  type Program,
  TIMELINE_FACETS,
} from './pair.ts';
import type { Sides } from './side.ts';

/** A case, with what its header says. */
export interface Case extends Partial<Pick<Signature, 'symptom' | 'features' | 'shows'>> {
  code: string;
  source: string;
  /** Without one, the whole trace is compared. */
  property?: string;
  earlier?: number;
}

export type NoDifference =
  | {
      status: 'same';
      steps: number;
      /** Both sides throw, at the same point. */
      throws: boolean;
      /** The case says itself what must hold, so the oracle had no part. */
      standsAlone?: true;
    }
  | { status: 'unsupported' | 'invalid'; reason: string };

export type Outcome = NoDifference | { status: 'differs'; evidence: Evidence; steps?: Evidence[] };

type ShownBy = Shown & { pair: Pair };

/** A case written by hand may be far larger than a generated one. */
const TIME_LIMIT_OF_ANY_CASE = 5000;
const TRIES_IF_UNSTEADY = 40;

/** For a check: a stored case, taken to a finding like any that the search has found. */
export async function replay(
  sides: Sides,
  stored: Case,
): Promise<NoDifference | { status: 'differs'; finding: Finding }> {
  const { property = 'mixed', source, features = [], shows = 'always', earlier = 0 } = stored;
  const shown = await run(sides, stored, 'copy');
  if ('status' in shown) return shown;
  const facts = { property, source, features, shows, earlier };
  return { status: 'differs', finding: await explain(shown.pair, shown.program, shown, facts) };
}

/** For a reader: in new windows, and without the experiments. With `allSteps`, each step that differs. */
export async function showCase(sides: Sides, stored: Case, allSteps = false): Promise<Outcome> {
  const shown = await run(sides, stored, 'window');
  if ('status' in shown) return shown;
  const { pair, program } = shown;
  const evidence = await evidenceOf(pair, canRunAgain(stored, shown) ? program : undefined, shown);
  const steps = (allSteps ? await eachStep(pair, program, shown) : []).map((difference) =>
    evidenceOf(pair, undefined, { ...shown, difference }),
  );
  return { status: 'differs', evidence, steps: allSteps ? await Promise.all(steps) : undefined };
}

/** For a watch, after a save: as fast as can be, so only `isForReading` finds the place in the source. */
export async function retryCase(
  sides: Sides,
  stored: Case,
  isForReading: boolean,
): Promise<Outcome> {
  const shown = await run(sides, stored, 'copy', TIME_LIMIT.normal);
  if ('status' in shown) return shown;
  const isRunAgain = isForReading && canRunAgain(stored, shown);
  const evidence = await evidenceOf(shown.pair, isRunAgain ? shown.program : undefined, shown);
  return { status: 'differs', evidence };
}

async function run(
  sides: Sides,
  stored: Case,
  fresh: RunOptions['fresh'],
  timeLimit = isRunaway(stored.symptom) ? TIME_LIMIT.normal : TIME_LIMIT_OF_ANY_CASE,
): Promise<NoDifference | (ShownBy & { program: Program })> {
  const { code, property, features = [], earlier = 0 } = stored;
  const program: Program = {
    code,
    earlier: earlierPrograms(code, earlier),
    features: features.length > 0 ? () => features : undefined,
  };
  const options = { fresh, timeLimit };
  let pair = new Pair(sides, findProperty(property)?.facets ?? [...FACETS]);
  const outline = await outlineOf(pair, program);
  const misuse = outline && failureOf(outline)?.message;
  if (misuse) return invalid(`${misuse.replace(`${INVALID_STEP}: `, '')}. Correct the case`);
  if (outline?.standsAlone) pair = new Pair(sides, TIMELINE_FACETS);
  // As in a search, a React needs no fresh copy, which takes longer than the case.
  const renewal = pair.expectsReact && fresh === 'copy' ? undefined : fresh;
  const expected = await pair.trace(pair.expectedSide, program, { ...options, fresh: renewal });
  const refusal = await refusalOf(expected, pair, program);
  if (refusal) return refusal;

  const compared = await untilItShows(pair, program, stored, expected, options);
  const shown = weightiest(await allShown(pair, program, stored, compared, options), stored, sides);
  if (!shown)
    return {
      status: 'same',
      steps: (pair.standsAlone ? compared.actual : expected).steps,
      throws: !!failureOf(expected),
      ...(pair.standsAlone && { standsAlone: true }),
    };
  // An export that the previous build had is a regression like any other.
  const lack = !sides.previous && lacking(compared.actual, 'implementation');
  return lack || (pair.standsAlone && misspelling(compared.actual)) || { ...shown, program };
}

/** Its body is run with steps that do nothing, on the first side that can. Only an invalid step fails it. */
async function outlineOf(pair: Pair, { code }: Program): Promise<Trace | undefined> {
  const step =
    "(action, options) => tools.step(typeof action === 'function' ? () => {} : action, options)";
  const body = `${code}\n;const main = module.exports.default; module.exports = { default: (tools) => main({ ...tools, step: ${step} }) };`;
  for (const side of [pair.sides.candidate, pair.expectedSide]) {
    const trace = await pair.trace(side, { code: body });
    if (failureOf(trace)?.message.startsWith(INVALID_STEP) ?? true) return trace;
  }
  return undefined;
}

async function untilItShows(
  pair: Pair,
  program: Program,
  { symptom, shows }: Case,
  expected: Trace,
  options: RunOptions,
): Promise<Compared> {
  for (let tries = shows === 'sometimes' ? TRIES_IF_UNSTEADY : 1; ; ) {
    const compared = await pair.runAgainst(expected, program, options);
    if (--tries === 0 || differenceWith(symptom, compared) || failureOf(compared.actual)?.stopped)
      return compared;
  }
}

/** The differences of the comparison, and the laws that are broken if the case is about those. */
async function allShown(
  pair: Pair,
  program: Program,
  stored: Case,
  compared: Compared,
  options: RunOptions,
): Promise<ShownBy[]> {
  const differences = [...compared.differences];
  // A comparison ends at the first difference that may cause others, be it a fix.
  if (differences.length > 0 && !differences.some(isFault))
    for (const each of await eachStep(pair, program, compared))
      if (each.change === 'regressed') differences.push(each);
  const shown = await steadyAmong(pair, program, { ...compared, differences });
  const wasStopped = [compared.expected, compared.actual].some((each) => failureOf(each)?.stopped);
  if (pair.standsAlone || !isAboutLaws(stored) || wasStopped) return shown;
  const laws = new Pair(pair.sides, LAW_FACETS);
  const lawful = await laws.trace(laws.expectedSide, program, options);
  const audited = await untilItShows(laws, program, stored, lawful, options);
  return [...(await steadyAmong(laws, program, audited)), ...shown];
}

/** Two builds that both run away get unequally far, and there is nothing to learn from that. */
async function steadyAmong(pair: Pair, program: Program, compared: Compared): Promise<ShownBy[]> {
  const [before, now] = [failureOf(compared.expected), failureOf(compared.actual)];
  const end = before?.cause === 'runaway' && now?.cause === 'runaway' ? before.step : Infinity;
  const steady: ShownBy[] = [];
  for (const difference of compared.differences)
    if (difference.step < end && !(await pair.isLuck(difference, compared, program)))
      steady.push({ ...compared, difference, pair });
  return steady;
}

/** A case that names what it is about, and does not name a law, stays with that. */
const isAboutLaws = ({ symptom, property }: Case): boolean =>
  symptom ? symptom.aspect === 'law' : !property || !!findProperty(property)?.worldsPerRun;

function weightiest(all: ShownBy[], { symptom }: Case, { previous }: Sides): ShownBy | undefined {
  const breaksLaw = ({ difference }: Shown): boolean =>
    difference.aspect === 'law' || isCrash(difference);
  // A case that was saved for a law is about the laws: a deliberate difference must not fail it.
  const relevant = symptom?.aspect === 'law' && !previous ? all.filter(breaksLaw) : all;
  const faults = relevant.filter(({ difference }) => isFault(difference));
  const shown = faults.length > 0 ? faults : relevant;
  const asSaved = shown.find(({ difference }) => isSameSymptom(difference, symptom));
  return asSaved ?? shown.find(breaksLaw) ?? shown[0];
}

function eachStep(pair: Pair, program: Program, compared: Compared): Promise<Difference[]> {
  if (pair.standsAlone) return Promise.resolve(compared.differences);
  const facets = pair.facets.filter((facet) => facet !== 'laws');
  const differences = compareEachStep(compared.expected, compared.actual, facets);
  return pair.withChanges({ ...compared, differences }, program);
}

async function refusalOf(
  expected: Trace,
  pair: Pair,
  program: Program,
): Promise<NoDifference | undefined> {
  const { previous, oracle } = pair.sides;
  const side = previous ? 'previous build' : 'oracle';
  const refusal = lacking(expected, side) ?? faultOfCase(expected, side);
  const opinion = refusal && previous && (await pair.opinionOf(oracle, program));
  // The fault is then the previous build's, and may have been fixed.
  return opinion && !faultOfCase(opinion, 'oracle') ? undefined : refusal;
}

function lacking(trace: Trace, side: string): NoDifference | undefined {
  const reason = `the ${side} does not export ${[...new Set(trace.missing)].join(', ')}`;
  return lacksAnExport(trace) ? { status: 'unsupported', reason } : undefined;
}

const invalid = (reason: string): NoDifference => ({ status: 'invalid', reason });

/** Without an oracle, only a name that the case itself lacks is surely its own slip. */
function misspelling(trace: Trace): NoDifference | undefined {
  const { message = '', stack, step } = failureOf(trace) ?? {};
  if (!message.startsWith('ReferenceError') || isThrownByLibrary(stack)) return undefined;
  return invalid(`its own code throws in step ${step}: ${message}. Correct the case`);
}

/** A slip in the case would make both sides throw alike, and that must not count as a pass. */
function faultOfCase(expected: Trace, side: string): NoDifference | undefined {
  const failure = failureOf(expected);
  if (failure?.cause === 'runaway')
    return invalid(
      `it never finishes on the ${side}: ${failure.message}. Put a bound on its loops`,
    );
  if (failure && (failure.step === 0 || /^(Reference|Type|Syntax)Error/.test(failure.message))) {
    const place = failure.step === 0 ? 'before its first step' : `in step ${failure.step}`;
    return invalid(`on the ${side} it throws ${place}: ${failure.message}. Correct the case`);
  }
  return expected.steps === 0
    ? invalid('it has no steps. Call step(() => ...) at least once')
    : undefined;
}
