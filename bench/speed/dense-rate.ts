/** Searches the dense histories of preact/compat, and prints the updates judged a second as JSON. */
import type { Runner } from '../../oracle/runner.ts';
import type { Signature } from '../../search/finding.ts';
import { loneBatch } from '../../search/fixtures/in-process.ts';
import { batchSeed } from '../../search/lanes.ts';
import { searchBatch } from '../../search/search-batch.ts';
import { Side } from '../../search/side.ts';
import { againstReact15 } from './contestants.ts';
import { secondsFor } from './measure.ts';

const BATCHES = 24;

const match = await againstReact15('preact/compat');
let judged = 0;
const runner: Runner = {
  async run(job) {
    const trace = await match.candidate.runner.run(job);
    // Only the sieve records nothing else. The runs of a triage or a shrink take time, but do not count.
    if (`${job.facets}` === 'laws') judged += trace.judged.length;
    return trace;
  },
};

const candidate = new Side(match.candidate.bundle, runner, match.candidate.exported);
const known: Signature[] = [];
const batches: { judged: number; seconds: number; hasShrunk: boolean }[] = [];
for (let number = 0; number < BATCHES; number++) {
  const { available } = match;
  const batch = loneBatch('histories', batchSeed(1, 'histories', number), { available, known });
  const before = known.length;
  judged = 0;
  const seconds = await secondsFor(async () => {
    known.push(...(await searchBatch({ ...match, candidate }, batch)).learnt);
  });
  batches.push({ judged, seconds, hasShrunk: known.length > before });
}

function rateOf(some: typeof batches): number {
  const sum = (field: 'judged' | 'seconds'): number =>
    some.reduce((total, batch) => total + batch[field], 0);
  return Math.round(sum('judged') / sum('seconds'));
}

console.log(
  JSON.stringify([rateOf(batches.filter(({ hasShrunk }) => !hasShrunk)), rateOf(batches)]),
);
