/** Workers are processes, not threads, so that nothing an implementation does can end the search. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import workerpool, { type Pool } from 'workerpool';
import { InputError } from '../../impl/loader/input-error.ts';
import { inPackage } from '../../impl/loader/package-root.ts';

export const MEMORY_LIMIT_MEGABYTES = 1024;

/** A search keeps little and churns much: with V8's defaults, a tenth of its time goes on collecting. */
export const execArgv = [
  '--max-semi-space-size=32',
  '--initial-old-space-size=160',
  `--max-old-space-size=${MEMORY_LIMIT_MEGABYTES}`,
];

/**
 * Each fresh copy of a library voids its optimised code, and compiling that again takes a tenth of
 * the time of a search, so V8 is made to wait longer before it does. Later versions of Node lack the flag.
 */
export function tuneCompiler(): void {
  if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=700000');
}

const SCRIPT = inPackage('dist/search/workers/worker.js');

const early: Pool[] = [];

/** Starts a process now, for the first pool of one that `work` asks for. */
export async function withEarlyWorker(work: () => Promise<unknown>): Promise<void> {
  early.push(startProcesses(1));
  await work().finally(() => Promise.all(early.splice(0).map(stopProcesses)));
}

export function startProcesses(count: number): Pool {
  if (count === 1 && early.length > 0) return early.pop() as Pool;
  return workerpool.pool(SCRIPT, {
    workerType: 'process',
    minWorkers: count,
    maxWorkers: count,
    forkOpts: { execArgv },
    // Captured and dropped. Otherwise V8's report on a full heap would reach the user's terminal.
    emitStdStreams: true,
  });
}

/** The pool passes on what a worker prints as events too. Those are dropped. */
export async function exec<Result, Event extends object>(
  pool: Pool,
  method: string,
  args: unknown[],
  onEvent?: (event: Event) => void,
): Promise<Result> {
  const on = (event: Event): void => {
    if (!('stdout' in event || 'stderr' in event)) onEvent?.(event);
  };
  return pool.exec(method, args, { on });
}

/** After a death: starts one more worker, with nothing in it, to see whether that alone fails. */
export async function assertWorkerStarts(): Promise<void> {
  const child = fork(SCRIPT, { execArgv, stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  let said = '';
  let hasStarted = false;
  child.stderr?.on('data', (text) => {
    said += text;
  });
  child.on('message', () => {
    hasStarted = true;
    child.kill();
  });
  const [code, signal] = await once(child, 'close');
  if (hasStarted) return;
  throw new InputError(
    `A worker process cannot start. It ended with ${signal ?? `code ${code}`}, and said:\n\n${said.trim() || 'nothing'}\n\nCheck NODE_OPTIONS and your project's overrides, or install reconform again.`,
  );
}

/** The pool waits for each worker to exit, and so for ever for one that died while it was idle. */
export async function stopProcesses(pool: Pool): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const patience = new Promise((resolve) => {
    timer = setTimeout(resolve, 3000);
  });
  await Promise.race([pool.terminate(true), patience]);
  clearTimeout(timer);
}

/** Whether the worker died, during this task or before it. */
export function isCrash(error: unknown): boolean {
  return (
    error instanceof Error && /terminated unexpectedly|worker is terminated/i.test(error.message)
  );
}
