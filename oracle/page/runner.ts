/** Runs one program: its body, then each of its steps, settling and recording after each. */
import { Audit } from '../laws/audit.ts';
import { ASPECTS, failureOf } from '../trace.ts';
import { Activity } from './activity.ts';
import { currentTime, waitUntil, work } from './clock.ts';
import { forgetFocus } from './environment.ts';
import { importFrom } from './imports.ts';
import { clearContainer, evaluate, type Library, type ModuleBody } from './library.ts';
import type { Observation } from './main.ts';
import type { Recorder } from './recorder.ts';
import { forgetInstances } from './show.ts';
import { Camera } from './snapshot.ts';
import { type Step, stepOf } from './step-options.ts';
import { isFrameRequested, takeNextTurn } from './task-queue.ts';
import { Timeline } from './timeline.ts';
import { Watcher } from './watch.ts';

/** Only the host can drain microtasks. Each `yield` asks it to, and then to resume. */
export type Task = Generator<void, void>;

type Action = () => unknown;

/** Between one step and the next, as between two things that a person does. */
const PAUSE = 1000;
/** In one step. Polls do not count. */
const MAX_TASKS = 1000;
/** Some thousands of renders, or in haste some hundreds. */
const MAX_READINGS = { normal: 20_000, hasty: 5000 };

export class Run {
  private readonly library: Library;
  private readonly recorder: Recorder;
  private readonly watcher: Watcher;
  private readonly audit: Audit | null;
  private readonly container = document.createElement('div');
  private readonly maxReadings: number;
  private readonly observation: Observation;
  private timeline?: Timeline;
  private activity = new Activity();

  constructor(library: Library, recorder: Recorder, observation: Observation) {
    const { mayFindNodes, isHasty } = observation;
    this.observation = observation;
    this.maxReadings = MAX_READINGS[isHasty ? 'hasty' : 'normal'];
    this.library = library;
    this.recorder = recorder;
    this.watcher = new Watcher(recorder, library, mayFindNodes);
    this.audit = recorder.traceParts.has('laws') ? new Audit(library, recorder) : null;
  }

  *execute(program: ModuleBody): Task {
    const { recorder } = this;
    const { skipsSteps, goesOn } = this.observation;
    forgetInstances(program);
    console.error = (...values) => recorder.noteLogged(values);
    Object.assign(globalThis, { reconformNoteError: console.error });
    document.body.replaceChildren(this.container);
    forgetFocus();
    const camera = ASPECTS.some((tracePart) => recorder.traceParts.has(tracePart))
      ? new Camera(recorder.traceParts)
      : null;
    const steps: Step[] = [];
    yield* this.perform(() => this.start(program, steps));
    const options = steps.flatMap(([, each]) => each ?? []);
    if (options.length > 0) this.timeline = new Timeline(recorder, this.container, options);
    for (const [action, { tasks, ...expectations } = {}] of steps) {
      if (recorder.failed || skipsSteps) break;
      recorder.beginStep();
      this.timeline?.promises.beginStep(expectations);
      yield* this.perform(action, tasks);
      const failure = failureOf(recorder.trace);
      if (failure?.cause === 'throw') failure.roots = camera?.take();
      if (recorder.failed) break;
      this.timeline?.judge(expectations);
      // What follows a breach may be its consequence. The next rest still tells whether it lasts.
      if (this.timeline?.hasBreach && expectations.shows !== undefined && !goesOn) break;
      this.recordSettled(camera);
      if (this.audit) yield* this.audit.judgeStep((action) => this.perform(action));
    }
    camera?.stop();
    // A copy of the library that has broken a law is not used again.
    if (this.timeline?.hasBreach) recorder.stop();
    recorder.isOpen = false;
    this.timeline = undefined;
    if (!recorder.failed) yield* this.perform(() => clearContainer(this.library, this.container));
  }

  private start(program: ModuleBody, steps: Step[]): unknown {
    // A component that renders reads `createElement` or a hook.
    const library = new Proxy(this.audit?.library ?? this.library, {
      get: (target, name: string) => {
        this.activity.noteCaseCode();
        return target[name];
      },
    });
    const main = evaluate(program, (specifier) => importFrom(library, specifier)).default;
    if (typeof main !== 'function')
      throw new TypeError('A case must export a function as its default');
    return main({
      React: library,
      ReactDOM: library,
      container: this.container,
      log: (...values: unknown[]) => {
        this.activity.noteCaseCode();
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
    const { traceParts } = recorder;
    if (traceParts.has('contexts') && !traceParts.has('hooks')) recorder.sortStepByInstance();
    if (camera) recorder.add({ kind: 'dom', step: recorder.step, roots: camera.take() });
    const created = traceParts.has('identity') ? this.watcher.takeCreated() : [];
    if (created.length > 0)
      recorder.add({ kind: 'instances', step: recorder.step, names: created.join(', ') });
  }

  private *perform(action: Action, tasks?: number): Task {
    this.activity = new Activity();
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

  /** Runs the event loop until nothing but polling is left, or for just so many `tasks`. */
  private *settle(tasks?: number): Task {
    const { recorder, activity } = this;
    const mayWait = tasks === undefined;
    yield;
    let isFrameFirst = this.paint(false);
    activity.measureWork(true);
    for (let count = 0; count !== tasks && !activity.isOnlyPolling; count++) {
      this.limitWork();
      if (recorder.failed) return;
      if (mayWait) activity.skipAheadOfPolling();
      const turn = takeNextTurn(mayWait, isFrameFirst);
      if (!turn) break;
      const recorded = recorder.trace.events.length;
      const startedAt = currentTime();
      for (const callback of turn.callbacks) {
        this.attempt(callback);
        yield;
        if (recorder.failed) return;
      }
      this.timeline?.promises.judgeTask(currentTime() - startedAt);
      isFrameFirst = this.paint(turn.isFrame);
      const isBusy = activity.measureWork(turn.followsPause) && !!this.timeline;
      activity.countTask(!isBusy && recorder.trace.events.length === recorded);
    }
    if (mayWait) waitUntil(Math.floor(currentTime()) + PAUSE);
  }

  /** A browser runs a frame's callbacks before it paints. Says whether a change waits for them. */
  private paint(isAfterFrame: boolean): boolean {
    const { timeline } = this;
    if (!timeline || !this.recorder.isOpen) return false;
    if (!isAfterFrame && isFrameRequested()) return timeline.hasUnpaintedChange();
    timeline.paint();
    return false;
  }

  private limitWork(): void {
    const { unbrokenWork, activeTasks } = this.activity;
    if (unbrokenWork > this.maxReadings) this.timeline?.accuse('rest', 'busy', '');
    if (activeTasks >= MAX_TASKS) {
      const message = `it was still rendering after ${MAX_TASKS} timers`;
      this.recorder.fail({ cause: 'runaway', message });
    }
  }

  private attempt(action: Action): void {
    try {
      action();
    } catch (error) {
      this.recorder.failWith(error);
    }
  }
}
