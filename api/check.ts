/** The main job: probe, replay what is stored, search, explain, and make the report. */
import type { Feature } from '../properties/features.ts';
import type { Property } from '../properties/properties.ts';
import type { Sides } from '../search/side.ts';
import { WorkerPool } from '../search/workers/pool.ts';
import { Accepted } from './accepted.ts';
import { assertCompared } from './compared.ts';
import { defaultOracleOf } from './default-oracle.ts';
import {
  acceptedBuildOf,
  type Baseline,
  ignoredFiles,
  openBaseline,
  writeBaseline,
} from './files/baseline.ts';
import { namesIn, otherImplError, recordsImpl } from './files/baseline-names.ts';
import { buildFileOf } from './files/build.ts';
import { assertApart, assertWritable } from './files/output.ts';
import type { Report } from './files/report.ts';
import { gather, type Setup } from './gather.ts';
import {
  type CheckOptions,
  DEFAULTS,
  excludedFeatures,
  freshSeed,
  selectProperties,
  validateOptions,
  wantedFeatures,
  workerCount,
} from './options.ts';
import { reportOn } from './reporting.ts';
import { type Driven, loadSides, oracleForHooks, pairUp } from './sides.ts';

/** What a check is to do, with its defaults filled in. */
export interface Plan extends Pick<Setup, 'names'> {
  options: Setup['options'] & { without: Feature[] };
  baseline?: Baseline;
  selected: Property[];
}

export async function check(named?: string, given: CheckOptions = {}): Promise<Report> {
  const plan = await planCheck(named, given);
  const { baseline: file, updateBaseline } = plan.options;
  const workers = new WorkerPool(workerCount(given));
  try {
    const sides = await loadSides(workers, plan.names);
    const setup = await setUp(plan, workers, sides);
    const report = await reportOn(setup, await gather(setup));
    assertCompared(report);
    if (!file || !updateBaseline || report.interrupted) return report;
    const { bundle } = sides.candidate.direct ?? sides.candidate;
    const update = writeBaseline(file, plan.baseline, report, bundle);
    return { ...report, update, warnings: [...report.warnings, ...ignoredFiles(file)] };
  } finally {
    await workers.close();
  }
}

export async function planCheck(named: string | undefined, given: CheckOptions): Promise<Plan> {
  validateOptions(given);
  const selected = selectProperties(given);
  const options = { ...given, without: excludedFeatures(given), out: given.out ?? DEFAULTS.out };
  const { baseline: file, updateBaseline, out } = options;
  const baseline = file ? openBaseline(file, !!updateBaseline) : undefined;
  const recorded = file && baseline ? namesIn(file, baseline) : undefined;
  const impl = named ?? recorded?.impl ?? DEFAULTS.impl;
  const isRecorded = !!file && !!baseline && (await recordsImpl(file, baseline, impl));
  if (file && baseline && updateBaseline && !isRecorded) throw otherImplError(file, baseline, impl);
  assertWritable(out, 'folder');
  for (const each of file ? [file, buildFileOf(file)] : []) assertApart(each, [out]);
  const names = {
    impl,
    oracle: options.oracle ?? recorded?.oracle ?? (await defaultOracleOf(impl)),
    previous: previousOf(options, baseline),
    alias: options.alias ?? (isRecorded ? recorded?.alias : undefined),
    seed: options.seed ?? baseline?.seed ?? freshSeed(),
  };
  return { names, options, baseline, selected };
}

export async function setUp(plan: Plan, workers: WorkerPool, sides: Sides<Driven>): Promise<Setup> {
  const { options, baseline, selected } = plan;
  const { impl, oracle, previous, seed } = plan.names;
  const pairings = await pairUp(workers, sides, selected, wantedFeatures(options.without));
  const betterOracle = options.oracle || baseline ? undefined : oracleForHooks(sides);
  options.onProgress?.({ impl, oracle, previous, betterOracle, seed, scenarios: 0 });
  const accepted = await Accepted.replay(baseline, pairings, options.out);
  const pairing = pairings.withPrevious ?? pairings.withOracle;
  return { names: { ...plan.names, betterOracle }, options, ...pairings, pairing, accepted };
}

/** An update looks for what differs from the oracle, since that is what the baseline lists. */
function previousOf(options: CheckOptions, baseline: Baseline | undefined): string | undefined {
  if (options.previous || options.updateBaseline) return options.previous;
  return options.baseline && baseline && acceptedBuildOf(options.baseline, baseline);
}
