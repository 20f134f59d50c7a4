/** The main job: probe, replay what is stored, search, explain, and make the report. */

import type { Bundle } from '../../impl/loader/bundle.ts';
import type { Sides } from '../../oracle/side.ts';
import type { Feature } from '../../properties/features.ts';
import type { Property } from '../../properties/properties.ts';
import { WARNINGS } from '../../reports/warnings.ts';
import { WorkerPool } from '../../search/workers/pool.ts';
import {
  acceptedBuildOf,
  type Baseline,
  ignoredFiles,
  openBaseline,
  writeBaseline,
} from '../files/baseline.ts';
import { namesIn, otherImplError, recordsImpl } from '../files/baseline-names.ts';
import { buildFileOf } from '../files/build.ts';
import { CaseRecord } from '../files/last-check.ts';
import { assertApart, assertWritable } from '../files/output.ts';
import type { Report } from '../files/report.ts';
import {
  type CheckOptions,
  DEFAULTS,
  excludedFeatures,
  freshSeed,
  selectProperties,
  validateOptions,
  wantedFeatures,
  workerCount,
} from '../options.ts';
import { assertJudged } from '../report/verdict.ts';
import { type Driven, defaultOracleOf, loadSides } from '../sides.ts';
import { Accepted } from './accepted.ts';
import { withCounted } from './changed-lines.ts';
import { gather, type Setup } from './gather.ts';
import { oracleForHooks, pairUp } from './pairings.ts';
import { reportOn } from './reporting.ts';

/** What a check is to do, with its defaults filled in. */
export interface CheckRequest extends Pick<Setup, 'names' | 'record'> {
  options: Setup['options'] & { without: Feature[] };
  baseline?: Baseline;
  selected: Property[];
}

export async function check(named?: string, given: CheckOptions = {}): Promise<Report> {
  const request = await readRequest(named, given);
  const { baseline: file, updateBaseline } = request.options;
  const workers = new WorkerPool(workerCount(given));
  try {
    const sides = await loadSides(workers, request.names);
    const setup = await setUp(request, workers, sides);
    const report = await reportOn(setup, await gather(setup));
    assertJudged(report);
    if (!file || !updateBaseline || report.interrupted) return report;
    const { bundle } = sides.candidate.direct ?? sides.candidate;
    const update = writeBaseline(file, report, bundle);
    return {
      ...report,
      update,
      warnings: [...report.warnings, ...ignoredFiles(file).map(WARNINGS.ignoredByGit)],
    };
  } finally {
    await workers.close();
  }
}

export async function readRequest(
  named: string | undefined,
  given: CheckOptions,
): Promise<CheckRequest> {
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
  // Shards share a folder, and a previous build or a baseline has its own say on what is fixed.
  const isPlain = !options.shard && !file && !names.previous;
  const record = new CaseRecord(isPlain ? { ...names, out } : undefined);
  return { names, options, baseline, selected, record };
}

/** Without a previous build, a watch follows what has changed since `lastSaved`. */
export async function setUp(
  request: CheckRequest,
  workers: WorkerPool,
  loaded: Sides<Driven>,
  lastSaved?: Bundle,
): Promise<Setup> {
  const { options, baseline, selected, record } = request;
  const { impl, oracle, previous, seed } = request.names;
  const { sides, change } = await withCounted(
    workers,
    loaded,
    loaded.previous?.bundle ?? lastSaved,
  );
  const pairings = await pairUp(workers, sides, selected, wantedFeatures(options.without));
  const betterOracle = options.oracle || baseline ? undefined : oracleForHooks(sides);
  options.onProgress?.({ impl, oracle, previous, betterOracle, seed, scenarios: 0 });
  const accepted = await Accepted.replay(baseline, pairings, options.out);
  const pairing = pairings.withPrevious ?? pairings.withOracle;
  return {
    names: { ...request.names, betterOracle },
    options,
    ...pairings,
    pairing,
    accepted,
    record,
    change,
  };
}

/** An update looks for what differs from the oracle, since that is what the baseline lists. */
function previousOf(options: CheckOptions, baseline: Baseline | undefined): string | undefined {
  if (options.previous || options.updateBaseline) return options.previous;
  return options.baseline && baseline && acceptedBuildOf(options.baseline, baseline);
}
