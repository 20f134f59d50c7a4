/** All that waits for the event loop, and which of it comes next. Waiting only moves the virtual clock. */
import { currentTime, waitUntil } from './clock.ts';

export interface Waiting {
  kind: 'timer' | 'immediate' | 'message' | 'frame' | 'idle' | 'idle timeout';
  due: number;
  /** It gets the time at which its task, or its frame, began. */
  run(startedAt: number): void;
  /** It asked to run at once, and waits only because timers that are nested deeply must. */
  isHeldBack?: boolean;
}

/** One turn of the event loop: a task, or all the callbacks of a frame. */
export interface Turn {
  /** Microtasks run after each of these. */
  callbacks: Iterable<() => void>;
  isFrame: boolean;
  /** The page had nothing to do before it. */
  followsPause: boolean;
}

type Entry = [id: number, waiting: Waiting];

const queue = new Map<number, Waiting>();
let lastId = 0;

/** An interval comes back under the `id` that it had. */
export function enqueue(waiting: Waiting, id = ++lastId): number {
  queue.delete(id);
  queue.set(id, waiting);
  return id;
}

/** As in a browser, `clearTimeout` cancels no frame, and `cancelAnimationFrame` no timer. */
export function cancel(kind: Waiting['kind'], id: unknown): void {
  if (queue.get(Number(id))?.kind === kind) queue.delete(Number(id));
}

export function cancelAll(): void {
  queue.clear();
}

export function isFrameRequested(): boolean {
  for (const { kind } of queue.values()) if (kind === 'frame') return true;
  return false;
}

/** When the first is due of those that `counts`, or `Infinity`. */
export function firstDue(counts: (waiting: Waiting) => boolean): number {
  return Math.min(...[...queue.values()].filter(counts).map(({ due }) => due));
}

/** What waits at this moment. */
export const listWaiting = (): Set<Waiting> => new Set(queue.values());

/**
 * Moves the clock to the next turn, and returns it. A browser may draw a frame after any task:
 * with `isFrameFirst`, one that has been requested goes ahead of the next task.
 */
export function takeNextTurn(mayWait: boolean, isFrameFirst: boolean): Turn | undefined {
  const next = findNext();
  if (!next) return undefined;
  const [, { due, kind, isHeldBack }] = next;
  const mustWait = due > currentTime();
  if (mustWait && !mayWait) return undefined;
  waitUntil(due);
  const isFrame = kind === 'frame' || (isFrameFirst && isFrameRequested());
  const entries = isFrame ? [...queue].filter(([, each]) => each.kind === 'frame') : [next];
  return { callbacks: callbacksOf(entries), isFrame, followsPause: mustWait && !isHeldBack };
}

function findNext(): Entry | undefined {
  let task: Entry | undefined;
  let idle: Entry | undefined;
  for (const entry of queue) {
    if (entry[1].kind === 'idle') idle ??= entry;
    else if (!task || entry[1].due < task[1].due) task = entry;
  }
  if (!idle || !task) return idle ?? task;
  // The page is idle only while nothing else is due.
  return task[1].due > Math.max(idle[1].due, currentTime()) ? idle : task;
}

/** One callback of a frame may cancel a later one. */
function* callbacksOf(entries: Entry[]): Iterable<() => void> {
  const startedAt = currentTime();
  for (const [id, { run }] of entries) if (queue.delete(id)) yield () => run(startedAt);
}
