/** Time: how long a render may go on, how long a lane may wait, and the way to the next task. */
import type { Callback } from '../../core/component.ts';
import { type Lanes, NoLanes } from '../fiber.ts';
import { getHighestPriorityLane } from './lanes.ts';

const SLICE_MS = 5;
const EXPIRY_MS = 5000;

/** Only some browsers tell whether a key or a click is waiting. */
type InputQueue = { scheduling?: { isInputPending(): boolean } };

/** Returns the test of whether the slice is over. */
export function startSlice(): () => boolean {
  const deadline = performance.now() + SLICE_MS;
  const input = typeof navigator === 'object' ? (navigator as InputQueue).scheduling : undefined;
  return () => performance.now() >= deadline || !!input?.isInputPending();
}

/** A lane that others keep overtaking *expires*. It then goes first, and is no longer sliced. */
export class Expiry {
  private readonly deadlines = new Map<Lanes, number>();
  private waiting = NoLanes;

  /** Starts the clock of each lane that has begun to wait, and stops those of the absent. */
  watch(lanes: Lanes): void {
    for (let changed = lanes ^ this.waiting; changed !== NoLanes; changed &= changed - 1) {
      const lane = getHighestPriorityLane(changed);
      if (lane & lanes) this.deadlines.set(lane, performance.now() + EXPIRY_MS);
      else this.deadlines.delete(lane);
    }
    this.waiting = lanes;
  }

  expiredLanes(): Lanes {
    let expired = NoLanes;
    for (const [lane, deadline] of this.deadlines)
      if (deadline <= performance.now()) expired |= lane;
    return expired;
  }
}

/** Not by `setTimeout`, which browsers hold back for 4 ms. In Node, a port would keep it running. */
export const postTask: (task: Callback) => void =
  typeof setImmediate === 'function' ? setImmediate : postMessageTask;

const tasks: Callback[] = [];
let channel: MessageChannel | null = null;

function postMessageTask(task: Callback): void {
  if (typeof MessageChannel !== 'function') return void setTimeout(task);
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => tasks.shift()?.();
  }
  tasks.push(task);
  channel.port2.postMessage(null);
}
