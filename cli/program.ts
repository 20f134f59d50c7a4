/** The command line. */
import { Command, CommanderError, Option } from 'commander';
import { BUILT_IN_NAMES, VERSION } from '../api/catalogue.ts';
import { isInputError } from '../api/input.ts';
import { DEFAULTS } from '../api/options.ts';
import { HARMS } from '../reports/harms.ts';
import { printable } from '../reports/terminal.ts';
import { EXIT, runBisect, runCheck, runList, runMerge, runReplay, runRepro } from './commands.ts';
import { aliases, lowerCase, names, number, seconds, shard, text } from './values.ts';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  reconform ${line}`).join('\n')}`;

function exitingWith<Args extends unknown[]>(command: (...args: Args) => number | Promise<number>) {
  return async (...args: Args): Promise<void> => {
    process.exitCode = await command(...args);
  };
}

const program = new Command('reconform')
  .description(
    'Does this reconciler behave like React, and if not, what is the smallest program that shows it?',
  )
  .version(VERSION)
  .showHelpAfterError('Add --help for the usage.')
  .addHelpText('after', examples('check ./my-reconciler.ts', 'replay .reconform', 'check --help'))
  .addHelpText(
    'after',
    '\nExit codes: 0 no new finding, 1 a new finding, 2 wrong usage or input, or nothing compared.',
  )
  .exitOverride();

program
  .command('check')
  .description('search for differences between an implementation and the oracle')
  .argument(
    '[impl]',
    `a path, a package, or one of ${BUILT_IN_NAMES.join(', ')} (default: the baseline's, or ${DEFAULTS.impl})`,
  )
  .option(
    '--oracle <impl>',
    `what to compare it with (default: the baseline's, or ${DEFAULTS.oracle})`,
    text,
  )
  .option(
    '--previous <impl>',
    'report only what differs from this build, or from git:REF, and which way it went',
    text,
  )
  .option('--alias <name=path>', 'an import of this name means this file or folder', aliases)
  .addOption(
    new Option('--watch', 'check again at each save, and show the one case to work on').conflicts([
      'json',
      'html',
      'time',
      'bail',
      'shard',
      'updateBaseline',
    ]),
  )
  .option('--only <properties>', 'check only these, separated by commas', names)
  .option('--without <features>', 'leave these out of the scenarios', names)
  .option('--runs <n>', `scenarios per property (default: up to ${DEFAULTS.runs})`, number)
  .option('--time <duration>', 'search for this long instead, as in 90 or 2m', seconds)
  .option('--seed <n>', "repeat a search (default: the baseline's seed, or a fresh one)", number)
  .option('--fail-on <harm>', `fail only at this harm or worse: ${HARMS.join(', ')}`, lowerCase)
  .option('--bail', 'stop at the first new finding')
  .option(
    '--out <dir>',
    `where cases are saved, and replayed from (default: ${DEFAULTS.out})`,
    text,
  )
  .option('--json', 'print the report as JSON')
  .option('--html <file>', 'also write the report as a page', text)
  .option('--baseline <file>', 'report only what has changed since this baseline', text)
  .option('--update-baseline', 'accept this build, and list its findings in the baseline')
  .option('--workers <n>', 'processes to search with (default: the cores)', number)
  .option('--shard <i/n>', 'do one part of a search, for merge to join', shard)
  .addHelpText(
    'after',
    examples(
      'check ./my-reconciler.ts --watch',
      'check ./my-reconciler.ts --only dom,lifecycle --bail',
      'check preact/compat --html report.html',
      'check ./adapter.ts --baseline baseline.json --update-baseline',
      'check ./src/index.ts --previous git:main... --fail-on wrong',
    ),
  )
  .action(exitingWith(runCheck));

program
  .command('replay')
  .description('run cases, saved or written by hand, on both sides')
  .argument('<cases...>', 'JSX files, folders of them, or patterns')
  .option('--impl <impl>', `the implementation (default: the case's, or ${DEFAULTS.impl})`, text)
  .option('--oracle <impl>', `the oracle (default: the case's, or ${DEFAULTS.oracle})`, text)
  .option('--previous <impl>', "a build to compare with, or git:REF (default: the case's)", text)
  .option('--alias <name=path>', "as for check (default: the case's)", aliases)
  .option('--all-steps', 'show every step that differs, not only the first')
  .option('--browser', 'run in Chromium instead of jsdom')
  .addHelpText(
    'after',
    examples('replay my-case.jsx --impl ./my-reconciler.ts', 'replay .reconform/*.jsx --browser'),
  )
  .action(exitingWith(runReplay));

program
  .command('bisect')
  .description("name the commit that brought a case's difference in")
  .argument('<case>', 'a JSX file that shows a difference at HEAD')
  .requiredOption('--good <ref>', 'an earlier commit, at which it does not', text)
  .option('--impl <impl>', "the implementation's source (default: the case's)", text)
  .option('--oracle <impl>', `the oracle (default: the case's, or ${DEFAULTS.oracle})`, text)
  .option('--alias <name=path>', "as for check (default: the case's)", aliases)
  .addHelpText('after', examples('bisect .reconform/law-refs-stale-af0555.jsx --good v1.2.0'))
  .action(exitingWith(runBisect));

program
  .command('repro')
  .description('print a case as plain code for a bug report, or as a failing test')
  .argument('<case>', 'a JSX file')
  .option('--test', 'print a vitest file that fails while the fault is there')
  .option('--impl <impl>', "the library that has the fault (default: the case's)", text)
  .option('--oracle <impl>', `the oracle (default: the case's, or ${DEFAULTS.oracle})`, text)
  .option('--alias <name=path>', "as for check (default: the case's)", aliases)
  .addHelpText(
    'after',
    examples(
      'repro .reconform/law-refs-stale-af0555.jsx > repro.jsx',
      'repro .reconform/law-refs-stale-af0555.jsx --test > refs.test.jsx',
    ),
  )
  .action(exitingWith(runRepro));

program
  .command('merge')
  .description("join the JSON reports of a search's shards")
  .argument('<reports...>', 'the output of check --shard I/N --json')
  .option('--json', 'print the report as JSON')
  .option('--html <file>', 'also write the report as a page', text)
  .addHelpText('after', examples('merge shard-1.json shard-2.json --html report.html'))
  .action(exitingWith(runMerge));

program
  .command('list')
  .description('show the properties and the features')
  .action(exitingWith(runList));

// A reader such as `head` may stop early, or the terminal may close. The work is still saved.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    if (['EPIPE', 'EOF', 'EIO', 'ECONNRESET'].includes(code ?? '') || stream === process.stderr)
      return;
    console.error(`error: Cannot print the result: ${message}.`);
    process.on('exit', () => {
      process.exitCode = EXIT.usage;
    });
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (isInputError(error)) console.error(`error: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError))
    console.error('reconform itself failed. Please report this:', error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.usage;
}
