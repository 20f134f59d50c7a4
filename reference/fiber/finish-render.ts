/** A commit, with what comes before and after it on either kind of root. */
import { invariant } from '../core/invariant.ts';
import { Phase, runInPhase } from './batching.ts';
import { commitRoot } from './commit.ts';
import { type Fiber, Flag, SyncLane } from './fiber.ts';
import { deferPassiveEffects, requestDeferredWork } from './passive-effects.ts';
import type { FiberRoot, Render } from './root.ts';

const hasPassiveEffects = ({ flags }: { flags: number }): boolean => !!(flags & Flag.Passive);

export function finishRender(render: Render, passivePass: (fibers: Fiber[]) => void): void {
  const { root, tree, effects } = render;
  const passive = effects.filter(hasPassiveEffects) as Fiber[];
  root.pendingLanes = tree.lanes | tree.childLanes;
  if (passive.length > 0) requestDeferredWork();
  runInPhase(Phase.Commit, () => commitRoot(render));
  if (passive.length > 0) deferPassiveEffects(() => passivePass(passive));
  // The fibers' scopes keep the render alive, and it must not keep the deleted ones so.
  render.effects = [];

  countNestedUpdates(root);
  root.ensureScheduled();
  for (const feature of root.features) feature.afterCommit?.(root);
}

const NESTED_UPDATE_LIMIT = 50;

/** The commits in a row that have left work to be done at once on one root. */
let streak: { root: FiberRoot; count: number } | null = null;

function countNestedUpdates(root: FiberRoot): void {
  if (!(root.pendingLanes & SyncLane)) streak = null;
  else if (streak?.root === root) streak.count++;
  else streak = { root, count: 0 };
}

/** A component that sets state after every commit would hang the page. So it is made to throw. */
export function checkForNestedUpdates(): void {
  const isRunaway = streak !== null && streak.count > NESTED_UPDATE_LIMIT;
  if (isRunaway) streak = null;
  invariant(!isRunaway, 'Too many nested updates: a component sets state after every commit.');
}
