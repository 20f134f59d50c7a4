/** The timers of the window in which printed code is tried. */

export interface Timers {
  /** Without a delay, it is the next task. Returns a function that cancels it. */
  schedule(run: () => void, delay?: number): () => void;
  /** In milliseconds. */
  now(): number;
  /** Lets time pass until `work` is done. */
  until(work: Promise<unknown>): Promise<void>;
}

export const realTimers = (): Timers => ({
  schedule(run, delay) {
    if (delay === undefined) return clearImmediate.bind(null, setImmediate(run));
    return clearTimeout.bind(null, setTimeout(run, delay));
  },
  now: () => performance.now(),
  until: async (work) => void (await work),
});

/** What a task and a reading of the clock take, or code that works until a deadline would never end. */
const [TASK, READING] = [1, 0.005];

/** They wait for nothing, and give the same order of tasks on any machine. */
export function virtualTimers(): Timers {
  const queue: { due: number; run(): void }[] = [];
  let elapsed = 0;
  return {
    schedule(run, delay = 0) {
      const task = { due: elapsed + delay, run };
      queue.splice(queue.findLastIndex(({ due }) => due <= task.due) + 1, 0, task);
      return () => void (queue.includes(task) && queue.splice(queue.indexOf(task), 1));
    },
    now() {
      elapsed += READING;
      return elapsed;
    },
    async until(work) {
      let isDone = false;
      const end = (): void => {
        isDone = true;
      };
      work.then(end, end);
      for (;;) {
        // Only a real task lets all microtasks run first.
        await new Promise((resolve) => setImmediate(resolve));
        if (isDone) return void (await work);
        const task = queue.shift();
        if (!task) throw new Error('The code waits for something that never comes.');
        elapsed = Math.max(elapsed, task.due) + TASK;
        task.run();
      }
    },
  };
}
