/** The search of scenarios: each is run on two sides, and those that differ are held to the laws too. */
import { compareTraces } from '../oracle/compare.ts';
import { breachesOf, describeBreach } from '../oracle/compare-laws.ts';
import { type Difference, isThrow } from '../oracle/difference.ts';
import { failureOf } from '../oracle/trace.ts';
import { includesFeatures } from '../properties/features.ts';
import { sample, scenarios } from '../properties/generate/scenarios.ts';
import { featuresOf, tidy, upToStep, withoutFeature } from '../properties/language/needs.ts';
import { part, type Term, withSteps } from '../properties/language/term.ts';
import type { Property } from '../properties/properties.ts';
import { type Batch, NOTHING_TO_COMPARE } from './batch.ts';
import { type Draft, programOf, scenarioDraft } from './draft.ts';
import type { Signature } from './finding.ts';
import { type Compared, type Discard, LAW_FACETS, Pair } from './pair.ts';
import type { Sides } from './side.ts';

/** How often a scenario that asks nothing is replaced. */
const REDRAWS = 4;

/** How often a scenario is run again without what a known finding needs, to see what that hid. */
const RETRIES = 2;

export async function searchScenarios(
  batch: Batch,
  sides: Sides,
  property: Property,
): Promise<void> {
  const { available, seed, count } = batch.order;
  const arbitrary = scenarios(property, available);
  const search = new ScenarioSearch(batch, new Pair(sides, property.facets));
  const differing: Term[] = [];
  for (const [index, first] of batch.inTime([...sample(arbitrary, seed, count).entries()])) {
    for (let redraw = 0; ; redraw++) {
      // Seeded by its place alone, so that fewer runs are always a part of more.
      const [drawn] = redraw ? sample(arbitrary, seed + index * REDRAWS + redraw, 1) : [first];
      const scenario = batch.featuresThatHang().reduce(withoutFeature, drawn as Term);
      const result = await search.try(scenario);
      const discard = whyDiscarded(result, property);
      if (discard === NOTHING_TO_COMPARE && redraw < REDRAWS) continue;
      batch.count(discard);
      if ('actual' in result && result.differences.length > 0 && !failureOf(result.actual)?.stopped)
        differing.push(scenario);
      break;
    }
  }
  await holdToLaws(batch, sides, differing);
}

/** A scenario in which the expected side does nothing to compare would pass on any implementation. */
function whyDiscarded(result: Compared | Discard, { facets }: Property): string | undefined {
  if ('discard' in result) return result.discard;
  if (!result.isVacuous) return undefined;
  const asksNothing = compareTraces(result.expected, result.expected, facets).isVacuous;
  return asksNothing ? NOTHING_TO_COMPARE : 'the nodes already differ';
}

/** Where a scenario runs just as on the oracle, no law can count against the candidate. */
async function holdToLaws(batch: Batch, sides: Sides, differing: Term[]): Promise<void> {
  const alone = new Pair(sides, ['laws']);
  for (const [index, scenario] of differing.entries()) {
    if (batch.mustStop) break;
    const trace = await alone.trace(sides.candidate, programOf(scenarioDraft(scenario)), {
      fresh: index === 0 ? 'copy' : undefined,
      ...batch.limits(index === 0),
    });
    batch.noteStop(trace);
    const isNews = breachesOf(trace).some(
      (each) => !recognise(batch, scenario, describeBreach(each)),
    );
    if (isNews) await new ScenarioSearch(batch, new Pair(sides, LAW_FACETS)).try(scenario);
  }
}

function recognise(batch: Batch, scenario: Term, symptom: Difference): Signature | undefined {
  const { step, change } = symptom;
  return batch.recognise({ symptom, change, features: featuresOf(upToStep(scenario, step)) });
}

class ScenarioSearch {
  private readonly batch: Batch;
  private readonly pair: Pair;
  /** What has run on the present copies. Empty: the next run takes fresh ones. */
  private earlier: Draft[] = [];
  private count = 0;

  constructor(batch: Batch, pair: Pair) {
    this.batch = batch;
    this.pair = pair;
  }

  /** Returns the result of the scenario as it was given. */
  async try(original: Term): Promise<Compared | Discard> {
    const index = this.count++;
    let scenario = original;
    let first: Compared | Discard | undefined;
    for (let retry = 0; ; retry++) {
      const { result, cause } = await this.run(scenario, index + retry === 0);
      first ??= result;
      const last = 'actual' in result ? result.differences.at(-1) : undefined;
      if (!last || !cause || last.harmless || retry === RETRIES || this.batch.mustStop)
        return first;
      scenario = avoiding(scenario, cause, last.step, index + retry);
    }
  }

  /** `cause` is the finding that explains its last difference. */
  private async run(
    scenario: Term,
    isFirst: boolean,
  ): Promise<{ result: Compared | Discard; cause?: Signature }> {
    const { batch, pair } = this;
    // Once state is known to leak, each scenario gets a fresh copy, so that other faults can show.
    const leaks = batch.known.some(({ shows }) => shows === 'after earlier scenarios');
    const drafts = { draft: scenarioDraft(scenario), earlier: leaks ? [] : this.earlier };
    const fresh = drafts.earlier.length > 0 ? undefined : 'copy';
    const result = await pair.run(programOf(drafts.draft), { fresh, ...batch.limits(isFirst) });
    batch.noteStop('actual' in result ? result.actual : result.expected);
    // A side that fails gets a fresh copy, and the other must then have one too.
    const isClean = 'actual' in result && !failureOf(result.actual) && !failureOf(result.expected);
    this.earlier = isClean ? [...drafts.earlier, drafts.draft] : [];
    if ('discard' in result) return { result };

    result.differences = withoutPlannedThrow(result.differences, scenario);
    let cause: Signature | undefined;
    for (const difference of result.differences) {
      cause = recognise(batch, scenario, difference);
      if (cause || batch.hasBailed) continue;
      cause = await batch.pursue(pair, drafts, { ...result, difference });
      this.earlier = [];
    }
    return { result, cause };
  }
}

/** A program that plans errors may rightly meet one on the other path that a difference has led it. */
function withoutPlannedThrow(differences: Difference[], scenario: Term): Difference[] {
  const [last, before] = [differences.at(-1), differences.slice(0, -1)];
  const isConsequence =
    last &&
    isThrow(last) &&
    before.some(({ harmless }) => !harmless) &&
    includesFeatures(featuresOf(scenario), ['errors']);
  return isConsequence ? before : differences;
}

/** Takes away one thing that the known finding needs or, turn about, the step in which it showed. */
function avoiding(scenario: Term, { features }: Signature, step: number, turn: number): Term {
  const feature = features[turn % (features.length + 1)];
  if (feature) return withoutFeature(scenario, feature);
  return tidy(withSteps(scenario, part(scenario, 1).parts.toSpliced(step - 1, 1)));
}
