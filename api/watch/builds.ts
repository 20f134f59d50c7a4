/** Follows an implementation's own files. */
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Bundle, isInstalled } from '../../impl/loader/bundle.ts';
import { type InputError, isInputError } from '../../impl/loader/input-error.ts';

/** In milliseconds. Polling also sees a file that an editor replaces, and one on a shared drive. */
const POLL = { files: 40, whileBroken: 300 };

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ctimeMs} ${stats?.size}`;
}

/** Yields the first build and each that differs from the one before, or why there is none. */
export async function* buildsOf(
  build: () => Promise<Bundle>,
  signal: AbortSignal,
): AsyncGenerator<Bundle | InputError> {
  let files: string[] = [];
  let last = '';
  const stamps = (): string => files.map(stampOf).join();
  while (!signal.aborted) {
    // Taken first, so that a save during the build is not missed.
    const before = stamps();
    const result = await build().catch((error) =>
      isInputError(error) ? error : Promise.reject(error),
    );
    const text = 'code' in result ? result.code + result.sourceMap : result.message;
    if (text !== last) yield result;
    last = text;
    // A build that fails does not say which files it would have read.
    if (!('code' in result)) await sleep(POLL.whileBroken);
    else {
      files = result.inputs.filter((file) => !isInstalled(`/${file}`));
      while (!signal.aborted && stamps() === before) await sleep(POLL.files);
    }
  }
}
