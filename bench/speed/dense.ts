/** How many updates the dense search judges in a second, beside the least that such a search could do. */
import { execArgv } from '../../search/workers/processes.ts';
import type { Measure } from './measure.ts';
import { outputOf } from './scripts.ts';

export async function measureDense(): Promise<Measure[]> {
  const [searching, inAll] = outputOf<[number, number]>('dense-rate.js', execArgv);
  return [
    {
      what: 'Updates a second that one worker judges on preact/compat, in batches that shrink nothing',
      value: searching,
      unit: '',
      target: ['at least', 10_000],
    },
    { what: 'The same over all batches, with warming up and shrinking', value: inAll, unit: '' },
    {
      what: 'The same for the yardstick: no state, no sandbox, and only the text',
      value: outputOf<number>('yardstick.js', []),
      unit: '',
    },
  ];
}
