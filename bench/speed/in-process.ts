/** What one worker costs: against the floor, against a scenario's size, and per shrink. */

import { TIME_LIMIT } from '../../oracle/runner.ts';
import { sample, scenarios } from '../../properties/generate/scenarios.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import { printScenario } from '../../properties/language/print.ts';
import { findProperty, PROPERTIES, type Property } from '../../properties/properties.ts';
import { programOf, scenarioDraft } from '../../search/draft.ts';
import { loneBatch } from '../../search/fixtures/in-process.ts';
import { BATCH_SIZE, batchSeed } from '../../search/lanes.ts';
import { Pair } from '../../search/pair.ts';
import { pursue } from '../../search/pursue.ts';
import { searchBatch } from '../../search/search-batch.ts';
import { median } from '../figures.ts';
import { againstReact15, type Match } from './contestants.ts';
import { type Measure, secondsFor } from './measure.ts';

const ROUNDS = { warmUp: 2, measured: 4 };

const wideProperties = ({ available }: Match): Property[] =>
  PROPERTIES.filter(
    ({ worldsPerRun, requires }) => !worldsPerRun && (!requires || available.includes(requires)),
  );

async function measureInProcess(): Promise<Measure[]> {
  const reference = await againstReact15('reference');
  return [
    {
      what: 'One worker against the floor',
      value: await overFloor(reference),
      unit: '×',
      target: ['at most', 1.5],
    },
    {
      what: 'Time per step, in scenarios ten times as long',
      value: await growthWithSize(reference),
      unit: '×',
      target: ['at most', 1.2],
    },
    {
      what: 'Median shrink, on preact/compat',
      value: await medianShrink(await againstReact15('preact/compat')),
      unit: ' s',
      target: ['at most', 1],
    },
  ];
}

/** The floor runs the same programs, ready made, on both libraries, and records nothing. */
async function overFloor(contestants: Match): Promise<number> {
  const total = { search: 0, floor: 0 };
  for (let round = -ROUNDS.warmUp; round < ROUNDS.measured; round++) {
    if (round === 0) Object.assign(total, { search: 0, floor: 0 });
    for (const property of wideProperties(contestants)) {
      const seed = batchSeed(1, property.name, round);
      const batch = loneBatch(property.name, seed, { available: contestants.available });
      total.search += await secondsFor(() => searchBatch(contestants, batch));
      // The comment keeps V8 from reusing what it compiled for the search.
      const codes = sample(scenarios(property, contestants.available), seed, BATCH_SIZE).map(
        (each) => `${compileProgram(printScenario(each))}// floor`,
      );
      total.floor += await secondsFor(() => runBare(contestants, codes));
    }
  }
  return total.search / total.floor;
}

async function runBare({ oracle, candidate }: Match, codes: string[]): Promise<void> {
  for (const code of codes) {
    const job = {
      code,
      facets: [],
      mayFindNodes: false,
      timeLimit: TIME_LIMIT.normal,
      isRoutine: true,
    };
    await oracle.runner.run(job);
    await candidate.runner.run(job);
  }
}

async function growthWithSize(contestants: Match): Promise<number> {
  const perStep = async (size: number): Promise<number> => {
    let steps = 0;
    const seconds = await secondsFor(async () => {
      for (const property of ['dom', 'lifecycle', 'batching', 'events'].map(
        findProperty,
      ) as Property[]) {
        const pair = new Pair(contestants, property.facets);
        for (const scenario of sample(
          scenarios(property, contestants.available, size),
          1,
          300 / size,
        )) {
          const result = await pair.run(programOf(scenarioDraft(scenario)), { isRoutine: true });
          steps += result.expected.steps;
        }
      }
    });
    return seconds / steps;
  };
  return (await perStep(10)) / (await perStep(1));
}

/** From a difference to its confirmed case, for the first two scenarios of each property that differ. */
async function medianShrink(contestants: Match): Promise<number> {
  const times: number[] = [];
  for (const property of wideProperties(contestants)) {
    const pair = new Pair(contestants, property.facets);
    const enough = times.length + 2;
    for (const scenario of sample(scenarios(property, contestants.available), 1, BATCH_SIZE)) {
      const draft = scenarioDraft(scenario);
      const result = await pair.run(programOf(draft), { fresh: 'copy' });
      const [difference] = 'discard' in result ? [] : result.differences;
      if (difference && 'actual' in result)
        times.push(
          await secondsFor(() =>
            pursue(pair, property.name, { draft, earlier: [] }, { ...result, difference }),
          ),
        );
      if (times.length === enough) break;
    }
  }
  return median(times);
}

console.log(JSON.stringify(await measureInProcess()));
