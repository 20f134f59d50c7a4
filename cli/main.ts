#!/usr/bin/env node
/** The command line. */
import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { DEFAULTS } from '../api/options.ts';
import { isInputError } from '../impl/loader/input-error.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { printable } from '../reports/terminal.ts';
import { EXIT, runCheck, runList, runMerge, runReplay } from './commands.ts';

function number(text: string): number {
  if (!/^\s*-?\d+(\.\d+)?\s*$/.test(text)) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

function names(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)];
}

function shard(text: string): { index: number; count: number } {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text.trim()) ?? [];
  if (!index) throw new InvalidArgumentError('It must be I/N, as in 2/4.');
  return { index: Number(index), count: Number(count) };
}

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  reconform ${line}`).join('\n')}`;

function exitingWith<Args extends unknown[]>(command: (...args: Args) => number | Promise<number>) {
  return async (...args: Args): Promise<void> => {
    process.exitCode = await command(...args);
  };
}

const program = new Command('reconform')
  .description(
    'Does this reconciler behave like React 15, and if not, what is the smallest program that shows it?',
  )
  .version(JSON.parse(readFileSync(inPackage('package.json'), 'utf8')).version)
  .showHelpAfterError('Add --help for the usage.')
  .addHelpText(
    'after',
    examples('check ./my-reconciler.ts', 'replay .reconform/*.jsx', 'check --help'),
  )
  .addHelpText(
    'after',
    '\nExit codes: 0 no new finding, 1 a new finding, 2 wrong usage or input, or nothing compared.',
  )
  .exitOverride();

program
  .command('check')
  .description('search for differences between an implementation and the oracle')
  .argument('[impl]', 'a path, a package, reference or react15', DEFAULTS.impl)
  .option('--oracle <impl>', `what to compare it with (default: ${DEFAULTS.oracle})`)
  .option('--only <properties>', 'check only these, separated by commas', names)
  .option('--without <features>', 'leave these out of the scenarios', names)
  .option('--runs <n>', `scenarios per property (default: ${DEFAULTS.runs})`, number)
  .option('--time <seconds>', 'search for this long instead', number)
  .option('--seed <n>', "repeat a search (default: the baseline's seed, or a fresh one)", number)
  .option('--bail', 'stop at the first new finding')
  .option('--out <dir>', `where cases are saved, and replayed from (default: ${DEFAULTS.out})`)
  .option('--json', 'print the report as JSON')
  .option('--html <file>', 'also write the report as a page')
  .option('--baseline <file>', 'accept the findings in this file')
  .option('--update-baseline', "write this run's findings to the baseline")
  .option('--workers <n>', 'processes to search with (default: the cores)', number)
  .option('--shard <i/n>', 'do one part of a search, for merge to join', shard)
  .addHelpText(
    'after',
    examples(
      'check ./my-reconciler.ts --only dom,lifecycle --bail',
      'check preact/compat --html report.html',
      'check ./adapter.ts --baseline baseline.json --update-baseline',
      'check ./adapter.ts --oracle ./previous-release --time 60',
    ),
  )
  .action(exitingWith(runCheck));

program
  .command('replay')
  .description('run cases, saved or written by hand, on both sides')
  .argument('<cases...>', 'JSX files')
  .option('--impl <impl>', `the implementation (default: the case's, or ${DEFAULTS.impl})`)
  .option('--oracle <impl>', `the oracle (default: the case's, or ${DEFAULTS.oracle})`)
  .option('--browser', 'run in Chromium instead of jsdom')
  .addHelpText(
    'after',
    examples('replay my-case.jsx --impl ./my-reconciler.ts', 'replay .reconform/*.jsx --browser'),
  )
  .action(exitingWith(runReplay));

program
  .command('merge')
  .description("join the JSON reports of a search's shards")
  .argument('<reports...>', 'the output of check --shard I/N --json')
  .option('--json', 'print the report as JSON')
  .option('--html <file>', 'also write the report as a page')
  .addHelpText('after', examples('merge shard-1.json shard-2.json --html report.html'))
  .action(exitingWith(runMerge));

program
  .command('list')
  .description('show the properties and the features')
  .action(exitingWith(runList));

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (isInputError(error)) console.error(`error: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError))
    console.error('reconform itself failed. Please report this:', error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.usage;
}
