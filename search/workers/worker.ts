/** The entry point of a worker process. */
import { readFileSync } from 'node:fs';
import workerpool from 'workerpool';
import type { Bundle } from '../../impl/loader/bundle.ts';
import type { Job } from '../../oracle/runner.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Feature } from '../../properties/features.ts';
import { findProperty } from '../../properties/properties.ts';
import type { BatchOrder } from '../batch.ts';
import { replay, showCase } from '../replay.ts';
import { tryRulebook } from '../rules.ts';
import { Side, type Sides } from '../side.ts';
import { IsolatedRunner } from './isolated-runner.ts';
import type { SideFile } from './pool.ts';
import { tuneCompiler } from './processes.ts';
import { startWatchdog } from './watchdog.ts';

/** What can be asked of a worker. */
const TASKS = {
  replay,
  showCase,
  tryRulebook,
  survey: ({ candidate }: Sides, features: Feature[]) => candidate.survey(features),
  async search(sides: Sides, order: BatchOrder) {
    // A replay need not wait for the generators to load.
    const { searchBatch } = await import('../search-batch.ts');
    tuneCompiler(!!findProperty(order.property)?.worldsPerRun);
    return searchBatch(sides, order, workerpool.workerEmit);
  },
};

export type Tasks = typeof TASKS;

const limiter = startWatchdog();
const sandboxes = new Map<string, Sandbox>();
const opened = new Map<string, Side>();

/** Bundles are large, so they go by file and are read once. */
function sandboxFor(file: string): Sandbox {
  if (!sandboxes.has(file)) {
    const stored: { bundle: Bundle; pageScript: string } = JSON.parse(readFileSync(file, 'utf8'));
    sandboxes.set(file, new Sandbox(stored.bundle, stored.pageScript, limiter));
  }
  return sandboxes.get(file) as Sandbox;
}

function open({ file, exported }: SideFile, isolate: boolean): Side {
  const key = `${isolate} ${file}`;
  if (!opened.has(key)) {
    const sandbox = sandboxFor(file);
    const runner = isolate ? new IsolatedRunner(file) : sandbox;
    opened.set(key, new Side(sandbox.bundle, runner, exported));
  }
  return opened.get(key) as Side;
}

function perform(name: keyof Tasks, isolate: boolean, files: Sides<SideFile>, args: []): unknown {
  const sides: Sides = {
    candidate: open(files.candidate, isolate),
    oracle: open(files.oracle, isolate),
    previous: files.previous && open(files.previous, isolate),
  };
  return (TASKS[name] as (sides: Sides) => unknown)(sides, ...args);
}

tuneCompiler(false);
// Ctrl-C reaches the whole process group. It is for the main process to act on.
process.on('SIGINT', () => {});
workerpool.worker({
  perform,
  inspect: (file: string) => sandboxFor(file).inspect(),
  runJob: (file: string, job: Job) => sandboxFor(file).run({ ...job, isRoutine: false }),
});
