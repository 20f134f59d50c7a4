/** Runs one program: its body, then each of its steps, settling and recording after each. */
import { Audit } from '../laws/audit.ts';
import { ASPECTS, failureOf } from '../trace.ts';
import { readingsSinceIdle, takeNextTimer, work } from './clock.ts';
import { forgetFocus } from './environment.ts';
import { clearContainer, evaluate, type Library, type ModuleBody } from './library.ts';
import type { Observation } from './main.ts';
import { takeNextNotification } from './observers.ts';
import type { Recorder } from './recorder.ts';
import { forgetInstances } from './show.ts';
import { Camera } from './snapshot.ts';
import { type Step, stepOf } from './step-options.ts';
import { Timeline } from './timeline.ts';
import { Watcher } from './watch.ts';

/** Only the host can drain microtasks. Each `yield` asks it to, and then to resume. */
export type Task = Generator<void, void>;

type Action = () => unknown;

/** A library may poll for ever. After this many timers that record nothing, it has settled. */
const MAX_IDLE_TIMERS = 200;
const MAX_TIMERS = 1000;
/** Some thousands of renders, or in haste some hundreds. */
const MAX_READINGS = { normal: 20_000, hasty: 5000 };

export class Run {
  private readonly library: Library;
  private readonly recorder: Recorder;
  private readonly watcher: Watcher;
  private readonly audit: Audit | null;
  private readonly container = document.createElement('div');
  private readonly maxReadings: number;
  private timeline?: Timeline;

  constructor(library: Library, recorder: Recorder, { mayFindNodes, isHasty }: Observation) {
    this.maxReadings = MAX_READINGS[isHasty ? 'hasty' : 'normal'];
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
    const options = steps.flatMap(([, each]) => each ?? []);
    if (options.length > 0) this.timeline = new Timeline(recorder, this.container, options);
    for (const [action, { tasks, ...expectations } = {}] of steps) {
      if (recorder.failed) break;
      recorder.beginStep();
      yield* this.perform(action, tasks);
      const failure = failureOf(recorder.trace);
      if (failure?.cause === 'throw') failure.roots = camera?.take();
      if (recorder.failed) break;
      this.timeline?.judge(expectations);
      this.recordSettled(camera);
      if (this.audit) yield* this.audit.judgeStep((action) => this.perform(action));
    }
    camera?.stop();
    recorder.isOpen = false;
    this.timeline = undefined;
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
      log: (...values: unknown[]) => {
        this.timeline?.noteLog(values);
        this.recorder.log(values);
      },
      watch: (type: object) => this.watcher.watch(type),
      step: (action: unknown, options: unknown) => void steps.push(stepOf(action, options)),
      work,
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

  private *perform(action: Action, tasks?: number): Task {
    this.attempt(action);
    let isFlushing = false;
    if ('flush' in this.library && tasks === undefined && !this.recorder.failed) {
      this.attempt(() => {
        const flushed = Promise.resolve(this.library.flush?.());
        isFlushing = true;
        flushed.finally(() => {
          isFlushing = false;
        });
      });
    }
    yield* this.settle(tasks);
    if (isFlushing)
      this.recorder.fail({ cause: 'runaway', message: 'the promise from flush() never settled' });
  }

  private *settle(tasks?: number): Task {
    const { recorder } = this;
    const { events } = recorder.trace;
    let idle = 0;
    for (let count = 0; count < MAX_TIMERS; count++) {
      const recorded = events.length;
      yield;
      if (recorder.isOpen) this.timeline?.paint();
      if (readingsSinceIdle() > this.maxReadings) this.timeline?.accuse('rest', 'busy', '');
      const next =
        recorder.failed || count === tasks || idle > MAX_IDLE_TIMERS
          ? undefined
          : (takeNextNotification() ?? takeNextTimer(tasks === undefined));
      if (!next) return;
      const isBusy = this.timeline && readingsSinceIdle() > 0;
      this.attempt(next);
      idle = events.length > recorded || isBusy ? 0 : idle + 1;
    }
    recorder.fail({
      cause: 'runaway',
      message: `it was still rendering after ${MAX_TIMERS} timers`,
    });
  }

  private attempt(action: Action): void {
    try {
      action();
    } catch (error) {
      this.recorder.failWith(error);
    }
  }
}
