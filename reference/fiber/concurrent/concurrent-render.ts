/**
 * A render that can pause. As it begins it *takes* the updates that wait in its lanes, and it skips
 * every other that is not committed yet, even one that comes later in the same lane. So however long
 * it pauses, the whole tree is rendered from one moment.
 */
import { type Fiber, type Lanes, NoLanes } from '../fiber.ts';
import { type FiberRoot, Render } from '../root.ts';
import { markUpdateFromFiberToRoot } from '../tree.ts';
import { performUnitOfWork } from '../work-loop.ts';
import { UrgentLanes } from './lanes.ts';

/** The updates of a root that no commit has taken yet. */
export type PendingUpdates = Map<object, { fiber: Fiber; lane: Lanes }>;

export class ConcurrentRender extends Render {
  /** The lane that it is for. Urgent lanes that are pending come along. */
  readonly lane: Lanes;
  private readonly pending: PendingUpdates;
  readonly taken = new Set<object>();
  /** Where it goes on. Null once the tree is complete. */
  next: Fiber | null = this.tree;
  hasPaused = false;
  /** Whether an update has come during a pause. */
  isOutdated = false;
  /** Whether a `useDeferredValue` has given its initial value, which is not worth waiting for. */
  hasPreview = false;
  /** The promises without which it is not to be committed. */
  readonly blockers = new Set<PromiseLike<unknown>>();
  /** For each value that it has read from outside React: whether that is still the same. */
  readonly checks: (() => boolean)[] = [];

  constructor(root: FiberRoot, lane: Lanes, pending: PendingUpdates) {
    super(root, lane | (root.pendingLanes & UrgentLanes));
    this.lane = lane;
    this.pending = pending;
    for (const [update, { fiber, lane }] of pending) {
      if ((lane & this.lanes) === NoLanes) continue;
      this.taken.add(update);
      // A render that skipped the update may have cleared its marks.
      markUpdateFromFiberToRoot(fiber, lane);
    }
  }

  override skips(update: object): boolean {
    return this.pending.has(update) && !this.taken.has(update);
  }

  /** The loop of `renderRoot`, with a look at the clock. */
  workUntil(shouldYield: () => boolean): void {
    while (this.next) {
      this.next = performUnitOfWork(this.next);
      if (shouldYield()) break;
    }
    this.hasPaused ||= this.next !== null;
  }

  /** Whether a store has changed during a pause, so that its readers may disagree. */
  isTorn(): boolean {
    return this.hasPaused && !this.checks.every((isUnchanged) => isUnchanged());
  }

  /** From now on no render skips what this one took. The lanes of the rest stay pending. */
  settleUpdates(): void {
    for (const update of this.taken) this.pending.delete(update);
    for (const { lane } of this.pending.values()) this.tree.childLanes |= lane;
    this.taken.clear();
    this.checks.length = 0;
  }
}
