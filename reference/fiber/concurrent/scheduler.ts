/** Time: how long a render may go on, and how long a lane may wait. */
import { type Lanes, NoLanes } from '../fiber.ts';
import { now } from '../tasks.ts';
import { getHighestPriorityLane } from './lanes.ts';

const SLICE_MS = 5;
const EXPIRY_MS = 5000;

/** Only some browsers tell whether a key or a click is waiting. */
type InputQueue = { scheduling?: { isInputPending(): boolean } };

/** Returns the test of whether the slice is over. */
export function startSlice(): () => boolean {
  const deadline = now() + SLICE_MS;
  const input = typeof navigator === 'object' ? (navigator as InputQueue).scheduling : undefined;
  return () => now() >= deadline || !!input?.isInputPending();
}

/** A lane that others keep overtaking *expires*. It then goes first, and is no longer sliced. */
export class Expiry {
  private readonly deadlines = new Map<Lanes, number>();
  private waiting = NoLanes;

  /** Starts the clock of each lane that has begun to wait, and stops those of the absent. */
  watch(lanes: Lanes): void {
    for (let changed = lanes ^ this.waiting; changed !== NoLanes; changed &= changed - 1) {
      const lane = getHighestPriorityLane(changed);
      if (lane & lanes) this.deadlines.set(lane, now() + EXPIRY_MS);
      else this.deadlines.delete(lane);
    }
    this.waiting = lanes;
  }

  expiredLanes(): Lanes {
    let expired = NoLanes;
    for (const [lane, deadline] of this.deadlines) if (deadline <= now()) expired |= lane;
    return expired;
  }
}
