/** The entry point of a worker process. */
import { readFileSync } from 'node:fs';
import workerpool from 'workerpool';
import type { Bundle } from '../../impl/loader/bundle.ts';
import type { Job, Runner } from '../../oracle/runner.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Feature } from '../features.ts';
import { survey } from '../probe/survey.ts';
import { type Batch, BatchSearch } from './batch.ts';
import { IsolatedRunner } from './isolated-runner.ts';
import type { Contestants } from './judge.ts';
import { type CompiledCase, rerun } from './rerun.ts';
import { startWatchdog } from './watchdog.ts';
import type { Side } from './workers.ts';

/** What a side's file holds. Bundles are large, so they go by file and are read once. */
export interface SideFile {
  bundle: Bundle;
  pageScript: string;
}

export interface Setup {
  oracleFile: string;
  candidateFile: string;
  mayFindNodes: boolean;
  isolate: boolean;
}

function once<Value>(make: (file: string) => Value): (file: string) => Value {
  const made = new Map<string, Value>();
  return (file) => {
    if (!made.has(file)) made.set(file, make(file));
    return made.get(file) as Value;
  };
}

const routineLimiter = startWatchdog();
const read = once((file): SideFile => JSON.parse(readFileSync(file, 'utf8')));
const sandboxFor = once(
  (file) => new Sandbox(read(file).bundle, read(file).pageScript, routineLimiter),
);
const isolatedFor = once((file) => new IsolatedRunner(file));

function contestantsFor({ oracleFile, candidateFile, mayFindNodes, isolate }: Setup): Contestants {
  const runnerFor: (file: string) => Runner = isolate ? isolatedFor : sandboxFor;
  return {
    oracle: runnerFor(oracleFile),
    candidate: runnerFor(candidateFile),
    bundle: read(candidateFile).bundle,
    mayFindNodes,
  };
}

const methods = {
  inspect: (file: string) => sandboxFor(file).inspect(),
  runJob: (file: string, job: Job) => sandboxFor(file).run({ ...job, isRoutine: false }),
  survey: ({ isolate }: Setup, { file, exported }: Side, features: Feature[]) =>
    survey((isolate ? isolatedFor : sandboxFor)(file), exported, features),
  rerun: (setup: Setup, program: CompiledCase, fresh: 'copy' | 'window') =>
    rerun(program, contestantsFor(setup), fresh),
  search: (setup: Setup, batch: Batch) =>
    new BatchSearch(batch, contestantsFor(setup), workerpool.workerEmit).run(),
};

// Ctrl-C reaches the whole process group. It is for the main process to act on.
process.on('SIGINT', () => {});
workerpool.worker(methods);
