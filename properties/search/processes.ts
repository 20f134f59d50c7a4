/** Workers are processes, not threads, so that nothing an implementation does can end the search. */
import workerpool, { type Pool } from 'workerpool';
import { inPackage } from '../../impl/loader/package-root.ts';

export const MEMORY_LIMIT_MEGABYTES = 1024;

/** A search keeps little and churns much: with V8's defaults, a tenth of its time goes on collecting. */
const HEAP_FLAGS = [
  '--max-semi-space-size=32',
  '--initial-old-space-size=160',
  `--max-old-space-size=${MEMORY_LIMIT_MEGABYTES}`,
];

/**
 * Each fresh copy of a library voids its optimised code, and compiling that again takes a tenth of
 * the time of a search. This makes V8 wait longer before it does. Later versions lack the flag.
 */
const COMPILER_FLAGS = process.version.startsWith('v20.') ? ['--interrupt-budget=700000'] : [];

export function startProcesses(count: number): Pool {
  return workerpool.pool(inPackage('dist/properties/search/worker.js'), {
    workerType: 'process',
    minWorkers: count,
    maxWorkers: count,
    forkOpts: { execArgv: [...HEAP_FLAGS, ...COMPILER_FLAGS] },
    // Captured and dropped. Otherwise V8's report on a full heap would reach the user's terminal.
    emitStdStreams: true,
  });
}

export function isCrash(error: unknown): boolean {
  return error instanceof Error && /terminated unexpectedly/i.test(error.message);
}
