/** `createRoot`: the same features, with another `Suspense`, on another kind of root. */
import { invariant } from '../../core/invariant.ts';
import { checkContainer, emptyContainer, type Reconciler } from '../../dom/index.ts';
import { reconciler as legacyReconciler } from '../events.ts';
import { defineKind, type Feature } from '../feature.ts';
import { Flag, SyncLane } from '../fiber.ts';
import { HostRoot, type HostRootFiber, updateContainer } from '../host-root.ts';
import { FEATURES } from '../render.ts';
import { roots } from '../root.ts';
import { ConcurrentRoot, flushSyncWork } from './concurrent-root.ts';
import { concurrentSuspense } from './concurrent-suspense.ts';
import { DefaultLane, withLane } from './lanes.ts';

export interface Root {
  render(element: unknown): void;
  unmount(): void;
}

export function createRoot(container: HTMLElement): Root {
  checkContainer(container);
  const features = [...FEATURES, concurrentSuspense, clearsContainer];
  const root = new ConcurrentRoot(container, features, reconciler);
  let isUnmounted = false;
  return {
    render(element) {
      invariant(!isUnmounted, 'This root has been unmounted: make another with createRoot.');
      updateContainer(root, element);
    },
    unmount() {
      if (isUnmounted) return;
      isUnmounted = true;
      if (roots.get(container) === root) roots.delete(container);
      withLane(SyncLane, () => updateContainer(root, null));
      flushSyncWork();
    },
  };
}

const reconciler: Reconciler = {
  ...legacyReconciler,
  keepsEvents: true,

  batchEvent(dispatch, isDiscrete) {
    const lane = isDiscrete ? SyncLane : DefaultLane;
    legacyReconciler.batchEvent(() => withLane(lane, dispatch), false);
  },

  afterEvent(callback) {
    legacyReconciler.afterEvent(() => {
      flushSyncWork();
      callback();
    });
  },
};

/** What the container held stays on screen until the first commit. */
const NewRoot = defineKind<HostRootFiber>({
  ...HostRoot,
  complete(fiber) {
    fiber.flags |= Flag.Snapshot;
  },
  snapshot(fiber) {
    emptyContainer(fiber.stateNode.container);
    fiber.kind = HostRoot;
  },
});

const clearsContainer: Feature = { kinds: [['root', NewRoot]] };
