/** The main process's handle on its workers, with an oracle and a candidate loaded in them. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Pool } from 'workerpool';
import type { ExportName } from '../../impl/loader/adapter.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import type { Shrunk } from '../finding.ts';
import type { Batch, BatchResult } from './batch.ts';
import { isCrash, MEMORY_LIMIT_MEGABYTES, startProcesses } from './processes.ts';
import type { CompiledCase, Outcome } from './rerun.ts';
import type { Setup, SideFile } from './worker.ts';

/** Isolation halves the speed, so one death, which may be a busy machine's doing, does not decide it. */
const DEATHS_TO_STAY_ISOLATED = 3;

export class Workers {
  readonly count: number;
  private readonly pool: Pool;
  private readonly folder = mkdtempSync(join(tmpdir(), 'reconform-'));
  private readonly setup: Omit<Setup, 'isolate'>;
  private deaths = 0;

  /** The processes start at once, and load jsdom while the bundles are being built. */
  constructor(count: number) {
    this.count = count;
    this.pool = startProcesses(count);
    const [oracleFile, candidateFile] = [
      join(this.folder, 'oracle.json'),
      join(this.folder, 'candidate.json'),
    ];
    this.setup = { oracleFile, candidateFile, mayFindNodes: false };
  }

  /** Returns the contract's names that both sides export. */
  async load(candidate: string, oracle: string): Promise<ExportName[]> {
    const pageScript = loadPageScript();
    const sides = [
      this.loadSide(candidate, this.setup.candidateFile, pageScript),
      this.loadSide(oracle, this.setup.oracleFile, pageScript),
    ];
    const [ofCandidate = [], ofOracle = []] = await Promise.all(sides);
    const shared = ofCandidate.filter((name) => ofOracle.includes(name));
    this.setup.mayFindNodes = shared.includes('findDOMNode');
    return shared;
  }

  private async loadSide(name: string, file: string, page: Promise<string>): Promise<ExportName[]> {
    const [bundle, pageScript] = await Promise.all([loadImplementation(name), page]);
    writeFileSync(file, JSON.stringify({ bundle, pageScript } satisfies SideFile));
    try {
      return await this.pool.exec('inspect', [file]);
    } catch (error) {
      if (!isCrash(error)) throw error;
      throw new InputError(
        `Cannot load ${name}: the process died as it was imported, most likely for taking over ${MEMORY_LIMIT_MEGABYTES} MB of memory. Correct its top-level code and run again.`,
      );
    }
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
    const attempt = async (isolate: boolean): Promise<Result> =>
      this.pool.exec(method, [{ ...this.setup, isolate }, ...args], { on });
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
    await this.pool.terminate(true);
    rmSync(this.folder, { recursive: true, force: true });
  }
}
