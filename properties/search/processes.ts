/** Workers are processes, not threads, so that nothing an implementation does can end the search. */
import workerpool, { type Pool } from 'workerpool';
import { inPackage } from '../../impl/loader/package-root.ts';

export const MEMORY_LIMIT_MEGABYTES = 1024;

export function startProcesses(count: number): Pool {
  return workerpool.pool(inPackage('dist/properties/search/worker.js'), {
    workerType: 'process',
    minWorkers: count,
    maxWorkers: count,
    forkOpts: {
      // A larger nursery: a scenario's garbage dies young, and then costs nothing to collect.
      execArgv: [`--max-old-space-size=${MEMORY_LIMIT_MEGABYTES}`, '--max-semi-space-size=32'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    },
  });
}

export function isCrash(error: unknown): boolean {
  return error instanceof Error && /terminated unexpectedly/i.test(error.message);
}
