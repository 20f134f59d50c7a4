/** How many updates the dense search judges in a second, beside the least that such a search could do. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Runner } from '../../oracle/runner.ts';
import type { Signature } from '../../properties/finding.ts';
import { BatchSearch, loneBatch } from '../../properties/search/batch.ts';
import { batchSeed } from '../../properties/search/lanes.ts';
import { againstReact15 } from './contestants.ts';
import { type Measure, secondsFor } from './measure.ts';

/** Most of the library's faults are met and shrunk while warming up. Any that come later count. */
const BATCHES = { warmUp: 12, measured: 12 };

export async function measureDense(): Promise<Measure[]> {
  const script = fileURLToPath(new URL('yardstick.js', import.meta.url));
  const yardstick = Number(execFileSync(process.execPath, [script], { encoding: 'utf8' }));
  return [
    {
      what: 'Updates a second that the dense search judges on preact/compat, in one process',
      value: await judgedPerSecond(),
      unit: '',
      target: ['at least', 10_000],
    },
    { what: 'The same for the yardstick: no state, and only the text', value: yardstick, unit: '' },
  ];
}

async function judgedPerSecond(): Promise<number> {
  const match = await againstReact15('preact/compat');
  let judged = 0;
  const candidate: Runner = {
    async run(job) {
      const trace = await match.candidate.run(job);
      // Only the sieve records nothing else. The runs of a hearing or a shrink do not count.
      if (`${job.facets}` === 'laws') judged += trace.judged.length;
      return trace;
    },
  };
  const known: Signature[] = [];
  const search = async (from: number, to: number): Promise<void> => {
    for (let number = from; number < to; number++) {
      const { available } = match;
      const batch = loneBatch('histories', batchSeed(1, 'histories', number), { available, known });
      known.push(...(await new BatchSearch(batch, { ...match, candidate }, () => {}).run()).learnt);
    }
  };
  await search(-BATCHES.warmUp, 0);
  judged = 0;
  const seconds = await secondsFor(() => search(0, BATCHES.measured));
  return Math.round(judged / seconds);
}
