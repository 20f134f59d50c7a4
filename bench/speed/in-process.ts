/** What one worker costs: against the floor, against a scenario's size, and per shrink. */

import { OracleJudge } from '../../oracle/judges/oracle.ts';
import { TIME_LIMIT } from '../../oracle/runner.ts';
import { sample } from '../../properties/arbitrary.ts';
import { languageOf } from '../../properties/languages.ts';
import { findProperty, PROPERTIES, type Property } from '../../properties/properties.ts';
import { loneBatch } from '../../search/fixtures/in-process.ts';
import { BATCH_SIZE } from '../../search/plan.ts';
import { pursue } from '../../search/pursue.ts';
import { batchSeed } from '../../search/search.ts';
import { nthProgram, searchBatch } from '../../search/search-batch.ts';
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
      const language = languageOf(property, contestants);
      const codes = Array.from(
        { length: BATCH_SIZE },
        (_, index) => `${nthProgram(language, seed, index).code}// floor`,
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
      traceParts: [],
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
        const judge = new OracleJudge(contestants, property.traceParts);
        const language = languageOf({ ...property, steps: [2 * size, 8 * size] }, contestants);
        for (const program of sample(language, 1, 300 / size)) {
          const result = await judge.judge(program, { isRoutine: true });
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
    const judge = new OracleJudge(contestants, property.traceParts);
    const context = { property: property.name, judge, language: languageOf(property, contestants) };
    const enough = times.length + 2;
    for (const program of sample(context.language, 1, BATCH_SIZE)) {
      const verdict = await judge.judge(program, { fresh: 'copy' });
      const [difference] = verdict.differences;
      const seen = difference && { ...verdict, difference, program, earlier: [] };
      if (seen) times.push(await secondsFor(() => pursue(context, seen)));
      if (times.length === enough) break;
    }
  }
  return median(times);
}

console.log(JSON.stringify(await measureInProcess()));
