/** One implementation, evaluated in a jsdom window of its own. */
import vm from 'node:vm';
import { COUNTERS, takeCounters } from '../impl/changes/counters.ts';
import type { ExportName } from '../impl/loader/adapter.ts';
import type { Bundle } from '../impl/loader/bundle.ts';
import { InputError } from '../impl/loader/input-error.ts';
import { assertContract } from '../impl/loader/suggest-adapter.ts';
import type { ModuleBody } from './page/library.ts';
import type { Page } from './page/main.ts';
import { recordingRejections } from './rejections.ts';
import { asFunction, type Job, LIBRARY_FILE, type Runner } from './runner.ts';
import { mapStack } from './stack.ts';
import { type FailureEvent, failureOf, type Trace } from './trace.ts';
import { type Limiter, SandboxWindow, TimeLimitError, withTimeLimit } from './window.ts';

const LOAD_TIME_LIMIT = 10_000;

interface Loaded {
  window: SandboxWindow;
  page: Page;
  library: ModuleBody;
}

/** Both sides run a program one after the other, so it is compiled once. */
let lastProgram = { code: '', script: new vm.Script('') };

function compile(code: string): vm.Script {
  if (code !== lastProgram.code) {
    lastProgram = {
      code,
      script: new vm.Script(`(function (module) {${code}\n})`, { filename: 'case' }),
    };
  }
  return lastProgram.script;
}

export class Sandbox implements Runner {
  readonly bundle: Bundle;
  private readonly pageScript: vm.Script;
  private readonly libraryScript: vm.Script;
  private readonly routineLimiter: Limiter;
  private loaded: Loaded | null = null;
  /** React 15 keeps global state that a throw can corrupt, so no copy is used after a failure, nor after a program that may have caught one. */
  private isSpoiled = true;

  constructor(bundle: Bundle, pageScript: string, routineLimiter: Limiter = withTimeLimit) {
    this.routineLimiter = routineLimiter;
    this.bundle = bundle;
    this.pageScript = new vm.Script(pageScript, { filename: 'sandbox' });
    try {
      this.libraryScript = new vm.Script(asFunction(bundle.code), { filename: LIBRARY_FILE });
    } catch (error) {
      throw new InputError(`Cannot load ${bundle.name}: ${error}. Correct that and run again.`);
    }
  }

  /** The names that the implementation exports. Refuses one that lacks a required name. */
  async inspect(): Promise<ExportName[]> {
    const loaded = this.open();
    const recorder = loaded.page.listen();
    let types: Record<string, string> = {};
    await recordingRejections(recorder, () => {
      types = this.loadCopy(loaded);
    });
    const failure = failureOf(recorder.trace);
    if (failure) throw this.failsOnImport(failure);

    assertContract(this.bundle, types, () => loaded.page.listFunctions(loaded.library));
    return Object.keys(types);
  }

  async run(job: Job): Promise<Trace> {
    if (job.fresh === 'window') this.loaded = null;
    const limit = job.isRoutine ? this.routineLimiter : withTimeLimit;
    const { window, page } = job.fresh || this.isSpoiled ? this.renew(limit) : this.open();
    window.resumeErrorReports();
    // They are taken now, since a run that has to be stopped loses its window.
    const counters = this.bundle.countersOfLines && (this.readGlobal(COUNTERS) as Uint8Array);
    const { recorder, task } = page.start(window.evaluate(compile(job.code)), job);
    await recordingRejections(recorder, () => {
      try {
        limit(job.timeLimit, () => {
          while (!task.next().done) window.drainMicrotasks();
        });
      } catch (error) {
        // Stopped at an arbitrary point, or the DOM is beyond reading: the window is lost.
        this.loaded = null;
        const when = recorder.isOpen ? '' : ', as the container was unmounted after this last step';
        recorder.isOpen = !recorder.failed;
        if (error instanceof TimeLimitError)
          recorder.fail({ cause: 'runaway', message: error.message + when, stopped: 'time' });
        else recorder.failWith(error);
      }
    });
    this.isSpoiled = recorder.failed || /\bcatch\b/.test(job.code);
    if (counters) recorder.trace.counters = takeCounters(counters);
    return recorder.trace;
  }

  /** For a library that has been given counters. */
  readGlobal(name: string): unknown {
    return this.loaded?.window.evaluate(new vm.Script(name));
  }

  private renew(limit: Limiter): Loaded {
    try {
      this.loadCopy(this.open(), limit);
    } catch {
      // The last copy may have wrecked its window. A failure in a new one is the library's own.
      this.loadCopy(this.open(), limit);
    }
    return this.open();
  }

  private open(): Loaded {
    if (!this.loaded) {
      const window = new SandboxWindow();
      const page = window.evaluate<Page>(this.pageScript);
      this.loaded = { window, page, library: window.evaluate(this.libraryScript) };
      this.isSpoiled = true;
    }
    return this.loaded;
  }

  private loadCopy(
    { window, page, library }: Loaded,
    limit: Limiter = withTimeLimit,
  ): Record<string, string> {
    try {
      const types = limit(LOAD_TIME_LIMIT, () => {
        const exported = page.load(library);
        window.drainMicrotasks();
        return exported;
      });
      this.isSpoiled = false;
      return types;
    } catch (error) {
      this.loaded = null;
      throw this.failsOnImport(page.describeError(error));
    }
  }

  private failsOnImport({ message, stack }: Pick<FailureEvent, 'message' | 'stack'>): InputError {
    const frames = mapStack(stack, this.bundle).map((frame) => `\n    ${frame}`);
    return new InputError(
      `Cannot load ${this.bundle.name}: it fails as it is imported. ${message}${frames.join('')}\nCorrect its top-level code and run again.`,
    );
  }
}
