/**
 * How urgent an update is. That depends only on where it is made: in which event, in which phase,
 * or inside `startTransition`. The lower a lane's bit, the sooner it is rendered.
 */
import type { Callback } from '../../core/component.ts';
import { DISCRETE_TYPES } from '../../dom/index.ts';
import { type Lanes, NoLanes, SyncLane } from '../fiber.ts';

// `SyncLane`, for a user's act or a commit, is rendered in a microtask. The others wait for a task.
export const DefaultLane = 1 << 1;
export const TransitionLane = 1 << 2;
/** For `useDeferredValue`, and for content whose promise has settled. */
export const DeferredLane = 1 << 3;
export const RetryLane = 1 << 4;

/** These are rendered together, and in one go. Each of the others is rendered alone, in slices. */
export const UrgentLanes = SyncLane | DefaultLane;
/** These would rather keep the old screen than show a fallback. */
export const TransitionLanes = TransitionLane | DeferredLane;

export function getHighestPriorityLane(lanes: Lanes): Lanes {
  return lanes & -lanes;
}

let laneInForce = NoLanes;

/** The updates that `action` makes go into this lane. */
export function withLane<Result>(lane: Lanes, action: () => Result): Result {
  const outer = laneInForce;
  laneInForce = lane;
  try {
    return action();
  } finally {
    laneInForce = outer;
  }
}

export function startTransition(action: Callback): void {
  withLane(TransitionLane, action);
}

/** The window knows the event in hand, even if its listener is none of ours. */
export function requestUpdateLane(container: Node): Lanes {
  if (laneInForce !== NoLanes) return laneInForce;
  const event = container.ownerDocument?.defaultView?.event;
  return event && DISCRETE_TYPES.has(event.type) ? SyncLane : DefaultLane;
}

/** For an update that must not be part of a transition, even inside one. */
export function outsideTransition(action: Callback): void {
  withLane(laneInForce & UrgentLanes, action);
}
