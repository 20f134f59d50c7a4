import type { Pool } from 'workerpool';
import type { Job, Runner } from '../../oracle/runner.ts';
import { stoppedTrace, type Trace } from '../../oracle/trace.ts';
import {
  exec,
  isCrash,
  MEMORY_LIMIT_MEGABYTES,
  startProcesses,
  stopProcesses,
} from './processes.ts';

/** A sandbox in a process of its own. Slower, but a crash is then just another trace, and can be shrunk. */
export class IsolatedRunner implements Runner {
  private readonly file: string;
  private readonly pool: Pool = startProcesses(1);

  constructor(file: string) {
    this.file = file;
  }

  async run(job: Job): Promise<Trace> {
    try {
      return await exec(this.pool, 'runJob', [this.file, job]);
    } catch (error) {
      if (!isCrash(error)) throw error;
      return stoppedTrace(
        'crash',
        `its process died, most likely for taking over ${MEMORY_LIMIT_MEGABYTES} MB of memory`,
      );
    }
  }

  close(): Promise<void> {
    return stopProcesses(this.pool);
  }
}
