/** The command line of `npm run power`. */
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';

const PARTS = ['branches', 'mutants', 'history'];

export interface Flags {
  only: string[];
  seed: number;
  workers: number;
  properties?: string[];
  mutants: number;
  match?: RegExp;
  bugs?: RegExp;
  seeds: number;
  oracle?: string;
  cases?: boolean;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

const names = (text: string): string[] => text.split(',');

const among =
  (choices: string[]) =>
  (text: string): string[] => {
    if (names(text).every((name) => choices.includes(name))) return names(text);
    throw new InvalidArgumentError(`Choose from: ${choices.join(', ')}.`);
  };

export function readFlags(): Flags {
  return new Command('npm run power --')
    .option('--only <parts>', `some of ${PARTS.join(', ')}`, among(PARTS), PARTS)
    .option('--seed <n>', 'of the search and of the sample alike', count, 1)
    .option('--workers <n>', 'processes', count, availableParallelism())
    .option('--properties <names>', 'search only these', names)
    .optionsGroup('Planted faults:')
    .option('--mutants <n>', 'the size of the sample', count, 300)
    .option('--match <pattern>', 'instead of a sample, the mutants whose id matches', pattern)
    .optionsGroup('Shipped bugs (history):')
    .option('--bugs <pattern>', 'those whose name matches', pattern)
    .option('--seeds <n>', 'how many seeds, counting up from --seed', count, 1)
    .option(
      '--oracle <impl>',
      'whole checks against this, not checks against the fix that stop at the catch',
    )
    .option('--cases', 'print the shrunk case of each catch')
    .parse()
    .opts<Flags>();
}
