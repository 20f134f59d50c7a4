/**
 * The root of `createRoot`. An update never renders at once, which is all there is to automatic
 * batching. A microtask or a task picks the most urgent lane, and renders that.
 */
import {
  flushSync as flushLegacySync,
  isInPhase,
  isWorking,
  Phase,
  runBatch,
  runInPhase,
} from '../batching.ts';
import { safely } from '../feature.ts';
import { destroyEffects, type EffectsFiber } from '../features/hook-effects.ts';
import { type Fiber, type Lanes, NoLanes, SyncLane } from '../fiber.ts';
import { checkForNestedUpdates, finishRender } from '../finish-render.ts';
import {
  commitPassiveEffects,
  flushAllPassiveEffects,
  flushPassiveEffects,
} from '../passive-effects.ts';
import { FiberRoot } from '../root.ts';
import { postMicrotask, postTask } from '../tasks.ts';
import { markUpdateFromFiberToRoot } from '../tree.ts';
import { ConcurrentRender, type PendingUpdates } from './concurrent-render.ts';
import {
  DefaultLane,
  getHighestPriorityLane,
  requestUpdateLane,
  UrgentLanes,
  withLane,
} from './lanes.ts';
import { Expiry, startSlice } from './scheduler.ts';

/** Those that have something to render. */
export const scheduledRoots = new Set<ConcurrentRoot>();

export const neverYield = (): boolean => false;

export class ConcurrentRoot extends FiberRoot {
  readonly isLegacy = false;
  private readonly updates: PendingUpdates = new Map();
  /** The render that is running or paused. */
  private render: ConcurrentRender | null = null;
  private isRendering = false;
  /** The lanes that wait for a promise, or for anything else to change. */
  private suspendedLanes = NoLanes;
  private readonly expiry = new Expiry();
  private hasTask = false;
  private hasMicrotask = false;

  get readyLanes(): Lanes {
    return this.pendingLanes & ~this.suspendedLanes;
  }

  scheduleUpdate(fiber: Fiber, update: object): void {
    checkForNestedUpdates();
    // An update that a render makes belongs to that render.
    const maker = this.isRendering ? this.render : null;
    const lane = maker?.lane ?? requestUpdateLane(this.container);
    if (!markUpdateFromFiberToRoot(fiber, lane)) return;
    this.updates.set(update, { fiber, lane });
    if (maker) maker.taken.add(update);
    else this.wake(lane);
  }

  scheduleRetry(fiber: Fiber, lane: Lanes): void {
    if (markUpdateFromFiberToRoot(fiber, lane)) this.wake(lane);
  }

  /** News in a more urgent lane throws the paused render away. Any news may unblock a lane. */
  private wake(lane: Lanes): void {
    if (this.render && lane < this.render.lane && !this.isRendering) this.render = null;
    if (this.render) this.render.isOutdated = true;
    this.suspendedLanes = NoLanes;
    this.ensureScheduled();
  }

  ensureScheduled(): void {
    const lanes = this.readyLanes;
    this.expiry.watch(lanes & ~UrgentLanes);
    if (lanes === NoLanes) scheduledRoots.delete(this);
    else scheduledRoots.add(this);
    if (lanes & SyncLane && !this.hasMicrotask) {
      this.hasMicrotask = true;
      postMicrotask(() => {
        this.hasMicrotask = false;
        flushSyncWork();
      });
    }
    if (lanes & ~SyncLane && !this.hasTask) {
      this.hasTask = true;
      postTask(() => this.performTask());
    }
  }

  private performTask(): void {
    this.hasTask = false;
    this.performWork(startSlice());
  }

  /** Goes on with the paused render, or else begins one for the next lane. */
  performWork(shouldYield: () => boolean): void {
    try {
      flushAllPassiveEffects();
      const ready = this.readyLanes;
      if (ready === NoLanes) return;
      const expired = this.expiry.expiredLanes();
      // An expired lane goes first, or a stream of urgent updates could take every task.
      const lane =
        this.render?.lane ?? getHighestPriorityLane(ready & SyncLane || expired || ready);
      let render = this.renderLane(lane, lane & (UrgentLanes | expired) ? neverYield : shouldYield);
      if (render.next) return;
      if (render.isTorn()) render = this.renderLane(lane, neverYield);
      if (render.blockers.size > 0) this.suspend(render);
      else this.commit(render);
    } finally {
      this.ensureScheduled();
    }
  }

  private renderLane(lane: Lanes, shouldYield: () => boolean): ConcurrentRender {
    const render = this.render ?? new ConcurrentRender(this, lane, this.updates);
    this.render = render;
    this.isRendering = true;
    try {
      runConcurrently(lane, Phase.Render, () => render.workUntil(shouldYield));
    } catch (error) {
      // No feature has caught it, and to try again would only throw again.
      this.suspendedLanes |= render.lanes;
      render.next = null;
      throw error;
    } finally {
      this.isRendering = false;
      if (!render.next) this.render = null;
    }
    return render;
  }

  /** The screen stays as it is, and the tree is dropped. A promise that settles *pings* the root. */
  private suspend({ lanes, blockers, isOutdated }: ConcurrentRender): void {
    // Urgent lanes that only came along are left to try by themselves.
    if (!isOutdated) this.suspendedLanes |= lanes & ~UrgentLanes || lanes;
    const ping = (): void => this.wake(lanes);
    for (const promise of blockers) promise.then(ping, ping);
  }

  private commit(render: ConcurrentRender): void {
    render.settleUpdates();
    this.suspendedLanes = NoLanes;
    this.expiry.watch(this.readyLanes & ~UrgentLanes & ~render.lanes);
    // Legacy roots that wait are rendered as this batch ends, and never between a render and its commit.
    runBatch(Phase.Batch | Phase.Concurrent, () =>
      withLane(SyncLane, () => finishRender(render, passivePass)),
    );
    // What a user's act sets off is complete before the next act.
    if (render.lane === SyncLane) flushPassiveEffects();
  }
}

/** Unlike React 16, all cleanups come before any effect. */
function passivePass(fibers: Fiber[]): void {
  runConcurrently(DefaultLane, Phase.Commit, () => {
    for (const fiber of fibers as EffectsFiber[])
      safely(fiber, () => destroyEffects(fiber, 'passive'));
    commitPassiveEffects(fibers);
  });
}

/** Calls the application's code. Its updates go into `lane`; those of legacy roots wait. */
function runConcurrently(lane: Lanes, phase: number, action: () => void): void {
  runInPhase(phase | Phase.Concurrent, () => withLane(lane, action));
}

/** Renders `SyncLane` on every root, until no commit leaves any more of it. */
export function flushSyncWork(): void {
  if (isWorking()) return;
  const hasSyncWork = (root: ConcurrentRoot): boolean => (root.readyLanes & SyncLane) !== NoLanes;
  for (
    let root = [...scheduledRoots].find(hasSyncWork);
    root;
    root = [...scheduledRoots].find(hasSyncWork)
  )
    root.performWork(neverYield);
}

/** For both kinds of root. In a render or an effect, React 16 throws, and later Reacts only wait. */
export function flushSync<Result, Argument>(
  action: (argument?: Argument) => Result,
  argument?: Argument,
): Result {
  const urgently = (): Result => withLane(SyncLane, () => action(argument));
  if (isWorking() && isInPhase(Phase.Concurrent)) return urgently();
  try {
    return flushLegacySync(urgently);
  } finally {
    flushSyncWork();
  }
}
