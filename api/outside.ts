/**
 * A test runner's jsdom or happy-dom replaces globals that the bundler and the worker pool rely on.
 * There, a call is made in a plain Node process, whose entry point is `outside-process.ts`.
 */
import { fork } from 'node:child_process';
import { InputError } from '../impl/loader/input-error.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import type { CheckOptions, Progress } from './options.ts';

export type Request = { name: 'check' | 'replay'; subject?: string; options: object } | 'abort';

export type Reply =
  { progress: Progress } | { result: unknown } | { failure: string; isInputError: boolean };

export const isUnderDom = (): boolean => 'document' in globalThis;

export function callOutside<Result>(
  name: 'check' | 'replay',
  subject: string | undefined,
  { signal, onProgress, ...options }: CheckOptions,
): Promise<Result> {
  const child = fork(inPackage('dist/api/outside-process.js'), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  // If it has died, `close` tells.
  const send = (request: Request): unknown => child.send(request, () => {});
  const abort = (): unknown => send('abort');
  send({ name, subject, options });
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);

  let said = '';
  child.stderr?.on('data', (text) => {
    said += text;
  });
  return new Promise<Result>((resolve, reject) => {
    child.on('message', (reply: Reply) => {
      if ('progress' in reply) onProgress?.(reply.progress);
      else if ('result' in reply) resolve(reply.result as Result);
      else reject(new (reply.isInputError ? InputError : Error)(reply.failure));
    });
    child.on('error', reject);
    child.on('close', () => reject(new Error(`reconform's process ended early.\n${said}`)));
  }).finally(() => {
    signal?.removeEventListener('abort', abort);
    if (child.connected) child.disconnect();
  });
}
