/** Refs. The render flags those that change. The commit detaches the old, then attaches the new. */
import type { PublicInstance } from '../core/component.ts';
import { type Element, type RefTarget, setRef } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { safely } from './feature.ts';
import { type Fiber, Flag } from './fiber.ts';
import { isHost } from './tree.ts';

type StringRef = ((value: unknown) => void) & { refName?: string };
type Attachment = { isLive: boolean };

/** Each ref's latest attachment. */
const attachments = new WeakMap<RefTarget, Attachment>();
/** By `stateNode`: what that was when the fiber became outdated. */
const outdated = new WeakMap<object, Attachment | undefined>();

/** A string ref becomes a callback that writes to the `refs` of the class that made the element. */
export function coerceRef({ ref, _owner }: Element, old: Fiber | null): RefTarget | null {
  if (typeof ref === 'object' || typeof ref === 'function') return ref;
  const owner = (_owner as Fiber | null)?.stateNode as PublicInstance | undefined;
  invariant(owner, "A string ref must be made in a class's render.");
  const refName = `${ref}`;
  // The same callback as last time, or it would be detached and attached on every render.
  if (old && (old.ref as StringRef | null)?.refName === refName) return old.ref;
  const write = (value: unknown): void => {
    if (value === null) delete owner.refs[refName];
    else owner.refs[refName] = value;
  };
  return Object.assign(write, { refName });
}

export function markRef(fiber: Fiber): void {
  if (fiber.ref !== (fiber.alternate ? fiber.alternate.ref : null)) fiber.flags |= Flag.Ref;
}

export function attachRef(fiber: Fiber): void {
  if (!fiber.ref) return;
  attachments.set(fiber.ref, { isLive: true });
  setRef(fiber.ref, publicInstanceOf(fiber));
}

export function detachRef(fiber: Fiber): void {
  if (!fiber.ref || takeLaterAttachment(fiber)?.isLive) return;
  const attachment = attachments.get(fiber.ref);
  if (attachment) attachment.isLive = false;
  setRef(fiber.ref, null);
}

/** For a fiber that unmounts. A ref that throws does not cut that short. */
export function releaseRef(fiber: Fiber): void {
  if (fiber.ref) safely(fiber, detachRef);
}

/**
 * What a suspended component last rendered stays mounted, though its refs may move on. React 16 then
 * clears such a ref later, or leaves it empty if it comes back. Here it ends up where it belongs.
 */
export function markRefOutdated({ ref, stateNode }: Fiber): void {
  if (ref && stateNode && !outdated.has(stateNode)) outdated.set(stateNode, attachments.get(ref));
}

export function reattachReturnedRef(fiber: Fiber): void {
  if (takeLaterAttachment(fiber)?.isLive === false) attachRef(fiber);
}

/** The attachment that another fiber has made while this one was outdated, which it no longer is. */
function takeLaterAttachment({ ref, stateNode }: Fiber): Attachment | undefined {
  if (!ref || !stateNode || !outdated.has(stateNode)) return undefined;
  const [before, latest] = [outdated.get(stateNode), attachments.get(ref)];
  outdated.delete(stateNode);
  return latest === before ? undefined : latest;
}

export function publicInstanceOf(fiber: Fiber): unknown {
  return isHost(fiber) ? fiber.stateNode.node : fiber.stateNode;
}
