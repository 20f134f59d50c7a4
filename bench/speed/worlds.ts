/** How fast worlds are searched, in batches that shrink nothing, beside earlier searches if they are at hand. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { execArgv } from '../../search/workers/processes.ts';
import type { Measure } from './measure.ts';
import { outputOf } from './scripts.ts';

/** The folder of a built release that has dense histories, and the script of the prototype of timelines. */
const { RECONFORM_RELEASE: release, RECONFORM_PROTOTYPE: prototype } = process.env;

const printedBy = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: 'utf8' });

function beside(
  what: string,
  value: number,
  other: string,
  theirs: number | undefined,
  least: number,
): Measure[] {
  const own: Measure = { what, value, unit: '' };
  if (!theirs) return [own];
  return [
    own,
    { what: `The same for ${other}`, value: theirs, unit: '' },
    { what: 'The ratio', value: value / theirs, unit: '×', target: ['at least', least] },
  ];
}

export async function measureWorlds(): Promise<Measure[]> {
  const rates = (...args: string[]): [number, number] => outputOf('world-rate.js', execArgv, args);
  const [timelines] = rates('timelines', 'react19');
  const ofPrototype =
    prototype && /(\d+)\/s/.exec(printedBy(prototype, 'react19', '1', '1500'))?.[1];
  const [, updates] = rates('histories', 'preact/compat');
  const script = release && join(release, 'dist/bench/speed/dense-rate.js');
  const ofRelease = script && JSON.parse(printedBy(...execArgv, script))[0];
  return [
    ...beside(
      'Timelines a second on React 19, in one worker',
      timelines,
      'the prototype',
      Number(ofPrototype),
      1,
    ),
    ...beside(
      'Updates of histories judged a second on preact/compat',
      updates,
      'the release',
      ofRelease,
      2,
    ),
  ];
}
