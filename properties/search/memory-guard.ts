/** V8's heap limit does not count buffers. A thread watches the whole process, even while it is busy. */
import { Worker } from 'node:worker_threads';
import { MEMORY_LIMIT_MEGABYTES } from './processes.ts';

const WATCH = `
  const { workerData: limit } = require('node:worker_threads');
  setInterval(() => process.memoryUsage.rss() > limit && process.kill(process.pid, 'SIGKILL'), 50);`;

export function guardMemory(): void {
  new Worker(WATCH, { eval: true, workerData: MEMORY_LIMIT_MEGABYTES * 1024 * 1024 }).unref();
}
