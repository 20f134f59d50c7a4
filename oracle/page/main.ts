/** The part of the judge that runs inside the window, in jsdom and in a browser alike. */
import { standInFor } from '../../impl/loader/adapter.ts';
import type { TracePart } from '../trace.ts';
import { prepareWindow, wipeWindow } from './environment.ts';
import { functionsOf, type Library, type ModuleBody, namesIn, openLibrary } from './library.ts';
import { describeError, Recorder } from './recorder.ts';
import { Run, type Task } from './runner.ts';
import { watchWriters } from './writers.ts';

export interface Observation {
  traceParts: TracePart[];
  /** Whether both sides export `findDOMNode`, so that hooks can be asked for their node. */
  mayFindNodes: boolean;
  /** Endless work is stopped sooner. A difference that is found so must be confirmed without this. */
  isHasty?: boolean;
  /** Only the program's body runs, which is enough to learn what its steps say. */
  skipsSteps?: boolean;
  /** Between two builds a run goes on past a broken law, so that the later steps can be compared too. */
  goesOn?: boolean;
}

let library: Library;
let recorder = new Recorder([]);

// Taken before the virtual clock replaces it.
const RealChannel = globalThis.MessageChannel;

prepareWindow((error, isFromListener) => recorder.failWith(error, isFromListener));

export const page = {
  describeError,

  /** A recorder for whatever goes wrong outside a run, as the library is loaded. */
  listen(): Recorder {
    recorder = new Recorder([]);
    return recorder;
  },

  /** Evaluates a fresh copy of the library, and tells the type of each export, inherited ones too. */
  load(body: ModuleBody): Record<string, string> {
    wipeWindow();
    const opened = openLibrary(body, (name) => recorder.trace.missing.push(name));
    library = opened.library;
    const { exported } = opened;
    const present = namesIn(exported).filter((name) => exported[name]);
    const standIns = present.filter((name) => Object(exported[name]).isStandIn).map(standInFor);
    return Object.fromEntries(
      [...present, ...standIns].map((name) => [name, typeof exported[name]]),
    );
  },

  listFunctions(body: ModuleBody): string[] {
    wipeWindow();
    return functionsOf(body);
  },

  start(program: ModuleBody, observation: Observation): { recorder: Recorder; task: Task } {
    recorder = new Recorder(observation.traceParts);
    watchWriters(observation.traceParts.includes('stacks'));
    return { recorder, task: new Run(library, recorder, observation).execute(program) };
  },

  /** A browser drains microtasks, and reports rejections, only between tasks. Returns the trace as JSON. */
  async runInBrowser(program: ModuleBody, observation: Observation): Promise<string> {
    const { port1, port2 } = new RealChannel();
    const nextTask = (): Promise<unknown> =>
      new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
    for (const _ of page.start(program, observation).task) await nextTask().then(nextTask);
    port1.close();
    return JSON.stringify(recorder.trace);
  },
};

export type Page = typeof page;
