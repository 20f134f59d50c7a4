/** The other end of `outside.ts`. */
import { isInputError } from '../impl/loader/input-error.ts';
import { check } from './check.ts';
import type { Reply, Request } from './outside.ts';
import { replay } from './replay.ts';

const interruption = new AbortController();
const send = (reply: Reply): unknown => process.send?.(reply);

process.on('disconnect', () => process.exit());
// Ctrl-C is for the caller to act on. If that ends it, this process is disconnected.
process.on('SIGINT', () => {});

process.on('message', async (request: Request) => {
  if (request === 'abort') return interruption.abort();
  const { name, subject, options } = request;
  try {
    const result = await (name === 'replay'
      ? replay(subject as string, options)
      : check(subject, {
          ...options,
          signal: interruption.signal,
          onProgress: (progress) => send({ progress }),
        }));
    send({ result });
  } catch (error) {
    if (isInputError(error)) send({ failure: error.message, isInputError: true });
    else send({ failure: String((error as Error).stack ?? error), isInputError: false });
  }
});
