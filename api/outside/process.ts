/** The other end of `connection.ts`. */
import { isInputError } from '../../impl/loader/input-error.ts';
import { check } from '../check/check.ts';
import { LoadedLibrary } from '../fast-check/loaded-library.ts';
import type { CheckOptions } from '../options.ts';
import { replay } from '../replay.ts';
import type { Request } from './connection.ts';

const interruption = new AbortController();
const send = (message: object): unknown => process.send?.(message);
const library = new LoadedLibrary();

const CALLS = {
  replay,
  check: (impl: string | undefined, options: CheckOptions) =>
    check(impl, {
      ...options,
      signal: interruption.signal,
      onProgress: (progress) => send({ progress }),
    }),
  load: library.load.bind(library),
  judge: library.judge.bind(library),
  trace: library.trace.bind(library),
};

export type Calls = typeof CALLS;

process.on('disconnect', () => process.exit());
// Ctrl-C is for the caller to act on. If that ends it, this process is disconnected.
process.on('SIGINT', () => {});

process.on('message', async (request: Request) => {
  if (request === 'abort') return interruption.abort();
  const { id, name, args } = request;
  try {
    send({ id, result: await (CALLS[name] as (...all: unknown[]) => unknown)(...args) });
  } catch (error) {
    const failure = isInputError(error) ? error.message : String((error as Error).stack ?? error);
    send({ id, failure, isInputError: isInputError(error) });
  }
});
