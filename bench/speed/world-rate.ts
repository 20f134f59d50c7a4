/** Searches the worlds of one property, and prints as JSON the worlds and the updates judged a second. */
import type { Runner } from '../../oracle/runner.ts';
import { findProperty } from '../../properties/properties.ts';
import type { Signature } from '../../search/finding.ts';
import { featuresOn, loadSide, loneBatch } from '../../search/fixtures/in-process.ts';
import { batchSeed } from '../../search/search.ts';
import { searchBatch } from '../../search/search-batch.ts';
import { ProbedSide } from '../../search/side.ts';
import { tuneCompiler } from '../../search/workers/processes.ts';
import { startWatchdog } from '../../search/workers/watchdog.ts';
import { secondsFor } from './measure.ts';

const BATCHES = 12;
const [property = '', impl = ''] = process.argv.slice(2);

tuneCompiler();
const library = await loadSide(impl, startWatchdog());
const available = await featuresOn(library);
let judged = 0;
const runner: Runner = {
  async run(job) {
    const trace = await library.runner.run(job);
    judged += trace.judged.length;
    return trace;
  },
};

const candidate = new ProbedSide(library.bundle, runner, library.exported);
const known: Signature[] = [];
const sum = { worlds: 0, judged: 0, seconds: 0 };
for (let number = 0; number < BATCHES; number++) {
  const order = loneBatch(property, batchSeed(1, property, number), { available, known });
  const before = known.length;
  judged = 0;
  const seconds = await secondsFor(async () => {
    known.push(...(await searchBatch({ candidate, oracle: library }, order)).learnt);
  });
  if (known.length > before) continue;
  sum.worlds += order.count * (findProperty(property)?.worldsPerRun ?? 1);
  sum.judged += judged;
  sum.seconds += seconds;
}
console.log(JSON.stringify([sum.worlds, sum.judged].map((each) => Math.round(each / sum.seconds))));
