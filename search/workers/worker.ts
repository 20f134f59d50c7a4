/** The entry point of a worker process. */
import { existsSync, readFileSync } from 'node:fs';
import workerpool from 'workerpool';
import type { Bundle } from '../../impl/loader/bundle.ts';
import type { Job } from '../../oracle/runner.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import { mapSides, type Sides } from '../../oracle/side.ts';
import type { Trace } from '../../oracle/trace.ts';
import type { Feature } from '../../properties/features.ts';
import type { BatchOrder } from '../batch.ts';
import { judgeDrawn, traceDrawn } from '../drawn.ts';
import { replay, retryCase, showCase } from '../replay.ts';
import { tryRulebook } from '../rules.ts';
import { ProbedSide } from '../side.ts';
import { IsolatedRunner } from './isolated-runner.ts';
import type { SideFile } from './pool.ts';
import { tuneCompiler } from './processes.ts';
import { startWatchdog } from './watchdog.ts';

/** What can be asked of a worker. */
const TASKS = {
  judgeDrawn,
  traceDrawn,
  replay,
  retryCase,
  showCase,
  tryRulebook,
  survey: ({ candidate }: Sides<ProbedSide>, features: Feature[]) => candidate.survey(features),
  async search(sides: Sides, order: BatchOrder) {
    // A replay need not wait for the generators to load.
    const { searchBatch } = await import('../search-batch.ts');
    return searchBatch(sides, order, workerpool.workerEmit);
  },
};

export type Tasks = typeof TASKS;

interface Build {
  sandbox: Sandbox;
  isolated?: IsolatedRunner;
  /** By whether it is isolated. */
  sides: Map<boolean, ProbedSide>;
}

const limiter = startWatchdog();
const builds = new Map<string, Build>();

/** Bundles are large, so they go by file and are read once. The pool forgets one by removing its file. */
function load(file: string): Build {
  if (!builds.has(file)) {
    for (const [other, { isolated }] of builds)
      if (!existsSync(other) && builds.delete(other)) isolated?.close();
    const stored: { bundle: Bundle; pageScript: string } = JSON.parse(readFileSync(file, 'utf8'));
    const sandbox = new Sandbox(stored.bundle, stored.pageScript, limiter);
    builds.set(file, { sandbox, sides: new Map() });
  }
  return builds.get(file) as Build;
}

function open({ file, exported }: SideFile, isolate: boolean): ProbedSide {
  const build = load(file);
  if (!build.sides.has(isolate)) {
    if (isolate) build.isolated = new IsolatedRunner(file);
    const runner = (isolate && build.isolated) || build.sandbox;
    const run = (job: Job): Promise<Trace> =>
      existsSync(file) ? runner.run(job) : Promise.reject(new Error(`${file} has been removed`));
    build.sides.set(isolate, new ProbedSide(build.sandbox.bundle, { run }, exported));
  }
  return build.sides.get(isolate) as ProbedSide;
}

function perform(name: keyof Tasks, isolate: boolean, files: Sides<SideFile>, args: []): unknown {
  const sides = mapSides(files, (file) => open(file, isolate));
  return (TASKS[name] as (sides: Sides<ProbedSide>) => unknown)(sides, ...args);
}

tuneCompiler();
// Ctrl-C reaches the whole process group. It is for the main process to act on.
process.on('SIGINT', () => {});
workerpool.worker({
  perform,
  inspect: (file: string) => load(file).sandbox.inspect(),
  runJob: (file: string, job: Job) => load(file).sandbox.run({ ...job, isRoutine: false }),
});
