/** The command line of `npm run power`. */
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { PROPERTIES } from '../../properties/properties.ts';
import { BUGS, type Bug } from '../releases/bugs.ts';
import { SUBJECTS } from './subjects.ts';

const VERSIONS = Object.keys(SUBJECTS);
const PARTS = ['branches', 'mutants', 'history', 'pairs'];

export interface Flags {
  only: string[];
  seed: number;
  workers: number;
  properties?: string[];
  react: string[];
  mutants: number;
  again?: boolean;
  shrink: boolean;
  match?: RegExp;
  bugs: Bug[];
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

function bugsMatching(text: string): Bug[] {
  const bugs = BUGS.filter(({ name }) => pattern(text).test(name));
  if (bugs.length > 0) return bugs;
  throw new InvalidArgumentError(`It matches none of: ${BUGS.map(({ name }) => name).join(', ')}.`);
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
    .option('--properties <names>', 'search only these', among(PROPERTIES.map(({ name }) => name)))
    .optionsGroup('Planted faults:')
    .option('--react <versions>', 'which Reacts to mutate', among(VERSIONS), VERSIONS)
    .option('--mutants <n>', 'the size of the sample', count, 300)
    .option('--match <pattern>', 'instead of a sample, the mutants whose id matches', pattern)
    .option('--again', 'instead of a sample, the gaps that the last one left')
    .option('--no-shrink', 'confirm each kill, but do not shrink it')
    .optionsGroup('Shipped bugs (history):')
    .addOption(
      new Option('--bugs <pattern>', 'those whose name matches')
        .argParser(bugsMatching)
        .default(BUGS, 'all'),
    )
    .option('--seeds <n>', 'how many seeds, counting up from --seed', count, 1)
    .option(
      '--oracle <impl>',
      'whole checks against this, not checks against the fix that stop at the catch',
    )
    .option('--cases', 'print the shrunk case of each catch')
    .parse()
    .opts<Flags>();
}
