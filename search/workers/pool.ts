/** The main process's handle on its workers, and on the implementations loaded in them. */
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pool } from 'workerpool';
import type { ExportName } from '../../impl/loader/adapter.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { InputError } from '../../impl/loader/input-error.ts';
import { ScratchFolder } from '../../impl/loader/scratch-folder.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import { mapSides, type Sides } from '../../oracle/side.ts';
import type { Finding } from '../finding.ts';
import {
  assertWorkerStarts,
  exec,
  isCrash,
  MEMORY_LIMIT_MEGABYTES,
  startProcesses,
  stopProcesses,
} from './processes.ts';
import type { Tasks } from './worker.ts';

/** Isolation halves the speed, so one death, which may be a busy machine's doing, does not decide it. */
const DEATHS_TO_STAY_ISOLATED = 3;

/** A worker may die even while its sides are isolated, and one such death must not end a long search. */
const ATTEMPTS = 3;

/** An implementation that the workers can run. */
export interface SideFile {
  file: string;
  exported: ExportName[];
}

export type Loaded = SideFile & { bundle: Bundle };

type Arguments<Name extends keyof Tasks> =
  Parameters<Tasks[Name]> extends [unknown, ...infer Rest] ? Rest : never;

const withoutBundle = ({ file, exported }: SideFile): SideFile => ({ file, exported });

export class WorkerPool {
  readonly count: number;
  private readonly pool: Pool;
  private readonly folder = new ScratchFolder();
  private readonly loadedOnce = new Map<string, Loaded>();
  private pageScript?: Promise<string>;
  private sides = 0;
  private deaths = 0;

  /** The processes start at once, and load jsdom while the bundles are being built. */
  constructor(count: number) {
    this.count = count;
    this.pool = startProcesses(count);
  }

  async load(bundling: Bundle | Promise<Bundle>): Promise<Loaded> {
    const file = join(this.folder.path, `${this.sides++}.json`);
    this.pageScript ??= loadPageScript();
    const [bundle, pageScript] = await Promise.all([bundling, this.pageScript]);
    writeFileSync(file, JSON.stringify({ bundle, pageScript }));
    try {
      return { file, bundle, exported: await exec(this.pool, 'inspect', [file]) };
    } catch (error) {
      if (!isCrash(error)) throw error;
      await assertWorkerStarts();
      throw new InputError(
        `Cannot load ${bundle.name}: the process died as it was imported, most likely for taking over ${MEMORY_LIMIT_MEGABYTES} MB of memory. Correct its top-level code and run again.`,
      );
    }
  }

  /** For a side that never changes, and is never forgotten. */
  async loadOnce(name: string, bundleOf: (name: string) => Promise<Bundle>): Promise<Loaded> {
    const side = this.loadedOnce.get(name) ?? (await this.load(bundleOf(name)));
    this.loadedOnce.set(name, side);
    return side;
  }

  /** Each task on a forgotten side fails at its next program, which frees its worker. */
  forgetAllBut(sides: (SideFile | undefined)[]): void {
    const kept = [...sides, ...this.loadedOnce.values()].map((side) => side?.file);
    const files = readdirSync(this.folder.path).map((name) => join(this.folder.path, name));
    for (const file of files) if (!kept.includes(file)) rmSync(file, { force: true });
    this.deaths = 0;
  }

  /** When a worker dies, its task is done again with each side in a process of its own. */
  async perform<Name extends keyof Tasks>(
    name: Name,
    sides: Sides<SideFile>,
    args: Arguments<Name>,
    on?: (finding: Finding) => void,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const files = mapSides(sides, withoutBundle);
    const perform = (isolate: boolean): Promise<Awaited<ReturnType<Tasks[Name]>>> =>
      exec(this.pool, 'perform', [name, isolate, files, args], on);
    for (let attempt = 1; ; attempt++) {
      const isolate = attempt > 1 || this.deaths >= DEATHS_TO_STAY_ISOLATED;
      try {
        return await perform(isolate);
      } catch (error) {
        if (!isCrash(error) || attempt === ATTEMPTS) throw error;
        this.deaths++;
      }
    }
  }

  async close(): Promise<void> {
    await stopProcesses(this.pool);
    this.folder.remove();
  }
}
