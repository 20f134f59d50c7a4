/** Runs one program: its body, then each of its steps, settling and recording after each. */
import { Audit } from '../laws/audit.ts';
import { ASPECTS } from '../trace.ts';
import { takeNextTimer } from './clock.ts';
import { forgetFocus } from './environment.ts';
import { clearContainer, evaluate, type Library, type ModuleBody } from './library.ts';
import { takeNextNotification } from './observers.ts';
import type { Recorder } from './recorder.ts';
import { forgetInstances } from './show.ts';
import { Camera } from './snapshot.ts';
import { Watcher } from './watch.ts';

/** Only the host can drain microtasks. Each `yield` asks it to, and then to resume. */
export type Task = Generator<void, void>;

type Step = () => unknown;

/** A library may poll for ever. After this many timers that record nothing, it has settled. */
const MAX_IDLE_TIMERS = 200;
const MAX_TIMERS = 1000;

export class Run {
  private readonly library: Library;
  private readonly recorder: Recorder;
  private readonly watcher: Watcher;
  private readonly audit: Audit | null;
  private readonly container = document.createElement('div');

  constructor(library: Library, recorder: Recorder, mayFindNodes: boolean) {
    this.library = library;
    this.recorder = recorder;
    this.watcher = new Watcher(recorder, library, mayFindNodes);
    this.audit = recorder.facets.has('laws') ? new Audit(library, recorder) : null;
  }

  *execute(program: ModuleBody): Task {
    const { recorder } = this;
    forgetInstances(program);
    console.error = (...values) => recorder.noteLogged(values);
    Object.assign(globalThis, { reconformNoteError: console.error });
    document.body.replaceChildren(this.container);
    forgetFocus();
    const camera = ASPECTS.some((facet) => recorder.facets.has(facet))
      ? new Camera(recorder.facets)
      : null;
    const steps: Step[] = [];
    yield* this.perform(() => this.start(program, steps));
    for (const step of steps) {
      if (recorder.failed) break;
      recorder.beginStep();
      yield* this.perform(step);
      if (recorder.failed) break;
      this.recordSettled(camera);
      if (this.audit) yield* this.audit.judgeStep((action) => this.perform(action));
    }
    camera?.stop();
    recorder.isOpen = false;
    if (!recorder.failed) yield* this.perform(() => clearContainer(this.library, this.container));
  }

  private start(program: ModuleBody, steps: Step[]): unknown {
    const main = evaluate(program).default;
    if (typeof main !== 'function')
      throw new TypeError('A case must export a function as its default');
    const library = this.audit?.library ?? this.library;
    return main({
      React: library,
      ReactDOM: library,
      container: this.container,
      log: (...values: unknown[]) => this.recorder.log(values),
      watch: (type: object) => this.watcher.watch(type),
      step: (step: Step) => void steps.push(step),
    });
  }

  private recordSettled(camera: Camera | null): void {
    const { recorder } = this;
    const { facets } = recorder;
    if (facets.has('contexts') && !facets.has('hooks')) recorder.sortStepByInstance();
    if (camera) recorder.add({ kind: 'dom', step: recorder.step, roots: camera.take() });
    const created = facets.has('identity') ? this.watcher.takeCreated() : [];
    if (created.length > 0)
      recorder.add({ kind: 'instances', step: recorder.step, names: created.join(', ') });
  }

  private *perform(action: Step): Task {
    this.attempt(action);
    let isFlushing = false;
    if ('flush' in this.library && !this.recorder.failed) {
      this.attempt(() => {
        const flushed = Promise.resolve(this.library.flush?.());
        isFlushing = true;
        flushed.finally(() => {
          isFlushing = false;
        });
      });
    }
    yield* this.settle();
    if (isFlushing)
      this.recorder.fail({ cause: 'runaway', message: 'the promise from flush() never settled' });
  }

  private *settle(): Task {
    const { recorder } = this;
    const { events } = recorder.trace;
    let idle = 0;
    for (let count = 0; count < MAX_TIMERS; count++) {
      const recorded = events.length;
      yield;
      const next =
        recorder.failed || idle > MAX_IDLE_TIMERS
          ? undefined
          : (takeNextNotification() ?? takeNextTimer());
      if (!next) return;
      this.attempt(next);
      idle = events.length > recorded ? 0 : idle + 1;
    }
    recorder.fail({
      cause: 'runaway',
      message: `it was still rendering after ${MAX_TIMERS} timers`,
    });
  }

  private attempt(action: Step): void {
    try {
      action();
    } catch (error) {
      this.recorder.failWith(error);
    }
  }
}
