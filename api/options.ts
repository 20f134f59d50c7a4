/** The options of `check`, and their validation, for the command and the function alike. */
import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { InputError } from '../impl/loader/input-error.ts';
import { FEATURE_NAMES, type Feature, prerequisites } from '../properties/features.ts';
import { PROPERTIES, type Property } from '../properties/properties.ts';
import { HARMS, type Harm } from '../search/finding.ts';
import { MOST_RUNS } from '../search/runs.ts';

export interface Progress {
  impl: string;
  oracle: string;
  previous?: string;
  /** As in the report. Only the first call has it. */
  betterOracle?: string;
  seed: number;
  scenarios: number;
  /** The title of a finding, the first time that it is found. */
  found?: string;
}

export interface CheckOptions {
  /** What the implementation is compared with. Default: the baseline's, or `react15`, or `react16` for `fiber`. */
  oracle?: string;
  /** A build of the same implementation, or `git:REF`. Only what differs from it is reported. */
  previous?: string;
  /** For names that the implementation imports: the file or folder that each means. */
  alias?: Record<string, string>;
  /** Only a new finding with this harm, or a worse one, fails the run. Default: `quirk`. */
  failOn?: Harm;
  /** The properties to check. Default: all. */
  only?: string[];
  /** Features to leave out, with all that depend on them. */
  without?: string[];
  /** Scenarios per property. Default: 300, or fewer for some if all are checked. */
  runs?: number;
  /** Instead of `runs`: seconds for the whole search. */
  time?: number;
  /** Default: the baseline's, or else a fresh one. */
  seed?: number;
  /** Stop at the first new finding. */
  bail?: boolean;
  /** The folder for cases. Those already there are replayed first. Default: `.reconform`. */
  out?: string;
  /** A file of accepted findings. The build that is kept beside it is the default for `previous`. */
  baseline?: string;
  /** Accept all findings, and write them to `baseline`, with this build beside it. */
  updateBaseline?: boolean;
  /** Default: one for each core. */
  workers?: number;
  /** Do one part of the search; `index` counts from 1. */
  shard?: { index: number; count: number };
  /** Ends the search early. What was found is still saved and reported. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export const DEFAULTS = {
  impl: 'reference',
  oracle: 'react15',
  runs: MOST_RUNS,
  out: '.reconform',
};

const MAX_WORKERS = 64;

export const freshSeed = (): number => randomInt(2 ** 31);

export function workerCount({ workers }: CheckOptions): number {
  return workers ?? Math.min(availableParallelism(), MAX_WORKERS);
}

export function validateOptions(options: CheckOptions): void {
  const { runs, time, seed, workers, shard, baseline, updateBaseline, bail, only, out } = options;
  const { previous, failOn } = options;
  const isCount = (value = 1): boolean => Number.isSafeInteger(value) && value >= 1;
  const problems: [isWrong: unknown, message: string][] = [
    [!isCount(runs), `--runs takes a whole number of at least 1, not ${runs}.`],
    [
      time !== undefined && !(time > 0 && Number.isFinite(time)),
      `--time takes a number of seconds above 0, not ${time}.`,
    ],
    [runs !== undefined && time !== undefined, 'Give either --runs or --time, not both.'],
    [
      seed !== undefined && !Number.isSafeInteger(seed),
      `--seed takes a whole number, not ${seed}.`,
    ],
    [
      !isCount(workers) || Number(workers) > MAX_WORKERS,
      `--workers takes a whole number from 1 to ${MAX_WORKERS}, not ${workers}.`,
    ],
    [
      shard && !(isCount(shard.index) && shard.index <= shard.count && shard.count <= 1000),
      '--shard takes I/N with 1 ≤ I ≤ N ≤ 1000, as in 2/4.',
    ],
    [
      shard && seed === undefined && !baseline,
      'The shards of one search must share a seed. Add --seed N.',
    ],
    [
      updateBaseline && !baseline,
      '--update-baseline needs the file to write. Add --baseline FILE.',
    ],
    [
      updateBaseline && (shard || bail),
      '--update-baseline needs a whole search. Leave out --shard and --bail.',
    ],
    [
      updateBaseline && previous,
      '--update-baseline records what differs from the oracle. Leave out --previous.',
    ],
    [
      failOn !== undefined && !HARMS.includes(failOn),
      `--fail-on takes one of ${HARMS.join(', ')}, not "${failOn}".`,
    ],
    [only?.length === 0, '--only needs at least one property. See: reconform list'],
    [
      [out, baseline, previous].includes(''),
      'A path cannot be empty. Give one, or leave the option out.',
    ],
  ];
  const problem = problems.find(([isWrong]) => isWrong);
  if (problem) throw new InputError(problem[1]);
}

const isNamed = (name: string, given: string): boolean => given.trim().toLowerCase() === name;

export function selectProperties({ only }: CheckOptions): Property[] {
  const names = PROPERTIES.map(({ name }) => name);
  const unknown = only?.find((given) => !names.some((name) => isNamed(name, given)));
  if (unknown !== undefined)
    throw new InputError(`Unknown property "${unknown}". Choose from: ${names.join(', ')}.`);
  return PROPERTIES.filter(({ name }) => !only || only.some((given) => isNamed(name, given)));
}

export function excludedFeatures({ without = [] }: CheckOptions): Feature[] {
  const unknown = without.find((given) => !FEATURE_NAMES.some((name) => isNamed(name, given)));
  if (unknown !== undefined)
    throw new InputError(`Unknown feature "${unknown}". For their names, run: reconform list`);
  return FEATURE_NAMES.filter((name) => without.some((given) => isNamed(name, given)));
}

/** To a user, `components` means those of either kind, and what only a component can do. */
const WITH_COMPONENTS: Feature[] = [
  'function-components',
  'empty-renders',
  'pass-children',
  'default-props',
];

/** What remains without these features, and without all that depend on them. */
export function wantedFeatures(without: Feature[]): Feature[] {
  const excluded = without.includes('components') ? [...without, ...WITH_COMPONENTS] : without;
  return FEATURE_NAMES.filter(
    (feature) => !excluded.some((name) => prerequisites(feature).includes(name)),
  );
}
