/** The search of histories: a world is played on the candidate alone, and held to the laws. */
import fc from 'fast-check';
import { describeFailure } from '../oracle/compare.ts';
import { breachesOf, describeBreach } from '../oracle/compare-laws.ts';
import { isRunaway, type Symptom } from '../oracle/difference.ts';
import { failureOf } from '../oracle/trace.ts';
import { asScenario } from '../properties/dense/as-scenario.ts';
import { playerFor, withTable } from '../properties/dense/as-table.ts';
import { type History, type World, worlds } from '../properties/dense/world.ts';
import { featuresOf, withoutFeature } from '../properties/language/needs.ts';
import type { Term } from '../properties/language/term.ts';
import type { Property } from '../properties/properties.ts';
import { type Batch, NOTHING_TO_COMPARE } from './batch.ts';
import { programOf, scenarioDraft } from './draft.ts';
import type { Shown } from './goal.ts';
import { differenceWith, LAW_FACETS, Pair } from './pair.ts';
import type { Sides } from './side.ts';

/** Each render gives the whole tree, so most faults need only the last few steps. */
const ENDINGS = [2, 3, 5, 9];

/** How often in a batch a known symptom is looked into, in case it has another cause. */
const SECOND_LOOKS = 6;

export async function searchWorlds(batch: Batch, sides: Sides, property: Property): Promise<void> {
  const { seed, count } = batch.order;
  const avoided = batch.featuresThatHang();
  const available = batch.order.available.filter((feature) => !avoided.includes(feature));
  const drawn = fc.sample(worlds(property, available), { seed, numRuns: count });
  let secondLooks = 0;
  for (const world of batch.inTime(drawn)) {
    for (const { symptom, history } of await play(batch, sides, world, world === drawn[0])) {
      const features = featuresOf(asScenario(world.cast, history));
      const isKnown = batch.recognise({ symptom, features });
      if (batch.mustStop || (isKnown && (isRunaway(symptom) || ++secondLooks > SECOND_LOOKS)))
        continue;
      const pair = new Pair(sides, symptom.aspect === 'law' ? LAW_FACETS : property.facets);
      await follow(batch, pair, symptom, world, history);
    }
  }
}

/** Returns what went wrong, each with its history up to that step. */
async function play(
  batch: Batch,
  sides: Sides,
  world: World,
  isFirst: boolean,
): Promise<{ symptom: Symptom; history: History }[]> {
  const pair = new Pair(sides, ['laws']);
  const program = (histories: History[]) => ({ code: withTable(playerFor(world), histories) });
  // A whole world takes far longer than one scenario, so it is never hurried.
  const options = { fresh: isFirst ? ('copy' as const) : undefined, ...batch.limits(true) };
  const trace = await pair.trace(sides.candidate, program(world.histories), options);
  batch.noteStop(trace);
  const failure = failureOf(trace);
  const wrong = [
    ...breachesOf(trace).map(describeBreach),
    ...(failure?.step ? [{ ...describeFailure(failure), step: failure.step }] : []),
  ].map((each) => ({ symptom: each as Symptom, history: cutAt(world.histories, each.step) }));
  // A run that was lost with its process does not tell how far it got.
  for (const history of failure?.step === 0 ? world.histories : []) {
    const again = failureOf(await pair.trace(sides.candidate, program([history])));
    if (again && wrong.push({ symptom: describeFailure(again), history })) break;
  }
  batch.count(trace.judged.length > 0 || wrong.length > 0 ? undefined : NOTHING_TO_COMPARE);
  return wrong;
}

/** The history in which a step of the whole world falls, up to that step. */
function cutAt([history = [], ...later]: History[], step: number): History {
  return step > history.length && later.length > 0
    ? cutAt(later, step - history.length)
    : history.slice(0, step);
}

/** Cuts a history to its last steps and to the features that it needs, and shrinks it if those are news. */
async function follow(
  batch: Batch,
  pair: Pair,
  symptom: Symptom,
  { cast }: World,
  history: History,
): Promise<void> {
  let best: { scenario: Term; shown: Shown } | undefined;
  async function keepIfFailing(scenario: Term): Promise<void> {
    const result = await pair.run(programOf(scenarioDraft(scenario)), batch.limits(false));
    if ('discard' in result) return;
    batch.noteStop(result.actual);
    const difference = differenceWith(symptom, result);
    if (difference) best = { scenario, shown: { ...result, difference } };
  }
  // A hang takes seconds each time that it shows.
  const endings = isRunaway(symptom) ? [] : ENDINGS.filter((each) => each < history.length);
  for (const length of [...endings, history.length])
    if (!best) await keepIfFailing(asScenario(cast, history.slice(-length)));
  if (!best) return;
  for (const feature of isRunaway(symptom) ? [] : featuresOf(best.scenario))
    await keepIfFailing(withoutFeature(best.scenario, feature));
  const needs = `${featuresOf(best.scenario)}`;
  if (`${batch.recognise({ symptom, features: featuresOf(best.scenario) })?.features}` !== needs)
    await batch.pursue(pair, { draft: scenarioDraft(best.scenario), earlier: [] }, best.shown);
}
