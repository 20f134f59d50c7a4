/** The entry point of a worker process. */
import { readFileSync } from 'node:fs';
import workerpool from 'workerpool';
import type { ExportName } from '../../impl/loader/adapter.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import type { Job, Runner } from '../../oracle/runner.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import { diagnose } from '../explain/diagnose.ts';
import { type RuleCase, tryRules } from '../explain/try-rules.ts';
import type { Feature } from '../features.ts';
import { survey } from '../probe/survey.ts';
import { findProperty } from '../properties.ts';
import { type Batch, BatchSearch } from './batch.ts';
import { IsolatedRunner } from './isolated-runner.ts';
import type { Contestants } from './judge.ts';
import type { Setup } from './match.ts';
import { tuneCompiler } from './processes.ts';
import { type CompiledCase, type Rerunning, rerun } from './rerun.ts';
import { startWatchdog } from './watchdog.ts';

/** What a side's file holds. Bundles are large, so they go by file and are read once. */
export interface SideFile {
  bundle: Bundle;
  pageScript: string;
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

const runnerFor = (isolate: boolean, file: string): Runner =>
  (isolate ? isolatedFor : sandboxFor)(file);

function contestantsFor(isolate: boolean, setup: Setup): Contestants {
  const { oracle, candidate, arbiter } = setup;
  return {
    ...setup,
    oracle: runnerFor(isolate, oracle),
    candidate: runnerFor(isolate, candidate),
    bundle: read(candidate).bundle,
    arbiter: arbiter && { ...arbiter, runner: runnerFor(isolate, arbiter.file) },
  };
}

const methods = {
  inspect: (file: string) => sandboxFor(file).inspect(),
  runJob: (file: string, job: Job) => sandboxFor(file).run({ ...job, isRoutine: false }),
  survey: (isolate: boolean, file: string, exported: ExportName[], features: Feature[]) =>
    survey(runnerFor(isolate, file), exported, features),
  rerun: (isolate: boolean, setup: Setup, program: CompiledCase, how: Rerunning) =>
    rerun(program, contestantsFor(isolate, setup), how),
  search(isolate: boolean, setup: Setup, batch: Batch) {
    tuneCompiler(!!findProperty(batch.property)?.isDense);
    return new BatchSearch(batch, contestantsFor(isolate, setup), workerpool.workerEmit).run();
  },
  tryRules: (isolate: boolean, setup: Setup, rules: RuleCase[]) =>
    tryRules(rules, contestantsFor(isolate, setup)),
  diagnose: (isolate: boolean, setup: Setup, program: CompiledCase, panel: [string, string][]) =>
    diagnose(
      program,
      contestantsFor(isolate, setup),
      panel.map(([name, file]) => [name, runnerFor(isolate, file)]),
    ),
};

tuneCompiler(false);
// Ctrl-C reaches the whole process group. It is for the main process to act on.
process.on('SIGINT', () => {});
workerpool.worker(methods);
