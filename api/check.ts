/** The main job: probe, replay what is stored, search, explain, and make the report. */
import { WorkerPool } from '../search/workers/pool.ts';
import { Accepted } from './accepted.ts';
import { assertCompared } from './compared.ts';
import { defaultOracleOf } from './default-oracle.ts';
import {
  acceptedBuildOf,
  type Baseline,
  ignoredFiles,
  openBaseline,
  otherImplError,
  recordsImpl,
  writeBaseline,
} from './files/baseline.ts';
import { buildFileOf } from './files/build.ts';
import { assertApart, assertWritable } from './files/output.ts';
import type { Report } from './files/report.ts';
import { gather } from './gather.ts';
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
import { loadSides, oracleForHooks, pairUp } from './sides.ts';

export async function check(named?: string, given: CheckOptions = {}): Promise<Report> {
  validateOptions(given);
  const selected = selectProperties(given);
  const options = { ...given, without: excludedFeatures(given), out: given.out ?? DEFAULTS.out };
  const { baseline: file, updateBaseline, out } = options;
  const baseline = file ? openBaseline(file, !!updateBaseline) : undefined;
  const impl = named ?? baseline?.impl ?? DEFAULTS.impl;
  const isRecorded = !!file && !!baseline && (await recordsImpl(file, baseline, impl));
  if (file && baseline && updateBaseline && !isRecorded) throw otherImplError(file, baseline, impl);
  assertWritable(out, 'folder');
  for (const each of file ? [file, buildFileOf(file)] : []) assertApart(each, [out]);
  const previous = previousOf(options, baseline);

  const workers = new WorkerPool(workerCount(options));
  try {
    const oracle = options.oracle ?? baseline?.oracle ?? (await defaultOracleOf(impl));
    const alias = options.alias ?? (isRecorded ? baseline.alias : undefined);
    const names = {
      impl,
      oracle,
      previous,
      alias,
      seed: options.seed ?? baseline?.seed ?? freshSeed(),
    };
    const sides = await loadSides(workers, names);
    const pairings = await pairUp(workers, sides, selected, wantedFeatures(options.without));
    const betterOracle = options.oracle || baseline ? undefined : oracleForHooks(sides);
    options.onProgress?.({ impl, oracle, previous, betterOracle, seed: names.seed, scenarios: 0 });
    const accepted = await Accepted.replay(baseline, pairings, out);
    const pairing = pairings.withPrevious ?? pairings.withOracle;
    const setup = { names: { ...names, betterOracle }, options, ...pairings, pairing, accepted };
    const report = await reportOn(setup, await gather(setup));
    assertCompared(report);
    if (!file || !updateBaseline || report.interrupted) return report;
    const { bundle } = sides.candidate.direct ?? sides.candidate;
    const update = writeBaseline(file, baseline, report, bundle);
    return { ...report, update, warnings: [...report.warnings, ...ignoredFiles(file)] };
  } finally {
    await workers.close();
  }
}

/** An update looks for what differs from the oracle, since that is what the baseline lists. */
function previousOf(options: CheckOptions, baseline: Baseline | undefined): string | undefined {
  if (options.previous || options.updateBaseline) return options.previous;
  return options.baseline && baseline && acceptedBuildOf(options.baseline, baseline);
}
