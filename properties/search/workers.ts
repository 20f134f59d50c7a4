/** The main process's handle on its workers, with an oracle and a candidate loaded in them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pool } from 'workerpool';
import type { ExportName } from '../../impl/loader/adapter.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import type { Feature } from '../features.ts';
import type { Shrunk } from '../finding.ts';
import type { Survey } from '../probe/survey.ts';
import type { Batch, BatchResult } from './batch.ts';
import {
  assertWorkerStarts,
  exec,
  isCrash,
  MEMORY_LIMIT_MEGABYTES,
  startProcesses,
  stopProcesses,
} from './processes.ts';
import type { CompiledCase, Outcome } from './rerun.ts';
import { ScratchFolder } from './scratch-folder.ts';
import type { SideFile } from './worker.ts';

/** Isolation halves the speed, so one death, which may be a busy machine's doing, does not decide it. */
const DEATHS_TO_STAY_ISOLATED = 3;

/** An implementation that the workers can run. */
export interface Side {
  file: string;
  exported: ExportName[];
}

export interface Pair<Each> {
  candidate: Each;
  oracle: Each;
}

export class Workers {
  readonly count: number;
  private readonly pool: Pool;
  private readonly folder = new ScratchFolder();
  private pageScript?: Promise<string>;
  private setup = { oracleFile: '', candidateFile: '', mayFindNodes: false };
  private sides = 0;
  private deaths = 0;

  /** The processes start at once, and load jsdom while the bundles are being built. */
  constructor(count: number) {
    this.count = count;
    this.pool = startProcesses(count);
  }

  /** Loads the two sides that `search` and `rerun` then compare. */
  async load(
    candidateName: string,
    oracleName: string,
  ): Promise<Pair<Side> & { mayFindNodes: boolean }> {
    const sides = await Promise.all([this.loadSide(candidateName), this.loadSide(oracleName)]);
    const [candidate, oracle] = sides;
    const mayFindNodes = sides.every(({ exported }) => exported.includes('findDOMNode'));
    this.setup = { oracleFile: oracle.file, candidateFile: candidate.file, mayFindNodes };
    return { candidate, oracle, mayFindNodes };
  }

  async loadSide(name: string): Promise<Side> {
    const file = join(this.folder.path, `${this.sides++}.json`);
    this.pageScript ??= loadPageScript();
    const [bundle, pageScript] = await Promise.all([loadImplementation(name), this.pageScript]);
    writeFileSync(file, JSON.stringify({ bundle, pageScript } satisfies SideFile));
    try {
      return { file, exported: await exec(this.pool, 'inspect', [file]) };
    } catch (error) {
      if (!isCrash(error)) throw error;
      await assertWorkerStarts();
      throw new InputError(
        `Cannot load ${name}: the process died as it was imported, most likely for taking over ${MEMORY_LIMIT_MEGABYTES} MB of memory. Correct its top-level code and run again.`,
      );
    }
  }

  survey(side: Side, features: Feature[]): Promise<Survey> {
    return this.call('survey', [side, features]);
  }

  search(batch: Batch, onFinding: (finding: Shrunk) => void): Promise<BatchResult> {
    return this.call('search', [batch], onFinding);
  }

  rerun(program: CompiledCase, fresh: 'copy' | 'window'): Promise<Outcome> {
    return this.call('rerun', [program, fresh]);
  }

  /** When a worker dies, its task is done again with each side in a process of its own. */
  private async call<Result>(
    method: string,
    args: unknown[],
    on?: (finding: Shrunk) => void,
  ): Promise<Result> {
    const attempt = (isolate: boolean): Promise<Result> =>
      exec(this.pool, method, [{ ...this.setup, isolate }, ...args], on);
    if (this.deaths >= DEATHS_TO_STAY_ISOLATED) return attempt(true);
    try {
      return await attempt(false);
    } catch (error) {
      if (!isCrash(error)) throw error;
      this.deaths++;
      return attempt(true);
    }
  }

  async close(): Promise<void> {
    await stopProcesses(this.pool);
    this.folder.remove();
  }
}
