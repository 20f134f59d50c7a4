import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { causeOf, InputError } from './input-error.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const inUse = new Set<ScratchFolder>();
let stopListening: (() => void) | undefined;

/** Under npm, Ctrl-C arrives twice, and the second must not cut this short. */
function removeAll(): void {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  for (const { path } of inUse) rmSync(path, { recursive: true, force: true });
  for (const signal of SIGNALS) process.off(signal, ignore);
}

/** A temporary folder. It is removed at the latest when the process exits, or a signal ends it. */
export class ScratchFolder {
  readonly path: string;

  constructor() {
    stopListening ??= onExit(removeAll);
    try {
      this.path = realpathSync(mkdtempSync(join(tmpdir(), 'reconform-')));
    } catch (error) {
      throw new InputError(
        `Cannot make a temporary folder in ${tmpdir()}: ${causeOf(error)}. Set TMPDIR (on Windows, TEMP) to a folder that you can write to.`,
      );
    }
    inUse.add(this);
  }

  remove(): void {
    inUse.delete(this);
    rmSync(this.path, { recursive: true, force: true });
    if (inUse.size > 0) return;
    stopListening?.();
    stopListening = undefined;
  }
}
