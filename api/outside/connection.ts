/**
 * A test runner's jsdom or happy-dom replaces globals that the bundler and the worker pool rely on.
 * So from a test, the work is done in a plain Node process, whose entry point is `process.ts`.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { InputError } from '../../impl/loader/input-error.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import type { CheckOptions, Progress } from '../options.ts';
import type { Calls } from './process.ts';

export type Request = { id: number; name: keyof Calls; args: unknown[] } | 'abort';

export type Reply = { id: number } & (
  | { result: unknown }
  | { failure: string; isInputError: boolean }
);

type Result<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

export const isUnderDom = (): boolean => 'document' in globalThis;

export class Connection {
  private readonly child: ChildProcess;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;
  private stderr = '';

  constructor(onProgress?: CheckOptions['onProgress']) {
    this.child = fork(inPackage('dist/api/outside/process.js'), {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    });
    this.child.stderr?.on('data', (text) => {
      this.stderr += text;
    });
    this.child.on('message', (reply: Reply | { progress: Progress }) =>
      'id' in reply ? this.waiting.get(reply.id)?.(reply) : onProgress?.(reply.progress),
    );
    for (const event of ['error', 'close']) this.child.on(event, () => this.failAll());
  }

  async call<Name extends keyof Calls>(
    name: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<Result<Name>> {
    const id = ++this.lastId;
    const reply = await new Promise<Reply>((resolve) => {
      this.waiting.set(id, resolve);
      this.keepAlive('ref');
      this.child.send(
        { id, name, args },
        (error) => error && !this.child.connected && this.failAll(),
      );
    });
    this.waiting.delete(id);
    // A caller that never closes the connection can still exit.
    if (this.waiting.size === 0) this.keepAlive('unref');
    if ('result' in reply) return reply.result as Result<Name>;
    throw new (reply.isInputError ? InputError : Error)(reply.failure);
  }

  readonly abort = (): void => void this.child.send('abort', () => {});

  async close(): Promise<void> {
    if (!this.child.connected) return;
    this.keepAlive('ref');
    this.child.disconnect();
    await once(this.child, 'exit');
  }

  private keepAlive(method: 'ref' | 'unref'): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket])
      handle?.[method]();
  }

  private failAll(): void {
    const failure = `reconform's process has ended.\n${this.stderr}`;
    for (const [id, settle] of this.waiting) settle({ id, failure, isInputError: false });
  }
}

export async function callOutside<Name extends 'check' | 'replay'>(
  name: Name,
  subject: string | undefined,
  { signal, onProgress, ...options }: CheckOptions,
): Promise<Result<Name>> {
  const connection = new Connection(onProgress);
  const result = connection.call(name, ...([subject, options] as Parameters<Calls[Name]>));
  if (signal?.aborted) connection.abort();
  signal?.addEventListener('abort', connection.abort);
  try {
    return await result;
  } finally {
    signal?.removeEventListener('abort', connection.abort);
    await connection.close();
  }
}
