import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf, InputError } from '../../impl/loader/input-error.ts';

const inUse = new Set<ScratchFolder>();

process.on('exit', () => {
  for (const folder of inUse) folder.remove();
});

/** A temporary folder, which goes at the latest when the process exits. */
export class ScratchFolder {
  readonly path: string;

  constructor() {
    try {
      this.path = mkdtempSync(join(tmpdir(), 'reconform-'));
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
  }
}
