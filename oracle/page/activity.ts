/** Tells, over the tasks of one step, a library that works from one that only polls. */
import { countReadings, currentTime, waitUntil, work } from './clock.ts';
import { firstDue, listWaiting, type Waiting } from './task-queue.ts';

/** A library may poll for ever. After this many quiet tasks in a row, it has settled. */
const MAX_QUIET_TASKS = 200;
/** After this many, the clock starts to skip ahead, or a poll would keep a far timer from its time. */
const QUIET_TASKS_BEFORE_SKIPS = 100;
const TASKS_BETWEEN_SKIPS = 10;
/** A slow poll beside a fast one would give something to skip to for ever. */
const MAX_SKIPS = 50;
/** In milliseconds, for a poll that waits by reading the clock. */
const SKIP_WITHOUT_TIMER = 500;
/** A poll may look at the time. A scheduler that has work looks more often. */
const MAX_READINGS_OF_A_POLL = 3;
const READINGS_OF_A_TASK = 50;

export class Activity {
  /** The tasks that were not quiet. */
  activeTasks = 0;
  /** The work since the last pause, in readings of the clock. */
  unbrokenWork = 0;
  private quietTasks = 0;
  private skips = 0;
  private waitingBefore = new Set<Waiting>();
  private readings = countReadings();
  private hasRunCase = false;

  get isOnlyPolling(): boolean {
    return this.quietTasks > MAX_QUIET_TASKS;
  }

  /** The case's own code has run, as it does in any render. */
  noteCaseCode(): void {
    this.hasRunCase = true;
  }

  /** Call it after a task and its microtasks. Says whether that was work which followed no pause. */
  measureWork(followsPause: boolean): boolean {
    const readings = countReadings() - this.readings;
    const hasWorked = this.hasRunCase || readings > MAX_READINGS_OF_A_POLL;
    this.readings += readings;
    this.hasRunCase = false;
    if (followsPause) this.unbrokenWork = 0;
    if (hasWorked) this.unbrokenWork += readings + READINGS_OF_A_TASK;
    return hasWorked && !followsPause;
  }

  countTask(isQuiet: boolean): void {
    this.quietTasks = isQuiet ? this.quietTasks + 1 : 0;
    if (!isQuiet) this.activeTasks++;
  }

  /** Moves the clock to the first timer that has outlasted several polls, and so is none itself. */
  skipAheadOfPolling(): void {
    const { quietTasks, waitingBefore } = this;
    if (quietTasks % TASKS_BETWEEN_SKIPS !== 0 || quietTasks === 0) return;
    this.waitingBefore = listWaiting();
    if (quietTasks < QUIET_TASKS_BEFORE_SKIPS) return;
    const due = firstDue((each) => waitingBefore.has(each) && each.due > currentTime());
    if (due === Infinity) work(SKIP_WITHOUT_TIMER);
    else {
      waitUntil(due);
      // What that timer starts must have its time too.
      if (++this.skips <= MAX_SKIPS) this.quietTasks = QUIET_TASKS_BEFORE_SKIPS;
    }
  }
}
