/** React 16's root. An update is rendered in one go: at once, or as soon as its batch is over. */
import {
  flushSyncQueue,
  isIdle,
  isInPhase,
  isWorking,
  Phase,
  queueSyncWork,
  runInPhase,
} from './batching.ts';
import { type Fiber, NoLanes, SyncLane } from './fiber.ts';
import { checkForNestedUpdates, finishRender } from './finish-render.ts';
import {
  commitPassiveEffects,
  flushAllPassiveEffects,
  flushPassiveEffects,
  requestDeferredWork,
} from './passive-effects.ts';
import { FiberRoot, Render } from './root.ts';
import { markUpdateFromFiberToRoot } from './tree.ts';
import { renderRoot } from './work-loop.ts';

const rootsWithDiscreteUpdates = new Set<LegacyRoot>();

export class LegacyRoot extends FiberRoot {
  readonly isLegacy = true;
  private isQueued = false;
  /** To be rendered whether or not it has work; see `flushDiscreteUpdates`. */
  isExpired = false;
  private finishedWork: Render | null = null;

  scheduleUpdate(fiber: Fiber): void {
    checkForNestedUpdates();
    if (!markUpdateFromFiberToRoot(fiber, SyncLane)) return;
    if (isInPhase(Phase.Unbatched) && !isWorking()) {
      this.performSyncWork();
    } else {
      this.ensureScheduled();
      // This is why `setState` outside a batch is synchronous.
      if (isIdle()) flushSyncQueue();
    }
    if (isInPhase(Phase.DiscreteEvent)) rootsWithDiscreteUpdates.add(this);
  }

  scheduleRetry(fiber: Fiber): void {
    if (markUpdateFromFiberToRoot(fiber, SyncLane)) this.ensureScheduled();
  }

  ensureScheduled(): void {
    const needsRender = this.isExpired || (this.pendingLanes !== NoLanes && !this.isQueued);
    if (!needsRender) return;
    this.isQueued = true;
    queueSyncWork(() => this.performSyncWork());
    requestDeferredWork();
  }

  /** One whole update: the last commit's passive effects, the render phase, the commit phase. */
  private performSyncWork(): void {
    flushPassiveEffects();
    this.finishedWork = this.renderOrGiveUp();
    // Those effects may have left others, which may render this very root again, and commit it.
    flushAllPassiveEffects();
    if (this.finishedWork) this.commit(this.finishedWork);
  }

  commit(render: Render): void {
    this.finishedWork = null;
    this.isQueued = this.isExpired = false;
    finishRender(render, commitPassiveEffects);
  }

  /** After a throw that no feature catches, nothing is committed. */
  private renderOrGiveUp(): Render {
    const render = new Render(this, SyncLane);
    try {
      runInPhase(Phase.Render, () => renderRoot(render));
      return render;
    } catch (error) {
      this.pendingLanes = NoLanes;
      this.isQueued = this.isExpired = false;
      throw error;
    }
  }
}

/**
 * Finishes what the user's last act began, passive effects included. A root that the act updated is
 * rendered even if it has been since, which flushes one more round of effects.
 */
export function flushDiscreteUpdates(): void {
  if (isWorking() || isInPhase(Phase.Batch)) return;
  if (rootsWithDiscreteUpdates.size > 0) {
    for (const root of rootsWithDiscreteUpdates) {
      root.isExpired = true;
      root.ensureScheduled();
    }
    rootsWithDiscreteUpdates.clear();
    flushSyncQueue();
  }
  flushPassiveEffects();
}
