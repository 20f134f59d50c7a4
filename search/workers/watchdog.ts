/**
 * A thread that kills this process when it takes too much memory, buffers included, or when a
 * routine run does not end. The work is then done again with more care; see `pool.ts`.
 */
import { Worker } from 'node:worker_threads';
import { TIME_LIMIT } from '../../oracle/runner.ts';
import type { Limiter } from '../../oracle/window.ts';
import { MEMORY_LIMIT_MEGABYTES } from './processes.ts';

const TICK = 50;

/** `run` holds the number of the routine run in progress, or 0. */
const WATCH = `
  const { run, maxBytes, maxTicks } = require('node:worker_threads').workerData;
  let [last, ticks] = [0, 0];
  setInterval(() => {
    const now = Atomics.load(run, 0);
    [last, ticks] = [now, now !== 0 && now === last ? ticks + 1 : 0];
    if (ticks > maxTicks || process.memoryUsage.rss() > maxBytes) process.kill(process.pid, 'SIGKILL');
  }, ${TICK});`;

/** Returns a limiter that costs nothing, where that of `node:vm` starts a thread for each run. */
export function startWatchdog(): Limiter {
  const run = new Int32Array(new SharedArrayBuffer(4));
  const workerData = {
    run,
    maxBytes: MEMORY_LIMIT_MEGABYTES * 2 ** 20,
    maxTicks: TIME_LIMIT.normal / TICK,
  };
  new Worker(WATCH, { eval: true, workerData }).unref();
  let count = 0;
  return (_milliseconds, action) => {
    Atomics.store(run, 0, ++count);
    try {
      return action();
    } finally {
      Atomics.store(run, 0, 0);
    }
  };
}
