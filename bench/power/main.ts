/** `npm run power`: how much a pass is worth, by faults planted in React and by bugs that shipped. */
import { catchBugs } from '../releases/catches.ts';
import { readFlags } from './flags.ts';
import { measurePairs } from './pairs.ts';
import { measureOnReact } from './planted.ts';

const flags = readFlags();
const { bugs, seed, seeds, oracle, properties, workers, cases } = flags;

if (flags.only.includes('pairs')) await measurePairs(seed);

if (flags.only.some((part) => part !== 'history' && part !== 'pairs'))
  for (const version of flags.react) await measureOnReact(version, flags);

if (flags.only.includes('history')) {
  await catchBugs(bugs, {
    seeds: Array.from({ length: seeds }, (_, index) => seed + index),
    options: { oracle, only: properties, workers },
    showsCases: !!cases,
  });
}
